package org.gdp4j.solver.scip;

import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.conformance.SolverConformance;

class ScipTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return Solvers.discover().named("scip");
  }
}
