package org.gdp4j.transform.spi;

import org.gdp4j.solver.Milp;

/** What a {@link Formulation} is given. Its bounds are the only valid source of an M. */
public interface FormulationContext extends Context {
  /**
   * Returns the MILP so far, to which you may add columns and rows. Their names need not be unique.
   */
  Milp.Builder milp();

  /** Returns whether any relaxation will do, so that a row may be left out and not refused. */
  boolean isRelaxation();

  /** Throws the user's error for a row that cannot be enforced, as when a bound is missing. */
  void refuse(String reason, String remedy);
}
