package org.gdp4j.cuts.facets;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gdp4j.cuts.ExactRow;
import org.gdp4j.cuts.Facets;

/** Turns vectors into rows under names, with entry 1 for the first name. */
record Naming(List<String> names) {
  /** Returns {@code a z ≥ b}; or {@code -a z ≤ -b}, where that starts with a plus. */
  ExactRow row(IntegerVector row, boolean equation) {
    IntegerVector shown = HRepresentation.oriented(row);
    Map<String, BigDecimal> terms = new LinkedHashMap<>();
    for (int i = 1; i < shown.size(); i++) {
      terms.put(names.get(i - 1), new BigDecimal(shown.get(i)));
    }
    BigDecimal bound = new BigDecimal(shown.get(0).negate());
    boolean turned = !shown.equals(row);
    return new ExactRow(
        "", terms, equation || !turned ? bound : null, equation || turned ? bound : null);
  }

  /** Returns the description of the empty set. */
  static Facets empty() {
    return new Facets(
        -1,
        List.of(),
        List.of(new Facets.Facet(new ExactRow("", Map.of(), BigDecimal.ONE, null), List.of())),
        List.of());
  }
}
