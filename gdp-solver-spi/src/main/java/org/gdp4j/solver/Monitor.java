package org.gdp4j.solver;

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
}
