package org.example.formulation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.FormulationContext;

/**
 * The hull's rows, summed over the terms so that no variable is copied. Each left side a x becomes
 * one row a x ≤ Σ b_j y_j, where b_j is term j's tightest right side for it, or else the most that
 * a x reaches within the bounds.
 */
public final class ReaggregatedHull implements Formulation {
  @Override
  public String name() {
    return "example";
  }

  @Override
  public String about() {
    return "The reaggregated hull: one row for each left side, and no copies of variables.";
  }

  @Override
  public boolean takesGroups() {
    return true;
  }

  @Override
  public Consumer<Conjunct> writer(FormulationContext context) {
    return conjunct -> {
      // For each left side a, the right side b_j by its term's indicator y_j.
      Map<Map<Integer, Double>, Map<Integer, Double>> limits = new LinkedHashMap<>();
      for (Conjunct.Term term : conjunct.terms()) {
        for (Side side : term.rows().stream().flatMap(row -> row.sides().stream()).toList()) {
          Map<Integer, Double> b = limits.computeIfAbsent(side.terms(), a -> new TreeMap<>());
          double reach = side.reach(context.bounds());
          conjunct.terms().forEach(any -> b.putIfAbsent(any.indicator(), reach));
          b.merge(term.indicator(), side.limit(), Math::min);
        }
      }
      limits.forEach((a, b) -> write(conjunct.name(), a, b, context));
    };
  }

  private static void write(
      String name, Map<Integer, Double> a, Map<Integer, Double> b, FormulationContext context) {
    if (b.values().stream().anyMatch(limit -> Math.abs(limit) >= IndexedModel.INFINITE)) {
      context.refuse(
          "a row of " + name + " has no bound in the terms that lack it",
          "bound its variables, or solve with --method branch");
    }
    Milp.Builder milp = context.milp();
    a.forEach(milp::add);
    b.forEach((indicator, limit) -> milp.add(indicator, -limit));
    String row = name + "." + milp.rows();
    milp.endRow(() -> row, Double.NEGATIVE_INFINITY, 0);
  }
}
