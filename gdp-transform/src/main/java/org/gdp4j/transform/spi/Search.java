package org.gdp4j.transform.spi;

import java.util.Optional;

/**
 * A way to find solutions and bounds. Its name is a method, which runs it alone. The method auto
 * runs it beside the others, and they share what they find, unless there are basic steps, a lower
 * pruning level or a method for a single disjunction.
 */
public interface Search extends Extension {
  /**
   * Returns the search of one model, or nothing if it does not apply to that model. Be quick here,
   * and load nothing: the search may never get a turn. Where a small change to the model would make
   * it apply, say so in a {@linkplain Context#note note}.
   *
   * <p>The search should return when {@link SearchContext#isSettled} is true, or when it has
   * nothing more to give. One that has looked everywhere says so by raising the lower bound to
   * {@link SearchContext#bestValue}.
   */
  Optional<SearchRun> prepare(Context context);

  /**
   * Returns whether it runs an outside solver of its own. The method auto then leaves it out when
   * the user has named the solver to use.
   */
  default boolean usesOwnSolver() {
    return false;
  }
}
