package org.gdp4j.transform.spi;

import java.util.function.Consumer;

/**
 * A way to make solutions from LP points. It is called at every node of the branch and bound on
 * disjunctions, and under the method auto at least at the root.
 */
public interface PrimalHeuristic extends Extension {
  /** Returns what is called at the nodes of one tree. It offers its solutions to the context. */
  Consumer<Node> start(SearchContext context);
}
