package org.gdp4j.transform.formulation;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.FormulationContext;

/** Indicator rows: y = 1 → a x ≤ b is left to the solver, so no bound is needed. */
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
    return conjunct -> conjunct.terms().forEach(term -> add(term, context.milp()));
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
