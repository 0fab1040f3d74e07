/** Bounds along a sequence of basic steps, and the search for good ones. */
module org.gdp4j.hierarchy {
  requires static org.jspecify;
  requires transitive org.gdp4j.transform;

  exports org.gdp4j.hierarchy;

  provides org.gdp4j.transform.spi.Extension with
      org.gdp4j.hierarchy.BuiltInStrategies.Guided,
      org.gdp4j.hierarchy.BuiltInStrategies.Key,
      org.gdp4j.hierarchy.BuiltInStrategies.Exhaustive;
}
