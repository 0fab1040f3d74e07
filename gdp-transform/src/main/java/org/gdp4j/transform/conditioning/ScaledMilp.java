package org.gdp4j.transform.conditioning;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.program.Tolerances;

/**
 * A MILP with its continuous columns in units that suit a solver. Units and row factors are powers
 * of two, which lose no digits. A MILP of ordinary numbers stays as it is.
 */
final class ScaledMilp {
  /** A column whose values that matter exceed this is scaled down to about {@link #TARGET}. */
  private static final double LARGE = 1e5;

  private static final double TARGET = 1e4;

  /** A column with a smaller step than this is scaled up to {@link #LIFTED_STEP}. */
  private static final double SMALL_STEP = 1e-3;

  private static final double LIFTED_STEP = 0.03;

  /** A smaller step is that of a column that is as good as fixed. */
  private static final double SMALLEST_STEP = 1e-12;

  /** For that, a row is divided by at most this, so that its other entries still count. */
  private static final double MAX_DIVISOR = 1e6;

  private final double[] units;
  private final double[] divisors;
  private final Milp milp;

  /** Takes the steps and the span of a {@link CoefficientRange}, and the solver's tolerance. */
  ScaledMilp(Milp given, IntToDoubleFunction steps, double span, double tolerance) {
    units = new double[given.columns()];
    Arrays.setAll(
        units, j -> given.isInteger(j) ? 1 : unit(given, j, steps.applyAsDouble(j), span));
    divisors = new double[given.rows()];
    Arrays.setAll(divisors, r -> divisor(given, r, tolerance));
    boolean unchanged =
        DoubleStream.concat(Arrays.stream(units), Arrays.stream(divisors)).allMatch(f -> f == 1);
    milp = unchanged ? given : scale(given);
  }

  Milp milp() {
    return milp;
  }

  /** Returns a solution in the units of the MILP that was given. */
  double[] unscaled(double[] values) {
    double[] given = new double[values.length];
    Arrays.setAll(given, j -> values[j] * units[j]);
    return given;
  }

  /** A bound that is wider than the M's takes part in no row, so it sets no scale. */
  private static double unit(Milp milp, int column, double step, double span) {
    double reach = Math.max(Math.abs(milp.lower(column)), Math.abs(milp.upper(column)));
    double magnitude = Math.min(reach, step * span);
    if (magnitude > LARGE) {
      return powerOfTwo(magnitude / TARGET);
    }
    return step < SMALL_STEP && step > SMALLEST_STEP && reach < 1
        ? powerOfTwo(step / LIFTED_STEP)
        : 1;
  }

  private static double powerOfTwo(double value) {
    return Math.scalb(1.0, Math.getExponent(value));
  }

  private Milp scale(Milp given) {
    Milp.Builder scaled = withColumns(given, j -> units[j]);
    for (int r = 0; r < given.rows(); r++) {
      double divisor = divisors[r];
      for (int e = given.rowStart(r); e < given.rowStart(r + 1); e++) {
        int j = given.entryColumn(e);
        scaled.add(j, given.entryValue(e) * units[j] / divisor);
      }
      endRow(scaled, given, r, given.rowLower(r) / divisor, given.rowUpper(r) / divisor);
    }
    return scaled.build();
  }

  /**
   * In a row that a new unit has changed, the largest coefficient of a variable becomes about 1.
   * Any row is divided until the tolerance is above the rounding error of its sides and its M's.
   */
  private double divisor(Milp given, int row, double tolerance) {
    boolean changed = false;
    double largest = 0;
    double magnitude = Math.max(finiteSize(given.rowLower(row)), finiteSize(given.rowUpper(row)));
    for (int e = given.rowStart(row); e < given.rowStart(row + 1); e++) {
      int j = given.entryColumn(e);
      double size = Math.abs(given.entryValue(e)) * units[j];
      changed |= units[j] != 1;
      magnitude = Math.max(magnitude, size);
      largest = Conditioning.isSwitch(given, j) ? largest : Math.max(largest, size);
    }
    double needed = Math.min(MAX_DIVISOR, magnitude * Tolerances.SUM_ROUNDING / tolerance);
    return powerOfTwo(Math.max(changed ? largest : 1, needed));
  }

  private static double finiteSize(double side) {
    return Double.isFinite(side) ? Math.abs(side) : 0;
  }

  /**
   * Starts a copy of a MILP with its objective, its ordered sets and its columns, each in a unit.
   */
  static Milp.Builder withColumns(Milp from, IntToDoubleFunction units) {
    Milp.Builder copy = Milp.builder(from.name()).objective(from.maximize(), from.constant());
    for (int j = 0; j < from.columns(); j++) {
      int column = j;
      double unit = units.applyAsDouble(j);
      copy.addColumn(
          () -> from.columnName(column),
          from.lower(j) / unit,
          from.upper(j) / unit,
          from.cost(j) * unit,
          from.isInteger(j));
    }
    // A zero is a zero in any unit.
    from.orderedSets().forEach(copy::addOrderedSet);
    return copy;
  }

  /** Closes the copy's open row as the original's is closed, with other bounds. */
  static void endRow(Milp.Builder copy, Milp from, int row, double lower, double upper) {
    OptionalInt indicator = from.indicator(row);
    if (indicator.isPresent()) {
      copy.endIndicatorRow(() -> from.rowName(row), lower, upper, indicator.getAsInt());
    } else {
      copy.endRow(() -> from.rowName(row), lower, upper);
    }
  }
}
