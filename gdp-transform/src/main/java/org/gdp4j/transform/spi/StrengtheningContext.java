package org.gdp4j.transform.spi;

import java.util.function.Consumer;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;

/**
 * What a {@link Strengthening} is given. Its bounds are live, and its model's global rows include
 * those that were added by strengthenings that keep only an optimum.
 */
public interface StrengtheningContext extends Context {
  /** Narrows a column's bounds. Equal bounds fix it, and crossed ones say that nothing is left. */
  void tighten(int column, double lower, double upper);

  /** Adds a row over the model's columns to the MILP. */
  void addRow(Row row);

  /**
   * Says that no solution's objective, times {@link IndexedModel#sign}, is below this. A solve
   * stops when a solution meets it. Unlike a row on the objective, it does not slow the LPs.
   */
  void raiseLowerBound(double bound);

  /**
   * Asks for rounds of cuts at the root. In each round the separator gets the LP's values of the
   * model's columns, and may add rows and tighten bounds. Only rows that cut off the point are
   * kept. If they keep only an optimum, later strengthenings of that kind are left out.
   */
  void separateWith(Consumer<double[]> separator);
}
