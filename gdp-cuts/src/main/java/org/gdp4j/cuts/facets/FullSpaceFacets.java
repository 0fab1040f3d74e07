package org.gdp4j.cuts.facets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gdp4j.cuts.relaxation.Halfspace;
import org.gdp4j.cuts.relaxation.Polyhedron;
import org.gdp4j.cuts.relaxation.UnionOfPolyhedra;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.program.Program;

/**
 * Lists the facets of a hull relaxation over all of the model's names. By Proposition 5.3, each is
 * a row outside the groups or a facet of one group's hull. By Remark 5.1 some of those are
 * redundant, and they are removed.
 */
public final class FullSpaceFacets {
  private final Program program;
  private final Solver solver;
  private final EnumerationLimits limits;
  private final int size;

  public FullSpaceFacets(Program program, Solver solver, EnumerationLimits limits) {
    this.program = program;
    this.solver = solver;
    this.limits = limits;
    size = program.columns() + 1;
  }

  /**
   * Describes the relaxation over the model's names, or returns nothing if it is empty. The columns
   * of subformulas are projected out.
   */
  public Optional<FacetList> describe(Polyhedron outside, List<UnionOfPolyhedra> unions) {
    List<CandidateRow> rows = new ArrayList<>();
    for (Halfspace row : outside.all()) {
      rows.add(
          new CandidateRow(
              IntegerVector.of(row, size, j -> j + 1),
              row.isEquality(),
              Optional.of(row.origin()),
              Optional.empty()));
    }
    int named = program.model().names().size();
    // A subformula's column that only one group uses can be projected out of that group's hull.
    IntPredicate kept =
        j -> j < named || unions.stream().filter(union -> union.columns().contains(j)).count() > 1;
    List<GroupHull> hulls = new ArrayList<>();
    for (UnionOfPolyhedra union : unions) {
      GroupHull hull = GroupHull.of(union, kept, size, limits).orElse(null);
      if (hull == null) {
        return Optional.empty();
      }
      hulls.add(hull);
      rows.addAll(hull.candidates(limits));
    }
    // Equations come first, so that the model's own are preferred to pairs of inequalities.
    rows.sort(Comparator.comparing(candidate -> !candidate.equation()));
    for (int entry = size - 1; ; entry--) {
      RedundancyRemoval sorted = RedundancyRemoval.of(rows, size, solver, limits).orElse(null);
      if (sorted == null) {
        return Optional.empty();
      }
      if (entry == named) {
        return Optional.of(facets(rows, sorted, hulls));
      }
      eliminate(entry, rows, sorted);
    }
  }

  /** Eliminates one entry from the rows, by substitution or by Fourier-Motzkin elimination. */
  private void eliminate(int entry, List<CandidateRow> rows, RedundancyRemoval sorted) {
    IntegerVector axis = IntegerVector.unit(size, entry);
    Predicate<IntegerVector> uses = row -> row.get(entry).signum() != 0;
    List<IntegerVector> equations =
        sorted.equations().stream().map(i -> rows.get(i).row()).filter(uses).toList();
    List<IntegerVector> facets =
        sorted.facets().stream().map(same -> rows.get(same.get(0)).row()).filter(uses).toList();
    rows.removeIf(candidate -> uses.test(candidate.row()));
    if (!equations.isEmpty()) {
      IntegerVector pivot = equations.get(0);
      equations.stream()
          .skip(1)
          .forEach(row -> rows.add(CandidateRow.derived(row.cancelled(pivot, axis), true)));
      facets.forEach(row -> rows.add(CandidateRow.derived(row.cancelled(pivot, axis), false)));
      return;
    }
    for (IntegerVector below : facets) {
      for (IntegerVector above : facets) {
        if (below.sign(axis) > 0 && above.sign(axis) < 0) {
          rows.add(CandidateRow.derived(below.cancelled(above, axis), false));
          limits.checkRows(rows.size());
        }
      }
    }
  }

  private FacetList facets(
      List<CandidateRow> rows, RedundancyRemoval sorted, List<GroupHull> hulls) {
    Set<IntegerVector> needed = new HashSet<>();
    sorted.facets().forEach(same -> same.forEach(i -> needed.add(rows.get(i).row())));
    return new FacetList(
        sorted.equations().stream().map(i -> facet(List.of(rows.get(i)))).toList(),
        sorted.facets().stream().map(same -> facet(same.stream().map(rows::get).toList())).toList(),
        hulls.stream().map(hull -> group(hull, needed)).toList());
  }

  private static FacetList.Entry facet(List<CandidateRow> same) {
    return new FacetList.Entry(
        same.stream().map(CandidateRow::row).min(HRepresentation.SIMPLER).orElseThrow(),
        same.stream().flatMap(candidate -> candidate.origin().stream()).distinct().toList());
  }

  private FacetList.Group group(GroupHull hull, Set<IntegerVector> needed) {
    Function<Boolean, List<IntegerVector>> facets =
        wanted ->
            hull.rows().inequalities().stream()
                .filter(row -> isNamed(row) && needed.contains(row) == wanted)
                .toList();
    return new FacetList.Group(
        hull.name(),
        hull.rows().equations().stream().filter(this::isNamed).toList(),
        facets.apply(true),
        facets.apply(false));
  }

  private boolean isNamed(IntegerVector row) {
    return IntStream.range(program.model().names().size() + 1, size)
        .allMatch(i -> row.get(i).signum() == 0);
  }
}
