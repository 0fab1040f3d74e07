package org.gdp4j.transform.scheduling;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;

/**
 * The longest paths of global rows that lead to the objective's variable z, such as a makespan.
 * They give z ≥ t + distance for each variable t on them.
 */
final class Tails {
  /** The search for longer paths ends after this many arcs. Any path gives a valid distance. */
  private static final long MAX_EFFORT = 10_000_000;

  private record Link(Arc arc, Row row) {}

  /** -1 if the objective pushes all its variables up, so that time runs the other way; else 1. */
  final int direction;

  /** The variable z, or NONE. */
  final int sink;

  private final double[] distance;
  private final Map<Integer, Link> next = new HashMap<>();

  Tails(IndexedModel model) {
    int[] costed = IntStream.range(0, model.variables()).filter(j -> model.cost(j) != 0).toArray();
    direction =
        costed.length > 0 && Arrays.stream(costed).allMatch(j -> model.sign() * model.cost(j) < 0)
            ? -1
            : 1;
    Map<Integer, List<Link>> into = new HashMap<>();
    for (Row row : model.globalRows()) {
      for (Arc arc : Arc.of(model, List.of(row), direction)) {
        into.computeIfAbsent(arc.to(), j -> new ArrayList<>()).add(new Link(arc, row));
      }
    }
    sink =
        Arrays.stream(costed)
            .filter(j -> direction * model.sign() * model.cost(j) > 0 && into.containsKey(j))
            .boxed()
            .max(Comparator.comparingInt(j -> into.getOrDefault(j, List.of()).size()))
            .orElse(IndexedModel.NONE);
    distance = new double[model.variables()];
    Arrays.fill(distance, NEGATIVE_INFINITY);
    if (sink != IndexedModel.NONE) {
      search(into);
    }
  }

  private void search(Map<Integer, List<Link>> into) {
    distance[sink] = 0;
    Queue<Integer> queue = new ArrayDeque<>(List.of(sink));
    for (long effort = 0; !queue.isEmpty() && effort < MAX_EFFORT; ) {
      for (Link link : into.getOrDefault(queue.remove(), List.of())) {
        effort++;
        int from = link.arc.from();
        double length = DirectedRounding.addDown(distance[link.arc.to()], link.arc.length());
        if (from != sink && length > distance[from]) {
          distance[from] = length;
          next.put(from, link);
          queue.add(from);
        }
      }
    }
  }

  /** Returns minus infinity where no path leads to z. */
  double distance(int variable) {
    return distance[variable];
  }

  /** Returns the global rows on a variable's path. */
  Set<Row> path(int variable) {
    Set<Row> rows = new LinkedHashSet<>();
    Link link = next.get(variable);
    while (link != null && rows.add(link.row)) {
      link = next.get(link.arc.to());
    }
    return rows;
  }
}
