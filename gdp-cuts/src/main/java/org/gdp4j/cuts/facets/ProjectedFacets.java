package org.gdp4j.cuts.facets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gdp4j.cuts.relaxation.ExactHullOptimizer;
import org.gdp4j.transform.exact.RationalVector;

/**
 * The facets of a relaxation's projection on a few columns, by the convex hull method (Lassez and
 * Lassez, 1990). Each facet of the points found so far is either valid, which an exact LP shows, or
 * leads to a new point. The work grows with the size of the projection, and not with the number of
 * the relaxation's own vertices.
 */
public final class ProjectedFacets {

  private final List<Integer> columns;
  private final ExactHullOptimizer optimizer;
  private final EnumerationLimits limits;
  private final DoubleDescription valid;
  private final List<IntegerVector> spanning = new ArrayList<>();
  private final Set<IntegerVector> confirmed = new HashSet<>();

  private ProjectedFacets(
      List<Integer> columns, ExactHullOptimizer optimizer, EnumerationLimits limits) {
    this.columns = columns;
    this.optimizer = optimizer;
    this.limits = limits;
    valid = new DoubleDescription(columns.size() + 1, limits);
  }

  /** Describes the projection on these columns, or returns nothing if the relaxation is empty. */
  public static Optional<FacetList> of(
      List<Integer> columns, ExactHullOptimizer optimizer, EnumerationLimits limits) {
    if (!(optimizer.minimize(Map.of()) instanceof ExactHullOptimizer.Optimal first)) {
      return Optional.empty();
    }
    ProjectedFacets projection = new ProjectedFacets(columns, optimizer, limits);
    projection.add(projection.projected(first.point(), true));
    projection.grow();
    HRepresentation rows = HRepresentation.of(projection.valid, projection.spanning);
    return Optional.of(
        new FacetList(entries(rows.equations()), entries(rows.inequalities()), List.of()));
  }

  private static List<FacetList.Entry> entries(List<IntegerVector> rows) {
    return rows.stream().map(row -> new FacetList.Entry(row, List.of())).toList();
  }

  private void grow() {
    for (boolean grown = true; grown; ) {
      List<IntegerVector> rows = valid.spanning();
      limits.spend(20L * rows.size());
      grown = false;
      // The lines are last in the list, so going backwards settles the affine hull first.
      for (int i = rows.size() - 1; i >= 0 && !grown; i--) {
        grown = !confirmed.contains(rows.get(i)) && !confirm(rows.get(i));
      }
    }
  }

  /** Returns whether a row is valid, or else adds a point or a ray that breaks it. */
  private boolean confirm(IntegerVector row) {
    long before = optimizer.work();
    Map<Integer, BigDecimal> costs = new HashMap<>();
    IntStream.range(0, columns.size())
        .forEach(k -> costs.put(columns.get(k), new BigDecimal(row.get(k + 1))));
    ExactHullOptimizer.Answer answer = optimizer.minimize(costs);
    limits.spend(optimizer.work() - before);
    IntegerVector found =
        answer instanceof ExactHullOptimizer.Unbounded unbounded
            ? projected(unbounded.ray(), false)
            : projected(((ExactHullOptimizer.Optimal) answer).point(), true);
    if (found.sign(row) >= 0) {
      return confirmed.add(row);
    }
    add(found);
    return false;
  }

  private void add(IntegerVector vector) {
    spanning.add(vector);
    valid.add(vector, false);
  }

  private IntegerVector projected(RationalVector values, boolean point) {
    return IntegerVector.of(
        Stream.concat(
                Stream.of(point ? values.denominator() : BigDecimal.ZERO),
                columns.stream().map(values::numerator))
            .toArray(BigDecimal[]::new));
  }
}
