package org.gdp4j.transform.spi;

import java.util.List;
import org.gdp4j.transform.indexed.Row;

/**
 * A disjunction or a group, as the union of its terms. Only gdp4j implements this interface.
 *
 * <p>For a formulation that {@linkplain Formulation#takesGroups takes groups}, the indicators sum
 * to 1 and are already tied to the model's Booleans, as in Theorem 3.5. For any other, the terms
 * are the disjuncts of one disjunction that the bounds leave undecided, and each indicator is its
 * disjunct's column.
 */
public interface Conjunct {
  /**
   * One polyhedron of the union.
   *
   * @param indicator a column of the MILP that is 0 or 1 in every solution
   * @param rows what must hold where it is 1
   */
  record Term(int indicator, List<Row> rows) {}

  /** Returns a name from which to make those of rows and columns. */
  String name();

  /** Returns the terms, of which there is at least one. */
  List<Term> terms();
}
