package org.gdp4j.hierarchy;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gdp4j.hierarchy.explore.IncidenceGraph;
import org.gdp4j.transform.indexed.IndexedDisjunction;

/**
 * The rule of Trespalacios and Grossmann (2015). The key is the disjunction of greatest weight, the
 * sum of 1 / (its disjuncts × the other's) over the others that share a variable with it. Its
 * neighbours join it one by one, the heaviest first, with every global row that touches the group.
 * A disjunction that only such a row reaches has no weight, and comes last.
 */
final class KeyDisjunctionRule {
  /** The rule stops after this many consecutive steps that do not raise the bound. */
  private static final int PATIENCE = 3;

  /**
   * Breaking a tie costs an LP for each disjunct, so only this many tied disjunctions are compared.
   */
  private static final int MAX_TIES = 8;

  private KeyDisjunctionRule() {}

  static void explore(Search search) {
    IncidenceGraph incidence = new IncidenceGraph(search.program);
    List<IndexedDisjunction> disjunctions = search.program.disjunctions();
    Map<Integer, Double> characteristic = new HashMap<>();
    Set<Integer> key = new TreeSet<>();
    List<Integer> open = IntStream.range(0, disjunctions.size()).boxed().toList();
    Point best = search.start();
    for (int idle = 0;
        idle < PATIENCE && !open.isEmpty();
        open = incidence.disjunctionsNear(key, incidence.statementsNear(key, List.of()))) {
      Map<Integer, Double> weights = new HashMap<>();
      for (int c : open) {
        weights.put(
            c,
            incidence.disjunctionsNear(List.of(c), List.of()).stream()
                .filter(other -> key.isEmpty() || key.contains(other))
                .mapToDouble(
                    other ->
                        1.0
                            / disjunctions.get(c).disjuncts().size()
                            / disjunctions.get(other).disjuncts().size())
                .sum());
      }
      double heaviest = Collections.max(weights.values());
      key.add(
          open.stream()
              .filter(c -> weights.getOrDefault(c, 0.0) >= heaviest * (1 - 1e-9))
              .limit(MAX_TIES)
              .max(
                  Comparator.comparingDouble(
                      c ->
                          characteristic.computeIfAbsent(
                              c, k -> characteristic(search, disjunctions.get(k)))))
              .orElseThrow());
      Optional<Point> point =
          search.evaluate(
              List.of(
                  new Join(
                      incidence.chain(key, incidence.statementsNear(key, List.of()), Set.of()),
                      "the key disjunction, with its neighbours and their rows")));
      if (point.isEmpty()) {
        return;
      }
      idle = point.get().isTighterThan(best) || key.size() == 1 ? 0 : idle + 1;
      best = point.get();
    }
  }

  /** Returns the bound that branching on a disjunction would give. */
  private static double characteristic(Search search, IndexedDisjunction disjunction) {
    return disjunction.disjuncts().stream()
        .mapToDouble(search.evaluator::boundWith)
        .filter(bound -> !Double.isNaN(bound))
        .min()
        .orElse(NEGATIVE_INFINITY);
  }
}
