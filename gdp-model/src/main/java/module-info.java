/** The immutable GDP, its builder, its logic, and the check of a solution against it. */
module org.gdp4j.model {
  requires static org.jspecify;

  exports org.gdp4j.model;
  exports org.gdp4j.model.logic to
      org.gdp4j.transform;
  exports org.gdp4j.model.parse to
      org.gdp4j.cuts,
      org.gdp4j.io;
  exports org.gdp4j.model.text to
      org.gdp4j.bench,
      org.gdp4j.cuts,
      org.gdp4j.hierarchy,
      org.gdp4j.io,
      org.gdp4j.transform;
}
