package org.gdp4j.transform.spi;

import java.util.Optional;
import java.util.function.Function;

/**
 * A way to choose where the branch and bound on disjunctions splits a node. Added rules are asked
 * before the built-in ones, and the first that gives a split decides.
 */
public interface BranchingRule extends Extension {
  /** Returns what is asked at the nodes of one tree. It gives nothing to pass a node on. */
  Function<Node, Optional<Split>> start(Context context);
}
