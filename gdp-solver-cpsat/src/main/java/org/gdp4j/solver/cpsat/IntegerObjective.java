package org.gdp4j.solver.cpsat;

import java.util.stream.IntStream;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;

/** The objective as a whole number to minimise, and the way back to a valid bound. */
final class IntegerObjective {
  /** Rounded costs may move the objective by this share of the largest, or of 1 if that is less. */
  private static final double PRECISION = 1e-7;

  final int[] columns;
  final long[] coefficients;
  private final ScaledTerms terms;
  private final double constant;

  IntegerObjective(IndexedModel model, Grid grid) {
    columns = IntStream.range(0, model.columns()).filter(j -> model.cost(j) != 0).toArray();
    double[] costs = new double[columns.length];
    for (int i = 0; i < costs.length; i++) {
      costs[i] = model.sign() * model.cost(columns[i]);
    }
    Row row = Row.of("objective", columns, costs, 0, 0);
    terms = ScaledTerms.of(row, grid, PRECISION * Math.min(1, row.norm()));
    coefficients = terms.coefficients;
    constant = model.sign() * model.constant();
  }

  /** Returns a value that no point of the grid is below if its whole number is at least this. */
  double bound(long least) {
    return constant + ((double) least - terms.error) * terms.unit;
  }

  /** Returns the least whole number whose {@link #bound} reaches a value, but for rounding. */
  long reaching(double value) {
    double exact = (value - constant) / terms.unit + terms.error;
    double noise = 1e-6 + 4 * Math.ulp(exact) + 4 * Math.ulp(value) / terms.unit;
    return (long) Math.ceil(Math.max(-0x1p60, Math.min(0x1p60, exact - Math.min(0.5, noise))));
  }

  long valueAt(long[] values) {
    long sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum += coefficients[i] * values[columns[i]];
    }
    return sum;
  }
}
