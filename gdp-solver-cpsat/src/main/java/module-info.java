/** CP-SAT as a search, with its native libraries inside the jar. */
module org.gdp4j.solver.cpsat {
  requires static org.jspecify;
  requires com.google.protobuf;
  requires org.gdp4j.transform;
  requires ortools.java;

  provides org.gdp4j.transform.spi.Extension with
      org.gdp4j.solver.cpsat.CpSatSearch;
}
