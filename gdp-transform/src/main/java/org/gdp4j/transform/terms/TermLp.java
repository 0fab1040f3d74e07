package org.gdp4j.transform.terms;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.lp.CheckedLp;
import org.gdp4j.transform.lp.LpAppender;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.regular.Group;
import org.jspecify.annotations.Nullable;

/**
 * One warm LP that can stand for any term of a group, or for all the terms that agree on some
 * disjuncts, or for their recession cones. A disjunct's rows are switched on while it is true.
 *
 * <p>Its first columns are {@link #columns}. Integer variables and other groups' Booleans are
 * relaxed, as in the written hull.
 */
public final class TermLp implements AutoCloseable {
  private record Switched(int index, Row row) {}

  private final Program program;
  private final Group group;
  private final Box outer;
  private final boolean cone;
  private final int[] columns;
  private final int firstOwn;
  private final Map<Integer, Integer> local = new HashMap<>();
  private final List<List<Switched>> switched = new ArrayList<>();
  private final double[] lower;
  private final double[] upper;
  private final int[] gates;
  private final Milp root;
  private final CheckedLp lp;
  private @Nullable TermBounds gateValues;

  private TermLp(
      Program program,
      Group group,
      Box box,
      Solver solver,
      boolean cone,
      @Nullable Milp hulls,
      Predicate<Row> needsSwitch) {
    this.program = program;
    this.group = group;
    this.outer = box;
    this.cone = cone;
    int[] foreign = group.foreignColumns(program);
    firstOwn = foreign.length;
    columns =
        IntStream.concat(Arrays.stream(foreign), group.disjuncts().stream().mapToInt(j -> j))
            .toArray();
    lower = Arrays.stream(columns).mapToDouble(j -> group.lower(program, box, j)).toArray();
    upper = Arrays.stream(columns).mapToDouble(j -> group.upper(program, box, j)).toArray();
    gates = Arrays.stream(foreign).filter(j -> j >= program.model().names().size()).toArray();
    Milp.Builder milp = Milp.builder(group.name());
    for (int k = 0; k < columns.length; k++) {
      // A cone is cut down to the unit cube, so that each LP over it is bounded.
      local.put(
          columns[k],
          milp.addColumn(
              () -> "z",
              Math.max(bound(lower[k]), cone ? -1 : NEGATIVE_INFINITY),
              Math.min(bound(upper[k]), cone ? 1 : POSITIVE_INFINITY),
              0,
              false));
    }
    group.sharedRows(program).forEach(row -> add(row, true, milp));
    group.ownSums(program).forEach(row -> add(row, true, milp));
    for (int j : group.disjuncts()) {
      switched.add(
          program.rowsOf(j).stream()
              .filter(needsSwitch)
              .map(row -> new Switched(add(row, box.lower(j) == 1, milp), row))
              .toList());
    }
    if (hulls != null) {
      LpAppender.append(hulls, program.columns(), this::position, milp);
    }
    root = milp.build();
    lp = new CheckedLp(root, solver);
  }

  public static TermLp polyhedra(Program program, Group group, Box box, Solver solver) {
    return new TermLp(program, group, box, solver, false, null, row -> true);
  }

  public static TermLp cones(Program program, Group group, Box box, Solver solver) {
    return new TermLp(program, group, box, solver, true, null, row -> true);
  }

  /**
   * Returns the polyhedra, with a relaxation that also says something of undecided disjuncts.
   *
   * @param hulls an LP that starts with the program's columns
   * @param needsSwitch the rows that it does not enforce where their disjunct is true
   */
  public static TermLp within(
      Milp hulls,
      Predicate<Row> needsSwitch,
      Program program,
      Group group,
      Box box,
      Solver solver) {
    return new TermLp(program, group, box, solver, false, hulls, needsSwitch);
  }

  private double bound(double value) {
    return cone && Double.isFinite(value) ? 0 : value;
  }

  private int add(Row row, boolean on, Milp.Builder milp) {
    for (int i = 0; i < row.size(); i++) {
      milp.add(position(row.column(i)), row.value(i));
    }
    return milp.endRow(
        row::name,
        on ? bound(row.lower()) : NEGATIVE_INFINITY,
        on ? bound(row.upper()) : POSITIVE_INFINITY);
  }

  /** Returns the program's columns that the group uses, with its own Booleans last. */
  public int[] columns() {
    return columns.clone();
  }

  /** Returns where one of the program's columns is in {@link #columns}. */
  public int position(int column) {
    return Objects.requireNonNull(local.get(column));
  }

  /** Returns the LP as it is before any disjunct is set. */
  public Milp root() {
    return root;
  }

  /** Makes one of the group's disjuncts false, true, or with 0 and 1 undecided. */
  public void set(int disjunct, double least, double most) {
    setAt(position(disjunct), least, most);
  }

  private void setAt(int k, double least, double most) {
    if (lower[k] == least && upper[k] == most) {
      return;
    }
    boolean on = least == 1;
    if (k >= firstOwn && on != (lower[k] == 1)) {
      for (Switched s : switched.get(k - firstOwn)) {
        lp.setRowBounds(
            s.index,
            on ? bound(s.row.lower()) : NEGATIVE_INFINITY,
            on ? bound(s.row.upper()) : POSITIVE_INFINITY);
      }
    }
    lower[k] = least;
    upper[k] = most;
    lp.setColumnBounds(k, bound(least), bound(most));
  }

  /** Sets the group's disjuncts as a box has them. */
  public void follow(Box state) {
    for (int k = firstOwn; k < columns.length; k++) {
      setAt(k, state.lower(columns[k]), state.upper(columns[k]));
    }
    Arrays.stream(gates).forEach(j -> set(j, outer.lower(j), outer.upper(j)));
  }

  /** Makes the LP one term, exactly as the hull writes it. */
  public void select(Term term) {
    for (int k = firstOwn; k < columns.length; k++) {
      int value = term.has(columns[k]) ? 1 : 0;
      setAt(k, value, value);
    }
    if (gates.length > 0) {
      TermBounds values = gateValues == null ? new TermBounds(program, outer, false) : gateValues;
      gateValues = values;
      values.enter(group);
      values.enterTerm(group, term, List.of(), gates);
      Arrays.stream(gates).forEach(j -> set(j, values.lower(j), values.upper(j)));
      values.leaveTerm(term, gates);
    }
  }

  /** Returns by how much a point, or a ray, misses a disjunct's rows; 0 if it fits. */
  public double misfit(int disjunct, double[] point) {
    double most = 0;
    for (Row row : program.rowsOf(disjunct)) {
      double activity = 0;
      for (int i = 0; i < row.size(); i++) {
        activity += row.value(i) * point[position(row.column(i))];
      }
      most =
          Math.max(
              most,
              Math.max(bound(row.lower()) - activity, activity - bound(row.upper())) / row.norm());
    }
    return most > Tolerances.LP_FEASIBILITY ? most : 0;
  }

  /** Returns whether a solution from before disjuncts were set is still one. */
  public boolean admits(double[] point) {
    for (int k = firstOwn; k < columns.length; k++) {
      if (point[k] < bound(lower[k]) - Tolerances.LP_FEASIBILITY
          || point[k] > bound(upper[k]) + Tolerances.LP_FEASIBILITY
          || (lower[k] == 1 && misfit(columns[k], point) > 0)) {
        return false;
      }
    }
    return true;
  }

  /** Sets the costs of {@link #columns}, to be minimised. */
  public void setObjective(double[] costs) {
    lp.setObjective(Arrays.copyOf(costs, root.columns()));
  }

  public Outcome solve(Budget budget) {
    return lp.solve(budget);
  }

  /** Returns the last solution's values of {@link #columns}. */
  public double[] point() {
    return Arrays.copyOf(lp.values(), columns.length);
  }

  public boolean isEmpty(Term term, Budget budget) {
    select(term);
    return solve(budget).status() == Status.INFEASIBLE;
  }

  /**
   * Returns a proved limit on a side's terms: minus infinity if no point is left, and infinity if
   * none is proved.
   */
  public double maximum(Side side, Budget budget) {
    Row row = side.row();
    double[] costs = new double[columns.length];
    for (int i = 0; i < row.size(); i++) {
      costs[position(row.column(i))] = -side.value(i);
    }
    setObjective(costs);
    Outcome outcome = solve(budget);
    if (outcome.status() == Status.INFEASIBLE) {
      return NEGATIVE_INFINITY;
    }
    return Double.isNaN(outcome.bound()) ? POSITIVE_INFINITY : -outcome.bound();
  }

  @Override
  public void close() {
    lp.close();
  }
}
