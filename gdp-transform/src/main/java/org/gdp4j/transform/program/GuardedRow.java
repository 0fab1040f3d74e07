package org.gdp4j.transform.program;

import java.util.ArrayList;
import java.util.List;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;

/** A row that holds while its guard, a disjunct, is true, or always if the guard is NONE. */
public record GuardedRow(Row row, int guard) {
  /** Returns the global rows of a model, and then those of its disjuncts. */
  public static List<GuardedRow> all(IndexedModel model) {
    List<GuardedRow> rows = new ArrayList<>();
    for (Row row : model.globalRows()) {
      rows.add(new GuardedRow(row, IndexedModel.NONE));
    }
    for (IndexedDisjunction disjunction : model.disjunctions()) {
      for (int disjunct : disjunction.disjuncts()) {
        for (Row row : model.rowsOf(disjunct)) {
          rows.add(new GuardedRow(row, disjunct));
        }
      }
    }
    return rows;
  }

  public boolean isEquation() {
    return row.lower() == row.upper();
  }
}
