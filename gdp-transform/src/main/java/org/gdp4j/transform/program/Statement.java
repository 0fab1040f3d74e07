package org.gdp4j.transform.program;

import java.util.List;
import org.gdp4j.transform.indexed.Row;
import org.jspecify.annotations.Nullable;

/**
 * A global row or a proposition: what an improper basic step can move into a group.
 *
 * @param gates the proposition's gates, inputs before outputs; their definitions are among the rows
 */
public record Statement(
    @Nullable String name, boolean proposition, List<Row> rows, List<Statement.Gate> gates) {
  /** A column that its rows make equal to the value of a subformula. */
  public record Gate(int column, List<Row> definition) {}
}
