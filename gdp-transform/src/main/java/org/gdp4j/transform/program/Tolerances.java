package org.gdp4j.transform.program;

/**
 * The tolerances that decide whether a row holds, a number is whole, or two values agree. An
 * algorithm's own pivot and step thresholds stay with that algorithm.
 */
public final class Tolerances {
  /** A row or a bound that is missed by no more than this holds, as in the check of a solution. */
  public static final double FEASIBILITY = 1e-6;

  /** A bound this near to a whole number still admits that number. */
  public static final double INTEGRALITY = 1e-9;

  /** A smaller scaled violation, or distance from a whole number, gives no reason to branch. */
  public static final double BRANCHING = 1e-7;

  private Tolerances() {}
}
