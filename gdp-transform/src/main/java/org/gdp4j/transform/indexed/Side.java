package org.gdp4j.transform.indexed;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Map;
import java.util.TreeMap;
import org.gdp4j.solver.Milp;

/** One half of a row, as {@code Σ value * column ≤ limit}; {@code sign} is -1 for the lower. */
public record Side(Row row, int sign) {
  /** Returns an entry's coefficient on this side. */
  public double value(int entry) {
    return sign * row.value(entry);
  }

  /** Returns the right-hand side. */
  public double limit() {
    return sign > 0 ? row.upper() : -row.lower();
  }

  /** Returns the most that an entry can add to the left-hand side within the bounds, rounded up. */
  public double reach(int entry, Bounds bounds) {
    double value = value(entry);
    int column = row.column(entry);
    return DirectedRounding.timesUp(value, value > 0 ? bounds.upper(column) : bounds.lower(column));
  }

  /** Returns the most that the left-hand side reaches within the bounds, rounded up. */
  public double reach(Bounds bounds) {
    double most = 0;
    for (int i = 0; i < row.size(); i++) {
      most = DirectedRounding.addUp(most, reach(i, bounds));
    }
    return most;
  }

  /** Returns the coefficients of the left-hand side, by rising column. */
  public Map<Integer, Double> terms() {
    Map<Integer, Double> terms = new TreeMap<>();
    for (int i = 0; i < row.size(); i++) {
      terms.put(row.column(i), value(i));
    }
    return terms;
  }

  /** Returns whether every point within the bounds exceeds the limit. */
  public boolean isBrokenThroughout(Bounds bounds) {
    Side opposite = new Side(row, -sign);
    double slack = limit();
    for (int i = 0; i < row.size(); i++) {
      slack = DirectedRounding.addUp(slack, opposite.reach(i, bounds));
    }
    return slack < 0;
  }

  /** Returns the most by which a point within the bounds can exceed the limit, rounded up. */
  public double excess(Bounds bounds) {
    double excess = -limit();
    for (int i = 0; i < row.size(); i++) {
      excess = DirectedRounding.addUp(excess, reach(i, bounds));
    }
    return excess;
  }

  /** Returns the row's name, with the side if it has two. */
  public String name() {
    return row.name() + (row.sides().size() == 1 ? "" : (sign > 0 ? ".upper" : ".lower"));
  }

  /** Returns the row without its other side. */
  public Row asRow() {
    return row.with(
        row.name(),
        sign > 0 ? NEGATIVE_INFINITY : row.lower(),
        sign > 0 ? row.upper() : POSITIVE_INFINITY);
  }

  /**
   * Closes an open row that has the row's own signs, with another limit in place of this side's.
   */
  public void endRow(Milp.Builder milp, double limit) {
    milp.endRow(
        this::name, sign > 0 ? NEGATIVE_INFINITY : -limit, sign > 0 ? limit : POSITIVE_INFINITY);
  }
}
