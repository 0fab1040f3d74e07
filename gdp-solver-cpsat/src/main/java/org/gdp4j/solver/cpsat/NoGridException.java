package org.gdp4j.solver.cpsat;

/** Says why no grid could be shown to hold an optimum. */
final class NoGridException extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean nearMiss;

  private NoGridException(String reason, boolean nearMiss) {
    super(reason, null, false, false);
    this.nearMiss = nearMiss;
  }

  /** The rows do not have a structure that puts vertices on a grid. */
  static NoGridException structure(String reason) {
    return new NoGridException(reason, false);
  }

  /** The structure is right, and other numbers or one more bound would give a proof. */
  static NoGridException nearMiss(String reason) {
    return new NoGridException(reason, true);
  }

  boolean isNearMiss() {
    return nearMiss;
  }

  String note() {
    return "CP-SAT can find solutions but prove nothing, because " + getMessage();
  }
}
