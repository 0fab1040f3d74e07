package org.gdp4j.transform.spi;

/**
 * A source of tighter bounds, fixings and further rows for the method auto. It gives them before
 * the solve, or as a separator for each point of the root LP. With basic steps, a lower pruning
 * level or a method for a single disjunction, auto uses none.
 */
public interface Strengthening extends Extension {
  /** What is left of the model's solutions once the strengthening has been applied. */
  enum Keeps {
    /** All of them. */
    EVERY_SOLUTION,
    /**
     * At least one that is optimal, or an unbounded direction if there was one. A solve uses such a
     * strengthening, and a reformulation only if it is asked to keep no more than that.
     */
    AN_OPTIMUM
  }

  /** Returns what it promises to keep. */
  Keeps keeps();

  /**
   * Returns whether a solve should put it off until the model has shown itself to be hard. It is
   * then called again from time to time, with more work to spend and a better {@linkplain
   * StrengtheningContext#cutoff cutoff}, and the MILP is restarted if it gains enough. This is
   * heeded only if the strengthening keeps every solution.
   */
  default boolean isDeferred() {
    return false;
  }

  /** Studies a model, and gives the context what it finds. */
  void strengthen(StrengtheningContext context);
}
