package org.gdp4j.transform.indexed;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;

/**
 * The row {@code lower ≤ Σ value * column ≤ upper}, with distinct columns and no zeros. Immutable.
 */
public final class Row {
  private final String name;
  private final int[] columns;
  private final double[] values;
  private final double lower;
  private final double upper;
  private final double scale;

  private Row(
      String name, int[] columns, double[] values, double lower, double upper, double scale) {
    this.scale = scale;
    this.name = name;
    this.columns = columns;
    this.values = values;
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns the row with these values in these distinct columns. Zeros are left out. */
  public static Row of(String name, int[] columns, double[] values, double lower, double upper) {
    if (columns.length != values.length) {
      throw new IllegalArgumentException(
          "row %s has %d columns and %d values".formatted(name, columns.length, values.length));
    }
    int[] keptColumns = new int[columns.length];
    double[] keptValues = new double[columns.length];
    int kept = 0;
    for (int i = 0; i < columns.length; i++) {
      if (values[i] != 0) {
        keptColumns[kept] = columns[i];
        keptValues[kept++] = values[i];
      }
    }
    return new Row(
        name, Arrays.copyOf(keptColumns, kept), Arrays.copyOf(keptValues, kept), lower, upper, 1);
  }

  /** Returns the row with these values by column. Zeros are left out. */
  public static Row of(String name, Map<Integer, Double> terms, double lower, double upper) {
    return of(
        name,
        terms.keySet().stream().mapToInt(j -> j).toArray(),
        terms.values().stream().mapToDouble(a -> a).toArray(),
        lower,
        upper);
  }

  /** Returns the name that it has in a MILP. */
  public String name() {
    return name;
  }

  /** Returns the number of entries. */
  public int size() {
    return columns.length;
  }

  /** Returns an entry's column. */
  public int column(int entry) {
    return columns[entry];
  }

  /** Returns an entry's coefficient. */
  public double value(int entry) {
    return values[entry];
  }

  /** Returns the lower side, which may be infinite. */
  public double lower() {
    return lower;
  }

  /** Returns the upper side, which may be infinite. */
  public double upper() {
    return upper;
  }

  /** Returns the same terms with another name and other bounds. */
  public Row with(String name, double lower, double upper) {
    return new Row(name, columns, values, lower, upper, scale);
  }

  /** Returns this row times 2 to a power, which is exact. */
  public Row scaled(int power) {
    if (power == 0) {
      return this;
    }
    return new Row(
        name,
        columns,
        Arrays.stream(values).map(a -> Math.scalb(a, power)).toArray(),
        Math.scalb(lower, power),
        Math.scalb(upper, power),
        Math.scalb(scale, power));
  }

  /** Returns the power of two by which the model's row was multiplied to make this one. */
  public double scale() {
    return scale;
  }

  /** Returns the entries' columns. */
  public IntStream columns() {
    return Arrays.stream(columns);
  }

  /** Returns the finite sides, each with the sign that turns it into an upper bound. */
  public List<Side> sides() {
    List<Side> sides = new ArrayList<>(2);
    if (lower != NEGATIVE_INFINITY) {
      sides.add(new Side(this, -1));
    }
    if (upper != POSITIVE_INFINITY) {
      sides.add(new Side(this, 1));
    }
    return sides;
  }

  /** Returns the sum of the terms at a point. */
  public double activity(double[] point) {
    double sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum += values[i] * point[columns[i]];
    }
    return sum;
  }

  /** Returns by how much a point misses the row; it is 0 or less if the row holds. */
  public double violation(double[] point) {
    double activity = activity(point);
    return Math.max(lower - activity, activity - upper);
  }

  /** Returns the size of the largest coefficient, or 1 if there is none. */
  public double norm() {
    double largest = values.length == 0 ? 1 : 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** Adds this row to a problem whose first columns are the model's, and returns its index. */
  public int addTo(Milp.Builder milp) {
    return addTerms(milp).endRow(this::name, lower, upper);
  }

  /** Adds the terms to such a problem's open row. */
  public Milp.Builder addTerms(Milp.Builder milp) {
    for (int i = 0; i < columns.length; i++) {
      milp.add(columns[i], values[i]);
    }
    return milp;
  }
}
