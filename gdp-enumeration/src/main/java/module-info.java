/** Seeded models and their exact enumeration, for tests. It has no public API. */
module org.gdp4j.enumeration {
  requires static org.jspecify;
  requires transitive org.gdp4j.model;
  requires transitive org.gdp4j.solver;

  exports org.gdp4j.enumeration to
      org.gdp4j.extension.conformance;
}
