package org.gdp4j.hierarchy;

import java.util.List;
import java.util.stream.IntStream;
import org.gdp4j.hierarchy.explore.GuidedLns;

/**
 * The strategies of this library, as extensions. A service provider must be a public class, so they
 * are nested in this one, which keeps them out of the API.
 */
final class BuiltInStrategies {
  static final NamedStrategy GUIDED = new Guided();
  static final NamedStrategy KEY = new Key();
  static final NamedStrategy EXHAUSTIVE = new Exhaustive();
  static final List<NamedStrategy> ALL = List.of(GUIDED, KEY, EXHAUSTIVE);

  private BuiltInStrategies() {}

  /** Returns whether a strategy is one of these, whether or not it was discovered. */
  static boolean includes(Strategy strategy) {
    return ALL.stream().anyMatch(ours -> ours.getClass().isInstance(strategy));
  }

  public static final class Guided implements NamedStrategy {
    @Override
    public String name() {
      return "guided";
    }

    @Override
    public String about() {
      return "Large neighbourhood search over sets of groups, guided by the LP's duals.";
    }

    @Override
    public void explore(Search search) {
      GuidedLns guided =
          new GuidedLns(
              search.evaluator,
              search.start().relaxation,
              search.maxColumns(),
              (chains, reasons) ->
                  search
                      .evaluate(
                          IntStream.range(0, chains.size())
                              .mapToObj(n -> new Join(chains.get(n), reasons.get(n)))
                              .toList())
                      .map(point -> point.relaxation));
      search.inParallel(search.threads(), thread -> guided.work());
    }
  }

  public static final class Key implements NamedStrategy {
    @Override
    public String name() {
      return "key";
    }

    @Override
    public String about() {
      return "Grows one key disjunction, by the rule of Trespalacios and Grossmann (2015).";
    }

    @Override
    public void explore(Search search) {
      KeyDisjunctionRule.explore(search);
    }
  }

  public static final class Exhaustive implements NamedStrategy {
    @Override
    public String name() {
      return "exhaustive";
    }

    @Override
    public String about() {
      return "Tries every partition of a small model's disjunctions, with every set of rows.";
    }

    @Override
    public void explore(Search search) {
      PartitionEnumeration.explore(search);
    }
  }
}
