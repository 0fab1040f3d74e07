/** Certificates, cutting planes and facets of hull relaxations. */
module org.gdp4j.cuts {
  requires org.apache.commons.numbers.fraction;
  requires static org.jspecify;
  requires transitive org.gdp4j.transform;

  exports org.gdp4j.cuts;
}
