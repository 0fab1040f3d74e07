package org.gdp4j.transform.lp;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.program.Decimals;
import org.gdp4j.transform.program.Tolerances;

/**
 * What multipliers and rays prove about an LP's rows and bounds, by arithmetic alone (Neumaier and
 * Shcherbina, 2004). Objectives here are minimised.
 */
public final class SafeDualBound {
  /**
   * A reduced cost below this share of its terms is taken for 0 where it meets an infinite bound.
   */
  private static final double ROUNDING_AT_INFINITY = 1e-11;

  /**
   * The shares of the largest cost or multiplier below which a multiplier may be rounding error.
   */
  private static final double[] SPECKS = {1e-15, 1e-13, 1e-11};

  final double[] lower;
  final double[] upper;
  final double[] rowLower;
  final double[] rowUpper;
  private final Milp matrix;

  public SafeDualBound(Milp lp) {
    matrix = lp;
    lower = IntStream.range(0, lp.columns()).mapToDouble(lp::lower).toArray();
    upper = IntStream.range(0, lp.columns()).mapToDouble(lp::upper).toArray();
    rowLower = IntStream.range(0, lp.rows()).mapToDouble(lp::rowLower).toArray();
    rowUpper = IntStream.range(0, lp.rows()).mapToDouble(lp::rowUpper).toArray();
  }

  /**
   * Returns the least of an objective that weak duality proves from any multipliers. One that is
   * only rounding error can meet an infinite bound, so the smallest are then dropped.
   *
   * @param point where to charge a reduced cost that is only rounding error
   */
  public double least(double[] objective, double[] multipliers, double[] point) {
    double value = dualValue(objective, multipliers, point);
    for (int i = 0; i < SPECKS.length && value == NEGATIVE_INFINITY; i++) {
      double speck = SPECKS[i] * Math.max(largest(objective), largest(multipliers));
      value =
          dualValue(
              objective,
              Arrays.stream(multipliers).map(y -> Math.abs(y) <= speck ? 0 : y).toArray(),
              point);
    }
    return value;
  }

  /** Returns the largest size among some numbers, or 0. */
  public static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  private double dualValue(double[] objective, double[] multipliers, double[] point) {
    double[] reduced = objective.clone();
    double[] magnitude = new double[reduced.length];
    Arrays.setAll(magnitude, j -> Math.abs(objective[j]));
    double value = 0;
    double size = 0;
    for (int r = 0; r < rowLower.length; r++) {
      double y = multipliers[r];
      double side = y > 0 ? rowLower[r] : rowUpper[r];
      if (y != 0 && Double.isFinite(side)) {
        value += y * side;
        size += Math.abs(y * side);
        for (int e = matrix.rowStart(r); e < matrix.rowStart(r + 1); e++) {
          reduced[matrix.entryColumn(e)] -= y * matrix.entryValue(e);
          magnitude[matrix.entryColumn(e)] += Math.abs(y * matrix.entryValue(e));
        }
      }
    }
    for (int j = 0; j < reduced.length; j++) {
      double end = reduced[j] > 0 ? lower[j] : upper[j];
      double noise =
          Double.isFinite(end) ? 4 * Math.ulp(magnitude[j]) : ROUNDING_AT_INFINITY * magnitude[j];
      double part = reduced[j] * (Math.abs(reduced[j]) <= noise ? point[j] : end);
      value += part;
      size += Math.abs(part);
    }
    return value - Tolerances.DATA_ROUNDING * size;
  }

  /** Returns by how much the rounding of the data can move the value of some multipliers. */
  double dataError(double[] multipliers) {
    double[] reduced = new double[lower.length];
    double size = 0;
    for (int r = 0; r < rowLower.length; r++) {
      double y = multipliers[r];
      size += finiteSize(y, rowLower[r], rowUpper[r]);
      for (int e = matrix.rowStart(r); e < matrix.rowStart(r + 1); e++) {
        reduced[matrix.entryColumn(e)] -= y * matrix.entryValue(e);
      }
    }
    for (int j = 0; j < reduced.length; j++) {
      size += finiteSize(reduced[j], lower[j], upper[j]);
    }
    return Tolerances.DATA_ROUNDING * size;
  }

  /**
   * Returns the same for the entries that are rounded quotients. Rows that agree but for such
   * rounding, as x / 3 = y and x = 3 y do, contradict each other in exact arithmetic.
   *
   * @param point how far out to take a column that lacks a bound
   */
  double entryError(double[] multipliers, double[] point) {
    double error = 0;
    for (int r = 0; r < rowLower.length; r++) {
      for (int e = matrix.rowStart(r); multipliers[r] != 0 && e < matrix.rowStart(r + 1); e++) {
        int j = matrix.entryColumn(e);
        double reach =
            Math.max(finiteSize(1, lower[j], upper[j]), finiteSize(-1, lower[j], upper[j]));
        error +=
            Math.abs(multipliers[r])
                * Decimals.uncertainty(matrix.entryValue(e), Decimals.COEFFICIENT_DIGITS)
                * Math.max(reach, Math.abs(point[j]));
      }
    }
    return error;
  }

  private static double finiteSize(double multiplier, double least, double most) {
    double side = multiplier > 0 ? least : most;
    return Double.isFinite(side) ? Math.abs(multiplier * side) : 0;
  }

  /** A dual ray proves, for the objective 0, a bound above 0. */
  boolean provesInfeasible(double[] ray) {
    double[] zeros = new double[lower.length];
    return least(zeros, ray, zeros) > 0;
  }

  /** A solver has no ray to show when one row is enough. */
  boolean hasImpossibleRow() {
    return IntStream.range(0, rowLower.length).anyMatch(this::isImpossible);
  }

  private boolean isImpossible(int row) {
    double least = 0;
    double most = 0;
    for (int e = matrix.rowStart(row); e < matrix.rowStart(row + 1); e++) {
      int j = matrix.entryColumn(e);
      double a = matrix.entryValue(e);
      least += a * (a > 0 ? lower[j] : upper[j]);
      most += a * (a > 0 ? upper[j] : lower[j]);
    }
    return least - Tolerances.DATA_ROUNDING * Math.abs(least) > rowUpper[row]
        || most + Tolerances.DATA_ROUNDING * Math.abs(most) < rowLower[row];
  }

  /** Returns whether a direction keeps to every bound and row and improves the objective. */
  boolean isImprovingRay(double[] objective, double[] given) {
    double noise = Tolerances.SUM_ROUNDING * largest(given);
    double[] ray = new double[given.length];
    double gain = 0;
    double magnitude = 0;
    for (int j = 0; j < ray.length; j++) {
      boolean open = Double.isInfinite(given[j] > 0 ? upper[j] : lower[j]);
      ray[j] = open && Math.abs(given[j]) > noise ? given[j] : 0;
      gain -= objective[j] * ray[j];
      magnitude += Math.abs(objective[j] * ray[j]);
    }
    return gain > ROUNDING_AT_INFINITY * magnitude
        && IntStream.range(0, rowLower.length).allMatch(r -> keepsTo(r, ray));
  }

  private boolean keepsTo(int row, double[] ray) {
    double sum = 0;
    double magnitude = 0;
    for (int e = matrix.rowStart(row); e < matrix.rowStart(row + 1); e++) {
      double part = matrix.entryValue(e) * ray[matrix.entryColumn(e)];
      sum += part;
      magnitude += Math.abs(part);
    }
    return Double.isInfinite(sum > 0 ? rowUpper[row] : rowLower[row])
        || Math.abs(sum) <= Tolerances.SUM_ROUNDING * magnitude;
  }
}
