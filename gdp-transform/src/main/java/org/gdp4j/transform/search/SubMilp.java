package org.gdp4j.transform.search;

import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Outcome;
import org.gdp4j.transform.formulation.FormulationBuilder;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Work;

/** A heuristic's MILP: the formulation within a narrow box. Only its solutions are used. */
final class SubMilp {
  private SubMilp() {}

  /** Solves for at most some work, offers what it finds, and returns whether it came to an end. */
  static boolean solve(SolveContext context, Box part, double work) {
    // The solution is finished by the model's own rows, so a relaxation will do.
    Milp milp =
        context.problem().plan().within(part).builder().write(FormulationBuilder.Use.LOOSE).milp();
    Budget budget = context.budget();
    budget.spend(3 * Work.ofColdLp(milp));
    try (Instance instance = context.problem().solver().load(milp)) {
      context
          .incumbent()
          .best()
          .map(new MilpPoints(context, milp)::partial)
          .ifPresent(instance::setStart);
      Outcome outcome =
          instance.solve(
              budget.left().withTrustedPresolve(true), WorkMeter.monitor(milp, budget, work));
      if (outcome.hasSolution()
          && context.model().sign() * outcome.objective() < context.bestValue()) {
        context.complete(instance.values());
      }
      return outcome.limit().isEmpty();
    }
  }
}
