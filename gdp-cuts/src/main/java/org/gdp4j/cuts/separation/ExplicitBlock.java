package org.gdp4j.cuts.separation;

import java.util.List;
import java.util.Optional;
import org.gdp4j.cuts.relaxation.LiftedHullWriter;
import org.gdp4j.cuts.relaxation.Polyhedron;
import org.gdp4j.cuts.relaxation.UnionOfPolyhedra;
import org.gdp4j.transform.pricing.Generator;

/** A group whose terms are all in the LP, so that its multipliers θ prove each cut. */
record ExplicitBlock(UnionOfPolyhedra union, ColumnRanges ranges) implements Block {
  @Override
  public List<Integer> columns() {
    return union.columns();
  }

  @Override
  public List<Polyhedron> terms() {
    return union.polyhedra();
  }

  @Override
  public List<Generator> generators() {
    return List.of();
  }

  @Override
  public double least(double[] beta, double claimed) {
    return claimed;
  }

  @Override
  public Optional<Cut> cut(
      double[] beta, double least, LiftedHullWriter.Hull hull, double[] duals) {
    List<SafeCut.Support> supports =
        hull.terms().stream()
            .map(term -> new SafeCut.Support(term.polyhedron(), term.multipliers(duals)))
            .toList();
    return new SafeCut(columns(), supports, ranges).derive(beta, true);
  }

  @Override
  public void close() {}
}
