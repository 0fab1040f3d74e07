package org.gdp4j.transform.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.formulation.Plan;
import org.gdp4j.transform.presolve.BoundTightening;
import org.gdp4j.transform.presolve.Obbt;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;

/**
 * Bounds that hold every solution as good as the best so far, by propagation and by OBBT under its
 * value. The MILP solvers of one solve share them, and whichever is due for a look does the work.
 */
public final class OptimalityBounds {
  /**
   * A MILP that is solved with less work needs no look. Later ones come as the work doubles, or
   * after one in vain triples.
   */
  private static final double FIRST_LOOK = 0.4;

  /** A look's LPs may take the work so far, until that is so much that no restart would pay. */
  private static final double LAST_LPS = 2;

  /** Where rows chain, each round of LPs gains from the last, so it goes on at this shrinkage. */
  private static final double WORTH_A_ROUND = 1.05;

  private static final int MAX_ROUNDS = 4;

  /** A variable that becomes fixed, or gets its first bound, counts as this factor. */
  private static final double MOST_SHRINKAGE = 100;

  private final Plan plan;
  private final Program program;
  private final AtomicBoolean busy = new AtomicBoolean();
  private volatile Box box;
  private volatile double nextLook = FIRST_LOOK;
  private volatile double lookedAt = POSITIVE_INFINITY;

  public OptimalityBounds(Plan plan) {
    this.plan = plan;
    program = plan.program();
    box = plan.box();
  }

  /** Returns the bounds, as another object each time that they have changed. */
  Box box() {
    return box;
  }

  /** Tightens the bounds if a search has done enough work, and there is a better solution. */
  void update(SolveContext context, double work) {
    if (work < nextLook || context.incumbent().valueShown() >= lookedAt || busy.getAndSet(true)) {
      return;
    }
    try {
      Box before = box;
      context.adoptPreview();
      lookedAt = context.bestValue();
      if (lookedAt < POSITIVE_INFINITY) {
        tighten(context, work < LAST_LPS ? work : 0);
      }
      nextLook = work * (shrinkage(before, box) >= WORTH_A_ROUND ? 2 : 3);
    } catch (Budget.Spent stopped) {
      // The solver that called must stop in its own way, so that its bound is kept.
    } finally {
      busy.set(false);
    }
  }

  private void tighten(SolveContext context, double work) {
    Propagator state = new Propagator(program, box, PruningLevel.FULL);
    state.cutOff(lookedAt);
    boolean sound = state.propagate();
    BitSet columns = new BitSet();
    switched().forEach(columns::set);
    for (int round = 0; sound && round < MAX_ROUNDS; round++) {
      Box before = padded(state.box(), context);
      box = before;
      Milp relaxation = plan.within(before).withRow(state.cutoffRow()).withoutWideBounds();
      double each = 3 * WorkMeter.ofWarmLp(relaxation);
      if (2 * columns.cardinality() * each > work) {
        return;
      }
      // The best solution lies within the bounds, so "no solution" could only be rounding.
      sound =
          Obbt.tighten(
              relaxation,
              columns,
              state,
              context.problem().solver(),
              context.budget(),
              () -> context.budget().spend(each));
      if (sound) {
        box = padded(state.box(), context);
        sound = shrinkage(before, box) >= WORTH_A_ROUND;
      }
    }
  }

  private Box padded(Box narrowed, SolveContext context) {
    return new BoundTightening(program, context.budget()).adopt(narrowed, plan.box());
  }

  /** Returns the variables that give the M's their size. */
  private IntStream switched() {
    return program.disjunctions().stream()
        .flatMapToInt(program::variablesOf)
        .distinct()
        .filter(j -> !plan.box().isFixed(j));
  }

  /** Returns the factor by which the ranges of those variables shrink, in the geometric mean. */
  double shrinkage(Box before, Box after) {
    return Math.exp(
        switched().mapToDouble(j -> Math.log(shrinkage(before, after, j))).average().orElse(0));
  }

  private static double shrinkage(Box before, Box after, int column) {
    double left = after.upper(column) - after.lower(column);
    return left == POSITIVE_INFINITY || before.isFixed(column)
        ? 1
        : Math.min(MOST_SHRINKAGE, (before.upper(column) - before.lower(column)) / left);
  }
}
