package org.example.formulation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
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
      // For each left side a, the tightest right side b_j by its term's indicator y_j.
      Map<Map<Integer, Double>, Map<Integer, Double>> limits = new LinkedHashMap<>();
      for (Conjunct.Term term : conjunct.terms()) {
        for (Side side : term.rows().stream().flatMap(row -> row.sides().stream()).toList()) {
          Map<Integer, Double> a = new TreeMap<>();
          for (int i = 0; i < side.row().size(); i++) {
            a.put(side.row().column(i), side.value(i));
          }
          limits
              .computeIfAbsent(a, key -> new TreeMap<>())
              .merge(term.indicator(), side.limit(), Math::min);
        }
      }
      limits.forEach((a, b) -> write(a, b, conjunct, context));
    };
  }

  private static void write(
      Map<Integer, Double> a,
      Map<Integer, Double> b,
      Conjunct conjunct,
      FormulationContext context) {
    double reach =
        new Side(Row.of("reach", a, Double.NEGATIVE_INFINITY, 0), 1).excess(context.bounds());
    conjunct.terms().forEach(term -> b.putIfAbsent(term.indicator(), reach));
    if (b.values().stream().anyMatch(limit -> Math.abs(limit) >= IndexedModel.INFINITE)) {
      context.refuse(
          "a row of " + conjunct.name() + " has no bound in the terms that lack it",
          "bound its variables, or solve with --method branch");
      return;
    }
    Milp.Builder milp = context.milp();
    a.forEach(milp::add);
    b.forEach((indicator, limit) -> milp.add(indicator, -limit));
    String name = conjunct.name() + "." + milp.rows();
    milp.endRow(() -> name, Double.NEGATIVE_INFINITY, 0);
  }
}
