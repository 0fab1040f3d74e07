package org.gdp4j.transform.portfolio;

import java.util.function.Consumer;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.spi.Suitability;

/** A search that applies to the model. */
public record Entrant(String name, Suitability suitability, Consumer<Budget> search) {
  boolean canProve() {
    return suitability != Suitability.SOLUTIONS_ONLY;
  }
}
