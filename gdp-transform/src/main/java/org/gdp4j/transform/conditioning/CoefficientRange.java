package org.gdp4j.transform.conditioning;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.program.Program;

/**
 * How small a change in each column of a MILP can matter, and how that compares with its M's.
 *
 * <p>A column's step is 1, or the least number that the model's rows compare it with. A row's span
 * is its largest coefficient on an integer column, counted in steps of its other columns. A solver
 * that takes 1 - ε for 1 can miss the row by ε times that many steps.
 */
final class CoefficientRange {
  /** No step is smaller than this share of 1, or of a shorter range, whatever the data. */
  private static final double FINEST = 1e-3;

  /** A number below this share of the others in its row is their rounding error. */
  private static final double SPECK = 1e-14;

  /** A column with a longer range matters in its row, however small its coefficient. */
  private static final double FAR_RANGING = 5e6;

  /** A row of binaries alone passes no error on to other columns, so it bears a larger one. */
  private static final double KNAPSACK_MARGIN = 10;

  private final Milp milp;
  private final double[] steps;
  private double span = 1;

  CoefficientRange(Milp milp, Program program) {
    this.milp = milp;
    steps = new double[milp.columns()];
    Arrays.setAll(steps, this::coarsest);
    program.statements().forEach(statement -> statement.rows().forEach(this::refine));
    program.disjuncts().forEach(j -> program.rowsOf(j).forEach(this::refine));
    for (int r = 0; r < milp.rows(); r++) {
      inherit(r, program.columns());
    }
    for (int r = 0; r < milp.rows(); r++) {
      int start = milp.rowStart(r);
      widen(
          milp.rowStart(r + 1) - start,
          i -> milp.entryColumn(start + i),
          i -> milp.entryValue(start + i));
    }
    // A hull's copies of integers are continuous, and pass on the integers' errors all the same.
    program
        .disjuncts()
        .filter(j -> milp.upper(j) > 0)
        .forEach(j -> program.rowsOf(j).forEach(row -> widen(row.size(), row::column, row::value)));
  }

  double step(int column) {
    return steps[column];
  }

  /** Returns the largest span of any row. */
  double span() {
    return span;
  }

  private double coarsest(int column) {
    return isContinuous(column) ? Math.min(1, Conditioning.range(milp, column)) : 1;
  }

  private boolean isContinuous(int column) {
    return !milp.isInteger(column)
        && !Conditioning.isSwitch(milp, column)
        && Conditioning.range(milp, column) > 0;
  }

  /** In a row with an M of its own, such as s - t + M y ≤ M - p, the number that matters is p. */
  private void refine(Row row) {
    double m = 0;
    for (int i = 0; i < row.size(); i++) {
      m = milp.isInteger(row.column(i)) ? Math.max(m, Math.abs(row.value(i))) : m;
    }
    for (Side side : row.sides()) {
      double datum = Math.abs(m == 0 ? side.limit() : Math.IEEEremainder(side.limit(), m));
      if (datum <= SPECK * Math.abs(side.limit())) {
        datum = m == 0 ? POSITIVE_INFINITY : m;
      }
      for (int i = 0; i < row.size(); i++) {
        int j = row.column(i);
        if (isContinuous(j)) {
          double step = Math.max(FINEST * coarsest(j), datum / Math.abs(row.value(i)));
          steps[j] = Math.min(steps[j], step);
        }
      }
    }
  }

  /** Gives the columns that a formulation added the step of the variables that they copy. */
  private void inherit(int row, int firstAdded) {
    double copied = 0;
    for (int e = milp.rowStart(row); e < milp.rowStart(row + 1); e++) {
      int j = milp.entryColumn(e);
      if (j < firstAdded && isContinuous(j)) {
        copied = Math.max(copied, Math.abs(milp.entryValue(e)) * steps[j]);
      }
    }
    for (int e = milp.rowStart(row); e < milp.rowStart(row + 1) && copied > 0; e++) {
      int j = milp.entryColumn(e);
      if (j >= firstAdded && isContinuous(j)) {
        steps[j] = Math.min(1, copied / Math.abs(milp.entryValue(e)));
      }
    }
  }

  /** Raises the span to that of a row with so many entries. */
  private void widen(int entries, IntUnaryOperator column, IntToDoubleFunction value) {
    double m = 0;
    double coarsest = 0;
    double farRanging = POSITIVE_INFINITY;
    boolean binaries = true;
    for (int i = 0; i < entries; i++) {
      int j = column.applyAsInt(i);
      double size = Math.abs(value.applyAsDouble(i));
      if (isContinuous(j)) {
        coarsest = Math.max(coarsest, size * steps[j]);
        if (Conditioning.range(milp, j) > FAR_RANGING) {
          farRanging = Math.min(farRanging, size);
        }
      } else if (Conditioning.range(milp, j) > 0) {
        m = Math.max(m, size);
        binaries &= Conditioning.isSwitch(milp, j);
      }
    }
    if (coarsest > 0) {
      span = Math.max(span, m / Math.min(coarsest, farRanging));
    } else if (m > span) {
      span = Math.max(span, m / (divisor(entries, value) * (binaries ? KNAPSACK_MARGIN : 1)));
    }
  }

  /** Returns the greatest common divisor of some numbers, or 1 unless they are whole. */
  private static double divisor(int count, IntToDoubleFunction value) {
    BigInteger divisor = BigInteger.ZERO;
    for (int i = 0; i < count; i++) {
      double a = value.applyAsDouble(i);
      if (a != (double) (long) a) {
        return 1;
      }
      divisor = divisor.gcd(BigInteger.valueOf((long) a));
    }
    return divisor.doubleValue();
  }
}
