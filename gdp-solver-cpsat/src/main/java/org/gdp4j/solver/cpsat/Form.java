package org.gdp4j.solver.cpsat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A linear form, divided by its first coefficient so that parallel rows have equal forms. */
final class Form {
  private final int[] columns;
  private final Rational[] coefficients;
  private final int hash;

  /** Takes the columns in rising order. */
  Form(int[] columns, Rational[] coefficients) {
    this.columns = columns;
    this.coefficients = new Rational[columns.length];
    for (int i = 0; i < columns.length; i++) {
      this.coefficients[i] = i == 0 ? Rational.ONE : coefficients[i].over(coefficients[0]);
    }
    hash = 1_000_003 * Arrays.hashCode(this.coefficients) + scatter(columns);
  }

  static Form of(int column) {
    return new Form(new int[] {column}, new Rational[] {Rational.ONE});
  }

  /** The usual factor of 31 makes the pairs of a large clique collide. */
  private static int scatter(int[] columns) {
    int hash = 0;
    for (int column : columns) {
      hash = 0x9E3779B1 * hash + column;
    }
    return hash;
  }

  int size() {
    return columns.length;
  }

  int column(int entry) {
    return columns[entry];
  }

  Rational coefficient(int entry) {
    return coefficients[entry];
  }

  Rational coefficientOf(int column) {
    return coefficients[Arrays.binarySearch(columns, column)];
  }

  boolean hasColumnsOf(Form other) {
    return Arrays.equals(columns, other.columns);
  }

  /** Returns the form of the other columns. */
  Form without(int column) {
    int[] otherColumns = new int[size() - 1];
    Rational[] others = new Rational[size() - 1];
    int kept = 0;
    for (int i = 0; i < size(); i++) {
      if (columns[i] != column) {
        otherColumns[kept] = columns[i];
        others[kept++] = coefficients[i];
      }
    }
    return new Form(otherColumns, others);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Form that
        && hasColumnsOf(that)
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
