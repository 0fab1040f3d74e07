package org.gdp4j.solver.scip;

import static org.gdp4j.solver.scip.ScipApi.FALSE;
import static org.gdp4j.solver.scip.ScipApi.NULL;
import static org.gdp4j.solver.scip.ScipApi.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gdp4j.solver.scip.Problem.Bounded;
import org.gdp4j.solver.scip.Problem.Column;
import org.gdp4j.solver.scip.Problem.Row;

/** A problem in SCIP's LP solver, always as a minimisation, with the edits that it is told of. */
final class Lpi implements AutoCloseable {
  private static final int[] NO_INDICES = {0};
  private static final double[] NO_VALUES = {0};

  private final long[] handle = {NULL};
  private final Problem problem;
  private final double infinity;

  Lpi(Problem problem, int scaling) {
    this.problem = problem;
    check(LpiApi.SCIPlpiCreate(handle, NULL, "gdp", ScipApi.MINIMIZE), "an LP");
    infinity = LpiApi.SCIPlpiInfinity(pointer());
    // Presolve leaves no ray behind. An LP solver that lacks a parameter says so, harmlessly.
    LpiApi.SCIPlpiSetIntpar(pointer(), LpiApi.PRESOLVING, FALSE);
    LpiApi.SCIPlpiSetIntpar(pointer(), LpiApi.SCALING, scaling);
    LpiApi.SCIPlpiSetIntpar(pointer(), LpiApi.PRICING, LpiApi.DEFAULT_PRICING);
    LpiApi.SCIPlpiSetIntpar(pointer(), LpiApi.TIMING, LpiApi.WALL_CLOCK);
    try {
      addColumns(problem.columns, 0, NO_INDICES, NO_VALUES);
      addRows(problem.rows);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  long pointer() {
    return handle[0];
  }

  /** Adds either one column with its entries, or several without any. */
  void addColumns(List<Column> columns, int entries, int[] rows, double[] values) {
    check(
        LpiApi.SCIPlpiAddCols(
            pointer(),
            columns.size(),
            costs(columns),
            lower(columns),
            upper(columns),
            NULL,
            entries,
            new int[columns.size()],
            rows,
            values),
        "the columns");
  }

  void addRows(List<Row> rows) {
    if (rows.isEmpty()) {
      return;
    }
    int[] starts = new int[rows.size() + 1];
    for (int r = 0; r < rows.size(); r++) {
      starts[r + 1] = starts[r] + rows.get(r).size;
    }
    int entries = starts[rows.size()];
    int[] columns = new int[entries];
    double[] values = new double[entries];
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      System.arraycopy(row.columns, 0, columns, starts[r], row.size);
      System.arraycopy(row.values, 0, values, starts[r], row.size);
    }
    check(
        LpiApi.SCIPlpiAddRows(
            pointer(),
            rows.size(),
            lower(rows),
            upper(rows),
            NULL,
            entries,
            starts,
            columns,
            values),
        "the rows");
  }

  void updateColumnBounds(int column) {
    List<Column> one = List.of(problem.columns.get(column));
    check(
        LpiApi.SCIPlpiChgBounds(pointer(), 1, new int[] {column}, lower(one), upper(one)),
        "a column's bounds");
  }

  void updateRowBounds(int row) {
    List<Row> one = List.of(problem.rows.get(row));
    check(
        LpiApi.SCIPlpiChgSides(pointer(), 1, new int[] {row}, lower(one), upper(one)),
        "a row's bounds");
  }

  void updateObjective() {
    int[] all = IntStream.range(0, problem.columns.size()).toArray();
    check(LpiApi.SCIPlpiChgObj(pointer(), all.length, all, costs(problem.columns)), "the costs");
  }

  private double[] costs(List<Column> columns) {
    double[] costs = new double[columns.size()];
    Arrays.setAll(costs, j -> problem.sign * columns.get(j).cost);
    return costs;
  }

  private double[] lower(List<? extends Bounded> lines) {
    double[] bounds = new double[lines.size()];
    Arrays.setAll(bounds, i -> Math.max(-infinity, lines.get(i).lower));
    return bounds;
  }

  private double[] upper(List<? extends Bounded> lines) {
    double[] bounds = new double[lines.size()];
    Arrays.setAll(bounds, i -> Math.min(infinity, lines.get(i).upper));
    return bounds;
  }

  @Override
  public void close() {
    if (pointer() != NULL) {
      LpiApi.SCIPlpiFree(handle);
      handle[0] = NULL;
    }
  }
}
