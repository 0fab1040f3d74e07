package org.gdp4j.cuts.facets;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.gdp4j.cuts.relaxation.Polyhedron;
import org.gdp4j.cuts.relaxation.RowSource;
import org.gdp4j.cuts.relaxation.UnionOfPolyhedra;

/**
 * Corollary 5.4: the facets of one group's hull, from the vertices and rays of its terms.
 *
 * @param spanning those vertices and rays, with each line both ways; like the rows, over all
 *     columns
 */
record GroupHull(String name, HRepresentation rows, List<IntegerVector> spanning) {
  /**
   * Describes a hull in a space with this many entries, projected on the columns that are kept,
   * unless it is empty.
   */
  static Optional<GroupHull> of(
      UnionOfPolyhedra union, IntPredicate kept, int size, EnumerationLimits limits) {
    List<Integer> columns = union.columns().stream().filter(kept::test).toList();
    int all = union.columns().size() + 1;
    int own = columns.size() + 1;
    Set<IntegerVector> spanning = new LinkedHashSet<>();
    for (Polyhedron term : union.polyhedra()) {
      // As in the hull formulation, an empty term still contributes its recession directions.
      DoubleDescription cone = new DoubleDescription(all, limits);
      cone.add(IntegerVector.unit(all, 0), false);
      term.all()
          .forEach(
              row ->
                  cone.add(
                      IntegerVector.of(row, all, j -> term.position(j) + 1), row.isEquality()));
      cone.spanning()
          .forEach(
              v ->
                  spanning.add(
                      IntegerVector.from(
                          own, i -> v.get(i == 0 ? 0 : term.position(columns.get(i - 1)) + 1))));
      limits.checkRays(spanning.size());
    }
    if (spanning.stream().allMatch(vector -> vector.get(0).signum() == 0)) {
      return Optional.empty();
    }
    DoubleDescription valid = new DoubleDescription(own, limits);
    spanning.forEach(vector -> valid.add(vector, false));
    limits.checkRows(valid.rays().size());
    HRepresentation local = HRepresentation.of(valid, List.copyOf(spanning));
    int[] entries = new int[size];
    Arrays.setAll(
        entries, i -> i == 0 ? 0 : columns.contains(i - 1) ? columns.indexOf(i - 1) + 1 : -1);
    Function<Collection<IntegerVector>, List<IntegerVector>> embedded =
        vectors ->
            vectors.stream()
                .map(
                    v ->
                        IntegerVector.from(
                            size, i -> entries[i] < 0 ? BigInteger.ZERO : v.get(entries[i])))
                .toList();
    return Optional.of(
        new GroupHull(
            union.group().name(),
            new HRepresentation(
                embedded.apply(local.equations()), embedded.apply(local.inequalities())),
            embedded.apply(spanning)));
  }

  /** Returns the equations, and the facets with the sum of their vertices as a witness. */
  List<CandidateRow> candidates(EnumerationLimits limits) {
    Optional<RowSource> origin = Optional.of(new RowSource(RowSource.Kind.GROUP, name));
    List<CandidateRow> candidates = new ArrayList<>();
    rows.equations()
        .forEach(row -> candidates.add(new CandidateRow(row, true, origin, Optional.empty())));
    for (IntegerVector row : rows.inequalities()) {
      limits.spend(4L * row.size() * spanning.size());
      List<IntegerVector> on = spanning.stream().filter(vector -> vector.sign(row) == 0).toList();
      IntegerVector middle =
          IntegerVector.from(
              row.size(),
              i -> on.stream().map(v -> v.get(i)).reduce(BigInteger.ZERO, BigInteger::add));
      candidates.add(new CandidateRow(row, false, origin, Optional.of(middle)));
    }
    return candidates;
  }
}
