package org.gdp4j.solver.scip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.SolverException;

/** The problem with its edits so far, from which SCIP is loaded and its answers are checked. */
final class Problem {
  static final int NO_INDICATOR = -1;

  /** The bounds of a column or a row. Those that SCIP takes as infinite are infinite here. */
  static class Bounded {
    double lower;
    double upper;

    final void setBounds(double lower, double upper) {
      this.lower = lower <= -ScipApi.INFINITY ? Double.NEGATIVE_INFINITY : checked(lower);
      this.upper = upper >= ScipApi.INFINITY ? Double.POSITIVE_INFINITY : checked(upper);
    }
  }

  static final class Column extends Bounded {
    final boolean integer;
    double cost;

    private Column(double lower, double upper, double cost, boolean integer) {
      setBounds(lower, upper);
      this.cost = checked(cost);
      this.integer = integer;
    }
  }

  /** Its entries are the first {@code size} of the arrays. */
  static final class Row extends Bounded {
    final int indicator;
    int[] columns;
    double[] values;
    int size;

    private Row(int[] columns, double[] values, double lower, double upper, int indicator) {
      setBounds(lower, upper);
      this.columns = columns;
      this.values = values;
      this.indicator = indicator;
      size = columns.length;
    }

    private void add(int column, double value) {
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size + 1);
        values = Arrays.copyOf(values, 2 * size + 1);
      }
      columns[size] = column;
      values[size++] = value;
    }

    double activity(double[] point) {
      double sum = 0;
      for (int i = 0; i < size; i++) {
        sum += values[i] * point[columns[i]];
      }
      return sum;
    }
  }

  final List<Column> columns = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  final List<Milp.OrderedSet> orderedSets;

  /** 1 in a minimisation, and -1 in a maximisation. */
  final int sign;

  double constant;
  int entries;

  Problem(Milp milp) {
    orderedSets = milp.orderedSets();
    sign = milp.maximize() ? -1 : 1;
    constant = checked(milp.constant());
    for (int j = 0; j < milp.columns(); j++) {
      columns.add(new Column(milp.lower(j), milp.upper(j), milp.cost(j), milp.isInteger(j)));
    }
    for (int r = 0; r < milp.rows(); r++) {
      int indicator = milp.indicator(r).orElse(NO_INDICATOR);
      add(
          new Row(
              milp.rowColumns(r),
              milp.rowValues(r),
              milp.rowLower(r),
              milp.rowUpper(r),
              indicator));
    }
  }

  /**
   * A copy without indicator rows, ordered sets or objective. It shares the rows, which must not
   * change.
   */
  private Problem(Problem from) {
    sign = from.sign;
    orderedSets = List.of();
    from.columns.forEach(c -> columns.add(new Column(c.lower, c.upper, 0, c.integer)));
    from.rows.stream().filter(row -> row.indicator == NO_INDICATOR).forEach(this::add);
  }

  /** Returns the problem without its indicator rows and ordered sets. */
  Problem withoutIndicators() {
    Problem copy = new Problem(this);
    copy.setObjective(costs(), constant);
    return copy;
  }

  /** Returns the same problem without its ordered sets, which are redundant. */
  Problem withoutOrderedSets() {
    Problem copy = withoutIndicators();
    rows.stream().filter(row -> row.indicator != NO_INDICATOR).forEach(copy::add);
    return copy;
  }

  /** Returns the problem of finding any solution that is at least as good as a value. */
  Problem reaching(double value) {
    Problem copy = new Problem(this);
    rows.stream().filter(row -> row.indicator != NO_INDICATOR).forEach(copy::add);
    double[] costs = costs();
    int[] used = IntStream.range(0, costs.length).filter(j -> costs[j] != 0).toArray();
    double[] values = Arrays.stream(used).mapToDouble(j -> sign * costs[j]).toArray();
    copy.addRow(used, values, Double.NEGATIVE_INFINITY, sign * (value - constant));
    return copy;
  }

  private double[] costs() {
    return columns.stream().mapToDouble(column -> column.cost).toArray();
  }

  void setObjective(double[] costs, double constant) {
    checkAll(costs);
    this.constant = checked(constant);
    for (int j = 0; j < costs.length; j++) {
      columns.get(j).cost = costs[j];
    }
  }

  void addRow(int[] indices, double[] values, double lower, double upper) {
    add(new Row(indices.clone(), values.clone(), lower, upper, NO_INDICATOR));
  }

  private void add(Row row) {
    checkAll(row.values);
    rows.add(row);
    entries += row.size;
  }

  void addColumn(int[] indices, double[] values, double lower, double upper, double cost) {
    checkAll(values);
    columns.add(new Column(lower, upper, cost, false));
    for (int i = 0; i < indices.length; i++) {
      rows.get(indices[i]).add(columns.size() - 1, values[i]);
    }
    entries += indices.length;
  }

  boolean hasIndicators() {
    return rows.stream().anyMatch(row -> row.indicator != NO_INDICATOR);
  }

  /** Returns whether the columns' bounds alone let the objective improve without end. */
  boolean mayBeUnbounded() {
    return columns.stream()
        .anyMatch(c -> c.cost != 0 && Double.isInfinite(sign * c.cost > 0 ? c.lower : c.upper));
  }

  double objective(double[] point) {
    double sum = constant;
    for (int j = 0; j < point.length; j++) {
      sum += columns.get(j).cost * point[j];
    }
    return sum;
  }

  private static void checkAll(double[] numbers) {
    for (double number : numbers) {
      checked(number);
    }
  }

  private static double checked(double number) {
    if (Math.abs(number) >= ScipApi.INFINITY) {
      throw new SolverException(
          "SCIP cannot take numbers of 1e20 or more, such as " + number + "; rescale the model");
    }
    return number;
  }
}
