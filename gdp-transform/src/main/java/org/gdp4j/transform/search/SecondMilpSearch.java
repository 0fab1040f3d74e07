package org.gdp4j.transform.search;

import java.util.Optional;
import java.util.function.Consumer;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.formulation.FormulatedMilp;
import org.gdp4j.transform.formulation.FormulationBuilder;
import org.gdp4j.transform.formulation.Indicators;
import org.gdp4j.transform.formulation.Plan;
import org.gdp4j.transform.program.Program;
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
    FormulatedMilp milp = problem.milp();
    if (milp == null || plan.hasWideBounds()) {
      plan = plan.withIndicators(solver);
      milp = plan.builder().write(FormulationBuilder.Use.EXACT);
      formulation.accept(Indicators.NAME);
    }
    new MilpRepair(new SolveContext(problem.withMilp(solver, plan, milp), context.budget()))
        .runIfTrusted();
  }
}
