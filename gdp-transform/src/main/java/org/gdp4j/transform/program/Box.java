package org.gdp4j.transform.program;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.gdp4j.transform.indexed.Bounds;

/** A lower and an upper bound for each column of a program. Mutable: copy it to keep it. */
public final class Box implements Bounds {
  private final double[] lower;
  private final double[] upper;

  Box(int columns) {
    lower = new double[columns];
    upper = new double[columns];
  }

  private Box(Box other) {
    lower = other.lower.clone();
    upper = other.upper.clone();
  }

  public Box copy() {
    return new Box(this);
  }

  /** Returns a copy in which each bound larger in size than {@code limit} is missing. */
  public Box withoutBoundsBeyond(double limit) {
    Box loose = copy();
    for (int j = 0; j < lower.length; j++) {
      loose.set(
          j,
          Math.abs(lower[j]) > limit ? NEGATIVE_INFINITY : lower[j],
          Math.abs(upper[j]) > limit ? POSITIVE_INFINITY : upper[j]);
    }
    return loose;
  }

  @Override
  public double lower(int column) {
    return lower[column];
  }

  @Override
  public double upper(int column) {
    return upper[column];
  }

  public boolean isFixed(int column) {
    return lower[column] == upper[column];
  }

  /** Takes all the bounds of another box of the same program. */
  public void setAll(Box other) {
    System.arraycopy(other.lower, 0, lower, 0, lower.length);
    System.arraycopy(other.upper, 0, upper, 0, upper.length);
  }

  public void set(int column, double least, double most) {
    lower[column] = least + 0.0;
    upper[column] = most + 0.0;
  }
}
