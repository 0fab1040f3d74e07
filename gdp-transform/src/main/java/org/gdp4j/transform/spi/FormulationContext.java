package org.gdp4j.transform.spi;

import org.gdp4j.solver.Milp;

/** What a {@link Formulation} is given. Its bounds are the only valid source of an M. */
public interface FormulationContext extends Context {
  /** Returns the MILP so far, to which you may add columns and rows. */
  Milp.Builder milp();

  /**
   * Reports that a row cannot be enforced, as when a bound is missing. This throws the user's
   * error, unless any relaxation will do; then it returns, and you leave the row out.
   */
  void refuse(String reason, String remedy);
}
