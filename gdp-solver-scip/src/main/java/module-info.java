/** SCIP in process, with its native library inside the jar. */
module org.gdp4j.solver.scip {
  requires static org.jspecify;
  requires com.sun.jna;
  requires org.gdp4j.solver;

  opens org.gdp4j.solver.scip to
      com.sun.jna;

  provides org.gdp4j.solver.SolverPlugin with
      org.gdp4j.solver.scip.ScipPlugin;
}
