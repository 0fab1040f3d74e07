package org.gdp4j.transform.program;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.gdp4j.transform.indexed.Row;

/**
 * The whole number from which each column is counted. Rows and bounds move in decimal arithmetic,
 * so 1700000000.1 counted from 1700000000 is 0.1, with none of the larger number's rounding error.
 * A number that is itself rounded, such as 1 / 3, widens its row by the error that the shift gives.
 */
final class VariableShift {
  private final double[] offsets;

  VariableShift(double[] offsets) {
    this.offsets = offsets;
  }

  double of(int column) {
    return offsets[column];
  }

  /** Returns the way from this origin to another. */
  VariableShift to(VariableShift other) {
    double[] steps = new double[offsets.length];
    Arrays.setAll(steps, j -> other.offsets[j] - offsets[j]);
    return new VariableShift(steps);
  }

  Box move(Box box) {
    Box moved = box.copy();
    for (int j = 0; j < offsets.length; j++) {
      BigDecimal offset = Decimals.of(offsets[j]);
      moved.set(j, -upper(-box.lower(j), offset.negate(), 0), upper(box.upper(j), offset, 0));
    }
    return moved;
  }

  List<Row> move(List<Row> rows) {
    return rows.stream().map(this::move).toList();
  }

  Statement move(Statement statement) {
    return new Statement(
        statement.name(), statement.proposition(), move(statement.rows()), statement.gates());
  }

  /** The decimals are the model's, so the row's scale is taken out first. */
  private Row move(Row row) {
    double scale = row.scale();
    BigDecimal activity = BigDecimal.ZERO;
    double error = 0;
    for (int i = 0; i < row.size(); i++) {
      double coefficient = row.value(i) / scale;
      double offset = Math.abs(offsets[row.column(i)]);
      activity = activity.add(product(coefficient, row.column(i)));
      error +=
          offset == 0 ? 0 : offset * Decimals.uncertainty(coefficient, Decimals.COEFFICIENT_DIGITS);
    }
    return row.with(
        row.name(),
        scale * (0 - upper(-row.lower() / scale, activity.negate(), error)),
        scale * upper(row.upper() / scale, activity, error));
  }

  /** Returns the objective's value at this origin. */
  double value(double[] costs, double constant) {
    BigDecimal sum = Decimals.of(constant);
    for (int j = 0; j < costs.length; j++) {
      sum = sum.add(product(costs[j], j));
    }
    return sum.doubleValue();
  }

  private BigDecimal product(double coefficient, int column) {
    return offsets[column] == 0
        ? BigDecimal.ZERO
        : Decimals.of(coefficient).multiply(Decimals.of(offsets[column]));
  }

  /** Returns an upper bound less an offset, widened by the errors of both. */
  private static double upper(double bound, BigDecimal offset, double error) {
    if (Double.isInfinite(bound) || offset.signum() == 0) {
      return bound + error;
    }
    return Decimals.of(bound).subtract(offset).doubleValue()
        + error
        + Decimals.uncertainty(bound, Decimals.BOUND_DIGITS);
  }
}
