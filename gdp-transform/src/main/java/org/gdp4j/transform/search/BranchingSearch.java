package org.gdp4j.transform.search;

import java.util.Optional;
import org.gdp4j.transform.formulation.Plan;
import org.gdp4j.transform.scheduling.UnaryResources;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchContext;
import org.gdp4j.transform.spi.SearchRun;
import org.gdp4j.transform.spi.Suitability;

/** The search that runs a {@link BranchAndBound}. It applies to every model. */
public final class BranchingSearch implements Search {
  public static final String NAME = "branch";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String about() {
    return "Branch and bound on the disjunctions themselves, over LPs. It needs no bounds.";
  }

  @Override
  public Optional<SearchRun> prepare(Context context) {
    SearchProblem problem = SolveContext.of(context).problem();
    return Optional.of(
        new SearchRun() {
          private boolean quick;

          @Override
          public Suitability suitability() {
            if (problem.milp() == null) {
              return Suitability.MEDIUM;
            }
            quick = isQuick(problem) && !hasStrengthenedOrdering(problem.plan());
            if (quick) {
              return Suitability.HIGH;
            }
            // Large M's weaken the MILP solver's LP, while branching switches the rows themselves
            // on.
            Plan plan = problem.plan();
            return plan.hasWideBounds() && !plan.isAllHull() ? Suitability.MEDIUM : Suitability.LOW;
          }

          @Override
          public void run(SearchContext given) {
            if (quick) {
              given.note(
                  "big-M's LP proves no more than the global rows, so it branched on the disjunctions");
            }
            BranchAndBound.with(SolveContext.of(given), tree -> tree.run(Long.MAX_VALUE));
          }
        });
  }

  /** With the rows and cuts of a unary resource, a MILP solver needs far fewer nodes. */
  private static boolean hasStrengthenedOrdering(Plan plan) {
    return !plan.spec().rows().isEmpty()
        && !new UnaryResources(plan.program(), plan.box(), plan.budget()::check).all().isEmpty();
  }

  /** Returns whether a MILP solver would only carry rows that do nothing for its bound. */
  private static boolean isQuick(SearchProblem problem) {
    Plan plan = problem.plan();
    return !plan.isAllHull() && NodeLp.isQuick(plan, problem.solver(), plan.budget());
  }
}
