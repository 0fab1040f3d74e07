package org.gdp4j.transform.search;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import java.util.List;
import org.gdp4j.transform.formulation.Plan;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.program.Turn;

/**
 * Seeks a good solution for a reformulation that need keep only an optimum. It ends after a fixed
 * amount of work, so what it finds does not depend on the clock.
 */
public final class BriefSearch implements Turn {
  private static final double WORK = Double.parseDouble(System.getProperty("brief", "0.3"));

  private double spent;

  private BriefSearch() {}

  /** Returns the value of a checked solution as a minimisation, or infinity. */
  public static double value(Plan plan, Box allSolutions, Solver solver) {
    BriefSearch turn = new BriefSearch();
    Budget budget = plan.budget().shared(1, () -> turn.spent > WORK).inTurns(turn);
    Incumbent incumbent = new Incumbent(plan.program(), budget, found -> {});
    SolveContext context =
        new SolveContext(
            new SearchProblem(
                plan,
                allSolutions,
                null,
                solver,
                solver,
                null,
                incumbent,
                List.of(new MostViolatedBranching(), new MostFractionalBranching()),
                List.of(new RoundingHeuristic()),
                lp -> {}),
            budget);
    try {
      new LargeNeighbourhoodSearch().prepare(context).orElseThrow().run(context);
    } catch (Budget.Spent e) {
      plan.budget().check();
    }
    if (Boolean.getBoolean("dbg")) System.err.printf("DBG brief %.2f@%.1f%n", incumbent.value(), budget.elapsed());
    return incumbent.value();
  }

  @Override
  public void worked(double units) {
    spent += units;
  }
}
