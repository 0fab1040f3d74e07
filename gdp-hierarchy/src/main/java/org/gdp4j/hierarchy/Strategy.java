package org.gdp4j.hierarchy;

/** A way to choose basic steps. */
@FunctionalInterface
public interface Strategy {
  /**
   * Calls {@link Search#evaluate} on the steps that it wants tried. The search keeps the results,
   * and ends the strategy with an unchecked exception when it is time to stop. Do not catch it.
   */
  void explore(Search search);

  /**
   * Returns the default: a large neighbourhood search over sets of groups, which it proposes from
   * the model's structure and the LP's duals.
   */
  static Strategy guided() {
    return BuiltInStrategies.GUIDED;
  }

  /** Returns the rule of Trespalacios and Grossmann (2015), which grows one key disjunction. */
  static Strategy keyDisjunction() {
    return BuiltInStrategies.KEY;
  }

  /**
   * Returns the strategy that tries every partition of a small model's disjunctions, with every set
   * of rows.
   */
  static Strategy exhaustive() {
    return BuiltInStrategies.EXHAUSTIVE;
  }
}
