package org.gdp4j.transform.lp;

import java.util.function.IntUnaryOperator;
import org.gdp4j.solver.Milp;

/** Joins one LP to another that shares some of its columns. */
public final class LpAppender {
  private LpAppender() {}

  /**
   * Appends the rows of an LP, and its own columns as continuous ones without a cost.
   *
   * @param shared how many of its first columns the other problem has already
   * @param place where the other problem has each of these
   */
  public static void append(Milp from, int shared, IntUnaryOperator place, Milp.Builder to) {
    int[] own = new int[from.columns() - shared];
    for (int j = shared; j < from.columns(); j++) {
      own[j - shared] = to.addColumn(() -> "copy", from.lower(j), from.upper(j), 0, false);
    }
    for (int r = 0; r < from.rows(); r++) {
      for (int e = from.rowStart(r); e < from.rowStart(r + 1); e++) {
        int j = from.entryColumn(e);
        to.add(j < shared ? place.applyAsInt(j) : own[j - shared], from.entryValue(e));
      }
      to.endRow(() -> "row", from.rowLower(r), from.rowUpper(r));
    }
  }
}
