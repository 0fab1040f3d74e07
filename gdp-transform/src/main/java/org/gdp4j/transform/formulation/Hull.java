package org.gdp4j.transform.formulation;

import java.util.function.Consumer;
import org.gdp4j.transform.extension.BaseContext;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.FormulationContext;

/**
 * The hull formulation: Lee and Grossmann's (3.11), or with basic steps (3.29). {@link HullWriter}
 * has its rows.
 *
 * @param compact whether to leave out the copies and rows that a term's own bounds make needless
 */
public record Hull(boolean compact) implements Formulation {
  public static final String NAME = "hull";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String about() {
    return "The convex hull of each disjunction, or of each group that basic steps make.";
  }

  @Override
  public boolean takesGroups() {
    return true;
  }

  @Override
  public Consumer<Conjunct> writer(FormulationContext context) {
    BaseContext own = BaseContext.of(context);
    HullWriter writer = new HullWriter(own.model(), own.bounds(), context.milp(), compact);
    return conjunct -> writer.write((WeightedGroup) conjunct, own.budget());
  }
}
