package org.gdp4j.solver.cpsat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;

/**
 * Finds the continuous columns whose values follow from the Booleans and integers, such as a
 * duration that each disjunct of a disjunction fixes. The proof of a grid treats them as constants.
 */
final class DiscreteColumns {
  /** A longer chain of definitions is left to {@link ColumnElimination}. */
  private static final int MAX_PASSES = 8;

  private final Problem problem;
  private final Lattice lattice;
  private boolean changed;

  private DiscreteColumns(Problem problem, Lattice lattice) {
    this.problem = problem;
    this.lattice = lattice;
  }

  /** Adds those columns to the lattice. */
  static void find(Problem problem, Lattice lattice) {
    for (int j = 0; j < problem.model().variables(); j++) {
      double lower = problem.declared().lower(j);
      Rational value = lower == problem.declared().upper(j) ? Rational.near(lower) : null;
      if (value != null && !lattice.has(j)) {
        lattice.set(j, value, Math.abs(lower));
      }
    }
    DiscreteColumns search = new DiscreteColumns(problem, lattice);
    int passes = 0;
    do {
      problem.checkLimits().run();
      search.pass();
    } while (search.changed && ++passes < MAX_PASSES);
  }

  private void pass() {
    changed = false;
    for (Map.Entry<Integer, Level> fixed : fixedBy(problem.model().globalRows()).entrySet()) {
      add(fixed.getKey(), fixed.getValue());
    }
    for (IndexedDisjunction disjunction : problem.model().disjunctions()) {
      if (disjunction.parent() == IndexedModel.NONE) {
        addFixedByAll(disjunction);
      }
    }
  }

  private void addFixedByAll(IndexedDisjunction disjunction) {
    Map<Integer, List<Level>> values = new HashMap<>();
    int live = 0;
    for (int disjunct : disjunction.disjuncts()) {
      if (problem.isLive(disjunct)) {
        live++;
        for (Map.Entry<Integer, Level> one : fixedBy(problem.model().rowsOf(disjunct)).entrySet()) {
          values.computeIfAbsent(one.getKey(), j -> new ArrayList<>()).add(one.getValue());
        }
        if (values.isEmpty()) {
          return;
        }
      }
    }
    for (Map.Entry<Integer, List<Level>> column : values.entrySet()) {
      if (column.getValue().size() == live) {
        add(column.getKey(), Level.covering(column.getValue()));
      }
    }
  }

  private void add(int column, Level values) {
    lattice.set(column, values.step(), values.magnitude());
    changed = true;
  }

  private Map<Integer, Level> fixedBy(List<Row> rows) {
    Map<Integer, Level> fixed = new HashMap<>();
    for (Row row : rows) {
      if (row.lower() == row.upper()) {
        solve(row, row.lower(), fixed);
      } else if (row.size() == 1 && Math.abs(row.value(0)) == 1) {
        // With the column's own bound, x <= 0 is an equation too.
        Bounds declared = problem.declared();
        double first = row.value(0) * declared.lower(row.column(0));
        double second = row.value(0) * declared.upper(row.column(0));
        double least = Math.max(row.lower(), Math.min(first, second));
        if (least == Math.min(row.upper(), Math.max(first, second))) {
          solve(row, least, fixed);
        }
      }
    }
    return fixed;
  }

  /** Solves an equation for its one column that is not yet discrete, if it has just one. */
  private void solve(Row row, double side, Map<Integer, Level> fixed) {
    int open = -1;
    for (int i = 0; i < row.size(); i++) {
      if (!lattice.has(row.column(i))) {
        if (open >= 0) {
          return;
        }
        open = i;
      }
    }
    if (open >= 0) {
      Level level = Hyperplanes.level(row, side, IndexedModel.NONE, lattice);
      Rational coefficient = Rational.near(row.value(open) / row.scale());
      if (level != null && coefficient != null) {
        fixed.putIfAbsent(row.column(open), level.over(coefficient));
      }
    }
  }
}
