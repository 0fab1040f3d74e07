package org.gdp4j.solver.cpsat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gdp4j.transform.indexed.IndexedModel;
import org.jspecify.annotations.Nullable;

/** The clauses of a model in whole numbers, and the precedences that its literals enforce. */
final class Precedences {
  /** Stands for a literal that is always true. */
  static final int TRUE = Integer.MAX_VALUE;

  /** A guard, and a big-M term for the presence of each of two tasks. */
  private static final int MAX_CONDITIONS = 3;

  /** The columns in which a task starts and ends, which may be the same. */
  record Span(int start, int end) {
    Span reversed() {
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
  record Arc(
      int from, int to, long length, List<Integer> conditions, IntegerRow row, boolean whole) {}

  /** At least one of the literals is true, as a row says. */
  record Clause(List<Integer> literals, IntegerRow row) {}

  final List<Clause> clauses = new ArrayList<>();
  private final Problem problem;
  private final Grid grid;
  private final Set<IntegerRow> orders = new HashSet<>();
  private final Map<Integer, List<Arc>> arcsByLiteral = new LinkedHashMap<>();
  private final Map<Span, List<Arc>> arcsBySpan = new HashMap<>();
  private final Map<Integer, List<Clause>> clausesByLiteral = new HashMap<>();

  /** The least value of end - start that holds in every solution, where one is known. */
  private final Map<Span, Long> shortest = new HashMap<>();

  Precedences(Problem problem, List<IntegerRow> rows, Grid grid) {
    this.problem = problem;
    this.grid = grid;
    for (IntegerRow row : rows) {
      for (int sign : row.signs()) {
        readArc(row, sign);
      }
    }
    if (!arcsByLiteral.isEmpty()) {
      rows.forEach(this::readClauses);
      clauses.forEach(this::readCommonArcs);
    }
  }

  private void readArc(IntegerRow row, int sign) {
    if (row.columns.length < 2 || row.columns.length > 2 + MAX_CONDITIONS) {
      return;
    }
    int from = -1;
    int to = -1;
    long length = -row.limit(sign);
    long weakest = Long.MAX_VALUE;
    List<Integer> conditions = new ArrayList<>();
    for (int i = 0; i < row.columns.length; i++) {
      int column = row.columns[i];
      long a = sign * row.coefficients[i];
      if (Math.abs(a) > 1 && grid.isBoolean(column)) {
        conditions.add(a > 0 ? column : ~column);
        length += Math.max(a, 0);
        weakest = Math.min(weakest, Math.abs(a));
      } else if (a == 1 && from < 0) {
        from = column;
      } else if (a == -1 && to < 0) {
        to = column;
      } else {
        return;
      }
    }
    if (from < 0
        || to < 0
        || Math.abs(length) > 4 * Grid.LARGEST
        || (isLogical(from) && isLogical(to))) {
      return;
    }
    if (row.guard != IndexedModel.NONE && grid.lower(row.guard) == 0) {
      conditions.add(row.guard);
    }
    boolean whole =
        row.signs().size() == 1 && weakest >= grid.upper(from) + length - grid.lower(to);
    Arc arc = new Arc(from, to, length, conditions, row, whole);
    arcsBySpan.computeIfAbsent(new Span(from, to), span -> new ArrayList<>()).add(arc);
    for (int literal : conditions) {
      arcsByLiteral.computeIfAbsent(literal, j -> new ArrayList<>()).add(arc);
    }
    if (!conditions.isEmpty() && row.lower != row.upper) {
      orders.add(row);
    }
    if (conditions.isEmpty()) {
      shortest.merge(new Span(from, to), length, Math::max);
    }
  }

  private boolean isLogical(int column) {
    return grid.isBoolean(column) && !problem.isContinuous(column);
  }

  private void readClauses(IntegerRow row) {
    if (row.isImpossible() && row.guard != IndexedModel.NONE) {
      add(new Clause(List.of(~row.guard), row));
    }
    for (IntegerRow.Cardinality side : row.cardinalities()) {
      if (side.isClause()) {
        List<Integer> literals = new ArrayList<>();
        side.literals().forEach(literal -> literals.add(~literal));
        if (row.guard != IndexedModel.NONE) {
          literals.add(~row.guard);
        }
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
    Map<Span, Long> common = null;
    for (int literal : clause.literals) {
      Map<Span, Long> own = new HashMap<>();
      for (Arc arc : arcsOf(literal)) {
        Span span = new Span(arc.from, arc.to);
        Long before = common == null ? Long.valueOf(Long.MAX_VALUE) : common.get(span);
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
  Map<Span, Long> unconditional() {
    return shortest;
  }

  /** Returns whether a row puts one column after another while some literals are true. */
  boolean isConditionalOrder(IntegerRow row) {
    return orders.contains(row);
  }

  Iterable<Integer> literalsWithArcs() {
    return arcsByLiteral.keySet();
  }

  List<Arc> arcsOf(int literal) {
    return arcsByLiteral.getOrDefault(literal, List.of());
  }

  List<Arc> arcsAlong(Span span) {
    return arcsBySpan.getOrDefault(span, List.of());
  }

  List<Clause> clausesWith(int literal) {
    return clausesByLiteral.getOrDefault(literal, List.of());
  }

  /** Returns the least value of end - start in the solutions in which a literal is true. */
  long shortest(Span span, int literal) {
    if (span.start == span.end) {
      return 0;
    }
    long least = grid.lower(span.end) - grid.upper(span.start);
    least = Math.max(least, shortest.getOrDefault(span, least));
    for (Arc arc : arcsAlong(span)) {
      if (arc.conditions.equals(List.of(literal))) {
        least = Math.max(least, arc.length);
      }
    }
    return least;
  }

  /** Returns the greatest such value. */
  long longest(Span span, int literal) {
    return -shortest(span.reversed(), literal);
  }

  boolean isFalse(int literal) {
    return literal >= 0 ? grid.upper(literal) == 0 : grid.lower(~literal) == 1;
  }
}
