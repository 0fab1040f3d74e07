package org.gdp4j.solver.cpsat;

import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.HashMap;
import java.util.Map;
import org.gdp4j.solver.SolverException;
import org.gdp4j.transform.spi.SearchContext;

/**
 * Runs CP-SAT turn by turn. It cannot be paused, so each turn is a new solve that looks only for
 * solutions better than the best so far. Its bounds are passed on only if the grid is proved.
 */
final class CpSatRun implements NativeSolve.Listener {
  /** A turn counts for at least this much work, since presolve is not all in CP-SAT's own count. */
  private static final double LEAST_WORK = 0.01;

  /**
   * On a fine grid CP-SAT may gain one step with each solution, so an LP finishes every so many.
   */
  private static final int SOLUTIONS_PER_LP = 16;

  /**
   * A solution from an LP or another search is worth a restart if it saves this many such gains.
   */
  private static final int GAINS_PER_RESTART = 30;

  private final IntegerModel model;
  private final Tuning tuning;
  private final SearchContext context;

  /** The objective, in whole numbers, that the solutions of this turn must stay below. */
  private long ceiling = Long.MAX_VALUE;

  /** The least such value of the solutions that CP-SAT has found. */
  private long ownBest = Long.MAX_VALUE;

  private int solutions;
  private boolean restarting;

  CpSatRun(IntegerModel model, Tuning tuning, SearchContext context) {
    this.model = model;
    this.tuning = tuning;
    this.context = context;
  }

  void run() {
    Map<Boolean, ModelWriter> writers = new HashMap<>();
    boolean exhausted = false;
    for (int turn = 0; !exhausted && !context.isSettled(); turn += restarting ? 0 : 1) {
      restarting = false;
      context.checkLimits();
      ceiling = Math.min(ownBest, worthwhile());
      double allowed = Math.max(LEAST_WORK, context.workLeftInTurn());
      Message parameters =
          tuning
              .parameters(context.limits().threads(), turn)
              .real(
                  SatParameters.MAX_DETERMINISTIC_TIME_FIELD_NUMBER,
                  allowed / tuning.secondsPerUnit())
              .real(SatParameters.ABSOLUTE_GAP_LIMIT_FIELD_NUMBER, 0)
              .real(SatParameters.RELATIVE_GAP_LIMIT_FIELD_NUMBER, gap())
              .flag(SatParameters.CATCH_SIGINT_SIGNAL_FIELD_NUMBER, false);
      ModelWriter writer =
          writers.computeIfAbsent(
              tuning.strategy(turn).keepsPairs(), keeps -> new ModelWriter(model, keeps));
      byte[] problem = writer.toBytes(ceiling, context.best().orElse(null));

      Response response =
          NativeSolve.run(problem, parameters.toBytes(), model.grid.columns(), this);
      exhausted = conclude(response);

      if (!context.isSettled()) {
        double used = response.deterministicTime() * tuning.secondsPerUnit();
        context.reportWork(Math.max(LEAST_WORK, used));
      }
    }
  }

  /**
   * Returns a little less than the gap, so that rounding cannot leave the solve just short of it.
   */
  private double gap() {
    return 0.99 * context.limits().gap();
  }

  /** Returns the objective from which on a solution would gain less than the gap. */
  private long worthwhile() {
    double best = context.bestValue();
    return Double.isFinite(best)
        ? model.objective.reaching(best - gap() * Math.abs(best))
        : Long.MAX_VALUE;
  }

  /** Takes the last bound of a turn, and returns whether the grid has no more to give. */
  private boolean conclude(Response response) {
    int status = response.status();
    if (status == CpSolverStatus.MODEL_INVALID_VALUE) {
      throw new SolverException(
          "CP-SAT refused the model: " + response.remark() + "; solve with --without cpsat");
    }
    if (status == CpSolverStatus.INFEASIBLE_VALUE) {
      raise(ceiling);
      return true;
    }
    boolean optimal = status == CpSolverStatus.OPTIMAL_VALUE;
    // Within a gap, "optimal" says no more than the bound does.
    long least =
        optimal && model.objective.columns.length == 0
            ? 0
            : model.objective.fromReported(response.bound());
    raise(least);
    return optimal && least >= ownBest;
  }

  /** Says that no point of the grid below the ceiling has an objective under this. */
  private void raise(long least) {
    long bound = Math.min(least, Math.min(ceiling, ownBest));
    if (model.grid.isProved() && least != Long.MIN_VALUE) {
      context.raiseLowerBound(
          bound == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : model.objective.bound(bound));
    }
  }

  @Override
  public void solution(long[] values, double bound) {
    long value = model.objective.valueAt(values);
    double gain = (double) ownBest - (double) value;
    ownBest = Math.min(ownBest, value);
    double[] point = model.point(values);
    boolean review = ++solutions % SOLUTIONS_PER_LP == 0;
    if (!model.grid.isProved()
        || !context.offer(point)
        || (review && model.grid.kind != Grid.Kind.COMPLETE)) {
      context.complete(point);
    }
    if (review && Double.isFinite(context.bestValue())) {
      restarting |=
          (double) (value - model.objective.reaching(context.bestValue()))
              > GAINS_PER_RESTART * Math.max(1, gain);
    }
    if (model.objective.columns.length > 0) {
      raise(model.objective.fromReported(bound));
    }
  }

  @Override
  public boolean wantsStop() {
    return restarting
        || context.isCancelled()
        || context.isSettled()
        || context.limits().seconds() <= 0;
  }
}
