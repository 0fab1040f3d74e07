package org.gdp4j.transform.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.regular.Group;
import org.gdp4j.transform.spi.Conjunct;

/**
 * A group whose terms have their weights in a MILP.
 *
 * @param listed the terms that pruning left
 * @param weights each term's column
 */
record WeightedGroup(
    Program program,
    Group group,
    List<org.gdp4j.transform.terms.Term> listed,
    List<Integer> weights)
    implements Conjunct {
  @Override
  public String name() {
    return group.name();
  }

  @Override
  public List<Conjunct.Term> terms() {
    List<Row> shared = group.sharedRows(program);
    return IntStream.range(0, listed.size())
        .mapToObj(m -> new Conjunct.Term(weights.get(m), rows(m, shared)))
        .toList();
  }

  /** Returns the rows that are in every term, and then those of one term's disjuncts. */
  List<Row> rows(int term, List<Row> shared) {
    List<Row> rows = new ArrayList<>(shared);
    listed.get(term).chosen().forEach(j -> rows.addAll(program.rowsOf(j)));
    return rows;
  }
}
