package org.gdp4j.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * An immutable mixed-integer linear program, stored by rows in primitive arrays. Names are made on
 * demand, and need be neither unique nor legal in any file format.
 *
 * <p>The entries of row {@code r} are those from {@code rowStart(r)} up to {@code rowStart(r + 1)}.
 * A missing bound is infinite, and no lower bound is above its upper bound.
 */
public final class Milp {
  /**
   * A special ordered set, after Beale and Tomlin: its nonzero columns lie within {@code width}
   * consecutive places.
   *
   * @param width 1 for an SOS1, or 2 for an SOS2
   * @param columns distinct columns, in the set's order
   */
  public record OrderedSet(int width, List<Integer> columns) {
    /** Checks the set, and copies its columns. */
    public OrderedSet {
      columns = List.copyOf(columns);
      if (width != 1 && width != 2) {
        throw new IllegalArgumentException("an ordered set has width 1 or 2, not " + width);
      }
      if (columns.stream().distinct().count() < columns.size()) {
        throw new IllegalArgumentException("an ordered set repeats a column: " + columns);
      }
    }
  }

  private final String name;
  private final boolean maximize;
  private final double constant;
  private final double[] cost;
  private final double[] lower;
  private final double[] upper;
  private final BitSet integer;
  private final double[] rowLower;
  private final double[] rowUpper;
  private final int[] start;
  private final int[] column;
  private final double[] value;
  private final List<Supplier<String>> columnNames;
  private final List<Supplier<String>> rowNames;
  private final Map<Integer, Integer> indicators;
  private final List<OrderedSet> orderedSets;

  private Milp(Builder b) {
    indicators = Map.copyOf(b.indicators);
    orderedSets = List.copyOf(b.orderedSets);
    name = b.name;
    maximize = b.maximize;
    constant = b.constant;
    columnNames = List.copyOf(b.columnNames);
    rowNames = List.copyOf(b.rowNames);
    cost = Arrays.copyOf(b.cost, columnNames.size());
    lower = Arrays.copyOf(b.lower, columnNames.size());
    upper = Arrays.copyOf(b.upper, columnNames.size());
    integer = (BitSet) b.integer.clone();
    rowLower = Arrays.copyOf(b.rowLower, rowNames.size());
    rowUpper = Arrays.copyOf(b.rowUpper, rowNames.size());
    start = Arrays.copyOf(b.start, rowNames.size() + 1);
    column = Arrays.copyOf(b.column, b.entries);
    value = Arrays.copyOf(b.value, b.entries);
  }

  /** A variant of {@code m} that shares the arrays which it does not replace. */
  private Milp(
      Milp m,
      BitSet integer,
      Map<Integer, Integer> indicators,
      List<OrderedSet> orderedSets,
      double constant,
      double[] cost,
      double[] rowLower,
      double[] rowUpper,
      double[] value) {
    this.integer = integer;
    this.indicators = indicators;
    this.orderedSets = orderedSets;
    this.constant = constant;
    this.cost = cost;
    this.rowLower = rowLower;
    this.rowUpper = rowUpper;
    this.value = value;
    name = m.name;
    maximize = m.maximize;
    lower = m.lower;
    upper = m.upper;
    start = m.start;
    column = m.column;
    columnNames = m.columnNames;
    rowNames = m.rowNames;
  }

  /** Starts a minimisation with no columns or rows. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /**
   * Returns the LP relaxation: every column is continuous, every indicator row is free, and there
   * are no ordered sets.
   */
  public Milp relaxed() {
    double[] least = indicators.isEmpty() ? rowLower : rowLower.clone();
    double[] most = indicators.isEmpty() ? rowUpper : rowUpper.clone();
    for (int r : indicators.keySet()) {
      least[r] = NEGATIVE_INFINITY;
      most[r] = POSITIVE_INFINITY;
    }
    return new Milp(this, new BitSet(), Map.of(), List.of(), constant, cost, least, most, value);
  }

  /** Returns this problem with the objective and each row multiplied by a positive factor. */
  Milp scaled(double objective, double[] factor) {
    if (objective == 1 && Arrays.stream(factor).allMatch(f -> f == 1)) {
      return this;
    }
    double[] least = rowLower.clone();
    double[] most = rowUpper.clone();
    double[] entries = value.clone();
    for (int r = 0; r < rows(); r++) {
      least[r] *= factor[r];
      most[r] *= factor[r];
      for (int e = start[r]; e < start[r + 1]; e++) {
        entries[e] *= factor[r];
      }
    }
    double[] costs = Scaling.times(cost, objective);
    return new Milp(
        this, integer, indicators, orderedSets, constant * objective, costs, least, most, entries);
  }

  /** Returns the problem's label. */
  public String name() {
    return name;
  }

  /** Returns whether the objective is maximised. */
  public boolean maximize() {
    return maximize;
  }

  /** Returns the objective's constant. */
  public double constant() {
    return constant;
  }

  /** Returns the number of columns. */
  public int columns() {
    return cost.length;
  }

  /** Returns the number of rows. */
  public int rows() {
    return rowLower.length;
  }

  /** Returns the number of entries in the rows. */
  public int nonzeros() {
    return value.length;
  }

  /** Returns the number of integer columns. */
  public int integers() {
    return integer.cardinality();
  }

  /** Returns a column's coefficient in the objective. */
  public double cost(int column) {
    return cost[column];
  }

  /** Returns a column's lower bound. */
  public double lower(int column) {
    return lower[column];
  }

  /** Returns a column's upper bound. */
  public double upper(int column) {
    return upper[column];
  }

  /** Returns whether a column must be an integer. */
  public boolean isInteger(int column) {
    return integer.get(column);
  }

  /** Returns a column's name. */
  public String columnName(int column) {
    return columnNames.get(column).get();
  }

  /** Returns a row's lower bound. */
  public double rowLower(int row) {
    return rowLower[row];
  }

  /** Returns a row's upper bound. */
  public double rowUpper(int row) {
    return rowUpper[row];
  }

  /** Returns a row's name. */
  public String rowName(int row) {
    return rowNames.get(row).get();
  }

  /** Returns the number of indicator rows. */
  public int indicators() {
    return indicators.size();
  }

  /** Returns, for an indicator row, the 0-1 column that enforces it by being 1. */
  public OptionalInt indicator(int row) {
    Integer column = indicators.isEmpty() ? null : indicators.get(row);
    return column == null ? OptionalInt.empty() : OptionalInt.of(column);
  }

  /** Returns the {@linkplain Builder#addOrderedSet ordered sets} that the rest implies. */
  public List<OrderedSet> orderedSets() {
    return orderedSets;
  }

  /** Returns a row's first entry; for {@code rows()}, the number of entries. */
  public int rowStart(int row) {
    return start[row];
  }

  /** Returns a copy of the columns of a row's entries. */
  public int[] rowColumns(int row) {
    return Arrays.copyOfRange(column, start[row], start[row + 1]);
  }

  /** Returns a copy of the coefficients of a row's entries. */
  public double[] rowValues(int row) {
    return Arrays.copyOfRange(value, start[row], start[row + 1]);
  }

  /** Returns an entry's column. */
  public int entryColumn(int entry) {
    return column[entry];
  }

  /** Returns an entry's coefficient, which is not zero. */
  public double entryValue(int entry) {
    return value[entry];
  }

  /** Collects columns, and rows one at a time: its entries first, then {@link #endRow}. */
  public static final class Builder {
    private static final int FIRST_CAPACITY = 16;

    private final String name;
    private final List<Supplier<String>> columnNames = new ArrayList<>();
    private final List<Supplier<String>> rowNames = new ArrayList<>();
    private final BitSet integer = new BitSet();
    private final Map<Integer, Integer> indicators = new HashMap<>();
    private final List<OrderedSet> orderedSets = new ArrayList<>();
    private boolean maximize;
    private double constant;
    private double[] cost = new double[FIRST_CAPACITY];
    private double[] lower = new double[FIRST_CAPACITY];
    private double[] upper = new double[FIRST_CAPACITY];
    private double[] rowLower = new double[FIRST_CAPACITY];
    private double[] rowUpper = new double[FIRST_CAPACITY];
    private int[] start = new int[FIRST_CAPACITY];
    private int[] column = new int[FIRST_CAPACITY];
    private double[] value = new double[FIRST_CAPACITY];
    private int entries;

    /** For each column, one more than its entry in the open row, or 0. */
    private int[] slot = new int[FIRST_CAPACITY];

    private Builder(String name) {
      this.name = name;
    }

    /** Sets the sense and the constant of the objective. */
    public Builder objective(boolean maximize, double constant) {
      Numbers.checkFinite(constant);
      this.maximize = maximize;
      this.constant = constant;
      return this;
    }

    /** Adds a column and returns its index. */
    public int addColumn(
        Supplier<String> name, double lower, double upper, double cost, boolean integer) {
      Numbers.checkBounds(lower, upper);
      Numbers.checkFinite(cost);
      int j = columnNames.size();
      if (j == slot.length) {
        slot = Arrays.copyOf(slot, 2 * j);
        this.cost = Arrays.copyOf(this.cost, 2 * j);
        this.lower = Arrays.copyOf(this.lower, 2 * j);
        this.upper = Arrays.copyOf(this.upper, 2 * j);
      }
      columnNames.add(name);
      this.cost[j] = cost;
      this.lower[j] = lower;
      this.upper[j] = upper;
      this.integer.set(j, integer);
      return j;
    }

    /** Changes whether a column must be an integer. */
    public Builder setInteger(int column, boolean integer) {
      this.integer.set(Objects.checkIndex(column, columnNames.size()), integer);
      return this;
    }

    /** Adds {@code coefficient * column} to the open row. A repeated column is summed. */
    public Builder add(int column, double coefficient) {
      Objects.checkIndex(column, columnNames.size());
      Numbers.checkFinite(coefficient);
      if (slot[column] > 0) {
        value[slot[column] - 1] += coefficient;
        return this;
      }
      if (entries == value.length) {
        this.column = Arrays.copyOf(this.column, 2 * entries);
        value = Arrays.copyOf(value, 2 * entries);
      }
      this.column[entries] = column;
      value[entries++] = coefficient;
      slot[column] = entries;
      return this;
    }

    /** Closes the open row, which may be empty, and returns its index. */
    public int endRow(Supplier<String> name, double lower, double upper) {
      Numbers.checkBounds(lower, upper);
      int r = rowNames.size();
      if (r + 1 == start.length) {
        start = Arrays.copyOf(start, 2 * start.length);
        rowLower = Arrays.copyOf(rowLower, start.length);
        rowUpper = Arrays.copyOf(rowUpper, start.length);
      }
      int kept = start[r];
      for (int e = start[r]; e < entries; e++) {
        slot[column[e]] = 0;
        if (value[e] != 0) {
          column[kept] = column[e];
          value[kept++] = value[e];
        }
      }
      entries = kept;
      start[r + 1] = kept;
      rowLower[r] = lower;
      rowUpper[r] = upper;
      rowNames.add(name);
      return r;
    }

    /**
     * Closes the open row as one that holds only where an integer column with bounds 0 and 1 is 1.
     * As solvers and file formats require, the row is an equality or has exactly one bound.
     */
    public int endIndicatorRow(Supplier<String> name, double lower, double upper, int indicator) {
      if (lower != upper && Double.isFinite(lower) == Double.isFinite(upper)) {
        throw new IllegalArgumentException("an indicator row is an equality or has one bound");
      }
      Objects.checkIndex(indicator, columnNames.size());
      int r = endRow(name, lower, upper);
      indicators.put(r, indicator);
      return r;
    }

    /**
     * Adds an ordered set, on which a solver with {@link Capability#ORDERED_SETS} can branch and
     * propagate. Other solvers, LPs and files leave it out, so add only a set that every solution
     * of the rest satisfies.
     */
    public Builder addOrderedSet(OrderedSet set) {
      set.columns().forEach(column -> Objects.checkIndex(column, columnNames.size()));
      orderedSets.add(set);
      return this;
    }

    /** Returns the number of columns so far. */
    public int columns() {
      return columnNames.size();
    }

    /** Returns the number of closed rows. */
    public int rows() {
      return rowNames.size();
    }

    /** Returns the problem so far. */
    public Milp build() {
      if (entries != start[rowNames.size()]) {
        throw new IllegalStateException("the last row is still open; call endRow");
      }
      if (!indicators.values().stream()
          .allMatch(j -> integer.get(j) && lower[j] == 0 && upper[j] == 1)) {
        throw new IllegalStateException(
            "an indicator must be an integer column with bounds 0 and 1");
      }
      return new Milp(this);
    }
  }
}
