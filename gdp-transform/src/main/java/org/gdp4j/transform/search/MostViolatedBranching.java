package org.gdp4j.transform.search;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.gdp4j.transform.spi.BranchingRule;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Node;
import org.gdp4j.transform.spi.Split;

/** Branches on the disjunction that the LP's point is farthest from satisfying. */
public final class MostViolatedBranching implements BranchingRule {
  @Override
  public String name() {
    return "most-violated";
  }

  @Override
  public String about() {
    return "Branches on the disjunction whose nearest disjunct is farthest from the LP's point.";
  }

  @Override
  public Function<Node, Optional<Split>> start(Context context) {
    return node -> {
      OptionalInt worst = SolvedNode.fitOf(node).worst();
      return worst.isPresent() ? Optional.of(Split.on(worst.getAsInt())) : Optional.empty();
    };
  }
}
