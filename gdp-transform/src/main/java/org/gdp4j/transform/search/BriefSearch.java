package org.gdp4j.transform.search;

import java.util.List;
import java.util.Random;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Turn;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.Suitability;

/**
 * Seeks a good solution for a reformulation that need keep only an optimum. It gets a fixed amount
 * of work and solves no MILP, so what it finds does not depend on the clock.
 */
public final class BriefSearch {
  private static final double WORK = 0.2;

  private BriefSearch() {}

  /**
   * Returns the value of a checked solution as a minimisation, or infinity.
   *
   * @param exact searches of which the first that suits the model well is run. If none does, it
   *     dives
   */
  public static double value(SearchProblem problem, List<Search> exact) {
    Budget whole = problem.plan().budget();
    Meter meter = new Meter();
    SolveContext context =
        new SolveContext(problem, whole.shared(1, () -> meter.spent > WORK).inTurns(meter));
    try {
      exact.stream()
          .flatMap(search -> search.prepare(context).stream())
          .filter(run -> run.suitability() == Suitability.HIGH)
          .findFirst()
          .ifPresentOrElse(
              run -> run.run(context), () -> LargeNeighbourhoodSearch.dive(context, new Random(0)));
    } catch (Budget.Spent e) {
      whole.check();
    }
    return context.bestValue();
  }

  private static final class Meter implements Turn {
    double spent;

    @Override
    public void worked(double units) {
      spent += units;
    }
  }
}
