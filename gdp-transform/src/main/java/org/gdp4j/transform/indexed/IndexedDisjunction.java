package org.gdp4j.transform.indexed;

import java.util.List;

/**
 * A disjunction at any depth.
 *
 * @param disjuncts the columns of its disjuncts' Booleans
 * @param exclusive whether exactly one of them is true, rather than at least one
 * @param parent the column of the disjunct that it is nested in, or {@link IndexedModel#NONE}.
 *     While that is false, so are all its disjuncts
 * @param sums the rows that say how many of its disjuncts are true
 */
public record IndexedDisjunction(
    String name, List<Integer> disjuncts, boolean exclusive, int parent, List<Row> sums) {}
