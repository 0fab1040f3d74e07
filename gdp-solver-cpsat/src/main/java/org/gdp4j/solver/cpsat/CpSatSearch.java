package org.gdp4j.solver.cpsat;

import java.util.Optional;
import org.gdp4j.solver.SolverException;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchContext;
import org.gdp4j.transform.spi.SearchRun;
import org.gdp4j.transform.spi.Suitability;

/**
 * The search {@code cpsat}: OR-Tools' CP-SAT, which knows only whole numbers. It proves bounds
 * where the coefficients show that an optimum lies on a grid, and elsewhere only finds solutions.
 */
public final class CpSatSearch implements Search {
  /** Makes the search. Its native libraries are loaded when it first runs. */
  public CpSatSearch() {}

  @Override
  public String name() {
    return "cpsat";
  }

  @Override
  public String about() {
    return "OR-Tools' CP-SAT, which proves optima that lie on a grid, and elsewhere finds solutions.";
  }

  @Override
  public Optional<String> whyUnavailable() {
    return NativeLibraries.whyUnavailable();
  }

  @Override
  public boolean usesOwnSolver() {
    return true;
  }

  @Override
  public Optional<SearchRun> prepare(Context context) {
    Problem problem = Problem.of(context);
    try {
      Grid grid = GridProof.of(problem);
      return Optional.of(
          grid.isEmpty()
              ? given -> given.raiseLowerBound(Double.POSITIVE_INFINITY)
              : new OnGrid(new IntegerModel(problem, grid)));
    } catch (NoGridException reason) {
      if (reason.isNearMiss()) {
        context.note(reason.note());
      }
      return Optional.of(new OffGrid(reason));
    }
  }

  private static void solve(IntegerModel model, SearchContext context) {
    try {
      new CpSatRun(model, new Tuning(model), context).run();
    } catch (OutOfMemoryError e) {
      throw new SolverException(
          "CP-SAT ran out of memory; give Java more with -Xmx, or solve with --without cpsat", e);
    }
  }

  private record OnGrid(IntegerModel model) implements SearchRun {
    @Override
    public void run(SearchContext context) {
      solve(model, context);
    }

    @Override
    public Suitability suitability() {
      return new Tuning(model).suitability();
    }
  }

  private record OffGrid(NoGridException reason) implements SearchRun {
    @Override
    public void run(SearchContext context) {
      // This says that its turns are counted in work, before a large model takes time to build.
      context.reportWork(0);
      if (!reason.isNearMiss()) {
        context.note(reason.note());
      }
      Problem problem = Problem.of(context);
      solve(new IntegerModel(problem, Grid.guess(problem)), context);
    }

    @Override
    public Suitability suitability() {
      return Suitability.SOLUTIONS_ONLY;
    }
  }
}
