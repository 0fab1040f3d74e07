package org.gdp4j.solver.scip;

import java.util.Objects;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A mixed-integer problem. Each solve gets a new SCIP, so that no bound or interrupt of an earlier
 * one survives an edit, and no native memory is held between solves.
 */
final class MilpInstance implements Instance {
  private final Problem problem;
  private final ScipOptions options;
  private double @Nullable [] start;
  private double @Nullable [] values;

  MilpInstance(Problem problem, ScipOptions options) {
    this.problem = problem;
    this.options = options;
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    problem.columns.get(column).setBounds(lower, upper);
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    problem.rows.get(row).setBounds(lower, upper);
  }

  @Override
  public void setObjective(double[] costs, double constant) {
    problem.setObjective(costs, constant);
  }

  @Override
  public void addRow(int[] columns, double[] values, double lower, double upper) {
    problem.addRow(columns, values, lower, upper);
  }

  @Override
  public void addColumn(int[] rows, double[] values, double lower, double upper, double cost) {
    problem.addColumn(rows, values, lower, upper, cost);
  }

  @Override
  public void setStart(double[] values) {
    start = values.clone();
  }

  @Override
  public Outcome solve(Limits limits, Monitor monitor) {
    MilpSolve solve = new MilpSolve(problem, options, limits, monitor, start);
    start = null;
    Outcome outcome = SolverThread.call(solve::run, solve::poll);
    values = solve.values();
    return outcome;
  }

  @Override
  public double[] values() {
    return Objects.requireNonNull(values).clone();
  }

  @Override
  public void close() {}
}
