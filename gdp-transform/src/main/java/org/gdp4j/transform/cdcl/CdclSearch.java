package org.gdp4j.transform.cdcl;

import java.util.List;
import java.util.Optional;
import org.gdp4j.transform.extension.BaseContext;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.search.SolveContext;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchRun;
import org.gdp4j.transform.spi.Suitability;

/** The search that runs a {@link CdclSolver}. It applies to a {@link DifferenceLogicModel}. */
public final class CdclSearch implements Search {
  public static final String NAME = "cdcl";

  /** Coefficients that differ by this share were probably meant to be a difference. */
  private static final double ALIKE = 0.01;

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
    return DifferenceLogicModel.of(own.model(), own.bounds(), why -> noteNearMiss(own, why))
        .map(model -> SearchRun.of(Suitability.HIGH, given -> run(model, SolveContext.of(given))));
  }

  private static void run(DifferenceLogicModel model, SolveContext context) {
    context.note(
        "the rows are differences, so it branched in exact arithmetic, learning from conflicts");
    new CdclSolver(model, context.incumbent(), context.budget()).run(context::adoptPreview);
  }

  /** Says what is in the way, if most of the disjuncts' rows compare two variables. */
  private static void noteNearMiss(BaseContext context, String why) {
    Program program = context.model();
    List<Row> rows = program.disjuncts().mapToObj(program::rowsOf).flatMap(List::stream).toList();
    long differences =
        rows.stream()
            .filter(row -> row.size() == 2 && row.value(0) * row.value(1) < 0)
            .filter(row -> Math.abs(row.value(0) + row.value(1)) <= ALIKE * row.norm())
            .count();
    if (2 * differences > rows.size()) {
      context.note("the search cdcl does not apply, since " + why);
    }
  }
}
