package org.gdp4j.transform.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import org.gdp4j.transform.formulation.Plan;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.program.Work;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchRun;
import org.gdp4j.transform.spi.Suitability;

/**
 * Dives for a first solution, and improves the best one by large-neighbourhood search (Shaw, 1998):
 * it keeps most of that solution's choices, and gives the rest to the MILP solver for a short
 * while. It proves nothing.
 */
public final class LargeNeighbourhoodSearch implements Search {
  public static final String NAME = "lns";

  /** The units that the first neighbourhood of each kind frees, unless that is over a third. */
  private static final double FIRST_SIZE = 30;

  /**
   * A kind grows by this factor when its MILP is solved, and shrinks by it when that is cut short.
   */
  private static final double GROWTH = 1.3;

  /** The work that the MILP of one step gets. */
  private static final double STEP_WORK = 0.2;

  /**
   * It gives up after this many dives without a solution, or steps in a row without a better one.
   */
  private static final int MAX_DIVES = 20;

  private static final int MAX_IDLE_STEPS = 60;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String about() {
    return "Diving for a first solution, then large-neighbourhood search. It proves nothing.";
  }

  @Override
  public Optional<SearchRun> prepare(Context context) {
    return Optional.of(
        SearchRun.of(Suitability.SOLUTIONS_ONLY, given -> run(SolveContext.of(given))));
  }

  private static void run(SolveContext context) {
    Random random = new Random(0);
    dive(context, random);
    if (context.incumbent().best().isPresent()) {
      improve(context, random);
    }
  }

  /** Seeks first solutions, with LPs alone. */
  public static void dive(SolveContext context, Random random) {
    context.adoptPreview();
    if (context.incumbent().best().isEmpty()) {
      new GreedyDive(context).run();
    }
    diveByLp(context, random);
  }

  /** Dives once, and again with more noise for as long as there is no solution. */
  private static void diveByLp(SolveContext context, Random random) {
    SearchProblem problem = context.problem();
    Plan plan = problem.plan();
    try (NodeLp lp = NodeLp.of(plan, problem.solver(), context.budget())) {
      for (int n = 0; n == 0 || (n < MAX_DIVES && context.incumbent().best().isEmpty()); n++) {
        new LpDive(context, lp, random, (double) n / MAX_DIVES).run();
        context.adoptPreview();
      }
    }
  }

  private static void improve(SolveContext context, Random random) {
    Neighbourhoods neighbourhoods = new Neighbourhoods(context.model(), random);
    Propagator state =
        new Propagator(context.model(), context.problem().plan().box(), PruningLevel.FULL);
    if (neighbourhoods.units() == 0 || !state.propagate()) {
      return;
    }
    Neighbourhoods.Kind[] kinds = Neighbourhoods.Kind.values();
    double[] sizes = new double[kinds.length];
    Arrays.fill(sizes, Math.min(FIRST_SIZE, Math.ceil(neighbourhoods.units() / 3.0)));
    int k = 0;
    for (int idle = 0; idle < MAX_IDLE_STEPS && !context.isSettled(); idle++) {
      context.adoptPreview();
      double before = context.bestValue();
      double[] point = context.best().orElseThrow();
      BitSet free = neighbourhoods.choose(kinds[k], (int) Math.ceil(sizes[k]), point);
      boolean solved = step(context, state, point, free);
      sizes[k] = Math.min(neighbourhoods.units(), solved ? sizes[k] * GROWTH : sizes[k] / GROWTH);
      if (context.bestValue() < before - Tolerances.OBJECTIVE * Math.abs(before)) {
        idle = 0;
      } else {
        k = (k + 1) % kinds.length;
      }
    }
  }

  /** Searches one neighbourhood, and returns whether that came to an end. */
  private static boolean step(SolveContext context, Propagator state, double[] point, BitSet free) {
    Program program = context.model();
    int mark = state.mark();
    long effort = state.effort();
    state.cutOff(context.bestValue());
    for (int j = 0; j < program.model().names().size(); j++) {
      if (program.isInteger(j) && !free.get(j)) {
        state.suggest(j, Math.rint(point[j]), Math.rint(point[j]));
      }
    }
    Box part = state.propagate() ? state.box().copy() : null;
    state.undo(mark);
    context.budget().spend(Work.ofPropagation(program.columns() + state.effort() - effort));
    return part == null || SubMilp.solve(context, part, STEP_WORK);
  }
}
