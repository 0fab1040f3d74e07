package org.gdp4j.solver.cpsat;

import org.gdp4j.transform.indexed.Row;
import org.jspecify.annotations.Nullable;

/**
 * A row's terms in the grid's whole numbers. At every point of the grid, the row's activity is
 * {@code unit} times the sum of these terms, give or take {@code error} units.
 */
final class ScaledTerms {

  final long[] coefficients;
  final double unit;
  final double error;

  private ScaledTerms(long[] coefficients, double unit, double error) {
    this.coefficients = coefficients;
    this.unit = unit;
    this.error = error;
  }

  /**
   * Scales the terms exactly if they are short fractions, and otherwise rounds them.
   *
   * @param precision the error, in the row's own units, that rounding should stay within if it can
   * @param largest what no sum of the whole terms may exceed
   */
  static ScaledTerms of(Row row, Grid grid, double precision, double largest) {
    ScaledTerms exact;
    try {
      exact = exact(row, grid, largest);
    } catch (ArithmeticException overflow) {
      exact = null;
    }
    return exact != null ? exact : rounded(row, grid, precision, largest);
  }

  private static @Nullable ScaledTerms exact(Row row, Grid grid, double largest) {
    Rational[] terms = new Rational[row.size()];
    Rational unit = Rational.ZERO;
    for (int i = 0; i < terms.length; i++) {
      Rational coefficient = Rational.near(row.value(i) / row.scale());
      if (coefficient == null) {
        return null;
      }
      terms[i] = coefficient.times(grid.step(row.column(i)));
      unit = unit.gcd(terms[i]);
    }
    long[] coefficients = new long[terms.length];
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      coefficients[i] = terms[i].over(unit).numerator();
      sum += Math.abs((double) coefficients[i]) * grid.magnitude(row.column(i));
    }
    return sum > largest
        ? null
        : new ScaledTerms(coefficients, unit.isZero() ? 1 : unit.value() * row.scale(), 0);
  }

  private static ScaledTerms rounded(Row row, Grid grid, double precision, double largest) {
    double[] terms = new double[row.size()];
    double sum = 0;
    double ranges = 0;
    for (int i = 0; i < terms.length; i++) {
      terms[i] = row.value(i) * grid.step(row.column(i)).value();
      sum += Math.abs(terms[i]) * grid.magnitude(row.column(i));
      ranges += grid.magnitude(row.column(i));
    }
    double unit = Math.max(precision / ranges, 2 * sum / largest);
    long[] coefficients = new long[terms.length];
    double error = 0;
    for (int i = 0; i < terms.length; i++) {
      double wanted = terms[i] / unit;
      coefficients[i] = Math.round(wanted);
      error +=
          (Math.abs(wanted - (double) coefficients[i]) + 4 * Math.ulp(wanted))
              * grid.magnitude(row.column(i));
    }
    return new ScaledTerms(coefficients, unit, error);
  }
}
