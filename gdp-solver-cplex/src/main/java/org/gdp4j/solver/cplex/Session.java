package org.gdp4j.solver.cplex;

import java.util.Optional;
import org.gdp4j.solver.Milp;

/**
 * One CPLEX environment with one problem: the seam between {@link CplexInstance} and a driver. A
 * driver passes calls on and decides nothing. Signs are CPLEX's, which are also ours.
 */
interface Session extends AutoCloseable {
  /** CPLEX's statuses, as far as they lead to different answers. */
  enum Ending {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    INFEASIBLE_OR_UNBOUNDED,
    TIME,
    ABORTED,
    OTHER_LIMIT,
    FAILED
  }

  /** CPLEX takes a bound of this size as infinite, and gives 1e75 for "none yet". */
  double INFINITY = 1e20;

  String version();

  /**
   * Sets a parameter, named in lower case as in "mip.tolerances.mipgap".
   *
   * @throws IllegalArgumentException if CPLEX has no such parameter, or rejects the value
   */
  void set(String parameter, String value);

  /** Loads a problem. A free row need only be there: its bounds are set afterwards. */
  void load(Milp problem);

  void setColumnBounds(int column, double lower, double upper);

  void setRowBounds(int row, double lower, double upper);

  void setObjective(double[] costs, double constant);

  void addRow(int[] columns, double[] values, double lower, double upper);

  void addColumn(int[] rows, double[] values, double lower, double upper, double cost);

  void addStart(int[] columns, double[] values);

  /** Solves, and reports a mixed-integer search's progress. */
  Ending solve(Search search);

  /** Asks a running solve to stop, from any thread. The request stands until it is withdrawn. */
  void abort(boolean wanted);

  /** Returns whether the last mixed-integer solve has a solution. */
  boolean hasIncumbent();

  double objective();

  /** Returns a mixed-integer solve's bound, or NaN. */
  double bound();

  double[] values();

  double[] duals();

  /** Returns the ray, if primal simplex found the LP itself unbounded. */
  Optional<double[]> ray();

  /** Returns the proof, if dual simplex found the LP itself infeasible. */
  Optional<double[]> farkas();

  @Override
  void close();
}
