package org.gdp4j.transform.formulation;

import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.FormulationContext;

/**
 * Big-M with the user's own M's, which must have been checked. A disjunct without one gets the
 * least, as in {@link BigM}.
 *
 * @param m gives a disjunct's M, or NaN
 */
public record GivenBigM(IntToDoubleFunction m) implements Formulation {
  @Override
  public String name() {
    return BigM.NAME;
  }

  @Override
  public String about() {
    return "Big-M, with the M's that the user gave.";
  }

  @Override
  public Consumer<Conjunct> writer(FormulationContext context) {
    return conjunct -> conjunct.terms().forEach(term -> write(term, context));
  }

  private void write(Conjunct.Term term, FormulationContext context) {
    double given = m.applyAsDouble(term.indicator());
    for (Row row : term.rows()) {
      for (Side side : row.sides()) {
        if (Double.isNaN(given)) {
          BigM.write(side, term.indicator(), context);
        } else {
          BigM.write(side, term.indicator(), given * row.scale(), context.milp());
        }
      }
    }
  }
}
