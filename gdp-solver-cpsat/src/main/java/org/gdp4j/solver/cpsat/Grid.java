package org.gdp4j.solver.cpsat;

import java.util.Arrays;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.GuardedRow;
import org.gdp4j.transform.program.Tolerances;

/** The points that CP-SAT searches: each column is its step times a whole number in a range. */
final class Grid {
  /** No whole number is larger, so that the sums of rows stay well within 64 bits. */
  static final double LARGEST = 0x1p40;

  /**
   * A row or a bound may be missed by this, which is just less than the check of a solution allows.
   */
  static final double SLACK = 0.95 * Tolerances.FEASIBILITY;

  /** A guessed step divides a typical range into between this many parts and ten times as many. */
  private static final int GUESSED_PARTS = 300;

  enum Kind {
    /** Nothing is known of it, so it is good only for finding solutions. */
    GUESSED,
    /** It holds an optimum, if the model has any solution. */
    PROVED,
    /** It holds every solution, since the Booleans and integers fix all the other columns. */
    COMPLETE
  }

  private final Rational[] steps;
  private final long[] lower;
  private final long[] upper;
  final Kind kind;

  /** Makes the grid within the implied bounds and these absolute values. */
  Grid(Problem problem, Rational[] steps, double[] magnitudes, Kind kind) {
    this.steps = steps;
    this.kind = kind;
    lower = new long[steps.length];
    upper = new long[steps.length];
    Bounds bounds = problem.implied();
    for (int j = 0; j < steps.length; j++) {
      double step = steps[j].value();
      double slack = Math.min(SLACK, step / 4);
      double least = (Math.max(bounds.lower(j), -magnitudes[j]) - slack) / step;
      double most = (Math.min(bounds.upper(j), magnitudes[j]) + slack) / step;
      lower[j] = (long) Math.ceil(clamp(least - 8 * Math.ulp(least)));
      upper[j] = (long) Math.floor(clamp(most + 8 * Math.ulp(most)));
      upper[j] = kind != Kind.GUESSED ? upper[j] : Math.max(lower[j], upper[j]);
    }
  }

  private static double clamp(double value) {
    return Math.max(-2 * LARGEST, Math.min(2 * LARGEST, value));
  }

  /**
   * Returns a grid that is good only for finding solutions. Columns share a step where their ranges
   * allow, which keeps differences in the form that CP-SAT propagates best.
   */
  static Grid guess(Problem problem) {
    int count = problem.model().columns();
    Bounds bounds = problem.implied();
    double window = window(problem);
    double[] magnitudes = new double[count];
    double[] widths = new double[count];
    for (int j = 0; j < count; j++) {
      double nearest = Math.max(0, Math.max(bounds.lower(j), -bounds.upper(j)));
      magnitudes[j] = Math.min(problem.magnitude(j), nearest + window);
      widths[j] =
          problem.isContinuous(j)
              ? Math.min(bounds.upper(j), magnitudes[j]) - Math.max(bounds.lower(j), -magnitudes[j])
              : 0;
    }
    double[] sorted = Arrays.stream(widths).filter(width -> width > 0).sorted().toArray();
    double typical = sorted.length == 0 ? 1 : sorted[sorted.length / 2];
    Rational[] steps = new Rational[count];
    for (int j = 0; j < count; j++) {
      double width = widths[j] > 0 ? Math.min(typical, 30 * widths[j]) : typical;
      double step = Math.max(Math.min(1, width / GUESSED_PARTS), 10 * magnitudes[j] / LARGEST);
      int exponent = (int) Math.max(-9, Math.floor(Math.log10(step)));
      long power = (long) Math.pow(10, Math.abs(exponent));
      Rational decimal = exponent < 0 ? Rational.of(1, power) : Rational.of(power, 1);
      steps[j] = problem.isContinuous(j) ? decimal : Rational.ONE;
    }
    return new Grid(problem, steps, magnitudes, Kind.GUESSED);
  }

  /** Returns how far from 0 to look along a column that has a wide bound or none. */
  private static double window(Problem problem) {
    double sum = 100;
    for (GuardedRow guarded : problem.rows()) {
      Row row = guarded.row();
      double largest = row.norm();
      double smallest = largest;
      for (int i = 0; i < row.size(); i++) {
        smallest = Math.min(smallest, Math.abs(row.value(i)));
      }
      for (double side : new double[] {row.lower(), row.upper()}) {
        largest = Math.max(largest, Double.isFinite(side) ? Math.abs(side) : 0);
      }
      sum += largest / smallest;
    }
    return Math.min(1e9, 10 * sum);
  }

  boolean isProved() {
    return kind != Kind.GUESSED;
  }

  /** Returns whether some column has no point of the grid within its bounds. */
  boolean isEmpty() {
    for (int j = 0; j < steps.length; j++) {
      if (lower[j] > upper[j]) {
        return true;
      }
    }
    return false;
  }

  int columns() {
    return steps.length;
  }

  Rational step(int column) {
    return steps[column];
  }

  long lower(int column) {
    return lower[column];
  }

  long upper(int column) {
    return upper[column];
  }

  /** Returns the bounds of the whole numbers. */
  Bounds bounds() {
    return new Bounds() {
      @Override
      public double lower(int column) {
        return (double) lower[column];
      }

      @Override
      public double upper(int column) {
        return (double) upper[column];
      }
    };
  }

  /** Returns the largest absolute value of a column's whole number, and at least 1. */
  double magnitude(int column) {
    return (double) Math.max(1, Math.max(Math.abs(lower[column]), Math.abs(upper[column])));
  }

  boolean isBoolean(int column) {
    return lower[column] >= 0 && upper[column] <= 1;
  }

  /** Returns the point that some whole numbers stand for. */
  double[] point(long[] values) {
    double[] point = new double[steps.length];
    for (int j = 0; j < point.length; j++) {
      point[j] = steps[j].multiple(values[j]);
    }
    return point;
  }

  /** Returns the whole number in a column's range that is nearest to a value. */
  long nearest(int column, double value) {
    return Math.max(
        lower[column], Math.min(upper[column], Math.round(value / steps[column].value())));
  }
}
