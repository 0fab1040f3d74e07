package org.gdp4j.transform.search;

import java.util.function.Consumer;
import org.gdp4j.model.Solution;
import org.gdp4j.transform.spi.Node;
import org.gdp4j.transform.spi.PrimalHeuristic;
import org.gdp4j.transform.spi.SearchContext;

/**
 * Simple rounding: a point that lies in a disjunct of every disjunction suggests those disjuncts.
 */
public final class RoundingHeuristic implements PrimalHeuristic {
  @Override
  public String name() {
    return "rounding";
  }

  @Override
  public String about() {
    return "Chooses the disjuncts whose rows the LP's point satisfies, however fractional they are.";
  }

  @Override
  public Consumer<Node> start(SearchContext context) {
    SolveContext own = SolveContext.of(context);
    return node -> {
      DisjunctFit fit = SolvedNode.fitOf(node);
      if (fit.misfits().isEmpty()) {
        Solution guess = fit.solution();
        if (own.incumbent().isBetter(guess) && own.model().admits(guess)) {
          own.fixAndSolve().polish(guess);
        }
      }
    };
  }
}
