package org.gdp4j.transform.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.program.Work;

/**
 * The choices of a dive, which are made towards a guiding point and propagated at once. A
 * disjunction takes the disjunct whose rows the point breaks least, and any other integer column
 * the nearest value.
 */
final class Decisions {
  private final Program program;
  private final Propagator state;
  private final Box box;
  private final Budget budget;
  private long paidEffort;

  Decisions(Program program, Box box, Budget budget) {
    this.program = program;
    this.budget = budget;
    state = new Propagator(program, box, PruningLevel.FULL);
    this.box = state.box();
  }

  Propagator state() {
    return state;
  }

  /** Returns whether a disjunction is in force, and none of its disjuncts is true yet. */
  boolean isOpen(IndexedDisjunction disjunction) {
    if (disjunction.parent() != Program.NONE && box.lower(disjunction.parent()) == 0) {
      return false;
    }
    for (int j : disjunction.disjuncts()) {
      if (box.lower(j) == 1) {
        return false;
      }
    }
    return true;
  }

  /** Returns the possible disjunct with the least misfit, or NONE. */
  int nearest(IndexedDisjunction disjunction, IntToDoubleFunction point) {
    int best = Program.NONE;
    double least = POSITIVE_INFINITY;
    for (int j : disjunction.disjuncts()) {
      double misfit = box.upper(j) == 0 ? POSITIVE_INFINITY : misfit(j, point);
      if (misfit < least) {
        best = j;
        least = misfit;
      }
    }
    return best;
  }

  /** Returns by how much a point breaks a disjunct's rows, with its own Boolean to break ties. */
  double misfit(int disjunct, IntToDoubleFunction point) {
    double most = 0;
    for (Row row : program.rowsOf(disjunct)) {
      double activity = 0;
      for (int i = 0; i < row.size(); i++) {
        int j = row.column(i);
        activity += row.value(i) * (j == disjunct ? 1 : point.applyAsDouble(j));
      }
      most = Math.max(most, Math.max(row.lower() - activity, activity - row.upper()) / row.norm());
    }
    return Math.max(most, Tolerances.FEASIBILITY)
        + Tolerances.FEASIBILITY * (1 - point.applyAsDouble(disjunct));
  }

  /** Returns whether a point satisfies the rows of one of the possible disjuncts. */
  boolean fits(IndexedDisjunction disjunction, IntToDoubleFunction point) {
    int nearest = nearest(disjunction, point);
    return nearest != Program.NONE && misfit(nearest, point) <= 2 * Tolerances.FEASIBILITY;
  }

  /** Makes a disjunct true, passing over those that fail. Returns false if all do. */
  boolean decide(IndexedDisjunction disjunction, IntToDoubleFunction point) {
    while (isOpen(disjunction)) {
      int disjunct = nearest(disjunction, point);
      if (disjunct == Program.NONE || !(attempt(disjunct, 1, 1) || attempt(disjunct, 0, 0))) {
        return false;
      }
    }
    return true;
  }

  /** Fixes an integer column at the point's value or next to it. Returns false if that fails. */
  boolean decide(int column, IntToDoubleFunction point) {
    if (box.isFixed(column)) {
      return true;
    }
    double wanted = point.applyAsDouble(column);
    double value = Math.max(box.lower(column), Math.min(box.upper(column), Math.rint(wanted)));
    double side = wanted > value ? 1 : -1;
    return attempt(column, value, value)
        || attempt(column, value + side, value + side)
        || attempt(column, value - side, value - side);
  }

  /** Narrows a column, and takes that back if no point is left. */
  boolean attempt(int column, double lower, double upper) {
    int mark = state.mark();
    boolean possible = state.restrict(column, lower, upper);
    if (!possible) {
      state.undo(mark);
    }
    budget.spend(Work.ofPropagation(state.effort() - paidEffort));
    paidEffort = state.effort();
    return possible;
  }

  /** Returns the model's Booleans and integers that are not fixed. */
  IntStream openColumns() {
    return IntStream.range(0, program.model().names().size())
        .filter(j -> program.isInteger(j) && !box.isFixed(j));
  }

  /** Returns the point of the values chosen, once all are. */
  double[] point() {
    double[] point = new double[program.columns()];
    Arrays.setAll(point, j -> program.isInteger(j) ? box.lower(j) : 0);
    return point;
  }
}
