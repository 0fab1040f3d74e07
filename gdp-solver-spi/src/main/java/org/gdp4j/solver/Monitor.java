package org.gdp4j.solver;

import java.util.Optional;

/**
 * Watches a running solve, and may stop it. Its methods are called often, so keep them quick. They
 * are called one at a time, but not always on the thread that solves.
 *
 * <p>They may load, solve and close other instances, up to eight solves deep, while the watched
 * solve waits.
 */
public interface Monitor {
  /** Watches nothing and never cancels. */
  Monitor NONE = new Monitor() {};

  /** Returns whether to stop now, with the best solution so far. */
  default boolean cancelled() {
    return false;
  }

  /** Hears of a mixed-integer search's proved bound, which is infinite until there is one. */
  default void progress(double bound, long nodes) {}

  /** Hears of each better solution of a mixed-integer search. */
  default void improved(double objective, double[] values) {}

  /**
   * Hears how many simplex iterations a mixed-integer search has made so far. This measures its
   * work without the clock. Not every solver tells.
   */
  default void iterated(long iterations) {}

  /**
   * Returns a solution that was found elsewhere, for a mixed-integer search to take up. Give each
   * one once. One that is infeasible is ignored, and not every solver asks.
   */
  default Optional<double[]> outsideSolution() {
    return Optional.empty();
  }
}
