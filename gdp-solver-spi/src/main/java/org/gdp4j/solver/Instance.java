package org.gdp4j.solver;

import java.util.Optional;

/**
 * A solver holding one problem. An LP that is edited and solved again starts from its last basis.
 * Use an instance from one thread at a time; separate instances may run in parallel. A call made
 * while another is under way, as from the {@link Monitor} of its solve, throws {@link
 * IllegalStateException}; only {@link #close} may come at any time.
 *
 * <p>Results describe the last solve, and an edit discards them. Of a problem with indicator rows
 * or ordered sets, only the objective can be edited.
 *
 * <p>An instance from {@link Solver} has every method. A plugin's needs only those of its
 * {@linkplain Capability capabilities}. It may assume valid arguments, at least one column, and
 * calls in a valid order.
 */
public interface Instance extends AutoCloseable {
  /** Changes a column's bounds. */
  default void setColumnBounds(int column, double lower, double upper) {
    throw lacks(Capability.EDITS);
  }

  /** Changes a row's bounds. With both infinite, the row is switched off. */
  default void setRowBounds(int row, double lower, double upper) {
    throw lacks(Capability.EDITS);
  }

  /** Replaces the objective, keeping its sense. There is one cost a column. */
  default void setObjective(double[] costs, double constant) {
    throw lacks(Capability.EDITS);
  }

  /** Adds a row after the others. */
  default void addRow(int[] columns, double[] values, double lower, double upper) {
    throw lacks(Capability.EDITS);
  }

  /** Adds a continuous column after the others. */
  default void addColumn(int[] rows, double[] values, double lower, double upper, double cost) {
    throw lacks(Capability.EDITS);
  }

  /**
   * Offers a first solution to the next mixed-integer solve, after any edits. A NaN is for the
   * solver to fill in. An infeasible start is ignored.
   */
  default void setStart(double[] values) {}

  /**
   * Solves the problem. Callers always get infeasible and unbounded told apart. A plugin may answer
   * {@link Status#UNBOUNDED} for "one of the two", and is then asked again without the objective.
   *
   * @throws SolverException if the solver fails
   */
  Outcome solve(Limits limits, Monitor monitor);

  /** Solves the problem with the default limits. */
  default Outcome solve() {
    return solve(Limits.DEFAULT, Monitor.NONE);
  }

  /** Returns the solution's value for each column, if {@link Outcome#hasSolution}. */
  double[] values();

  /**
   * Returns, after an optimal LP, the objective's rate of change with each row's active bound. In
   * either sense, a column's reduced cost is its cost less Σ dual * entry.
   */
  default double[] duals() {
    throw lacks(Capability.DUALS);
  }

  /** Returns, after an unbounded LP, a feasible direction in which the objective improves. */
  default Optional<double[]> primalRay() {
    throw lacks(Capability.RAYS);
  }

  /**
   * Returns, after an infeasible LP, multipliers y of the rows that prove it: positive on a row's
   * lower bound and negative on its upper, so that no x within its bounds has y A x ≥ Σ y * bound.
   * There may be none if one row cannot hold by itself.
   */
  default Optional<double[]> dualRay() {
    throw lacks(Capability.RAYS);
  }

  /**
   * Frees the solver's memory. A solve that is under way is cancelled, and frees it on returning.
   * Closing twice is harmless.
   */
  @Override
  void close();

  private SolverException lacks(Capability capability) {
    return new SolverException(
        getClass().getName() + " lacks a method of the capability " + capability);
  }
}
