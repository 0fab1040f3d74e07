package org.gdp4j.cuts.facets;

import java.util.Optional;
import org.gdp4j.cuts.relaxation.RowSource;

/**
 * A row that may belong to a description.
 *
 * @param origin nothing for one that several rows give together
 * @param witness a point that may lie in the middle of its face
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
