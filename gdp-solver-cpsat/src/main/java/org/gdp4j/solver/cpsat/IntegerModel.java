package org.gdp4j.solver.cpsat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.nooverlap.ConflictGraph.Item;
import org.gdp4j.transform.nooverlap.NoOverlap;
import org.gdp4j.transform.nooverlap.NoOverlaps;
import org.gdp4j.transform.nooverlap.Precedences;
import org.gdp4j.transform.program.GuardedRow;

/**
 * A model on a grid, as CP-SAT gets it: rows in whole numbers, and the global constraints that they
 * imply. A disjunction that those constraints make redundant is left out, and its Booleans are read
 * off each solution afterwards. Leaving it out can only relax the model, so no bound depends on it.
 */
final class IntegerModel {
  final Grid grid;

  final IntegerObjective objective;
  final Precedences precedences;
  final List<IntegerRow> rows = new ArrayList<>();
  final List<NoOverlap> noOverlaps;

  /** The Booleans of the disjunctions that may be left out. */
  final BitSet omitted = new BitSet();

  private final List<IndexedDisjunction> replaced = new ArrayList<>();
  private final Map<Integer, List<IntegerRow>> rowsByGuard = new HashMap<>();

  IntegerModel(Problem problem, Grid grid) {
    this.grid = grid;

    objective = new IntegerObjective(problem.model(), grid);
    int count = 0;
    for (GuardedRow guarded : problem.rows()) {
      if (count++ % 1024 == 0) {
        problem.checkLimits().run();
      }
      IntegerRow row = new IntegerRow(guarded.row(), guarded.guard(), problem, grid);
      if (!row.signs().isEmpty()) {
        rows.add(row);
        rowsByGuard.computeIfAbsent(row.guard, j -> new ArrayList<>()).add(row);
      }
    }
    NoOverlaps found =
        new NoOverlaps(
            problem.model(),
            grid.bounds(),
            grid::isBoolean,
            rows.stream().map(row -> row.inDoubles).toList(),
            problem.checkLimits());
    precedences = found.precedences();
    noOverlaps = found.all();
    if (!noOverlaps.isEmpty()) {
      omitReplaced(problem.model(), found);
    }
    rows.removeIf(row -> !problem.isLive(row.guard));
  }

  /** Returns whether a row belongs to a disjunction that may be left out. */
  boolean isOmitted(IntegerRow row) {
    return row.guard != IndexedModel.NONE
        ? omitted.get(row.guard)
        : row.columns.length > 0 && omitted.get(row.columns[0]);
  }

  private void omitReplaced(IndexedModel model, NoOverlaps found) {
    Set<GuardedRow> orders = new HashSet<>();
    Set<GuardedRow> escapes = new HashSet<>();
    found.addReplaced(orders, escapes);
    int[] uses = new int[grid.columns()];
    for (IntegerRow row : rows) {
      for (int column : row.columns) {
        uses[column]++;
      }
    }
    for (NoOverlap constraint : noOverlaps) {
      for (Item item : constraint.items()) {
        if (item.presence() != Precedences.TRUE) {
          uses[Math.max(item.presence(), ~item.presence())]++;
        }
      }
    }
    for (IndexedDisjunction disjunction : model.disjunctions()) {
      boolean redundant = disjunction.parent() == IndexedModel.NONE;
      int ordering = 0;
      int escaping = 0;
      for (int j : disjunction.disjuncts()) {
        List<IntegerRow> own = rowsOf(j);
        boolean isOrder = own.size() == 1 && orders.contains(own.get(0).inDoubles);
        if (grid.upper(j) == 0) {
          // The global constraint would allow an order that only a fixing has ruled out.
          redundant &= own.stream().anyMatch(IntegerRow::isImpossible);
        } else {
          redundant &= grid.lower(j) == 0 && uses[j] == 1 && model.cost(j) == 0;
          redundant &=
              isOrder
                  || (!own.isEmpty()
                      && own.stream().allMatch(row -> escapes.contains(row.inDoubles)));
          escaping += isOrder ? 0 : 1;
        }
        ordering += isOrder ? 1 : 0;
      }
      if (redundant && ordering >= 2 && escaping <= 1) {
        replaced.add(disjunction);
        disjunction.disjuncts().forEach(omitted::set);
      }
    }
  }

  private List<IntegerRow> rowsOf(int guard) {
    return rowsByGuard.getOrDefault(guard, List.of());
  }

  /** Sets the omitted Booleans of a solution, and returns its point in the model's own units. */
  double[] point(long[] solution) {
    long[] values = solution.clone();
    for (IndexedDisjunction disjunction : replaced) {
      boolean chosen = false;
      for (int j : disjunction.disjuncts()) {
        boolean holds =
            !chosen
                && grid.upper(j) == 1
                && rowsOf(j).stream().allMatch(row -> row.holdsAt(values));
        values[j] = holds ? 1 : 0;
        chosen |= holds;
      }
    }
    return grid.point(values);
  }
}
