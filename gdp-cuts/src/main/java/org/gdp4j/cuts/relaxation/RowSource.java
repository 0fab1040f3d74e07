package org.gdp4j.cuts.relaxation;

/** The part of a model that a {@link Halfspace} comes from, and that part's name. */
public record RowSource(Kind kind, String name) {
  /** A bound, a row, a proposition, a disjunction's sum of disjuncts, or a group's hull. */
  public enum Kind {
    BOUND,
    ROW,
    LOGIC,
    SUM,
    GROUP
  }
}
