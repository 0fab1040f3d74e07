package org.gdp4j.cuts;

import java.util.List;

/**
 * A hull relaxation, or its projection, without redundant rows. Each row has integers with no
 * common factor. Where there are equalities, a facet can be written in many ways, and a short one
 * is given.
 *
 * @param dimension -1 for the empty set, whose one row is 0 ≥ 1
 * @param equalities independent equations that give the affine hull
 * @param groups each group's own hull; none for a projection or the empty set
 */
public record Facets(
    int dimension, List<Facet> equalities, List<Facet> facets, List<Group> groups) {
  /** Copies the lists. */
  public Facets {
    equalities = List.copyOf(equalities);
    facets = List.copyOf(facets);
    groups = List.copyOf(groups);
  }

  /**
   * One row of the description.
   *
   * @param origins for a facet, all that give it; for an equality, the first. None after a
   *     projection, where several may give a row together
   */
  public record Facet(ExactRow row, List<Origin> origins) {
    /** Copies the list. */
    public Facet {
      origins = List.copyOf(origins);
    }
  }

  /**
   * The hull of one group, over the names that it uses.
   *
   * @param facets those of its facets that are facets of the whole too
   * @param redundant the others (Remark 5.1)
   */
  public record Group(
      String name, List<ExactRow> equalities, List<ExactRow> facets, List<ExactRow> redundant) {
    /** Copies the lists. */
    public Group {
      equalities = List.copyOf(equalities);
      facets = List.copyOf(facets);
      redundant = List.copyOf(redundant);
    }
  }
}
