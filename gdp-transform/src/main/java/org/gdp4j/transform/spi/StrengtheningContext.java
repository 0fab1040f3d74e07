package org.gdp4j.transform.spi;

import java.util.function.Consumer;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;

/**
 * What a {@link Strengthening} is given. Its bounds are live, and its model's global rows include
 * the rows and bounds of the strengthenings that keep only an optimum.
 */
public interface StrengtheningContext extends Context {
  /**
   * Returns the value of a known solution, times {@link IndexedModel#sign}, or infinity. Worse
   * solutions no longer count, so even a strengthening that keeps every solution may cut them off.
   * Only a {@linkplain Strengthening#isDeferred deferred} one can get a finite value.
   */
  double cutoff();

  /**
   * Returns a relaxation of the MILP, with the bounds and rows so far. Its first columns are the
   * model's.
   */
  Milp relaxation();

  /** Returns the work that this call may still do, in the units of {@link #reportWork}. */
  double workLeft();

  /** Counts work that has been done, as {@link SearchContext#reportWork} does. */
  void reportWork(double units);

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
   * model's columns, and may add rows and tighten bounds. A row is kept only if it cuts off the
   * point, still binds after the last round, and the rounds raise the LP's value enough for their
   * size. If they keep only an optimum, later strengthenings of that kind are left out.
   */
  void separateWith(Consumer<double[]> separator);
}
