package org.gdp4j.transform.search;

import java.util.Optional;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchRun;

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
    return Optional.of(
        given -> {
          SolveContext own = SolveContext.of(given);
          BranchAndBound.with(own, tree -> tree.run(own.nodeLimit()));
        });
  }
}
