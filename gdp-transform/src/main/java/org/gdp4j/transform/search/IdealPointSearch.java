package org.gdp4j.transform.search;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchRun;

/**
 * Looks for a solution with every costed column at its best bound, which would be optimal. A model
 * that minimises penalties or slacks often has one, and without those columns its M's are smaller
 * and its parts less linked. On other models, propagation usually refutes it at once.
 */
public final class IdealPointSearch implements Search {
  public static final String NAME = "ideal-point";

  /** Where it takes more work than this, it is no easier than the model itself. */
  private static final double MAX_WORK = 10;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String about() {
    return "Seeks a solution with every penalty at its best bound, which would be optimal.";
  }

  @Override
  public Optional<SearchRun> prepare(Context context) {
    IndexedModel model = context.model();
    // One costed variable is a makespan or the like, which seldom reaches its bound.
    return IntStream.range(0, model.columns()).filter(j -> model.cost(j) != 0).count() > 1
            && Double.isFinite(model.objectiveBound(context.bounds()))
        ? Optional.of(given -> run(SolveContext.of(given)))
        : Optional.empty();
  }

  private static void run(SolveContext context) {
    Program program = context.model();
    Box ideal = context.problem().plan().box().copy();
    for (int j = 0; j < program.columns(); j++) {
      if (program.cost(j) != 0) {
        double best = program.sign() * program.cost(j) > 0 ? ideal.lower(j) : ideal.upper(j);
        ideal.set(j, best, best);
      }
    }
    context.raiseLowerBound(program.sign() * program.objectiveBound(ideal));
    Propagator state = new Propagator(program, ideal, PruningLevel.FULL);
    if (state.propagate()) {
      SubMilp.solve(context, state.box(), MAX_WORK);
    }
  }
}
