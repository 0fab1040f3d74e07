package org.gdp4j.transform.spi;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * A way to find solutions and bounds. Its name is a method, which runs it alone. The method auto
 * runs it beside the others, and they share what they find, unless there are basic steps, a lower
 * pruning level or a method for a single disjunction.
 */
public interface Search extends Extension {
  /**
   * Returns the search of one model, or nothing if it does not apply to that model.
   *
   * <p>The search should return when {@link SearchContext#isSettled} is true, or when it has
   * nothing more to give. One that has looked everywhere says so by raising the lower bound to
   * {@link SearchContext#bestValue}.
   */
  Optional<Consumer<SearchContext>> prepare(Context context);
}
