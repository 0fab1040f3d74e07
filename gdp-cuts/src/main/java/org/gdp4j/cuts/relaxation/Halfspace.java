package org.gdp4j.cuts.relaxation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.program.Decimals;

/** The row {@code a z ≥ b}, or the equation {@code a z = b}, over a program's columns. */
public final class Halfspace {
  private final RowSource origin;
  private final int[] columns;
  private final BigDecimal[] values;
  private final BigDecimal bound;
  private final boolean equality;
  private final double scale;
  private final double[] roundedValues;
  private final double roundedBound;

  /** {@code scale} is the power of two by which to multiply the row for a solver. */
  public Halfspace(
      RowSource origin,
      int[] columns,
      BigDecimal[] values,
      BigDecimal bound,
      boolean equality,
      double scale) {
    this.origin = origin;
    this.columns = columns;
    this.values = values;
    this.bound = bound;
    this.equality = equality;
    this.scale = scale;
    roundedValues = Arrays.stream(values).mapToDouble(BigDecimal::doubleValue).toArray();
    roundedBound = bound.doubleValue();
  }

  /** Returns a row's equation or its sides, with the numbers that the model has. */
  public static List<Halfspace> of(Row row, RowSource.Kind kind) {
    boolean equality = row.lower() == row.upper();
    List<Halfspace> sides = new ArrayList<>();
    for (Side side : equality ? row.sides().subList(0, 1) : row.sides()) {
      BigDecimal[] values = new BigDecimal[row.size()];
      Arrays.setAll(values, i -> Decimals.of(-side.value(i) / row.scale()));
      sides.add(
          new Halfspace(
              new RowSource(kind, row.name()),
              row.columns().toArray(),
              values,
              Decimals.of(-side.limit() / row.scale()),
              equality,
              row.scale()));
    }
    return sides;
  }

  /** Returns this row if it is an inequality, and its two inequalities if it is an equation. */
  public List<Halfspace> halves() {
    return equality ? List.of(half(1), half(-1)) : List.of(this);
  }

  /** Returns the inequality to which a multiplier of this sign applies. */
  public Halfspace half(int sign) {
    if (!equality) {
      return this;
    }
    BigDecimal factor = BigDecimal.valueOf(sign);
    return new Halfspace(
        origin,
        columns,
        Arrays.stream(values).map(factor::multiply).toArray(BigDecimal[]::new),
        bound.multiply(factor),
        false,
        scale);
  }

  public RowSource origin() {
    return origin;
  }

  public int size() {
    return columns.length;
  }

  public int column(int entry) {
    return columns[entry];
  }

  public BigDecimal value(int entry) {
    return values[entry];
  }

  public BigDecimal bound() {
    return bound;
  }

  public double roundedValue(int entry) {
    return roundedValues[entry];
  }

  public double roundedBound() {
    return roundedBound;
  }

  public boolean isEquality() {
    return equality;
  }

  public double scale() {
    return scale;
  }

  /** Returns whether this is z ≥ b or -z ≥ b. */
  boolean isBound() {
    return columns.length == 1 && values[0].abs().compareTo(BigDecimal.ONE) == 0;
  }
}
