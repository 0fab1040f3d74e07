package org.gdp4j.transform.search;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.formulation.FormulatedMilp;
import org.gdp4j.transform.formulation.FormulationBuilder;
import org.gdp4j.transform.formulation.Indicators;
import org.gdp4j.transform.formulation.Plan;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchRun;

/**
 * A second MILP solver beside the first, as a member of the portfolio. It does not repair its
 * answer by branching, since the first does that.
 */
public final class SecondMilpSearch implements Search {
  /** The name of this search, and of the one free solver that it runs. */
  public static final String NAME = "scip";

  /**
   * HiGHS spends long on cuts, so SCIP is set to spend little, and the two do well on different
   * models. These were chosen on the models of the comparison with other solvers.
   */
  private static final Map<String, String> FEW_CUTS =
      Map.of(
          "separating/maxroundsroot", "5",
          "separating/aggregation/maxrounds", "1",
          "presolving/maxrestarts", "0",
          "estimation/restarts/restartpolicy", "n");

  private final Solver solver;
  private final Consumer<String> formulation;

  /** {@code formulation} hears if the solver is given another formulation than the first. */
  public SecondMilpSearch(Solver solver, Consumer<String> formulation) {
    this.solver = solver;
    this.formulation = formulation;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String about() {
    return "SCIP on the MILP, or on indicator rows where the bounds are wide.";
  }

  @Override
  public boolean usesOwnSolver() {
    return true;
  }

  @Override
  public Optional<SearchRun> prepare(Context context) {
    return Optional.of(given -> run(SolveContext.of(given)));
  }

  private void run(SolveContext context) {
    SearchProblem problem = context.problem();
    Plan plan = problem.plan();
    Map<String, String> settings = new TreeMap<>(FEW_CUTS);
    // Below the root, cuts repay a round on hulls, and none on big-M rows.
    settings.put("separating/maxrounds", plan.isAllHull() ? "1" : "0");
    Solver tuned = solver.withOptions(settings);
    FormulatedMilp milp = problem.milp();
    if (milp == null || plan.hasWideBounds()) {
      plan = plan.withIndicators(tuned);
      milp = plan.builder().write(FormulationBuilder.Use.EXACT);
      formulation.accept(Indicators.NAME);
    }
    new MilpRepair(new SolveContext(problem.withMilp(tuned, plan, milp), context.budget()))
        .runIfTrusted();
  }
}
