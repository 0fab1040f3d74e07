package org.gdp4j.transform.symmetry;

import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;

/**
 * Breaks the symmetries between variables, disjuncts, disjunctions and whole blocks of them, such
 * as identical batches, units or rectangles, and mirror images. {@link StabiliserChain} has the
 * rows.
 */
public final class SymmetryBreaking implements Strengthening {
  @Override
  public String name() {
    return "symmetry";
  }

  @Override
  public String about() {
    return "Ordering rows and fixings that leave one of each set of solutions that mirror or permute each other.";
  }

  @Override
  public Keeps keeps() {
    return Keeps.AN_OPTIMUM;
  }

  @Override
  public void strengthen(StrengtheningContext context) {
    if (!context.model().disjunctions().isEmpty()) {
      new StabiliserChain(context).run();
    }
  }
}
