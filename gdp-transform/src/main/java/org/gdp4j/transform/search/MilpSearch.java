package org.gdp4j.transform.search;

import java.util.Optional;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchRun;
import org.gdp4j.transform.spi.Suitability;

/** The search that gives a formulation to the MILP solver, by way of {@link MilpRepair}. */
public final class MilpSearch implements Search {
  public static final String NAME = "milp";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String about() {
    return "The MILP solver, with its answer checked. As a method, it takes big-M or the hull.";
  }

  @Override
  public Optional<SearchRun> prepare(Context context) {
    // A model that lacks the bounds for a MILP may get them from its first solution.
    boolean written = SolveContext.of(context).problem().milp() != null;
    return Optional.of(
        SearchRun.of(
            written ? Suitability.MEDIUM : Suitability.LOW,
            given -> new MilpRepair(SolveContext.of(given)).run()));
  }
}
