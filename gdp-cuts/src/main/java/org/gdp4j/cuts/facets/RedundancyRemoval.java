package org.gdp4j.cuts.facets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.exact.DecimalLp;
import org.gdp4j.transform.exact.IterativeRefinement;
import org.gdp4j.transform.exact.RationalVector;

/**
 * Finds a polyhedron's implicit equations and removes its redundant rows, by an exact LP for each.
 * Row i is {@code a z - b ≥ u_i} in that LP. It is an equation if u_i cannot rise above 0, and a
 * facet if the other rows let it be violated once u_i is lowered.
 *
 * @param equations the positions of independent rows that give the affine hull
 * @param facets for each facet, the positions of all rows that give it
 */
record RedundancyRemoval(List<Integer> equations, List<List<Integer>> facets) {
  /**
   * Classifies some rows, preferring earlier ones. It returns nothing if no point satisfies them.
   */
  static Optional<RedundancyRemoval> of(
      List<CandidateRow> rows, int size, Solver solver, EnumerationLimits limits) {
    limits.checkRows(rows.size());
    DecimalLp lp = new DecimalLp();
    lp.addColumn(BigDecimal.ZERO, BigDecimal.ONE);
    IntStream.range(1, size).forEach(i -> lp.addColumn(null, null));
    for (CandidateRow candidate : rows) {
      scaled(candidate.row()).forEach(lp::add);
      lp.add(lp.addColumn(BigDecimal.ZERO, BigDecimal.ZERO), -1).endRow(candidate.equation());
    }
    try (IterativeRefinement exact = new IterativeRefinement(lp, solver, limits.budget())) {
      Search search = new Search(rows, size, lp, exact, limits);
      if (search.least(Map.of(0, BigDecimal.ONE.negate())).get(0).signum() == 0) {
        return Optional.empty();
      }
      lp.setBounds(0, BigDecimal.ONE, BigDecimal.ONE);
      return Optional.of(search.run());
    }
  }

  /** Returns a row's entries, with the largest coefficient near 1. */
  private static Map<Integer, BigDecimal> scaled(IntegerVector row) {
    int digits =
        IntStream.range(1, row.size())
            .map(i -> new BigDecimal(row.get(i)).precision())
            .max()
            .orElse(1);
    Map<Integer, BigDecimal> entries = new TreeMap<>();
    IntStream.range(0, row.size())
        .forEach(i -> entries.put(i, new BigDecimal(row.get(i), digits - 1)));
    return entries;
  }

  private record Search(
      List<CandidateRow> rows,
      int size,
      DecimalLp lp,
      IterativeRefinement exact,
      EnumerationLimits limits) {
    RedundancyRemoval run() {
      Set<Integer> tight = alwaysTight();
      DoubleDescription affine = new DoubleDescription(size, limits);
      List<Integer> equations = new ArrayList<>();
      for (int i : tight) {
        int before = affine.lines().size();
        affine.add(rows.get(i).row(), true);
        if (affine.lines().size() < before) {
          equations.add(i);
        }
      }
      // Rows that differ by equations alone are the same within the affine hull.
      List<IntegerVector> basis = affine.lines();
      Map<IntegerVector, List<Integer>> alike = new LinkedHashMap<>();
      for (int i = 0; i < rows.size(); i++) {
        IntegerVector row = rows.get(i).row();
        if (!tight.contains(i)) {
          alike
              .computeIfAbsent(
                  IntegerVector.from(basis.size(), k -> row.dot(basis.get(k))),
                  key -> new ArrayList<>())
              .add(i);
        }
      }
      return new RedundancyRemoval(
          equations,
          alike.values().stream().filter(same -> isShown(same, tight) || isNeeded(same)).toList());
    }

    private Set<Integer> alwaysTight() {
      Set<Integer> tight = new TreeSet<>();
      IntStream.range(0, rows.size()).forEach(tight::add);
      for (boolean fewer = true; fewer; ) {
        List<Integer> open = tight.stream().filter(i -> !rows.get(i).equation()).toList();
        open.forEach(i -> lp.setBounds(size + i, BigDecimal.ZERO, BigDecimal.ONE));
        IntegerVector point =
            least(
                open.stream()
                    .collect(Collectors.toMap(i -> size + i, i -> BigDecimal.ONE.negate())));
        fewer = tight.removeIf(i -> rows.get(i).row().sign(point) > 0);
        open.forEach(i -> lp.setBounds(size + i, BigDecimal.ZERO, BigDecimal.ZERO));
      }
      return tight;
    }

    /** A point on these rows and strictly inside all the others shows a facet without an LP. */
    private boolean isShown(List<Integer> same, Set<Integer> tight) {
      return same.stream()
          .flatMap(i -> rows.get(i).witness().stream())
          .anyMatch(
              point -> {
                limits.spend(2L * size * rows.size());
                return IntStream.range(0, rows.size())
                    .allMatch(
                        i ->
                            rows.get(i).row().sign(point)
                                == (same.contains(i) || tight.contains(i) ? 0 : 1));
              });
    }

    private boolean isNeeded(List<Integer> same) {
      int first = size + same.get(0);
      same.forEach(i -> lp.setBounds(size + i, null, BigDecimal.ZERO));
      lp.setBounds(first, BigDecimal.ONE.negate(), BigDecimal.ZERO);
      IntegerVector row = rows.get(same.get(0)).row();
      Map<Integer, BigDecimal> costs = new HashMap<>(scaled(row));
      costs.remove(0);
      boolean needed = row.sign(least(costs)) < 0;
      lp.setBounds(first, BigDecimal.ZERO, BigDecimal.ZERO);
      return needed;
    }

    /** Returns a point at which some costs are least. */
    IntegerVector least(Map<Integer, BigDecimal> costs) {
      long before = exact.work();
      RationalVector found = exact.optimum(costs).primal();
      limits.spend(exact.work() - before);
      return IntegerVector.of(
          IntStream.range(0, size).mapToObj(found::numerator).toArray(BigDecimal[]::new));
    }
  }
}
