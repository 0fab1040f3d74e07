package org.gdp4j.transform.formulation;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.FormulationContext;

/**
 * Indicator rows: y = 1 → a x ≤ b is left to the solver, so no bound is needed. A disjunction that
 * is a special ordered set also gets that set, as a redundant constraint.
 */
public final class Indicators implements Formulation {
  public static final String NAME = "indicator";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String about() {
    return "Indicator rows, for a solver or a file that takes them. They need no bounds.";
  }

  @Override
  public Consumer<Conjunct> writer(FormulationContext context) {
    boolean sets =
        context
            .solver()
            .filter(s -> s.capabilities().contains(Capability.ORDERED_SETS))
            .isPresent();
    return conjunct -> {
      conjunct.terms().forEach(term -> add(term, context.milp()));
      if (sets && someTermHolds(conjunct, context)) {
        orderedSet(conjunct).ifPresent(context.milp()::addOrderedSet);
      }
    };
  }

  /** A nested disjunction may be off, and a disjunct that is true or grouped is not a term. */
  private static boolean someTermHolds(Conjunct conjunct, FormulationContext context) {
    IndexedModel model = context.model();
    int first = conjunct.terms().get(0).indicator();
    if (first >= model.columns() || !model.isDisjunct(first)) {
      return false;
    }
    IndexedDisjunction disjunction = model.disjunctionOf(first);
    long possible =
        disjunction.disjuncts().stream().filter(j -> context.bounds().upper(j) > 0).count();
    return disjunction.parent() == IndexedModel.NONE && possible == conjunct.terms().size();
  }

  /**
   * Returns the set of the columns that some term fixes at 0, if each term leaves only one of them
   * free (SOS1), or only two that an order makes neighbours (SOS2).
   */
  private static Optional<Milp.OrderedSet> orderedSet(Conjunct conjunct) {
    List<Set<Integer>> zeros = conjunct.terms().stream().map(Indicators::zeros).toList();
    Map<Integer, Set<Integer>> neighbours = new TreeMap<>();
    zeros.forEach(some -> some.forEach(j -> neighbours.putIfAbsent(j, new TreeSet<>())));
    int width = 1;
    for (Set<Integer> fixed : zeros) {
      int free = neighbours.size() - fixed.size();
      if (free > 2) {
        return Optional.empty();
      }
      if (free == 2) {
        List<Integer> pair = neighbours.keySet().stream().filter(j -> !fixed.contains(j)).toList();
        neighbours.forEach((j, others) -> link(j, others, pair));
        width = 2;
      }
    }
    List<Integer> order = alongPaths(neighbours);
    return order.size() == neighbours.size() && order.size() > width
        ? Optional.of(new Milp.OrderedSet(width, order))
        : Optional.empty();
  }

  private static void link(int column, Set<Integer> neighbours, List<Integer> pair) {
    if (pair.contains(column)) {
      neighbours.add(pair.get(1 - pair.indexOf(column)));
    }
  }

  private static Set<Integer> zeros(Conjunct.Term term) {
    return term.rows().stream()
        .filter(row -> row.size() == 1 && row.value(0) != 0 && row.lower() == 0 && row.upper() == 0)
        .map(row -> row.column(0))
        .collect(Collectors.toSet());
  }

  /** Lists a graph's vertices along its paths. Some are missing if it has a fork or a cycle. */
  private static List<Integer> alongPaths(Map<Integer, Set<Integer>> neighbours) {
    if (neighbours.values().stream().anyMatch(others -> others.size() > 2)) {
      return List.of();
    }
    Set<Integer> order = new LinkedHashSet<>();
    neighbours.forEach(
        (end, others) -> {
          Integer next = others.size() < 2 ? end : null;
          while (next != null && order.add(next)) {
            next =
                neighbours.getOrDefault(next, Set.of()).stream()
                    .filter(j -> !order.contains(j))
                    .findFirst()
                    .orElse(null);
          }
        });
    return List.copyOf(order);
  }

  private static void add(Conjunct.Term term, Milp.Builder milp) {
    for (Row row : term.rows()) {
      if (row.lower() == row.upper()) {
        add(row, row::name, term.indicator(), milp);
      } else {
        row.sides().forEach(side -> add(side.asRow(), side::name, term.indicator(), milp));
      }
    }
  }

  /** The disjunct's own Boolean is 1 wherever the row counts, and some readers reject it there. */
  private static void add(Row row, Supplier<String> name, int disjunct, Milp.Builder milp) {
    double own = 0;
    for (int i = 0; i < row.size(); i++) {
      if (row.column(i) == disjunct) {
        own = row.value(i);
      } else {
        milp.add(row.column(i), row.value(i));
      }
    }
    if (row.columns().anyMatch(j -> j != disjunct)) {
      milp.endIndicatorRow(name, row.lower() - own, row.upper() - own, disjunct);
    } else if (own < row.lower() - Tolerances.LP_FEASIBILITY
        || own > row.upper() + Tolerances.LP_FEASIBILITY) {
      milp.add(disjunct, 1).endRow(name, NEGATIVE_INFINITY, 0);
    }
  }
}
