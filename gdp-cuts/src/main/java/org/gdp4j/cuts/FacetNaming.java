package org.gdp4j.cuts;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gdp4j.cuts.facets.FacetList;
import org.gdp4j.cuts.facets.IntegerVector;
import org.gdp4j.cuts.relaxation.RowSource;

/** Turns the integer vectors of a {@link FacetList} into {@link Facets} over some names. */
record FacetNaming(List<String> names) {
  private static final Facets EMPTY_SET =
      new Facets(
          -1,
          List.of(),
          List.of(new Facets.Facet(new ExactRow("", Map.of(), BigDecimal.ONE, null), List.of())),
          List.of());

  /** Names the rows of a list. Without a list, the relaxation is empty. */
  Facets of(Optional<FacetList> list) {
    return list.map(this::named).orElse(EMPTY_SET);
  }

  private Facets named(FacetList list) {
    return new Facets(
        names.size() - list.equations().size(),
        list.equations().stream().map(entry -> facet(entry, true)).toList(),
        list.facets().stream().map(entry -> facet(entry, false)).toList(),
        list.groups().stream().map(this::group).toList());
  }

  private Facets.Facet facet(FacetList.Entry entry, boolean equation) {
    return new Facets.Facet(
        row(entry.row(), equation), entry.sources().stream().map(FacetNaming::origin).toList());
  }

  private Facets.Group group(FacetList.Group group) {
    return new Facets.Group(
        group.name(),
        rows(group.equations(), true),
        rows(group.facets(), false),
        rows(group.redundant(), false));
  }

  private List<ExactRow> rows(List<IntegerVector> rows, boolean equations) {
    return rows.stream().map(row -> row(row, equations)).toList();
  }

  /** Returns {@code a z ≥ b}, or {@code -a z ≤ -b} if that has a positive first coefficient. */
  private ExactRow row(IntegerVector row, boolean equation) {
    IntegerVector shown = row.oriented();
    Map<String, BigDecimal> terms = new LinkedHashMap<>();
    for (int i = 1; i < shown.size(); i++) {
      if (shown.get(i).signum() != 0) {
        terms.put(names.get(i - 1), new BigDecimal(shown.get(i)));
      }
    }
    BigDecimal bound = new BigDecimal(shown.get(0).negate());
    boolean negated = !shown.equals(row);
    return new ExactRow(
        "", terms, equation || !negated ? bound : null, equation || negated ? bound : null);
  }

  private static Origin origin(RowSource source) {
    Origin.Kind kind =
        switch (source.kind()) {
          case BOUND -> Origin.Kind.BOUND;
          case ROW -> Origin.Kind.ROW;
          case LOGIC -> Origin.Kind.LOGIC;
          case SUM -> Origin.Kind.SUM;
          case GROUP -> Origin.Kind.GROUP;
        };
    return new Origin(kind, source.name());
  }
}
