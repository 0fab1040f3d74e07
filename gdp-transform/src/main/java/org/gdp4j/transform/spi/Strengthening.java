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
     * At least one that is optimal, or an unbounded direction if there was one. Only a solve uses
     * such a strengthening, and a reformulation does not.
     */
    AN_OPTIMUM
  }

  /** Returns what it promises to keep. */
  Keeps keeps();

  /** Studies a model, and gives the context what it finds. */
  void strengthen(StrengtheningContext context);
}
