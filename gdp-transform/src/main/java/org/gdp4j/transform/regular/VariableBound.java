package org.gdp4j.transform.regular;

/** The lower or the upper bound of a column, as a row that a basic step can move. */
public record VariableBound(int column, boolean upper) {}
