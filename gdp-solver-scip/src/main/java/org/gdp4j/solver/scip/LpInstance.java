package org.gdp4j.solver.scip;

import static org.gdp4j.solver.scip.ScipApi.FALSE;
import static org.gdp4j.solver.scip.ScipApi.NULL;
import static org.gdp4j.solver.scip.ScipApi.OKAY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Status;

/** An LP, given straight to SCIP's LP solver, which keeps its basis through edits. */
final class LpInstance implements Instance {
  private static final double PRIMAL_TOLERANCE = 1e-8;

  /** A looser one overlooks a small gain on a column with a long range. */
  private static final double DUAL_TOLERANCE = 1e-9;

  /** An answer that is off by more than this, or than the user's tolerances, is solved again. */
  private static final double CHECK_TOLERANCE = 1e-6;

  /** Pivots times the LP's size that take some milliseconds, and need no thread to stop them. */
  private static final int SHORT_WORK = 2_000_000;

  /** A way to solve from cold, for an LP whose answer failed its check. */
  private record Retry(boolean primal, int scaling) {}

  private static final List<Retry> RETRIES =
      List.of(new Retry(false, 1), new Retry(true, 0), new Retry(false, 0), new Retry(true, 2));

  private final Problem problem;
  private final double primalTolerance;
  private final double dualTolerance;
  private final LpCertificates certificates;
  private Lpi lpi;

  /** Whether only costs and new columns have come since the last solve, whose point still holds. */
  private boolean primalFeasible;

  /** The last solution or primal ray. */
  private double[] byColumn = {};

  /** The last duals or dual ray, of the minimisation. */
  private double[] byRow = {};

  private boolean cancelled;

  LpInstance(Problem problem, ScipOptions options) {
    this.problem = problem;
    primalTolerance = options.number("numerics/feastol", PRIMAL_TOLERANCE);
    dualTolerance = options.number("numerics/dualfeastol", DUAL_TOLERANCE);
    double loosest = Math.max(primalTolerance, dualTolerance);
    certificates = new LpCertificates(problem, Math.max(CHECK_TOLERANCE, 10 * loosest));
    lpi = new Lpi(problem, (int) options.number("lp/scaling", 1));
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    problem.columns.get(column).setBounds(lower, upper);
    lpi.updateColumnBounds(column);
    primalFeasible = false;
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    problem.rows.get(row).setBounds(lower, upper);
    lpi.updateRowBounds(row);
    primalFeasible = false;
  }

  @Override
  public void setObjective(double[] costs, double constant) {
    problem.setObjective(costs, constant);
    lpi.updateObjective();
  }

  @Override
  public void addRow(int[] columns, double[] values, double lower, double upper) {
    problem.addRow(columns, values, lower, upper);
    lpi.addRows(List.of(problem.rows.get(problem.rows.size() - 1)));
    primalFeasible = false;
  }

  @Override
  public void addColumn(int[] rows, double[] values, double lower, double upper, double cost) {
    problem.addColumn(rows, values, lower, upper, cost);
    lpi.addColumns(
        List.of(problem.columns.get(problem.columns.size() - 1)), rows.length, rows, values);
  }

  @Override
  public Outcome solve(Limits limits, Monitor monitor) {
    long began = System.nanoTime();
    cancelled = false;
    Optional<Outcome> outcome = attempt(primalFeasible, began, limits, monitor);
    for (int i = 0; outcome.isEmpty() && i < RETRIES.size(); i++) {
      Lpi fresh = new Lpi(problem, RETRIES.get(i).scaling());
      lpi.close();
      lpi = fresh;
      outcome = attempt(RETRIES.get(i).primal(), began, limits, monitor);
    }
    Outcome settled = outcome.orElseGet(() -> stopped(Limit.NUMERICS));
    primalFeasible = settled.hasSolution();
    return settled;
  }

  /** Returns nothing if the LP solver fails, or its answer does not pass the check. */
  private Optional<Outcome> attempt(boolean primal, long began, Limits limits, Monitor monitor) {
    long lp = lpi.pointer();
    LpiApi.SCIPlpiSetRealpar(lp, LpiApi.PRIMAL_TOLERANCE, primalTolerance);
    LpiApi.SCIPlpiSetRealpar(lp, LpiApi.DUAL_TOLERANCE, dualTolerance);
    int size = problem.entries + problem.rows.size() + problem.columns.size();
    int code = pivot(primal, SHORT_WORK / size + 1, began, limits);
    if (code == OKAY && LpiApi.SCIPlpiIsIterlimExc(lp) != FALSE) {
      // The simplex method needs a few pivots a row. One that takes this many is cycling.
      int most = (int) Math.min(Integer.MAX_VALUE, 100_000 + 100L * size);
      code = SolverThread.call(() -> pivot(primal, most, began, limits), () -> poll(monitor));
      LpiApi.SCIPlpiInterrupt(lp, FALSE);
    }
    if (code == ScipApi.NO_MEMORY) {
      return Optional.of(stopped(Limit.SOLVER));
    }
    Optional<Outcome> answer = code == OKAY ? checkedAnswer(lp) : Optional.empty();
    if (answer.isPresent()) {
      return answer;
    }
    if (cancelled) {
      return Optional.of(stopped(Limit.INTERRUPT));
    }
    boolean late = code == OKAY && LpiApi.SCIPlpiIsTimelimExc(lp) != FALSE;
    return late ? Optional.of(stopped(Limit.TIME)) : Optional.empty();
  }

  private int pivot(boolean primal, int most, long began, Limits limits) {
    long lp = lpi.pointer();
    double left = limits.seconds() - (System.nanoTime() - began) / 1e9;
    LpiApi.SCIPlpiSetRealpar(lp, LpiApi.TIME_LIMIT, ScipApi.clamped(Math.max(1e-9, left)));
    LpiApi.SCIPlpiSetIntpar(lp, LpiApi.ITERATION_LIMIT, most);
    return primal ? LpiApi.SCIPlpiSolvePrimal(lp) : LpiApi.SCIPlpiSolveDual(lp);
  }

  private void poll(Monitor monitor) {
    if (monitor.cancelled()) {
      cancelled = true;
      LpiApi.SCIPlpiInterrupt(lpi.pointer(), ScipApi.TRUE);
    }
  }

  private Optional<Outcome> checkedAnswer(long lp) {
    byColumn = new double[problem.columns.size()];
    byRow = new double[problem.rows.size()];
    if (LpiApi.SCIPlpiIsOptimal(lp) != FALSE
        && LpiApi.SCIPlpiGetSol(lp, NULL, byColumn, byRow, NULL, NULL) == OKAY
        && certificates.isOptimal(byColumn, byRow)) {
      double objective = problem.objective(byColumn);
      return Optional.of(new Outcome(Status.OPTIMAL, Optional.empty(), objective, objective));
    }
    if (LpiApi.SCIPlpiHasDualRay(lp) != FALSE
        && LpiApi.SCIPlpiGetDualfarkas(lp, byRow) == OKAY
        && certificates.isFarkasProof(normalise(byRow))) {
      return Optional.of(Outcome.of(Status.INFEASIBLE));
    }
    if (LpiApi.SCIPlpiHasPrimalRay(lp) != FALSE
        && LpiApi.SCIPlpiGetPrimalRay(lp, byColumn) == OKAY
        && certificates.isImprovingRay(normalise(byColumn))) {
      return Optional.of(Outcome.of(Status.UNBOUNDED));
    }
    return Optional.empty();
  }

  private static double[] normalise(double[] ray) {
    double largest = Arrays.stream(ray).map(Math::abs).max().orElse(0);
    Arrays.setAll(ray, i -> largest == 0 ? 0 : ray[i] / largest);
    return ray;
  }

  private static Outcome stopped(Limit limit) {
    return new Outcome(Status.UNKNOWN, Optional.of(limit), Double.NaN, Double.NaN);
  }

  @Override
  public double[] values() {
    return byColumn.clone();
  }

  @Override
  public double[] duals() {
    return Arrays.stream(byRow).map(dual -> problem.sign * dual).toArray();
  }

  @Override
  public Optional<double[]> primalRay() {
    return Optional.of(byColumn.clone());
  }

  @Override
  public Optional<double[]> dualRay() {
    return Optional.of(byRow.clone());
  }

  @Override
  public void close() {
    lpi.close();
  }
}
