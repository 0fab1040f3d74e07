package org.gdp4j.transform.cdcl;

import java.util.Optional;
import org.gdp4j.transform.extension.BaseContext;
import org.gdp4j.transform.search.SolveContext;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchRun;

/** The search that runs a {@link CdclSolver}. It applies to a {@link DifferenceLogicModel}. */
public final class CdclSearch implements Search {
  public static final String NAME = "cdcl";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String about() {
    return "Conflict-driven clause learning, for models whose rows are differences of two variables.";
  }

  @Override
  public Optional<SearchRun> prepare(Context context) {
    BaseContext own = BaseContext.of(context);
    return DifferenceLogicModel.of(own.model(), own.bounds())
        .map(model -> given -> run(model, SolveContext.of(given)));
  }

  private static void run(DifferenceLogicModel model, SolveContext context) {
    new CdclSolver(model, context.incumbent(), context.budget()).run(context::restart);
  }
}
