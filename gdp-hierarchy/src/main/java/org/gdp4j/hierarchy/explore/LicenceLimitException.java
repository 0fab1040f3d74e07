package org.gdp4j.hierarchy.explore;

import org.gdp4j.solver.SolverException;

/** Thrown when a relaxation is larger than the solver's licence allows. */
public final class LicenceLimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int columns;

  LicenceLimitException(int columns, SolverException refusal) {
    super(refusal.getMessage(), refusal);
    this.columns = columns;
  }

  public int columns() {
    return columns;
  }
}
