/** A Guice module that binds the solver, the libraries and their extensions. */
@SuppressWarnings("requires-transitive-automatic") // Guice has no module descriptor
module org.gdp4j.guice {
  requires static org.jspecify;
  requires transitive com.google.guice;
  requires transitive org.gdp4j.cuts;
  requires transitive org.gdp4j.hierarchy;
  // Guice needs these, and as an automatic module cannot ask for them.
  requires com.google.common;
  requires jakarta.inject;

  exports org.gdp4j.guice;

  opens org.gdp4j.guice to
      com.google.guice;
}
