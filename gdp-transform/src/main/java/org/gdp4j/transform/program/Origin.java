package org.gdp4j.transform.program;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * The whole number from which each column is counted. Rows and bounds move in decimal arithmetic,
 * so 1700000000.1 counted from 1700000000 is 0.1, with none of the larger number's rounding error.
 */
final class Origin {
  private final double[] offsets;

  Origin(double[] offsets) {
    this.offsets = offsets;
  }

  double of(int column) {
    return offsets[column];
  }

  /** Returns the way from this origin to another. */
  Origin to(Origin other) {
    double[] steps = new double[offsets.length];
    Arrays.setAll(steps, j -> other.offsets[j] - offsets[j]);
    return new Origin(steps);
  }

  Box move(Box box) {
    Box moved = box.copy();
    for (int j = 0; j < offsets.length; j++) {
      BigDecimal offset = Decimals.of(offsets[j]);
      moved.set(j, minus(box.lower(j), offset), minus(box.upper(j), offset));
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
    for (int i = 0; i < row.size(); i++) {
      activity = activity.add(product(row.value(i) / scale, row.column(i)));
    }
    return row.with(
        row.name(),
        scale * minus(row.lower() / scale, activity),
        scale * minus(row.upper() / scale, activity));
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

  private static double minus(double bound, BigDecimal offset) {
    return Double.isInfinite(bound) || offset.signum() == 0
        ? bound
        : Decimals.of(bound).subtract(offset).doubleValue();
  }
}
