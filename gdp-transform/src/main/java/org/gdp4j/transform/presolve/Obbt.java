package org.gdp4j.transform.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.lp.CheckedLp;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Tolerances;

/**
 * Optimisation-based bound tightening (OBBT): an LP for each bound finds those that only several
 * rows together imply.
 */
public final class Obbt {
  /** A proved bound still has rounding errors, so it is moved out by this share of itself. */
  private static final double MARGIN = 1e-6;

  /**
   * It is then rounded outward to this many decimals, which keeps tiny coefficients out of the
   * MILP.
   */
  private static final int DECIMALS = 3;

  /** If so many LPs in a row narrow nothing, the rest are not tried. */
  private static final int PATIENCE = 40;

  private Obbt() {}

  /**
   * Minimises and maximises each column over a relaxation, unless an earlier LP's point has already
   * reached that bound (the filtering of Gleixner and others, 2017).
   *
   * @param beforeEach runs before each LP
   * @return false if the relaxation or the box has no point left
   */
  public static boolean tighten(
      Milp relaxation,
      BitSet columns,
      Propagator state,
      Solver solver,
      Budget budget,
      Runnable beforeEach) {
    Box box = state.box();
    Set<Integer> reached = new HashSet<>();
    int idle = 0;
    try (CheckedLp lp = new CheckedLp(relaxation, solver)) {
      for (int j : columns.stream().toArray()) {
        for (int sign : new int[] {-1, 1}) {
          if (box.isFixed(j) || reached.contains(sign * (j + 1)) || idle >= PATIENCE) {
            continue;
          }
          beforeEach.run();
          int mark = state.mark();
          Status status = push(lp, relaxation, j, sign, state, budget);
          if (status == Status.INFEASIBLE || !state.propagate()) {
            return false;
          }
          idle = state.mark() > mark ? 0 : idle + 1;
          if (status == Status.OPTIMAL) {
            noteReached(lp.values(), columns, box, reached);
          }
        }
      }
    }
    return true;
  }

  private static void noteReached(double[] point, BitSet columns, Box box, Set<Integer> reached) {
    for (int j : columns.stream().toArray()) {
      if (point[j] >= box.upper(j) - Tolerances.FEASIBILITY) {
        reached.add(j + 1);
      }
      if (point[j] <= box.lower(j) + Tolerances.FEASIBILITY) {
        reached.add(-(j + 1));
      }
    }
  }

  /** Solves the LP of one bound, and suggests what it proves. */
  private static Status push(
      CheckedLp lp, Milp relaxation, int column, int sign, Propagator state, Budget budget) {
    double[] costs = new double[relaxation.columns()];
    costs[column] = relaxation.maximize() ? sign : -sign;
    lp.setObjective(costs);
    Outcome outcome = lp.solve(budget);
    if (outcome.status() != Status.UNBOUNDED && Double.isFinite(outcome.bound())) {
      double bound = sign * outward(sign * costs[column] * outcome.bound());
      state.suggest(
          column, sign > 0 ? NEGATIVE_INFINITY : bound, sign > 0 ? bound : POSITIVE_INFINITY);
    }
    return outcome.status();
  }

  /**
   * Minimises and maximises each column that lacks that bound over a relaxation.
   *
   * @param mostInVain it gives up when this many more LPs have been unbounded than have given a
   *     bound
   * @return false if the model has no solution
   */
  static boolean derive(
      Milp relaxation,
      BitSet columns,
      Propagator state,
      Solver solver,
      Budget budget,
      int mostInVain) {
    Box box = state.box();
    // Column j has no upper bound if this holds j + 1, and no lower if it holds -(j + 1).
    Set<Integer> unbounded = new HashSet<>();
    int inVain = 0;
    try (CheckedLp lp = new CheckedLp(relaxation, solver)) {
      for (int j : columns.stream().toArray()) {
        for (int sign : new int[] {-1, 1}) {
          if (Double.isFinite(sign > 0 ? box.upper(j) : box.lower(j))
              || unbounded.contains(sign * (j + 1))
              || inVain >= mostInVain) {
            continue;
          }
          Status status = push(lp, relaxation, j, sign, state, budget);
          inVain += status == Status.UNBOUNDED ? 1 : -1;
          if (status == Status.UNBOUNDED) {
            lp.ray().ifPresent(ray -> noteDirections(ray, columns, unbounded));
          }
          if (status == Status.INFEASIBLE || !state.propagate()) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** One ray saves the LPs of all the columns that move along it. */
  private static void noteDirections(double[] ray, BitSet columns, Set<Integer> unbounded) {
    double noise = Tolerances.RAY_NOISE * Arrays.stream(ray).map(Math::abs).max().orElse(0);
    columns.stream()
        .filter(j -> Math.abs(ray[j]) > noise)
        .forEach(j -> unbounded.add(ray[j] > 0 ? j + 1 : -(j + 1)));
  }

  private static double outward(double most) {
    return BigDecimal.valueOf(most + MARGIN * Math.max(1, Math.abs(most)))
        .setScale(DECIMALS, RoundingMode.CEILING)
        .doubleValue();
  }
}
