/** Families of models, sweeps over them, and reports. */
module org.gdp4j.bench {
  requires static org.jspecify;
  requires transitive org.gdp4j.hierarchy;
  requires org.apache.commons.csv;
  requires org.gdp4j.cuts;
  requires org.gdp4j.guice;
  requires org.gdp4j.io;

  exports org.gdp4j.bench;
}
