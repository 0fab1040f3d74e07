package org.gdp4j.transform.spi;

import java.util.function.Consumer;

/**
 * A way to write a disjunction, or a group of them, as rows of a MILP. Its name is a method.
 *
 * <p>The MILP already has the model's columns and global rows. What you add must keep every
 * solution of the model, and must enforce a term's rows wherever its indicator is 1.
 */
public interface Formulation extends Extension {
  /** Returns what writes each conjunct into one MILP. */
  Consumer<Conjunct> writer(FormulationContext context);

  /**
   * Returns whether it takes groups, and so basic steps. It is then given every disjunction as a
   * group, in which exactly one term holds even if the disjunction is nested or inclusive.
   */
  default boolean takesGroups() {
    return false;
  }
}
