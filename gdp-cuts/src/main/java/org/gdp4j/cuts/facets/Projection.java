package org.gdp4j.cuts.facets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gdp4j.cuts.Facets;
import org.gdp4j.cuts.relaxation.Optimizer;
import org.gdp4j.transform.exact.RationalVector;

/**
 * The facets of a relaxation's shadow on a few columns, by the convex hull method (Lassez and
 * Lassez, 1990). Each facet of the points found so far is either valid, which an exact LP shows, or
 * leads to a new point. The work grows with the shadow, and not with the relaxation's own vertices.
 */
public final class Projection {

  private final List<Integer> columns;
  private final Optimizer optimizer;
  private final Effort effort;
  private final Cone valid;
  private final List<Vector> spanning = new ArrayList<>();
  private final Set<Vector> confirmed = new HashSet<>();

  private Projection(List<Integer> columns, Optimizer optimizer, Effort effort) {
    this.columns = columns;
    this.optimizer = optimizer;
    this.effort = effort;
    valid = new Cone(columns.size() + 1, effort);
  }

  /** Describes the shadow on these names, whose columns are given in the same order. */
  public static Facets of(
      List<String> names, List<Integer> columns, Optimizer optimizer, Effort effort) {
    if (!(optimizer.minimize(Map.of()) instanceof Optimizer.Least first)) {
      return Naming.empty();
    }
    Projection projection = new Projection(columns, optimizer, effort);
    projection.add(projection.shadow(first.point(), true));
    projection.grow();
    Description rows = Description.of(projection.valid, projection.spanning);
    Naming naming = new Naming(names);
    return new Facets(
        names.size() - rows.equations().size(),
        rows.equations().stream()
            .map(row -> new Facets.Facet(naming.row(row, true), List.of()))
            .toList(),
        rows.inequalities().stream()
            .map(row -> new Facets.Facet(naming.row(row, false), List.of()))
            .toList(),
        List.of());
  }

  private void grow() {
    for (boolean grown = true; grown; ) {
      List<Vector> rows = valid.spanning();
      effort.spend(20L * rows.size());
      grown = false;
      // The lines are last, and come first: the affine hull is settled before the facets.
      for (int i = rows.size() - 1; i >= 0 && !grown; i--) {
        grown = !confirmed.contains(rows.get(i)) && !confirm(rows.get(i));
      }
    }
  }

  /** Returns whether a row is valid, or else adds a point or a ray that breaks it. */
  private boolean confirm(Vector row) {
    long before = optimizer.work();
    Map<Integer, BigDecimal> costs = new HashMap<>();
    IntStream.range(0, columns.size())
        .forEach(k -> costs.put(columns.get(k), new BigDecimal(row.get(k + 1))));
    Optimizer.Answer answer = optimizer.minimize(costs);
    effort.spend(optimizer.work() - before);
    Vector found =
        answer instanceof Optimizer.Falling falling
            ? shadow(falling.ray(), false)
            : shadow(((Optimizer.Least) answer).point(), true);
    if (found.sign(row) >= 0) {
      return confirmed.add(row);
    }
    add(found);
    return false;
  }

  private void add(Vector vector) {
    spanning.add(vector);
    valid.add(vector, false);
  }

  private Vector shadow(RationalVector values, boolean point) {
    return Vector.of(
        Stream.concat(
                Stream.of(point ? values.denominator() : BigDecimal.ZERO),
                columns.stream().map(values::numerator))
            .toArray(BigDecimal[]::new));
  }
}
