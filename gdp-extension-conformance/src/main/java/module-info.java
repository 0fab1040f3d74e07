/** The tests that every formulation and strengthening should pass. */
module org.gdp4j.extension.conformance {
  requires static org.jspecify;
  requires org.assertj.core;
  requires org.gdp4j.enumeration;
  requires transitive org.gdp4j.transform;
  requires transitive org.junit.jupiter.api;

  exports org.gdp4j.extension.conformance;

  opens org.gdp4j.extension.conformance to
      org.junit.platform.commons;
}
