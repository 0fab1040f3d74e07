package org.gdp4j.solver.highs;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Status;
import org.jspecify.annotations.Nullable;

/** One native Highs object. */
final class HighsInstance implements Instance {
  /**
   * The presolve of HiGHS 1.12 cuts off the optimum of about one small hull of basic steps in 300,
   * and nearly always reports "infeasible". That of 1.16 was not seen to.
   */
  private static final int FIRST_MINOR_WITH_SOUND_PRESOLVE = 16;

  /**
   * Without presolve, a search over integers that lack bounds need never end (2 m - 2 n = 1), so it
   * gets this many nodes before presolve is tried after all.
   */
  private static final int NODES_WITHOUT_PRESOLVE = 2000;

  /**
   * HiGHS's default, at which it overlooks a small gain on a variable with a long range. We ask for
   * its tightest, 1e-10, as far as the size of the costs leaves the digits for that.
   */
  private static final double LOOSEST_DUAL_TOLERANCE = 1e-7;

  /** The feasibility jump takes about 12 ms, which is longer than the search of a smaller MILP. */
  private static final int FEWEST_ENTRIES_FOR_JUMP = 500;

  private final Pointer highs = HighsApi.Highs_create();
  private final HighsEvents events;
  private final HighsStart starts;
  private final HighsOptions options;
  private final boolean mixedInteger;
  private final boolean soundPresolve;
  private final boolean openIntegers;
  private double[] costs;

  private double @Nullable [] start;

  HighsInstance(Milp problem, HighsOptions options) {
    mixedInteger = problem.integers() > 0;
    soundPresolve =
        !mixedInteger || HighsApi.Highs_versionMinor() >= FIRST_MINOR_WITH_SOUND_PRESOLVE;
    openIntegers =
        IntStream.range(0, problem.columns())
            .anyMatch(
                j ->
                    problem.isInteger(j) && Double.isInfinite(problem.upper(j) - problem.lower(j)));
    costs = doubles(problem.columns(), problem::cost);
    this.options = options;
    events = new HighsEvents(problem.maximize());
    starts =
        new HighsStart(
            highs, IntStream.range(0, problem.columns()).filter(problem::isInteger).toArray());
    try {
      configure();
      if (problem.nonzeros() < FEWEST_ENTRIES_FOR_JUMP) {
        // A HiGHS from before that heuristic refuses the option, which does no harm.
        HighsApi.Highs_setBoolOptionValue(highs, "mip_heuristic_run_feasibility_jump", 0);
      }
      pass(problem);
    } catch (RuntimeException e) {
      HighsScheduler.current().destroy(highs);
      throw e;
    }
  }

  private void configure() {
    check(HighsApi.Highs_setBoolOptionValue(highs, "output_flag", 0), "its options");
    // By default HiGHS drops entries below 1e-9 and rejects those above 1e15.
    set("small_matrix_value", 1e-12);
    set("large_matrix_value", 1e20);
    if (!soundPresolve) {
      // Each restart presolves again. On the models that we timed, that cost more than it gained.
      check(HighsApi.Highs_setBoolOptionValue(highs, "mip_allow_restart", 0), "its options");
      // So did these two sub-MIP heuristics. An older HiGHS refuses the names, which does no harm.
      HighsApi.Highs_setBoolOptionValue(highs, "mip_heuristic_run_rins", 0);
      HighsApi.Highs_setBoolOptionValue(highs, "mip_heuristic_run_root_reduced_cost", 0);
    }
    presolve(soundPresolve);
    check(HighsApi.Highs_setCallback(highs, events, null), "the callback");
    int[] types =
        mixedInteger
            ? new int[] {
              HighsApi.ON_MIP_INTERRUPT,
              HighsApi.ON_MIP_IMPROVING_SOLUTION,
              HighsApi.ON_MIP_USER_SOLUTION
            }
            : new int[] {HighsApi.ON_SIMPLEX_INTERRUPT, HighsApi.ON_IPM_INTERRUPT};
    for (int type : types) {
      check(HighsApi.Highs_startCallback(highs, type), "the callback");
    }
  }

  private void pass(Milp p) {
    int status =
        HighsApi.Highs_passMip(
            highs,
            p.columns(),
            p.rows(),
            p.nonzeros(),
            HighsApi.ROW_WISE,
            p.maximize() ? -1 : 1,
            p.constant(),
            costs,
            doubles(p.columns(), p::lower),
            doubles(p.columns(), p::upper),
            doubles(p.rows(), p::rowLower),
            doubles(p.rows(), p::rowUpper),
            ints(p.rows() + 1, p::rowStart),
            ints(p.nonzeros(), p::entryColumn),
            doubles(p.nonzeros(), p::entryValue),
            ints(p.columns(), j -> p.isInteger(j) ? 1 : 0));
    check(status, "the problem; it cannot take numbers of 1e20 or more, so rescale the model");
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    check(HighsApi.Highs_changeColBounds(highs, column, lower, upper), "a column's bounds");
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    check(HighsApi.Highs_changeRowBounds(highs, row, lower, upper), "a row's bounds");
  }

  @Override
  public void setObjective(double[] costs, double constant) {
    this.costs = costs.clone();

    check(HighsApi.Highs_changeColsCostByRange(highs, 0, costs.length - 1, costs), "the objective");
    check(HighsApi.Highs_changeObjectiveOffset(highs, constant), "the objective");
  }

  @Override
  public void addRow(int[] columns, double[] values, double lower, double upper) {
    check(HighsApi.Highs_addRow(highs, lower, upper, columns.length, columns, values), "a new row");
  }

  @Override
  public void addColumn(int[] rows, double[] values, double lower, double upper, double cost) {
    check(
        HighsApi.Highs_addCol(highs, cost, lower, upper, rows.length, rows, values),
        "a new column");
    costs = Arrays.copyOf(costs, costs.length + 1);
    costs[costs.length - 1] = cost;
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
    passStart(limits, monitor);
    Outcome outcome = outcome(runUntilSettled(left, monitor));
    long[] nodes = {0};
    // The callback does not hear of the last nodes.
    if (mixedInteger && HighsApi.Highs_getInt64InfoValue(highs, "mip_node_count", nodes) == 0) {
      monitor.progress(outcome.bound(), Math.max(0, nodes[0]));
    }
    return outcome;
  }

  /**
   * A failure usually goes away on another path: from cold, with presolve reversed. That path also
   * confirms the "infeasible" of a presolve that is not sound.
   */
  private int runUntilSettled(Supplier<Limits> left, Monitor monitor) {
    double largest = 0;
    for (double cost : costs) {
      largest = Math.max(largest, Math.abs(cost));
    }
    set(
        "dual_feasibility_tolerance",
        Math.min(LOOSEST_DUAL_TOLERANCE, Math.max(1e-10, 1e-13 * largest)));
    boolean presolve = soundPresolve || left.get().trustsPresolve();
    presolve(presolve);
    int first = run(left.get(), monitor);
    boolean doubted = presolve && !soundPresolve && isInfeasible(first);
    if (isSettled(first) && !doubted) {
      return first;
    }
    boolean hadSolution = HighsApi.hasFeasibleSolution(highs);
    HighsApi.Highs_clearSolver(highs);
    presolve(!presolve);
    set("dual_feasibility_tolerance", LOOSEST_DUAL_TOLERANCE);
    int second = run(left.get(), monitor);
    presolve(soundPresolve);
    if (!presolve && isInfeasible(second) && (hadSolution || !openIntegers)) {
      return HighsApi.MODEL_UNKNOWN;
    }
    // Only presolve can end a search over open integers, so it stands if no solution turned up.
    return doubted && openIntegers && !isSettled(second) && !HighsApi.hasFeasibleSolution(highs)
        ? first
        : second;
  }

  private static boolean isInfeasible(int status) {
    return status == HighsApi.MODEL_INFEASIBLE || status == HighsApi.MODEL_UNBOUNDED_OR_INFEASIBLE;
  }

  private boolean isSettled(int status) {
    return switch (status) {
      case HighsApi.MODEL_OPTIMAL,
          HighsApi.MODEL_INFEASIBLE,
          HighsApi.MODEL_UNBOUNDED,
          HighsApi.MODEL_TIME_LIMIT,
          HighsApi.MODEL_INTERRUPT ->
          true;
      case HighsApi.MODEL_UNBOUNDED_OR_INFEASIBLE -> mixedInteger;
      default -> options.isLimit(status);
    };
  }

  private void passStart(Limits limits, Monitor monitor) {
    if (mixedInteger && !HighsApi.hasFeasibleSolution(highs)) {
      // HiGHS would take what the last run left as a start, and might search to complete it.
      HighsApi.Highs_clearSolver(highs);
    }
    double[] values = start;
    start = null;
    if (values != null) {
      prepare(limits);
      starts.pass(values, () -> runPrepared(monitor, true));
    }
  }

  private int run(Limits limits, Monitor monitor) {
    prepare(limits);
    runPrepared(monitor, false);
    return HighsApi.Highs_getModelStatus(highs);
  }

  private void prepare(Limits limits) {
    int threads = Math.min(limits.threads(), Runtime.getRuntime().availableProcessors());
    HighsScheduler.current().attach(highs, threads);
    set("mip_rel_gap", limits.gap());
    set("mip_feasibility_tolerance", limits.integrality());
    set("time_limit", limits.seconds());
    HighsApi.Highs_zeroAllClocks(highs); // or the limit would count the earlier runs too
    options.apply(highs);
  }

  private void runPrepared(Monitor monitor, boolean restricted) {
    events.begin(monitor, costs.length, restricted);
    HighsApi.Highs_run(highs); // a failure shows in the model's status
    events.begin(Monitor.NONE, costs.length, false); // HiGHS may solve again to find a ray
  }

  private Outcome outcome(int status) {
    return switch (status) {
      case HighsApi.MODEL_OPTIMAL -> {
        double objective = HighsApi.Highs_getObjectiveValue(highs);
        double bound = mixedInteger ? mipBound() : objective;
        yield new Outcome(Status.OPTIMAL, Optional.empty(), objective, bound);
      }
      case HighsApi.MODEL_INFEASIBLE -> Outcome.of(Status.INFEASIBLE);
      case HighsApi.MODEL_UNBOUNDED, HighsApi.MODEL_UNBOUNDED_OR_INFEASIBLE ->
          Outcome.of(Status.UNBOUNDED);
      case HighsApi.MODEL_TIME_LIMIT -> stopped(Limit.TIME);
      case HighsApi.MODEL_INTERRUPT -> stopped(Limit.INTERRUPT);
      default ->
          options.isLimit(status)
              ? stopped(Limit.SOLVER)
              : new Outcome(Status.UNKNOWN, Optional.of(Limit.NUMERICS), Double.NaN, Double.NaN);
    };
  }

  private Outcome stopped(Limit limit) {
    return new Outcome(
        HighsApi.hasFeasibleSolution(highs) ? Status.FEASIBLE : Status.UNKNOWN,
        Optional.of(limit),
        HighsApi.Highs_getObjectiveValue(highs),
        mixedInteger ? mipBound() : Double.NaN);
  }

  /** The bound reads 0 if HiGHS stopped before its search began; the node count is then -1. */
  private double mipBound() {
    long[] nodes = {-1};
    double[] bound = {Double.NaN};
    HighsApi.Highs_getInt64InfoValue(highs, "mip_node_count", nodes);
    if (nodes[0] >= 0) {
      HighsApi.Highs_getDoubleInfoValue(highs, "mip_dual_bound", bound);
    }
    return bound[0];
  }

  @Override
  public double[] values() {
    double[] values = new double[costs.length];
    HighsApi.Highs_getSolution(highs, values, null, null, null);
    return values;
  }

  @Override
  public double[] duals() {
    double[] duals = new double[HighsApi.Highs_getNumRow(highs)];
    HighsApi.Highs_getSolution(highs, null, null, null, duals);
    return duals;
  }

  @Override
  public Optional<double[]> primalRay() {
    return HighsRays.primal(highs, costs.length);
  }

  @Override
  public Optional<double[]> dualRay() {
    return HighsRays.dual(highs);
  }

  @Override
  public void close() {
    HighsScheduler.current().destroy(highs);
  }

  private void set(String option, double value) {
    check(HighsApi.Highs_setDoubleOptionValue(highs, option, value), option);
  }

  private void presolve(boolean on) {
    check(
        HighsApi.Highs_setStringOptionValue(highs, "presolve", on ? "choose" : "off"),
        "its options");
    int nodes = !on && openIntegers ? NODES_WITHOUT_PRESOLVE : Integer.MAX_VALUE;
    check(HighsApi.Highs_setIntOptionValue(highs, "mip_max_nodes", nodes), "its options");
  }

  private static void check(int status, String what) {
    if (status == HighsApi.ERROR) {
      throw new SolverException("HiGHS rejected " + what);
    }
  }

  private static double[] doubles(int length, IntToDoubleFunction at) {
    double[] array = new double[length];
    Arrays.setAll(array, at);
    return array;
  }

  private static int[] ints(int length, IntUnaryOperator at) {
    int[] array = new int[length];
    Arrays.setAll(array, at);
    return array;
  }
}
