package org.gdp4j.transform.spi;

import java.util.Optional;
import org.gdp4j.transform.indexed.IndexedModel;

/**
 * What a {@link Search} or a {@link PrimalHeuristic} is given: the solutions and bounds that all of
 * them share. Values here are minimised: they are the objective times {@link IndexedModel#sign}.
 *
 * <p>A point has a value for each of the model's columns. Those of subformulas are never read.
 */
public interface SearchContext extends Context {
  /**
   * Rounds a point's integer columns, checks it against the original model, and keeps it if it is
   * the best so far.
   *
   * @return whether it passed the check
   */
  boolean offer(double[] point);

  /** Fixes a point's integer columns, finds the best continuous values by LP, and offers that. */
  void complete(double[] point);

  /** Returns the best solution so far, with NaN in the columns of subformulas. */
  Optional<double[]> best();

  /** Returns its value, or infinity. */
  double bestValue();

  /**
   * Says that no solution has a value below this; infinity says that there is none. This is taken
   * on trust, unless a checked solution contradicts it.
   */
  void raiseLowerBound(double bound);

  /** Returns whether the best solution and the best bound have met, within the gap. */
  boolean isSettled();

  /**
   * Counts work that has been done, and waits while it is another search's turn. Call this often. A
   * unit is about a second's work on one core, but measure it by what you did and never by the
   * clock, so that a run on one thread can be repeated.
   */
  void reportWork(double units);

  /**
   * Returns the work after which this search should call {@link #reportWork} at the latest, which
   * may be infinite. It is for a search that has to start afresh each time that it stops.
   */
  double workLeftInTurn();
}
