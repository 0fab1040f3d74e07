package org.gdp4j.cuts.relaxation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows over some of a program's columns, with each column's tightest bounds kept apart. */
public final class Polyhedron {
  private final int[] columns;
  private final List<Halfspace> rows = new ArrayList<>();
  private final @Nullable Halfspace[] lower;
  private final @Nullable Halfspace[] upper;

  /** The columns must be in ascending order, and must include all that the rows use. */
  public Polyhedron(int[] columns, List<Halfspace> all) {
    this.columns = columns;
    lower = new Halfspace[columns.length];
    upper = new Halfspace[columns.length];
    for (Halfspace row : all) {
      if (row.isBound()) {
        row.halves().forEach(this::tighten);
      } else {
        rows.add(row);
      }
    }
  }

  private void tighten(Halfspace bound) {
    @Nullable Halfspace[] side = bound.value(0).signum() > 0 ? lower : upper;
    int k = position(bound.column(0));
    Halfspace known = side[k];
    Halfspace opposite = (side == lower ? upper : lower)[k];
    if (opposite != null && bound.bound().add(opposite.bound()).signum() > 0) {
      rows.add(bound); // to prove the polyhedron empty takes a multiplier on both
    } else if (known == null || bound.bound().compareTo(known.bound()) > 0) {
      side[k] = bound;
    }
  }

  /** Returns the number of columns. */
  public int size() {
    return columns.length;
  }

  public int column(int position) {
    return columns[position];
  }

  public int position(int column) {
    return Arrays.binarySearch(columns, column);
  }

  /** Returns the rows that are not bounds. */
  public List<Halfspace> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Returns the row {@code sign * z ≥ b} of the column at a position, if it has one. */
  public @Nullable Halfspace bound(int position, int sign) {
    return (sign > 0 ? lower : upper)[position];
  }

  /** Returns the only value that the bounds leave the column at a position, or null. */
  public @Nullable BigDecimal fixed(int position) {
    Halfspace least = lower[position];
    Halfspace most = upper[position];
    return least != null && most != null && least.bound().add(most.bound()).signum() == 0
        ? least.bound()
        : null;
  }

  /** Returns the bounds and then the rows. */
  public List<Halfspace> all() {
    List<Halfspace> all = new ArrayList<>();
    for (int k = 0; k < columns.length; k++) {
      Stream.of(lower[k], upper[k]).filter(Objects::nonNull).forEach(all::add);
    }
    all.addAll(rows);
    return all;
  }

  /**
   * Returns {@code target - Σ multiplier * row} by position.
   *
   * @param multipliers one for each of {@link #rows}
   */
  public BigDecimal[] residual(BigDecimal[] target, BigDecimal[] multipliers) {
    BigDecimal[] rest = target.clone();
    for (int r = 0; r < multipliers.length; r++) {
      Halfspace row = rows.get(r);
      for (int i = 0; i < row.size() && multipliers[r].signum() != 0; i++) {
        int k = position(row.column(i));
        rest[k] = rest[k].subtract(multipliers[r].multiply(row.value(i)));
      }
    }
    return rest;
  }
}
