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

  /** Returns a search with another suitability than the default. */
  static SearchRun of(Suitability suitability, SearchRun search) {
    return new SearchRun() {
      @Override
      public void run(SearchContext context) {
        search.run(context);
      }

      @Override
      public Suitability suitability() {
        return suitability;
      }
    };
  }
}
