package org.gdp4j.transform.strengthening;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.lp.LpAppender;
import org.gdp4j.transform.presolve.BoundTightening;
import org.gdp4j.transform.presolve.Obbt;
import org.gdp4j.transform.presolve.Probing;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Work;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;

/**
 * Bounds that hold every solution as good as the cutoff: by propagation, by probing, and by an LP
 * for each bound ({@link Obbt}). Every M shrinks with them. The LPs go in rounds, since where rows
 * chain, as in the layers of a network, each round's smaller M's give the next one more.
 */
public final class OptimalityBounds implements Strengthening {
  /** Another round follows one in which the ranges shrank by this factor. */
  private static final double WORTH_A_ROUND = 1.05;

  private static final int MAX_ROUNDS = 4;

  /** Probing takes at most this share of the work. */
  private static final double PROBING_SHARE = 0.2;

  /** An LP with another objective takes as long as this many after a change of bounds. */
  private static final int LPS_AN_OBJECTIVE = 3;

  @Override
  public String name() {
    return "optimality-bounds";
  }

  @Override
  public String about() {
    return "Tighter bounds and M's from LPs, and from the value of the best solution so far.";
  }

  @Override
  public Keeps keeps() {
    return Keeps.EVERY_SOLUTION;
  }

  @Override
  public boolean isDeferred() {
    return true;
  }

  @Override
  public void strengthen(StrengtheningContext context) {
    Program program = (Program) context.model();
    double work = context.workLeft();
    Ranges ranges = new Ranges(program, (Box) context.bounds());
    Propagator state = new Propagator(program, (Box) context.bounds(), PruningLevel.FULL);
    state.cutOff(context.cutoff());
    // A model without a solution has nothing to strengthen, and its searches will say so.
    if (!state.propagate() || !probe(state, ranges, context)) {
      return;
    }
    adopt(state, context);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Box before = ((Box) context.bounds()).copy();
      if (!solveLps(ranges.columns(), work, state, context)) {
        return;
      }
      adopt(state, context);
      if (ranges.shrinkage(before, context.bounds()) < WORTH_A_ROUND) {
        return;
      }
    }
  }

  /**
   * Probes the disjunctions for as long as the ranges shrink. Where the cutoff shrank none, it
   * would only repeat what the disjuncts' own rows say.
   */
  private static boolean probe(Propagator state, Ranges ranges, StrengtheningContext context) {
    long first = state.effort();
    double most = PROBING_SHARE * context.workLeft();
    BooleanSupplier goOn = () -> Work.ofPropagation(state.effort() - first) < most;
    boolean feasible = true;
    Bounds before = context.bounds();
    while (feasible && ranges.shrinkage(before, state.box()) >= WORTH_A_ROUND) {
      before = state.box().copy();
      feasible =
          context.model().disjunctions().stream().allMatch(one -> Probing.probe(one, state, goOn));
    }
    context.reportWork(Work.ofPropagation(state.effort() - first));
    return feasible;
  }

  /**
   * Returns whether a round was begun, as it is if the whole work would cover it, and left some
   * point.
   */
  private static boolean solveLps(
      BitSet columns, double work, Propagator state, StrengtheningContext context) {
    Solver solver = context.solver().orElse(null);
    if (solver == null || columns.isEmpty() || context.workLeft() <= 0) {
      return false;
    }
    Milp relaxation = context.relaxation();
    double each = LPS_AN_OBJECTIVE * Work.ofWarmLp(relaxation);
    return 2 * columns.cardinality() * each <= work
        && Obbt.tighten(
            context.cutoff() < POSITIVE_INFINITY ? with(state.cutoffRow(), relaxation) : relaxation,
            columns,
            state,
            solver,
            new Budget(context.limits(), context::isCancelled),
            () -> context.reportWork(each));
  }

  private static Milp with(Row row, Milp relaxation) {
    Milp.Builder lp = Milp.builder(relaxation.name());
    LpAppender.append(relaxation, 0, j -> j, lp);
    row.addTo(lp);
    return lp.build();
  }

  private static void adopt(Propagator state, StrengtheningContext context) {
    Program program = (Program) context.model();
    Box box =
        new BoundTightening(program, new Budget(context.limits(), context::isCancelled))
            .adoptAll(state.box(), (Box) context.bounds());
    for (int j = 0; j < program.columns(); j++) {
      context.tighten(j, box.lower(j), box.upper(j));
    }
  }
}
