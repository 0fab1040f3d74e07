package org.gdp4j.cuts.separation;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Cuts from Proposition 5.1 with α set to the objective. The multipliers that prove the hull's
 * bound give each group one inequality, and those few rows alone give that bound. Where groups are
 * priced, this is column generation with dual smoothing (Wentges, 1997), and each call returns the
 * cuts for a better Lagrangian bound.
 */
final class ObjectiveCuts implements AutoCloseable {
  /** The first penalty on the hulls' slacks, as a multiple of the most that one column can cost. */
  private static final double PENALTY = 100;

  private static final int MAX_RAISES = 4;

  /** The smoothing weights of the best multipliers, tried in turn until pricing finds a column. */
  private static final double[] DAMPING = {0.8, 0.4, 0};

  /** Cuts are returned once they close this share of the gap that is left. */
  private static final double WORTH = 0.2;

  /** Multipliers, their Lagrangian bound, and the part of that bound from outside the groups. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Dual(double[] values, List<HullLp.Part> parts, double outer, double bound) {}

  private final HullLp lp;
  private final Map<Integer, Double> costs = new HashMap<>();
  private final double constant;
  private double penalty;
  private int raises;
  private double target = Double.NaN;
  private @Nullable Dual best;
  private double returned = NEGATIVE_INFINITY;

  ObjectiveCuts(SeparationContext context, List<Block> blocks) {
    lp = new HullLp(context, blocks, true, false);
    Program program = context.form().program();
    constant = program.sign() * program.constant();
    for (int j = 0; j < program.columns(); j++) {
      costs.put(lp.z(j), program.sign() * program.cost(j));
      penalty = Math.max(penalty, PENALTY * Math.abs(program.cost(j)) * context.ranges().unit(j));
    }
    penalty = penalty == 0 ? 1 : penalty;
    lp.setObjective(costs, penalty);
  }

  /** Returns whether a bound, as a minimisation, is known to be the hull's to within a gap. */
  boolean isReached(double bound, double gap) {
    return target - bound <= gap * Math.max(Math.abs(target - constant), Math.min(1, penalty));
  }

  /** Returns cuts that raise a bound of a minimisation, or none if this LP cannot raise it. */
  List<Cut> cuts(double bound) {
    while (true) {
      Outcome outcome = lp.solve();
      if (outcome.status() != Status.OPTIMAL) {
        if (raisePenalty()) {
          continue;
        }
        return List.of();
      }
      double value = outcome.objective() + constant;
      target = lp.isInside(Tolerances.INSIDE_HULL) ? value : target;
      if (isReached(bound, Tolerances.LP_OBJECTIVE)) {
        return List.of();
      }
      boolean improvable = price(lp.instance().duals(), value);
      double known = Math.max(bound, returned);
      if (best != null && best.bound - known > (improvable ? WORTH * (value - known) : 0)) {
        returned = best.bound;
        return lp.cuts(best.parts, best.values);
      }
      if (!improvable && (!Double.isNaN(target) || !raisePenalty())) {
        return List.of();
      }
    }
  }

  private boolean raisePenalty() {
    penalty *= PENALTY;
    if (++raises <= MAX_RAISES) {
      lp.setObjective(costs, penalty);
    }
    return raises <= MAX_RAISES;
  }

  /** Looks for better multipliers and generators, and returns whether the LP can gain from them. */
  private boolean price(double[] duals, double value) {
    double own = value - lp.claimed(duals);
    for (double damping : DAMPING) {
      Dual centre = best;
      if (centre != null || damping == 0) {
        double[] mix = new double[duals.length];
        Arrays.setAll(
            mix,
            r -> centre == null ? duals[r] : damping * centre.values[r] + (1 - damping) * duals[r]);
        double outer = centre == null ? own : damping * centre.outer + (1 - damping) * own;
        List<HullLp.Part> parts = lp.parts(mix);
        double bound = outer + parts.stream().mapToDouble(HullLp.Part::least).sum();
        if (bound > (centre == null ? NEGATIVE_INFINITY : centre.bound)) {
          best = new Dual(mix, parts, outer, bound);
        }
        if (lp.canImprove(duals)) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public void close() {
    lp.close();
  }
}
