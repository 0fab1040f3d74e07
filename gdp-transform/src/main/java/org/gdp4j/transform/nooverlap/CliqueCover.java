package org.gdp4j.transform.nooverlap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.nooverlap.ConflictGraph.Edge;
import org.gdp4j.transform.nooverlap.ConflictGraph.Item;
import org.gdp4j.transform.nooverlap.Precedences.Span;
import org.gdp4j.transform.program.GuardedRow;
import org.jspecify.annotations.Nullable;

/**
 * Covers a {@link ConflictGraph} greedily by cliques. Two tasks of one job have no disjunction even
 * if they share a machine, so a chain of precedences joins two tasks as an edge does.
 */
final class CliqueCover {
  /** The gap of an order that no solution needs, which is longer than any range. */
  private static final double UNUSED = 2 * Precedences.LONGEST;

  /** Chains are followed from each column to this many others. */
  private static final int MAX_SUCCESSORS = 200;

  private final ConflictGraph graph;
  private final Map<Integer, Map<Integer, Double>> successors = new HashMap<>();
  private final Map<Integer, Map<Integer, Double>> chains = new HashMap<>();
  private long effortLeft;

  CliqueCover(ConflictGraph graph, Precedences precedences) {
    this.graph = graph;
    effortLeft = 200_000 + 30L * graph.size();
    for (Map.Entry<Span, Double> arc : precedences.unconditional().entrySet()) {
      if (arc.getValue() >= 0 && arc.getValue() <= Precedences.LONGEST / 4) {
        successors
            .computeIfAbsent(arc.getKey().start(), j -> new HashMap<>())
            .put(arc.getKey().end(), arc.getValue());
      }
    }
  }

  /**
   * Returns cliques of three items or more, each of which covers a pair that no larger one does.
   */
  List<List<Item>> cliques(Runnable checkLimits) {
    List<List<Item>> cliques = new ArrayList<>();
    Map<Item, Set<Item>> covered = new HashMap<>();
    for (Item item : graph.items()) {
      checkLimits.run();
      for (Item other : graph.neighbours(item).keySet()) {
        if (effortLeft > 0 && !covered.getOrDefault(item, Set.of()).contains(other)) {
          List<Item> clique = grow(item, other);
          if (clique.size() > 2) {
            cliques.add(clique);
            clique.forEach(
                one -> covered.computeIfAbsent(one, k -> new HashSet<>()).addAll(clique));
          }
        }
      }
    }
    cliques.sort(Comparator.comparingInt(clique -> -clique.size()));
    Set<List<Object>> pairs = new HashSet<>();
    List<List<Item>> kept = new ArrayList<>();
    for (List<Item> clique : cliques) {
      if (addPairs(clique, pairs)) {
        kept.add(clique);
      }
    }
    return kept;
  }

  /** All the readings of one clause are the same pair here, since they have the same rows. */
  private boolean addPairs(List<Item> clique, Set<List<Object>> pairs) {
    boolean added = false;
    for (Item a : clique) {
      for (Item b : clique) {
        Edge edge = graph.neighbours(a).get(b);
        for (int axis = 0; edge != null && axis < edge.axes().size(); axis++) {
          GuardedRow row = edge.axes().get(axis).forward().row();
          added |=
              pairs.add(List.of(row, edge.escape() == null ? row : edge.escape(), a.axes().size()));
        }
      }
    }
    return added;
  }

  private List<Item> grow(Item a, Item b) {
    List<Item> clique = new ArrayList<>(List.of(a, b));
    // One of the two is often a reading of a clause that has no other neighbour.
    if (graph.neighbours(a).size() > 1 && graph.neighbours(b).size() > 1) {
      Set<Item> candidates = new LinkedHashSet<>(graph.neighbours(a).keySet());
      candidates.addAll(graph.neighbours(b).keySet());
      for (Item next : candidates) {
        if (isJoinedToAll(next, clique)) {
          clique.add(next);
        }
      }
    }
    return clique;
  }

  private boolean isJoinedToAll(Item item, List<Item> clique) {
    Map<Item, Edge> neighbours = graph.neighbours(item);
    for (Item other : clique) {
      effortLeft--;
      if (!neighbours.containsKey(other)
          && chain(item, other) == null
          && chain(other, item) == null) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns a distance from one item's end to another's start. Of the two items of a clique, one
   * comes before the other by its gap along some axis.
   */
  double gap(Item first, Item second, int axis) {
    Edge edge = graph.neighbours(first).get(second);
    if (edge != null) {
      return edge.axes().get(axis).forward().length();
    }
    Double chain = chain(first, second);
    return chain == null ? UNUSED : chain;
  }

  /** Returns the length of a chain that puts one task before another in every solution. */
  private @Nullable Double chain(Item first, Item second) {
    if (first.axes().size() > 1 || first.axes().equals(second.axes())) {
      return null;
    }
    return chains
        .computeIfAbsent(first.axes().get(0).end(), this::reach)
        .get(second.axes().get(0).start());
  }

  private Map<Integer, Double> reach(int start) {
    Map<Integer, Double> lengths = new HashMap<>(Map.of(start, 0.0));
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty() && lengths.size() < MAX_SUCCESSORS) {
      int from = open.remove();
      double length = lengths.getOrDefault(from, 0.0);
      for (Map.Entry<Integer, Double> arc : successors.getOrDefault(from, Map.of()).entrySet()) {
        if (lengths.putIfAbsent(arc.getKey(), DirectedRounding.addDown(length, arc.getValue()))
            == null) {
          open.add(arc.getKey());
        }
      }
    }
    return lengths;
  }
}
