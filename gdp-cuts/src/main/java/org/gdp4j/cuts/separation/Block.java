package org.gdp4j.cuts.separation;

import java.util.List;
import java.util.Optional;
import org.gdp4j.cuts.relaxation.LiftedHullWriter;
import org.gdp4j.cuts.relaxation.Polyhedron;
import org.gdp4j.transform.pricing.Generator;

/** One group in a cut-generating LP: either its terms are written out, or they are priced. */
sealed interface Block extends AutoCloseable permits ExplicitBlock, PricedBlock {
  /** Returns the program's columns that the group uses, in ascending order. */
  List<Integer> columns();

  /** Returns the terms to write into the LP. */
  List<Polyhedron> terms();

  /** Returns the points and rays found so far, by {@link #columns}. The list only grows. */
  List<Generator> generators();

  /**
   * Returns a lower bound on β z over the hull. A priced block also adds the points and rays that
   * it finds on the way to its generators.
   *
   * @param claimed the LP's β₀, which is the minimum if the LP has the whole hull
   */
  double least(double[] beta, double claimed);

  /** Returns the cut for an LP's multipliers, given what {@link #least} said of them. */
  Optional<Cut> cut(double[] beta, double least, LiftedHullWriter.Hull hull, double[] duals);

  @Override
  void close();
}
