package org.gdp4j.transform.spi;

/** A {@link Search} that is ready for one model. It is run at most once. */
@FunctionalInterface
public interface SearchRun {
  /** Searches until the model is settled, or there is nothing more to give. */
  void run(SearchContext context);

  /** Returns how well the search suits this model, which decides when the method auto starts it. */
  default Suitability suitability() {
    return Suitability.MEDIUM;
  }
}
