package org.gdp4j.cuts.relaxation;

import java.util.List;
import org.gdp4j.transform.regular.Group;
import org.gdp4j.transform.terms.Term;

/**
 * A group with its terms written out: one conjunct of (2.8).
 *
 * @param columns those that it uses, in ascending order
 * @param polyhedra one for each term
 */
public record UnionOfPolyhedra(
    Group group, List<Integer> columns, List<Term> terms, List<Polyhedron> polyhedra) {}
