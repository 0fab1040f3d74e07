package org.gdp4j.transform.nooverlap;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.nooverlap.ConflictGraph.Edge;
import org.gdp4j.transform.nooverlap.ConflictGraph.Item;
import org.gdp4j.transform.nooverlap.ConflictGraph.Orders;
import org.gdp4j.transform.nooverlap.Precedences.Arc;
import org.gdp4j.transform.nooverlap.Precedences.Span;
import org.gdp4j.transform.program.GuardedRow;

/**
 * Intervals on one axis, or rectangles on two, that the model keeps from overlapping. Each has a
 * positive size, since CP-SAT gives empty ones a meaning of its own.
 *
 * @param axes for each axis, the interval of each item
 */
public record NoOverlap(List<Item> items, List<List<Interval>> axes) {
  /**
   * The interval from a span's start minus {@code before} to its end plus {@code after}.
   *
   * @param shortest the least value of end - start while the item is present
   * @param longest the greatest
   */
  public record Interval(
      Span span, double before, double after, double shortest, double longest, int presence) {
    public double leastSize() {
      return DirectedRounding.addDown(DirectedRounding.addDown(before, after), shortest);
    }
  }

  /** Returns the constraint of a clique, without the items that may be empty. */
  static Optional<NoOverlap> of(List<Item> clique, CliqueCover cover, Precedences precedences) {
    List<Item> items = new ArrayList<>(clique);
    List<List<Interval>> axes = new ArrayList<>();
    for (int axis = 0; axis < clique.get(0).axes().size(); axis++) {
      axes.add(fit(clique, axis, cover, precedences));
    }
    for (int i = clique.size() - 1; i >= 0; i--) {
      int at = i;
      if (axes.stream()
          .map(axis -> axis.get(at))
          .anyMatch(one -> one.leastSize() <= 0 || one.shortest > one.longest)) {
        items.remove(at);
        axes.forEach(axis -> axis.remove(at));
      }
    }
    return items.size() > 2 ? Optional.of(new NoOverlap(items, axes)) : Optional.empty();
  }

  /**
   * Finds margins with after(i) + before(j) ≤ gap(i, j), so that each order keeps its intervals
   * apart. It tries the columns as starts, as ends, and as points inside, and keeps the longest.
   */
  private static List<Interval> fit(
      List<Item> items, int axis, CliqueCover cover, Precedences precedences) {
    int count = items.size();
    double[][] gaps = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        gaps[i][j] = i == j ? 0 : cover.gap(items.get(i), items.get(j), axis);
      }
    }
    double[] ends = new double[count];
    double[] inside = new double[count];
    for (int j = 0; j < count; j++) {
      ends[j] = POSITIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        ends[j] = i == j ? ends[j] : Math.min(ends[j], gaps[i][j]);
      }
      int third = j == 1 ? 2 : 1;
      inside[j] = gaps[third][j] - gaps[third][0];
    }
    List<Interval> best = List.of();
    double bestTotal = NEGATIVE_INFINITY;
    for (double[] before : List.of(new double[count], ends, inside)) {
      List<Interval> intervals = new ArrayList<>();
      double total = 0;
      for (int i = 0; i < count; i++) {
        double after = POSITIVE_INFINITY;
        for (int j = 0; j < count; j++) {
          after =
              i == j ? after : Math.min(after, DirectedRounding.addDown(gaps[i][j], -before[j]));
        }
        Span span = items.get(i).axes().get(axis);
        int presence = items.get(i).presence();
        double shortest = precedences.shortest(span, presence);
        double longest = precedences.longest(span, presence);
        intervals.add(new Interval(span, before[i], after, shortest, longest, presence));
        total += before[i] + after;
      }
      if (total > bestTotal) {
        best = intervals;
        bestTotal = total;
      }
    }
    return best;
  }

  /** Adds the rows of each pair for which this constraint says all that the pair's clause does. */
  void addReplaced(ConflictGraph graph, Set<GuardedRow> orders, Set<GuardedRow> escapes) {
    for (int i = 0; i < items.size(); i++) {
      for (int j = 0; j < i; j++) {
        Edge edge = graph.neighbours(items.get(i)).get(items.get(j));
        if (edge == null) {
          continue;
        }
        List<GuardedRow> rows = new ArrayList<>();
        for (int axis = 0; axis < axes.size(); axis++) {
          Orders both = edge.axes().get(axis);
          Interval a = axes.get(axis).get(i);
          Interval b = axes.get(axis).get(j);
          if (isExact(both.forward(), a, b) && isExact(both.backward(), b, a)) {
            rows.addAll(List.of(both.forward().row(), both.backward().row()));
          }
        }
        if (rows.size() == 2 * axes.size()) {
          orders.addAll(rows);
          Optional.ofNullable(edge.escape()).ifPresent(escapes::add);
        }
      }
    }
  }

  private static boolean isExact(Arc arc, Interval first, Interval second) {
    return arc.whole() && arc.length() == first.after + second.before;
  }
}
