package org.gdp4j.solver.cpsat;

import java.util.stream.IntStream;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;

/** The objective as a whole number to minimise, and the way back to a valid bound. */
final class IntegerObjective {
  /** Rounded costs may move the objective by this share of the largest, or of 1 if that is less. */
  private static final double PRECISION = 1e-7;

  /** CP-SAT reports bounds as doubles, whose rounding errors stay far below a half up to here. */
  private static final double LARGEST_SUM = 0x1p48;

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
    terms = ScaledTerms.of(row, grid, PRECISION * Math.min(1, row.norm()), LARGEST_SUM);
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

  /**
   * Returns the constant that CP-SAT adds to the whole number. It is near the model's own, so that
   * a relative gap means the same to both. It ends in a half, which tells a real bound from the 0
   * of a response that has none.
   */
  double offset() {
    double own = Math.rint(constant / terms.unit);
    return (Math.abs(own) < LARGEST_SUM ? own : 0) + 0.5;
  }

  /** Returns the whole number that a bound from CP-SAT stands for, or the least long if none. */
  long fromReported(double bound) {
    boolean real = bound != 0 && Math.abs(bound) < 4 * LARGEST_SUM;
    return real ? Math.round(bound - offset()) : Long.MIN_VALUE;
  }

  long valueAt(long[] values) {
    long sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum += coefficients[i] * values[columns[i]];
    }
    return sum;
  }
}
