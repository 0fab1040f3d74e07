package org.example.formulation;

import java.util.Map;
import java.util.TreeMap;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;

/** Variable upper bounds x ≤ Σ u_j y_j, where u_j is disjunct j's own bound on x. */
public final class VariableBounds implements Strengthening {
  @Override
  public String name() {
    return "variable-bounds";
  }

  @Override
  public String about() {
    return "Bounds a variable by the upper bound that the chosen disjunct gives it.";
  }

  @Override
  public Keeps keeps() {
    return Keeps.EVERY_SOLUTION;
  }

  @Override
  public void strengthen(StrengtheningContext context) {
    IndexedModel model = context.model();
    for (IndexedDisjunction disjunction : model.disjunctions()) {
      // Only here is exactly one disjunct true in every solution.
      if (disjunction.exclusive() && disjunction.parent() == IndexedModel.NONE) {
        disjunction.disjuncts().stream()
            .flatMap(y -> model.rowsOf(y).stream())
            .filter(row -> row.size() == 1 && row.column(0) < model.variables())
            .map(row -> row.column(0))
            .distinct()
            .forEach(x -> addRow(x, disjunction, context));
      }
    }
  }

  private static void addRow(int x, IndexedDisjunction disjunction, StrengtheningContext context) {
    double global = context.bounds().upper(x);
    Map<Integer, Double> terms = new TreeMap<>(Map.of(x, 1.0));
    boolean tighter = false;
    for (int y : disjunction.disjuncts()) {
      double u =
          context.model().rowsOf(y).stream()
              .filter(row -> row.size() == 1 && row.column(0) == x)
              .flatMap(row -> row.sides().stream())
              .filter(side -> side.value(0) > 0)
              .mapToDouble(side -> DirectedRounding.overUp(side.limit(), side.value(0)))
              .reduce(global, Math::min);
      terms.put(y, -u);
      tighter |= u < global;
    }
    String name = disjunction.name() + "." + context.model().name(x) + ".bound";
    Row row = Row.of(name, terms, Double.NEGATIVE_INFINITY, 0);
    if (tighter && row.norm() < IndexedModel.INFINITE) {
      context.addRow(row);
    }
  }
}
