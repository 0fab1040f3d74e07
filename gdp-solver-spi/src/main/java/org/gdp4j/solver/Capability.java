package org.gdp4j.solver;

/**
 * What a plugin does by itself. Each constant says what happens without it. Later releases may add
 * constants.
 */
public enum Capability {
  /** Integer columns. Without it, a problem that has any is refused. */
  INTEGERS,
  /** {@linkplain Milp#indicator Indicator rows}. Without it, a problem that has any is refused. */
  INDICATORS,
  /** Edits, and re-solves from the last basis. Without it, an edited problem is loaded anew. */
  EDITS,
  /** {@link Instance#duals}. Without it, the dual LP is solved for them. */
  DUALS,
  /**
   * {@link Instance#primalRay} and {@link Instance#dualRay}. Without it, an LP is solved for each.
   */
  RAYS,
  /** {@link Instance#setStart}. Without it, a start is ignored. */
  START,
  /** Stopping at {@link Limits#gap}. Without it, the search goes on to the optimum. */
  GAP,
  /** Calling {@link Monitor#progress} and {@link Monitor#improved}. Without it, none is shown. */
  PROGRESS,
  /** Heeding {@link Monitor#cancelled}. Without it, the monitor is asked only between solves. */
  CANCELLATION,
  /**
   * Enforcing the {@linkplain Milp#orderedSets ordered sets} of a mixed-integer problem. Without
   * it, they are ignored.
   */
  ORDERED_SETS
}
