/** The tests that every solver plugin should pass. */
module org.gdp4j.solver.conformance {
  requires static org.jspecify;
  requires org.assertj.core;
  requires transitive org.gdp4j.solver;
  requires transitive org.junit.jupiter.api;
  requires transitive org.junit.jupiter.params;

  exports org.gdp4j.solver.conformance;

  opens org.gdp4j.solver.conformance to
      org.junit.platform.commons;

  uses org.gdp4j.solver.SolverPlugin;
}
