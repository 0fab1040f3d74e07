package org.gdp4j.transform.portfolio;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.cdcl.CdclSearch;
import org.gdp4j.transform.formulation.FormulationBuilder;
import org.gdp4j.transform.formulation.Plan;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Turn;
import org.gdp4j.transform.search.BranchingSearch;
import org.gdp4j.transform.search.Incumbent;
import org.gdp4j.transform.search.LargeNeighbourhoodSearch;
import org.gdp4j.transform.search.MostFractionalBranching;
import org.gdp4j.transform.search.MostViolatedBranching;
import org.gdp4j.transform.search.RoundingHeuristic;
import org.gdp4j.transform.search.SearchProblem;
import org.gdp4j.transform.search.SolveContext;
import org.gdp4j.transform.spi.Suitability;

/**
 * Seeks a good solution for a reformulation that need keep only an optimum. It gets a fixed amount
 * of work and solves no MILP, so what it finds does not depend on the clock.
 */
public final class BriefSearch {
  private static final double WORK = 0.5;

  private BriefSearch() {}

  /**
   * Runs CDCL or plain branching if one suits the model well, and otherwise dives.
   *
   * @return the value of a checked solution as a minimisation, or infinity
   */
  public static double value(Plan plan, Box allSolutions, Solver solver) {
    Meter meter = new Meter();
    SolveContext context =
        new SolveContext(
            new SearchProblem(
                plan,
                allSolutions,
                plan.builder().write(FormulationBuilder.Use.LOOSE),
                solver,
                solver,
                null,
                new Incumbent(plan.program(), plan.budget(), found -> {}),
                List.of(new MostViolatedBranching(), new MostFractionalBranching()),
                List.of(new RoundingHeuristic()),
                lp -> {}),
            plan.budget().shared(1, () -> meter.spent > WORK).inTurns(meter));
    try {
      Stream.of(new CdclSearch(), new BranchingSearch())
          .flatMap(search -> search.prepare(context).stream())
          .filter(run -> run.suitability() == Suitability.HIGH)
          .findFirst()
          .ifPresentOrElse(
              run -> run.run(context), () -> LargeNeighbourhoodSearch.dive(context, new Random(0)));
    } catch (Budget.Spent e) {
      plan.budget().check();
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
