package org.gdp4j.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A problem with the edits that have been made to it. */
final class EditedProblem {
  private static final class Line {
    final Supplier<String> name;
    double lower;
    double upper;

    Line(Supplier<String> name, double lower, double upper) {
      this.name = name;
      this.lower = lower;
      this.upper = upper;
    }
  }

  private final Milp first;
  private final List<Line> columns = new ArrayList<>();
  private final List<Line> rows = new ArrayList<>();

  /** The entries that edits have added, by row and then by column. */
  private final Map<Integer, Map<Integer, Double>> added = new HashMap<>();

  private double[] costs;
  private double constant;
  private @Nullable Milp built;

  EditedProblem(Milp first) {
    this.first = first;
    built = first;
    IntStream.range(0, first.columns())
        .forEach(
            j -> columns.add(new Line(() -> first.columnName(j), first.lower(j), first.upper(j))));
    IntStream.range(0, first.rows())
        .forEach(
            r -> rows.add(new Line(() -> first.rowName(r), first.rowLower(r), first.rowUpper(r))));
    costs = IntStream.range(0, first.columns()).mapToDouble(first::cost).toArray();
    constant = first.constant();
  }

  void setColumnBounds(int column, double lower, double upper) {
    setBounds(columns.get(column), lower, upper);
  }

  void setRowBounds(int row, double lower, double upper) {
    setBounds(rows.get(row), lower, upper);
  }

  private void setBounds(Line line, double lower, double upper) {
    line.lower = lower;
    line.upper = upper;
    built = null;
  }

  void setObjective(double[] costs, double constant) {
    this.costs = costs.clone();
    this.constant = constant;
    built = null;
  }

  void addRow(int[] indices, double[] values, double lower, double upper) {
    for (int i = 0; i < indices.length; i++) {
      addEntry(rows.size(), indices[i], values[i]);
    }
    rows.add(new Line(() -> "added", lower, upper));
    built = null;
  }

  void addColumn(int[] indices, double[] values, double lower, double upper, double cost) {
    for (int i = 0; i < indices.length; i++) {
      addEntry(indices[i], columns.size(), values[i]);
    }
    columns.add(new Line(() -> "added", lower, upper));
    costs = Arrays.copyOf(costs, columns.size());
    costs[costs.length - 1] = cost;
    built = null;
  }

  private void addEntry(int row, int column, double value) {
    added.computeIfAbsent(row, r -> new LinkedHashMap<>()).put(column, value);
  }

  /** Returns the problem as it now is. */
  Milp problem() {
    if (built == null) {
      built = build();
    }
    return built;
  }

  private Milp build() {
    Milp.Builder milp = Milp.builder(first.name()).objective(first.maximize(), constant);
    for (int j = 0; j < costs.length; j++) {
      Line column = columns.get(j);
      boolean integer = j < first.columns() && first.isInteger(j);
      milp.addColumn(column.name, column.lower, column.upper, costs[j], integer);
    }
    for (int r = 0; r < rows.size(); r++) {
      Line row = rows.get(r);
      OptionalInt indicator = OptionalInt.empty();
      if (r < first.rows()) {
        indicator = first.indicator(r);
        for (int e = first.rowStart(r); e < first.rowStart(r + 1); e++) {
          milp.add(first.entryColumn(e), first.entryValue(e));
        }
      }
      added.getOrDefault(r, Map.of()).forEach(milp::add);
      if (indicator.isPresent()) {
        milp.endIndicatorRow(row.name, row.lower, row.upper, indicator.getAsInt());
      } else {
        milp.endRow(row.name, row.lower, row.upper);
      }
    }
    first.orderedSets().forEach(milp::addOrderedSet);
    return milp.build();
  }
}
