package org.gdp4j.cuts;

/** Where a row of a hull relaxation comes from. */
public record Origin(Kind kind, String name) {
  /** The kind of thing that the name refers to. */
  public enum Kind {
    /** A bound of a variable or a Boolean, such as {@code upper(x)}. */
    BOUND,
    /** A row of the model. */
    ROW,
    /** A row of a proposition. */
    LOGIC,
    /** A row that counts a disjunction's true disjuncts. */
    SUM,
    /** The convex hull of a group's terms. */
    GROUP
  }
}
