/** The sparse MILP, the solver interface and its discovery. */
module org.gdp4j.solver {
  requires static org.jspecify;

  exports org.gdp4j.solver;
  exports org.gdp4j.solver.discovery to
      org.gdp4j.transform;

  uses org.gdp4j.solver.SolverPlugin;
}
