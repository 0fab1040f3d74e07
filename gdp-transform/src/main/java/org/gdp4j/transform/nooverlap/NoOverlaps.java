package org.gdp4j.transform.nooverlap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.nooverlap.ConflictGraph.Item;
import org.gdp4j.transform.program.GuardedRow;

/** The {@link NoOverlap} constraints that some rows imply. */
public final class NoOverlaps {
  private final Precedences precedences;
  private final ConflictGraph graph;
  private final List<NoOverlap> all = new ArrayList<>();

  /**
   * Searches a model's rows, which may be in other units than the model's own.
   *
   * @param bounds hold every solution, in those units
   * @param isBoolean accepts the columns that are 0 or 1 in every solution
   */
  public NoOverlaps(
      IndexedModel model,
      Bounds bounds,
      IntPredicate isBoolean,
      List<GuardedRow> rows,
      Runnable checkLimits) {
    precedences = new Precedences(model, bounds, isBoolean, rows);
    graph = new ConflictGraph(model, precedences, checkLimits);
    CliqueCover cover = new CliqueCover(graph, precedences);
    for (List<Item> clique : cover.cliques(checkLimits)) {
      NoOverlap.of(clique, cover, precedences).ifPresent(all::add);
    }
  }

  /** Returns them, the largest first. */
  public List<NoOverlap> all() {
    return Collections.unmodifiableList(all);
  }

  public Precedences precedences() {
    return precedences;
  }

  /** Adds the rows of each pair for which a constraint says all that the pair's clause does. */
  public void addReplaced(Set<GuardedRow> orders, Set<GuardedRow> escapes) {
    all.forEach(constraint -> constraint.addReplaced(graph, orders, escapes));
  }
}
