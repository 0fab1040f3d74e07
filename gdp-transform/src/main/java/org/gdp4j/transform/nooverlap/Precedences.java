package org.gdp4j.transform.nooverlap;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.program.GuardedRow;
import org.gdp4j.transform.program.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The clauses of a model, and the precedences that its literals enforce. A literal is a Boolean
 * column j, or {@code ~j} for its negation. Lengths are rounded down, so whole ones stay exact.
 */
public final class Precedences {
  /** Stands for a literal that is always true. */
  public static final int TRUE = Integer.MAX_VALUE;

  /** A guard, and a big-M term for the presence of each of two tasks. */
  private static final int MAX_CONDITIONS = 3;

  /** Sums of a few lengths up to this are exact. */
  static final double LONGEST = 0x1p42;

  /** The columns in which a task starts and ends, which may be the same. */
  public record Span(int start, int end) {
    public Span reversed() {
      return new Span(/* start= */ end, /* end= */ start);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Span that && start == that.start && end == that.end;
    }

    @Override
    public int hashCode() {
      return 0x9E3779B1 * start + end;
    }
  }

  /**
   * {@code to ≥ from + length} holds while all the conditions are true.
   *
   * @param whole whether its row says nothing more than that
   */
  public record Arc(
      int from, int to, double length, List<Integer> conditions, GuardedRow row, boolean whole) {}

  /** At least one of the literals is true, as a row says. */
  record Clause(List<Integer> literals, GuardedRow row) {}

  final List<Clause> clauses = new ArrayList<>();
  private final IndexedModel model;
  private final Bounds bounds;
  private final IntPredicate isBoolean;
  private final Set<GuardedRow> orders = new HashSet<>();
  private final Map<Integer, List<Arc>> arcsByLiteral = new LinkedHashMap<>();
  private final Map<Span, List<Arc>> arcsBySpan = new HashMap<>();
  private final Map<Integer, List<Clause>> clausesByLiteral = new HashMap<>();

  /** The least value of end - start that holds in every solution, where one is known. */
  private final Map<Span, Double> shortest = new HashMap<>();

  Precedences(IndexedModel model, Bounds bounds, IntPredicate isBoolean, List<GuardedRow> rows) {
    this.model = model;
    this.bounds = bounds;
    this.isBoolean = isBoolean;
    for (GuardedRow row : rows) {
      if (row.row().size() >= 2 && row.row().size() <= 2 + MAX_CONDITIONS) {
        List<Side> sides = breakable(row);
        sides.forEach(side -> readArc(row, side, sides.size() == 1));
      }
    }
    if (!arcsByLiteral.isEmpty()) {
      rows.forEach(this::readClauses);
      clauses.forEach(this::readCommonArcs);
    }
  }

  private List<Side> breakable(GuardedRow row) {
    List<Side> sides = row.row().sides();
    sides.removeIf(side -> side.excess(bounds) <= Tolerances.FEASIBILITY);
    return sides;
  }

  private void readArc(GuardedRow row, Side side, boolean onlySide) {
    int from = -1;
    int to = -1;
    double length = -side.limit();
    double weakest = POSITIVE_INFINITY;
    List<Integer> conditions = new ArrayList<>();
    for (int i = 0; i < row.row().size(); i++) {
      int column = row.row().column(i);
      double a = side.value(i);
      if (Math.abs(a) > 1 && isBoolean.test(column)) {
        conditions.add(a > 0 ? column : ~column);
        length = DirectedRounding.addDown(length, Math.max(a, 0));
        weakest = Math.min(weakest, Math.abs(a));
      } else if (a == 1 && from < 0) {
        from = column;
      } else if (a == -1 && to < 0) {
        to = column;
      } else {
        return;
      }
    }
    if (from < 0 || to < 0 || Math.abs(length) > LONGEST || (isLogical(from) && isLogical(to))) {
      return;
    }
    if (row.guard() != IndexedModel.NONE && bounds.lower(row.guard()) == 0) {
      conditions.add(row.guard());
    }
    boolean whole = onlySide && weakest >= bounds.upper(from) + length - bounds.lower(to);
    Arc arc = new Arc(from, to, length, conditions, row, whole);
    arcsBySpan.computeIfAbsent(new Span(from, to), span -> new ArrayList<>()).add(arc);
    for (int literal : conditions) {
      arcsByLiteral.computeIfAbsent(literal, j -> new ArrayList<>()).add(arc);
    }
    if (!conditions.isEmpty() && !row.isEquation()) {
      orders.add(row);
    }
    if (conditions.isEmpty()) {
      shortest.merge(new Span(from, to), length, Math::max);
    }
  }

  private boolean isLogical(int column) {
    return isBoolean.test(column) && (column >= model.variables() || model.isInteger(column));
  }

  /** A side of Booleans is a clause if it is broken just when all its literals are true. */
  private void readClauses(GuardedRow row) {
    List<Integer> off = row.guard() == IndexedModel.NONE ? List.of() : List.of(~row.guard());
    for (Side side : breakable(row)) {
      if (-new Side(side.row(), -side.sign()).reach(bounds) - side.limit()
          > Tolerances.FEASIBILITY) {
        off.forEach(literal -> add(new Clause(off, row)));
        return;
      }
      List<Integer> literals = new ArrayList<>();
      boolean clause = true;
      double excess = side.excess(bounds) - Tolerances.FEASIBILITY;
      for (int i = 0; i < side.row().size() && clause; i++) {
        int column = side.row().column(i);
        if (bounds.lower(column) < bounds.upper(column)) {
          clause = isBoolean.test(column) && Math.abs(side.value(i)) >= excess;
          literals.add(side.value(i) > 0 ? ~column : column);
        }
      }
      if (clause) {
        literals.addAll(off);
        add(new Clause(literals, row));
      }
    }
  }

  private void add(Clause clause) {
    clauses.add(clause);
    for (int literal : clause.literals) {
      clausesByLiteral.computeIfAbsent(literal, j -> new ArrayList<>()).add(clause);
    }
  }

  /** If each literal of a clause gives a task a duration, the least of them always holds. */
  private void readCommonArcs(Clause clause) {
    Map<Span, Double> common = null;
    for (int literal : clause.literals) {
      Map<Span, Double> own = new HashMap<>();
      for (Arc arc : arcsOf(literal)) {
        Span span = new Span(arc.from, arc.to);
        Double before = common == null ? Double.valueOf(POSITIVE_INFINITY) : common.get(span);
        if (before != null && arc.conditions.size() == 1) {
          own.merge(span, Math.min(before, arc.length), Math::max);
        }
      }
      if (own.isEmpty()) {
        return;
      }
      common = own;
    }
    if (common != null) {
      common.forEach((span, length) -> shortest.merge(span, length, Math::max));
    }
  }

  /** Returns the least values of end - start that hold in every solution. */
  public Map<Span, Double> unconditional() {
    return shortest;
  }

  /** Returns whether a row puts one column after another while some literals are true. */
  public boolean isConditionalOrder(GuardedRow row) {
    return orders.contains(row);
  }

  Iterable<Integer> literalsWithArcs() {
    return arcsByLiteral.keySet();
  }

  List<Arc> arcsOf(int literal) {
    return arcsByLiteral.getOrDefault(literal, List.of());
  }

  public List<Arc> arcsAlong(Span span) {
    return arcsBySpan.getOrDefault(span, List.of());
  }

  List<Clause> clausesWith(int literal) {
    return clausesByLiteral.getOrDefault(literal, List.of());
  }

  /** Returns the least value of end - start in the solutions in which a literal is true. */
  double shortest(Span span, int literal) {
    if (span.start == span.end) {
      return 0;
    }
    double least = DirectedRounding.addDown(bounds.lower(span.end), -bounds.upper(span.start));
    least = Math.max(least, shortest.getOrDefault(span, least));
    for (Arc arc : arcsAlong(span)) {
      if (arc.conditions.equals(List.of(literal))) {
        least = Math.max(least, arc.length);
      }
    }
    return least;
  }

  /** Returns the greatest such value. */
  double longest(Span span, int literal) {
    return -shortest(span.reversed(), literal);
  }

  boolean isFalse(int literal) {
    return literal >= 0 ? bounds.upper(literal) == 0 : bounds.lower(~literal) == 1;
  }
}
