package org.gdp4j.transform.strengthening;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.lp.CheckedLp;
import org.gdp4j.transform.lp.DenseDualSimplex;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.spi.StrengtheningContext;
import org.jspecify.annotations.Nullable;

/** A small LP of some global rows, in which the rows of one disjunct at a time are switched on. */
final class DisjunctLp implements AutoCloseable {
  private static final int MAX_COLUMNS = 40;

  /** A proved bound this near below a whole number of thousandths is taken for that number. */
  private static final double ROUNDING = 1e-11;

  private static final double WORK_AN_LP = 5e-5;

  private final IndexedDisjunction disjunction;
  private final StrengtheningContext context;
  private final Budget budget;
  private final List<Row> rows;

  /** For each row, the disjunct that it belongs to, or NONE. */
  private final List<Integer> guards = new ArrayList<>();

  private final Map<Integer, Integer> places = new HashMap<>();
  private final Set<Integer> impossible = new TreeSet<>();
  private final @Nullable CheckedLp lp;

  DisjunctLp(
      IndexedDisjunction disjunction,
      List<Row> global,
      StrengtheningContext context,
      Solver solver) {
    this.disjunction = disjunction;
    this.context = context;
    budget = new Budget(context.limits(), context::isCancelled);
    rows = new ArrayList<>(global);
    global.forEach(row -> guards.add(IndexedModel.NONE));
    for (int disjunct : disjunction.disjuncts()) {
      for (Row row : context.model().rowsOf(disjunct)) {
        rows.add(row);
        guards.add(disjunct);
      }
    }
    Milp problem = write(context.bounds());
    lp =
        problem.columns() <= MAX_COLUMNS && DenseDualSimplex.fits(problem)
            ? new CheckedLp(problem, DenseDualSimplex.orElse(solver), solver)
            : null;
  }

  private Milp write(Bounds bounds) {
    Milp.Builder milp = Milp.builder(disjunction.name());
    for (int j : rows.stream().flatMapToInt(Row::columns).distinct().toArray()) {
      places.put(j, milp.addColumn(() -> "column", bounds.lower(j), bounds.upper(j), 0, false));
    }
    for (Row row : rows) {
      for (int i = 0; i < row.size(); i++) {
        milp.add(place(row.column(i)), row.value(i));
      }
      milp.endRow(row::name, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    }
    return milp.build();
  }

  private int place(int column) {
    return Objects.requireNonNull(places.get(column));
  }

  /** Returns whether it is small, and all its columns have moderate bounds. */
  boolean isUsable() {
    return lp != null;
  }

  /**
   * Returns a proved lower bound on some terms, whose largest coefficient is about 1, in each
   * disjunct, which is infinity for one that is impossible.
   *
   * @param joined whether the global rows hold
   */
  double[] least(Row form, boolean joined) {
    CheckedLp own = Objects.requireNonNull(lp);
    double[] costs = new double[places.size()];
    for (int i = 0; i < form.size(); i++) {
      costs[place(form.column(i))] = form.value(i);
    }
    own.setObjective(costs);
    context.reportWork(WORK_AN_LP * disjunction.disjuncts().size());
    return disjunction.disjuncts().stream().mapToDouble(j -> least(own, j, joined)).toArray();
  }

  private double least(CheckedLp own, int disjunct, boolean joined) {
    if (context.bounds().upper(disjunct) == 0 || impossible.contains(disjunct)) {
      return POSITIVE_INFINITY;
    }
    Outcome outcome = solve(own, disjunct, joined, 0);
    if (outcome.status() == Status.INFEASIBLE) {
      // Shares such as 0.33333333 miss their sum by less than the check of a solution allows.
      outcome = solve(own, disjunct, joined, Tolerances.FEASIBILITY);
    }
    if (outcome.status() == Status.INFEASIBLE) {
      impossible.add(disjunct);
      return POSITIVE_INFINITY;
    }
    double bound = outcome.bound();
    if (outcome.status() != Status.OPTIMAL || Double.isNaN(bound)) {
      return NEGATIVE_INFINITY;
    }
    double round = Math.rint(1000 * bound) / 1000;
    return Math.abs(round - bound) <= ROUNDING * Math.max(1, Math.abs(bound)) ? round : bound;
  }

  private Outcome solve(CheckedLp own, int disjunct, boolean joined, double slack) {
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      boolean on =
          (guards.get(r) == disjunct || (joined && guards.get(r) == IndexedModel.NONE))
              && row.lower() <= row.upper();
      own.setRowBounds(
          r,
          on ? row.lower() - slack : NEGATIVE_INFINITY,
          on ? row.upper() + slack : POSITIVE_INFINITY);
    }
    return own.solve(budget);
  }

  /** Returns the disjuncts that the LPs so far have shown to be impossible. */
  Set<Integer> impossible() {
    return impossible;
  }

  @Override
  public void close() {
    if (lp != null) {
      lp.close();
    }
  }
}
