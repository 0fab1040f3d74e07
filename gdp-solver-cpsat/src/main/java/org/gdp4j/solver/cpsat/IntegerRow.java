package org.gdp4j.solver.cpsat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.GuardedRow;

/**
 * A row in the grid's whole numbers. A literal is a Boolean column j, or {@code ~j} for its
 * negation, as CP-SAT writes them.
 */
final class IntegerRow {
  /** Rounded coefficients may move a row by this much, which the check of a solution overlooks. */
  private static final double PRECISION = 1e-8;

  /** Sums stay below this, so that doubles hold them exactly. */
  private static final double LARGEST_SUM = 0x1p52;

  /**
   * One side of a row of Booleans: at most {@code limit} of the literals are true.
   *
   * @param literals in the row's order
   */
  record Cardinality(List<Integer> literals, long limit) {
    boolean isClause() {
      return limit == literals.size() - 1;
    }
  }

  final int[] columns;
  final long[] coefficients;

  /** The sides, which are never beyond what the terms can reach. */
  final long lower;

  final long upper;

  /** The least and the most that the terms can reach. */
  final long least;

  final long most;

  /** The disjunct that enforces the row, or {@link IndexedModel#NONE}. */
  final int guard;

  /** The same row in doubles, which hold its numbers exactly. */
  final GuardedRow inDoubles;

  private final boolean logical;

  /** Keeps every point of a proved grid that meets the row, or misses it by a rounding error. */
  IntegerRow(Row row, int guard, Problem problem, Grid grid) {
    double slack = Grid.SLACK;
    double precision = PRECISION;
    for (int i = 0; i < row.size() && !grid.isProved(); i++) {
      if (problem.isContinuous(row.column(i))) {
        double move = Math.abs(row.value(i)) * grid.step(row.column(i)).value();
        precision = Math.max(precision, move / 4);
        // An equation seldom passes through a point of a guessed grid, so the nearest will do.
        slack = row.lower() == row.upper() ? Math.max(slack, move / 2) : slack;
      }
    }
    ScaledTerms terms = ScaledTerms.of(row, grid, precision, LARGEST_SUM);
    int[] kept = new int[row.size()];
    long[] values = new long[row.size()];
    int size = 0;
    long fixed = 0;
    long low = 0;
    long high = 0;
    boolean booleans = true;
    for (int i = 0; i < row.size(); i++) {
      int column = row.column(i);
      long a = terms.coefficients[i];
      if (column >= problem.model().variables() && grid.lower(column) == grid.upper(column)) {
        fixed += a * grid.lower(column);
      } else if (a != 0) {
        kept[size] = column;
        values[size++] = a;
        low += a * (a > 0 ? grid.lower(column) : grid.upper(column));
        high += a * (a > 0 ? grid.upper(column) : grid.lower(column));
        booleans &= grid.lower(column) == 0 && grid.upper(column) == 1;
      }
    }
    this.guard = guard;
    columns = Arrays.copyOf(kept, size);
    coefficients = Arrays.copyOf(values, size);
    least = low;
    most = high;
    lower = Math.max(low, -limit(-row.lower(), slack, terms) - fixed);
    upper = Math.min(high, limit(row.upper(), slack, terms) - fixed);
    logical = booleans;
    double[] exact = Arrays.stream(coefficients).asDoubleStream().toArray();
    inDoubles =
        new GuardedRow(Row.of(row.name(), columns, exact, (double) lower, (double) upper), guard);
  }

  private static long limit(double side, double slack, ScaledTerms terms) {
    double limit = Math.max(-0x1p60, Math.min(0x1p60, (side + slack) / terms.unit + terms.error));
    return (long) Math.floor(limit + 4 * Math.ulp(limit));
  }

  boolean isImpossible() {
    return lower > upper;
  }

  /** Returns the signs that turn each side that can be broken into an upper limit. */
  List<Integer> signs() {
    if (lower > least) {
      return upper < most ? List.of(-1, 1) : List.of(-1);
    }
    return upper < most ? List.of(1) : List.of();
  }

  long limit(int sign) {
    return sign > 0 ? upper : -lower;
  }

  /** Returns the sides as counts of literals, or nothing unless every side is such a count. */
  List<Cardinality> cardinalities() {
    if (!logical || isImpossible()) {
      return List.of();
    }
    List<Cardinality> sides = new ArrayList<>(2);
    for (int sign : signs()) {
      List<Integer> literals = new ArrayList<>();
      long smallest = Long.MAX_VALUE;
      long largest = 0;
      for (int i = 0; i < columns.length; i++) {
        literals.add(sign * coefficients[i] > 0 ? columns[i] : ~columns[i]);
        smallest = Math.min(smallest, Math.abs(coefficients[i]));
        largest = Math.max(largest, Math.abs(coefficients[i]));
      }
      long room = sign > 0 ? upper - least : most - lower;
      if (most - least - smallest <= room) {
        sides.add(new Cardinality(literals, columns.length - 1));
      } else if (smallest == largest) {
        sides.add(new Cardinality(literals, room / largest));
      } else {
        return List.of();
      }
    }
    return sides;
  }

  boolean holdsAt(long[] values) {
    long sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum += coefficients[i] * values[columns[i]];
    }
    return sum >= lower && sum <= upper;
  }
}
