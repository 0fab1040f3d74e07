package org.gdp4j.transform.scheduling;

import java.util.ArrayList;
import java.util.List;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;

/** The row t_to ≥ t_from + length, where t is each variable times a direction of 1 or -1. */
record Arc(int from, int to, double length) {
  /** Returns the sides of some rows that have this form, with lengths rounded down. */
  static List<Arc> of(IndexedModel model, List<Row> rows, int direction) {
    List<Arc> arcs = new ArrayList<>();
    for (Row row : rows) {
      if (row.size() == 2
          && row.value(0) == -row.value(1)
          && Math.max(row.column(0), row.column(1)) < model.variables()) {
        for (Side side : row.sides()) {
          int first = direction * side.value(0) > 0 ? 0 : 1;
          arcs.add(
              new Arc(
                  row.column(first),
                  row.column(1 - first),
                  -DirectedRounding.overUp(side.limit(), row.norm())));
        }
      }
    }
    return arcs;
  }
}
