package org.gdp4j.cuts.facets;

import java.util.Optional;
import org.gdp4j.cuts.relaxation.RowSource;

/**
 * A row that may belong to a description.
 *
 * @param origin its source, or nothing if it was derived from several rows
 * @param witness a point that may lie in the relative interior of its face
 */
record CandidateRow(
    IntegerVector row,
    boolean equation,
    Optional<RowSource> origin,
    Optional<IntegerVector> witness) {
  static CandidateRow derived(IntegerVector row, boolean equation) {
    return new CandidateRow(row, equation, Optional.empty(), Optional.empty());
  }
}
