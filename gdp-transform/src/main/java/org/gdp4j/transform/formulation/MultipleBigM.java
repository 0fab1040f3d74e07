package org.gdp4j.transform.formulation;

import java.util.function.Consumer;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.FormulationContext;

/**
 * Trespalacios and Grossmann's (2015) improved big-M. Each side a x ≤ b of disjunct j becomes
 *
 * <pre>  a x ≤ b + Σ { M_i y_i : i ≠ j },   M_i = max { a x - b : x in the box and in disjunct i }.
 * </pre>
 *
 * An M may be negative. In a nested disjunction, a false parent is one more case, with the box's M.
 * In an inclusive one several y_i can be 1, so the row has one M: the largest.
 */
public final class MultipleBigM implements Formulation {
  @Override
  public String name() {
    return "mbigm";
  }

  @Override
  public String about() {
    return "Big-M with an M for each row and each other disjunct, found by LP.";
  }

  @Override
  public Consumer<Conjunct> writer(FormulationContext context) {
    return new MultipleBigMWriter(context)::add;
  }
}
