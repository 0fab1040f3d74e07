/** Models in JSON, .gdp text, LP and MPS. */
module org.gdp4j.io {
  requires static org.jspecify;
  requires com.fasterxml.jackson.core;
  requires transitive org.gdp4j.model;
  requires transitive org.gdp4j.solver;

  exports org.gdp4j.io;
  exports org.gdp4j.io.json to
      org.gdp4j.bench;
  exports org.gdp4j.io.text to
      org.gdp4j.bench;
}
