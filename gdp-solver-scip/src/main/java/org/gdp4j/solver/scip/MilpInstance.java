package org.gdp4j.solver.scip;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * A mixed-integer problem. Each solve gets a new SCIP, so that no bound or interrupt of an earlier
 * one survives an edit, and no native memory is held between solves.
 */
final class MilpInstance implements Instance {
  /** A smaller gain than this share could come from the tolerances alone. */
  private static final double MARGIN = 1e-4;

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
    long began = System.nanoTime();
    Supplier<Limits> left =
        () -> limits.withSeconds(Math.max(0, limits.seconds() - (System.nanoTime() - began) / 1e9));
    boolean doubtful = relaxationMayBeUnbounded(limits, monitor);
    // With ordered sets and unbounded LPs, SCIP may branch without end.
    Problem given = doubtful ? problem.withoutOrderedSets() : problem;
    MilpSolve solve =
        new MilpSolve(
            given, options, left.get(), doubtful ? new Unproved(monitor) : monitor, start);
    start = null;
    Outcome outcome = SolverThread.call(solve::run, solve::poll);
    values = solve.values();
    return doubtful ? confirmed(outcome, left.get(), monitor) : outcome;
  }

  /** SCIP may cut off a node whose LP is unbounded when it has indicator rows. */
  private boolean relaxationMayBeUnbounded(Limits limits, Monitor monitor) {
    if (!problem.hasIndicators() || !problem.mayBeUnbounded()) {
      return false;
    }
    try (LpInstance relaxation = new LpInstance(problem.withoutIndicators(), options)) {
      Status status = relaxation.solve(limits, monitor).status();
      return status != Status.OPTIMAL && status != Status.INFEASIBLE;
    }
  }

  /**
   * Keeps an optimum only if no solution is better by more than the gap, and "infeasible" only if
   * there is none at all. Those problems have no objective, so their LPs are bounded.
   */
  private Outcome confirmed(Outcome outcome, Limits limits, Monitor monitor) {
    if (outcome.status() == Status.UNBOUNDED || outcome.limit().isPresent()) {
      return new Outcome(outcome.status(), outcome.limit(), outcome.objective(), Double.NaN);
    }
    double target =
        outcome.hasSolution()
            ? outcome.objective()
                - problem.sign
                    * Math.max(MARGIN, limits.gap())
                    * (1 + Math.abs(outcome.objective()))
            : problem.sign * Double.POSITIVE_INFINITY;
    Monitor quiet =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return monitor.cancelled();
          }

          @Override
          public void iterated(long iterations) {
            monitor.iterated(iterations);
          }
        };
    MilpSolve check = new MilpSolve(problem.reaching(target), options, limits, quiet, null);
    Outcome better = SolverThread.call(check::run, check::poll);
    if (better.status() == Status.INFEASIBLE) {
      return outcome;
    }
    return new Outcome(
        outcome.hasSolution() ? Status.FEASIBLE : Status.UNKNOWN,
        Optional.of(better.limit().orElse(Limit.NUMERICS)),
        outcome.objective(),
        Double.NaN);
  }

  /** Passes on all but the bounds. */
  private record Unproved(Monitor monitor) implements Monitor {
    @Override
    public boolean cancelled() {
      return monitor.cancelled();
    }

    @Override
    public void progress(double bound, long nodes) {
      monitor.progress(Double.NaN, nodes);
    }

    @Override
    public void improved(double objective, double[] values) {
      monitor.improved(objective, values);
    }

    @Override
    public void iterated(long iterations) {
      monitor.iterated(iterations);
    }

    @Override
    public Optional<double[]> outsideSolution() {
      return monitor.outsideSolution();
    }
  }

  @Override
  public double[] values() {
    return Objects.requireNonNull(values).clone();
  }

  @Override
  public void close() {}
}
