package org.gdp4j.transform.spi;

import java.util.Optional;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.IndexedModel;

/**
 * What every extension is given. Only gdp4j implements this interface and those that extend it, and
 * they may gain methods.
 */
public interface Context {
  /** Returns the model. */
  IndexedModel model();

  /** Returns the columns' bounds, which are often tighter than the declared ones. */
  Bounds bounds();

  /** Returns the solver for your own LPs and MILPs. Only a reformulation may have none. */
  Optional<Solver> solver();

  /** Returns the gap, the threads that you may use, and the time that is left. */
  Limits limits();

  /** Returns whether the caller, or another search, wants the work to stop. */
  boolean isCancelled();

  /**
   * Throws an unchecked exception if the work is cancelled or its time is up. Call this often in
   * long work, and let the exception pass.
   */
  void checkLimits();

  /** Adds a remark for people to the result's notes. */
  void note(String remark);

  /** Adds to one of the result's counts, such as {@code "nodes"} or one of your own. */
  void count(String name, long amount);
}
