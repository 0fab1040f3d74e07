package org.gdp4j.cuts.facets;

import java.util.List;
import org.gdp4j.cuts.relaxation.RowSource;

/**
 * The equations and facets of a relaxation that has a point. In each row, entry 0 is the constant
 * and the names follow in order. Any entries after the last name are 0.
 *
 * @param groups each group's own hull; none for a projection
 */
public record FacetList(List<Entry> equations, List<Entry> facets, List<Group> groups) {
  /** One row, with the parts of the model that give it. */
  public record Entry(IntegerVector row, List<RowSource> sources) {}

  /** The hull of one group, with its facets split by whether the whole relaxation needs them. */
  public record Group(
      String name,
      List<IntegerVector> equations,
      List<IntegerVector> facets,
      List<IntegerVector> redundant) {}
}
