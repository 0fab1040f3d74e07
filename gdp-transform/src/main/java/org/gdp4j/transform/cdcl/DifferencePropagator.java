package org.gdp4j.transform.cdcl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Propagates difference constraints: raises bounds along the edges whose guards are true, and makes
 * a guard false once its edge cannot hold.
 */
final class DifferencePropagator {
  private final Trail trail;

  /** By view, the edges that start there or that it guards. */
  private final DifferenceLogicModel.Edge[][] watching;

  /**
   * A longer chain of edges has come to some view twice, and so has gone round a positive cycle.
   */
  private final int longestPath;

  DifferencePropagator(DifferenceLogicModel model, Trail trail) {
    this.trail = trail;
    List<List<DifferenceLogicModel.Edge>> lists = new ArrayList<>();
    Arrays.stream(model.least).forEach(view -> lists.add(new ArrayList<>()));
    for (DifferenceLogicModel.Edge edge : model.edges) {
      lists.get(edge.from()).add(edge);
      lists.get(2 * edge.guard()).add(edge);
    }
    watching =
        lists.stream()
            .map(list -> list.toArray(DifferenceLogicModel.Edge[]::new))
            .toArray(DifferenceLogicModel.Edge[][]::new);
    longestPath = model.program.variables() + 1;
  }

  int watchers(int view) {
    return watching[view].length;
  }

  /**
   * Draws the consequences of a view's bound, and returns a valid clause that fails, if one does.
   */
  long @Nullable [] propagate(int view) {
    int[] least = trail.least;
    for (DifferenceLogicModel.Edge edge : watching[view]) {
      int start = least[edge.from()];
      int reach = start + edge.length();
      if (reach <= least[edge.to()] || least[2 * edge.guard() + 1] == 0) {
        continue;
      }
      int latest = -least[edge.to() ^ 1];
      long off = Literal.not(Literal.isTrue(edge.guard()));
      if (least[2 * edge.guard()] == 0) {
        if (reach > latest) {
          Trail.Event event = trail.push(off);
          event.edge = edge;
          event.start = latest + 1 - edge.length();
        }
      } else if (reach > latest) {
        return new long[] {
          off,
          Literal.not(Literal.of(edge.from(), latest + 1 - edge.length())),
          Literal.of(edge.to(), latest + 1)
        };
      } else {
        int parent = trail.latest(edge.from());
        Trail.Event event = trail.push(Literal.of(edge.to(), reach));
        event.edge = edge;
        event.parent = parent;
        event.depth = parent == Trail.NONE ? 1 : trail.at(parent).depth + 1;
        if (event.depth > longestPath) {
          return cycle(event);
        }
      }
    }
    return null;
  }

  /** Returns the clause that not all the edges of a positive cycle behind an event are on. */
  private long[] cycle(Trail.Event last) {
    Map<Integer, Integer> seen = new HashMap<>();
    List<Long> guards = new ArrayList<>();
    Trail.Event event = last;
    while (seen.putIfAbsent(event.view, guards.size()) == null) {
      guards.add(Literal.not(Literal.isTrue(Objects.requireNonNull(event.edge).guard())));
      event = trail.at(event.parent);
    }
    return guards.stream()
        .skip(seen.getOrDefault(event.view, 0))
        .mapToLong(literal -> literal)
        .toArray();
  }
}
