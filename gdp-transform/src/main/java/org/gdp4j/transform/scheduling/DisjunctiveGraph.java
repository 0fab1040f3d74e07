package org.gdp4j.transform.scheduling;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;

/**
 * The disjunctive graph. Its edges are the pairs of variables that a disjunction orders: each of
 * its disjuncts that can be true puts one of the two a positive distance after the other.
 */
final class DisjunctiveGraph {
  /**
   * One of a pair's two orders.
   *
   * @param disjuncts each implies this order, and at most one of them is true
   */
  record Order(IndexedDisjunction disjunction, double length, List<Integer> disjuncts) {}

  private final Map<Integer, Map<Integer, Order>> orders = new HashMap<>();
  private final Map<Integer, BitSet> neighbours = new HashMap<>();
  private final BitSet variables = new BitSet();

  DisjunctiveGraph(IndexedModel model, Bounds bounds, int direction, Runnable checkLimits) {
    for (IndexedDisjunction disjunction : model.disjunctions()) {
      checkLimits.run();
      if (disjunction.parent() == IndexedModel.NONE) {
        Map<Integer, List<Arc>> arcs = new LinkedHashMap<>();
        disjunction
            .disjuncts()
            .forEach(j -> arcs.put(j, Arc.of(model, model.rowsOf(j), direction)));
        arcs.entrySet().stream()
            .filter(disjunct -> bounds.upper(disjunct.getKey()) > 0)
            .findFirst()
            .ifPresent(
                first ->
                    first
                        .getValue()
                        .forEach(arc -> add(disjunction, arcs, bounds, arc.from(), arc.to())));
      }
    }
  }

  private void add(
      IndexedDisjunction disjunction, Map<Integer, List<Arc>> arcs, Bounds bounds, int a, int b) {
    Order forward = find(disjunction, arcs, a, b);
    Order backward = find(disjunction, arcs, b, a);
    Set<Integer> ordering = new HashSet<>(forward.disjuncts);
    ordering.addAll(backward.disjuncts);
    double span = forward.length + backward.length;
    if (Double.isFinite(span)
        && disjunction.disjuncts().stream()
            .allMatch(j -> bounds.upper(j) == 0 || ordering.contains(j))
        && (disjunction.exclusive() || forward.disjuncts.size() + backward.disjuncts.size() == 2)
        && (!neighbours(a).get(b) || span > order(a, b).length + order(b, a).length)) {
      put(a, b, forward);
      put(b, a, backward);
    }
  }

  private static Order find(
      IndexedDisjunction disjunction, Map<Integer, List<Arc>> arcs, int from, int to) {
    List<Integer> disjuncts = new ArrayList<>();
    double least = POSITIVE_INFINITY;
    for (Map.Entry<Integer, List<Arc>> disjunct : arcs.entrySet()) {
      double length =
          disjunct.getValue().stream()
              .filter(arc -> arc.from() == from && arc.to() == to)
              .mapToDouble(Arc::length)
              .max()
              .orElse(0);
      if (length > 0) {
        disjuncts.add(disjunct.getKey());
        least = Math.min(least, length);
      }
    }
    return new Order(disjunction, least, disjuncts);
  }

  private void put(int from, int to, Order order) {
    orders.computeIfAbsent(from, j -> new HashMap<>()).put(to, order);
    neighbours.computeIfAbsent(from, j -> new BitSet()).set(to);
    variables.set(from);
  }

  BitSet variables() {
    return (BitSet) variables.clone();
  }

  BitSet neighbours(int variable) {
    return neighbours.getOrDefault(variable, new BitSet());
  }

  Order order(int first, int second) {
    return Objects.requireNonNull(orders.getOrDefault(first, Map.of()).get(second));
  }
}
