package org.gdp4j.cuts.facets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A polyhedron, described by independent equations and its facets. */
record HRepresentation(List<IntegerVector> equations, List<IntegerVector> inequalities) {
  /** Orders the ways to write a row: fewer terms first, and then smaller numbers. */
  static final Comparator<IntegerVector> SIMPLER =
      Comparator.comparingInt(IntegerVector::terms).thenComparing(IntegerVector::length);

  /** Describes a polyhedron by short rows, given the cone of rows valid for these vectors. */
  static HRepresentation of(DoubleDescription valid, List<IntegerVector> spanning) {
    List<IntegerVector> points =
        spanning.stream().filter(vector -> vector.get(0).signum() > 0).toList();
    List<IntegerVector> basis = new ArrayList<>(valid.lines());
    for (int i = 0; i < basis.size(); i++) {
      IntegerVector row = basis.remove(i);
      basis.add(i, shortened(row, basis).oriented());
    }

    return new HRepresentation(
        basis,
        valid.rays().stream()
            .filter(row -> points.stream().anyMatch(point -> point.sign(row) == 0))
            .map(row -> shortened(row, basis))
            .sorted(SIMPLER)
            .toList());
  }

  /** Adds multiples of equations to a row for as long as one of them makes it simpler. */
  private static IntegerVector shortened(IntegerVector row, List<IntegerVector> equations) {
    IntegerVector best = row;
    for (boolean better = true; better; ) {
      better = false;
      for (IntegerVector equation : equations) {
        for (int i = row.size() - 1; i > 0; i--) {
          if (equation.get(i).signum() != 0 && best.get(i).signum() != 0) {
            IntegerVector other = best.cancelled(equation, IntegerVector.unit(row.size(), i));
            if (SIMPLER.compare(other, best) < 0) {
              best = other;
              better = true;
            }
          }
        }
      }
    }
    return best;
  }
}
