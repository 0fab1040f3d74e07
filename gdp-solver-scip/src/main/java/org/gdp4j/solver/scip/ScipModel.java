package org.gdp4j.solver.scip;

import static org.gdp4j.solver.scip.ScipApi.FALSE;
import static org.gdp4j.solver.scip.ScipApi.NULL;
import static org.gdp4j.solver.scip.ScipApi.TRUE;
import static org.gdp4j.solver.scip.ScipApi.check;
import static org.gdp4j.solver.scip.ScipApi.clamped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.scip.Problem.Column;
import org.gdp4j.solver.scip.Problem.Row;

/** A problem as SCIP's variables and constraints, and points as SCIP's solutions. */
final class ScipModel {
  /** SCIP writes y = 1 → a x ≤ b as a x - s ≤ b with a slack s ≥ 0 that y forces to 0. */
  private record Slack(long variable, Row row, int side) {
    double at(double[] point) {
      double excess = side * (row.activity(point) - (side > 0 ? row.upper : row.lower));
      return point[row.indicator] > 0.5 ? 0 : Math.max(0, excess);
    }
  }

  private final long scip;
  private final long[] variables;
  private final List<Slack> slacks = new ArrayList<>();
  private final long[] created = {NULL};
  private int constraints;

  ScipModel(long scip, Problem problem) {
    this.scip = scip;
    check(ScipApi.SCIPcreateProbBasic(scip, "gdp"), "the problem");
    int sense = problem.sign > 0 ? ScipApi.MINIMIZE : ScipApi.MAXIMIZE;
    check(ScipApi.SCIPsetObjsense(scip, sense), "the objective");
    check(ScipApi.SCIPaddOrigObjoffset(scip, problem.constant), "the objective");
    variables = new long[problem.columns.size()];
    Arrays.setAll(variables, j -> addVariable(j, problem.columns.get(j)));
    problem.rows.forEach(this::addRow);
    problem.orderedSets.forEach(this::addOrderedSet);
  }

  private long addVariable(int index, Column column) {
    boolean binary = column.lower >= 0 && column.upper <= 1;
    int type = !column.integer ? ScipApi.CONTINUOUS : binary ? ScipApi.BINARY : ScipApi.INTEGER;
    double lower = clamped(column.lower);
    double upper = clamped(column.upper);
    // SCIP rounds an integer's bounds and must not see them cross, so a row then holds them.
    boolean empty = column.integer && Math.ceil(lower) > Math.floor(upper);
    check(
        ScipApi.SCIPcreateVarBasic(
            scip,
            created,
            "x" + index,
            empty ? Math.floor(lower) : lower,
            empty ? Math.ceil(upper) : upper,
            column.cost,
            type),
        "a column");
    long variable = created[0];
    int code = ScipApi.SCIPaddVar(scip, variable);
    ScipApi.SCIPreleaseVar(scip, created);
    check(code, "a column");
    if (empty) {
      addLinear(new long[] {variable}, new double[] {1}, lower, upper);
    }
    return variable;
  }

  private void addRow(Row row) {
    long[] used = new long[row.size];
    Arrays.setAll(used, i -> variables[row.columns[i]]);
    if (row.indicator == Problem.NO_INDICATOR) {
      if (Double.isFinite(row.lower) || Double.isFinite(row.upper)) {
        addLinear(used, row.values, clamped(row.lower), clamped(row.upper));
      }
      return;
    }
    if (Double.isFinite(row.upper)) {
      addIndicator(row, used, 1, row.upper);
    }
    if (Double.isFinite(row.lower)) {
      addIndicator(row, used, -1, row.lower);
    }
  }

  private void addLinear(long[] used, double[] values, double lower, double upper) {
    check(
        ScipApi.SCIPcreateConsBasicLinear(
            scip, created, nextName(), used.length, used, values, lower, upper),
        "a row");
    addCreated();
  }

  private void addIndicator(Row row, long[] used, int side, double bound) {
    double[] values = new double[row.size];
    Arrays.setAll(values, i -> side * row.values[i]);
    long binary = variables[row.indicator];
    check(
        ScipApi.SCIPcreateConsBasicIndicator(
            scip, created, nextName(), binary, used.length, used, values, side * bound),
        "an indicator row");
    slacks.add(new Slack(ScipApi.SCIPgetSlackVarIndicator(created[0]), row, side));
    addCreated();
  }

  private void addOrderedSet(Milp.OrderedSet set) {
    long[] used = set.columns().stream().mapToLong(j -> variables[j]).toArray();
    if (used.length <= set.width()) {
      return;
    }
    double[] weights = new double[used.length];
    Arrays.setAll(weights, i -> i + 1);
    check(
        set.width() == 1
            ? ScipApi.SCIPcreateConsBasicSOS1(scip, created, nextName(), used.length, used, weights)
            : ScipApi.SCIPcreateConsBasicSOS2(
                scip, created, nextName(), used.length, used, weights),
        "an ordered set");
    addCreated();
  }

  /** SCIP wants distinct names, and the model's own are slow to make and may repeat. */
  private String nextName() {
    return "c" + constraints++;
  }

  private void addCreated() {
    int code = ScipApi.SCIPaddCons(scip, created[0]);
    ScipApi.SCIPreleaseCons(scip, created);
    check(code, "a row");
  }

  /** Offers a start before the solve. SCIP checks it, or completes it if it has a NaN. */
  void addStart(double[] start) {
    check(ScipApi.SCIPaddSolFree(scip, solution(start, NULL), new int[1]), "the start");
  }

  /** Offers a point during the solve, and returns whether SCIP found it feasible and kept it. */
  boolean offer(double[] point, long heuristic) {
    if (!isFinite(point)) {
      return false;
    }
    int[] stored = {FALSE};
    check(
        ScipApi.SCIPtrySolFree(
            scip, solution(point, heuristic), FALSE, FALSE, TRUE, TRUE, TRUE, stored),
        "a solution from outside");
    return stored[0] != FALSE;
  }

  private long[] solution(double[] point, long heuristic) {
    long[] solution = {NULL};
    boolean complete = isFinite(point);
    check(
        complete
            ? ScipApi.SCIPcreateOrigSol(scip, solution, heuristic)
            : ScipApi.SCIPcreatePartialSol(scip, solution, heuristic),
        "a solution");
    for (int j = 0; j < variables.length; j++) {
      setValue(solution[0], variables[j], point[j]);
    }
    if (complete) {
      slacks.forEach(slack -> setValue(solution[0], slack.variable(), slack.at(point)));
    }
    return solution;
  }

  private void setValue(long solution, long variable, double value) {
    if (Math.abs(value) < ScipApi.INFINITY) {
      check(ScipApi.SCIPsetSolVal(scip, solution, variable, value), "a solution");
    }
  }

  /** Returns a solution's values, unless one of them is infinite. */
  Optional<double[]> values(long solution) {
    double[] values = new double[variables.length];
    check(ScipApi.SCIPgetSolVals(scip, solution, values.length, variables, values), "a solution");
    return isFinite(values) ? Optional.of(values) : Optional.empty();
  }

  /** Presolve may fix a column that costs nothing at infinity. SCIP then solves for a value. */
  Optional<double[]> finiteValues(long solution) {
    return values(solution).or(() -> valuesOfFiniteCopy(solution));
  }

  private Optional<double[]> valuesOfFiniteCopy(long solution) {
    long[] copy = {NULL};
    int[] success = {FALSE};
    if (ScipApi.SCIPcreateFiniteSolCopy(scip, copy, solution, success) != ScipApi.OKAY
        || copy[0] == NULL) {
      return Optional.empty();
    }
    try {
      return success[0] == FALSE ? Optional.empty() : values(copy[0]);
    } finally {
      ScipApi.SCIPfreeSol(scip, copy);
    }
  }

  private static boolean isFinite(double[] point) {
    for (double value : point) {
      if (!(Math.abs(value) < ScipApi.INFINITY)) {
        return false;
      }
    }
    return true;
  }
}
