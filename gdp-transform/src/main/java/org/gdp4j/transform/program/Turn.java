package org.gdp4j.transform.program;

import static java.lang.Double.POSITIVE_INFINITY;

/**
 * A search's place among others that share the same cores. Work is counted in units of about a
 * second, but from what was done and not from the clock, so that the turns can be repeated.
 */
public interface Turn {
  /** The turn of work that runs alone, which never ends. */
  Turn ENDLESS = new Turn() {};

  /** Counts work, and waits while others have the cores. It returns at once if all must stop. */
  default void worked(double units) {}

  /** The same for a search that does not count its work, which is then taken from the clock. */
  default void paused() {}

  /** Returns how much work a search that cannot wait should do before it starts afresh. */
  default double left() {
    return POSITIVE_INFINITY;
  }

  /** Returns whether other searches have been let in, and so could use this one's solutions. */
  default boolean isShared() {
    return false;
  }

  /** Hears of this search's own lower bound, whether or not another has a better one. */
  default void bounded(double bound) {}

  /** Hears that this search has found the best solution so far. */
  default void improved() {}
}
