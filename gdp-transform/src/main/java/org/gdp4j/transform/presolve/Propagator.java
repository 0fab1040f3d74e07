package org.gdp4j.transform.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Statement;
import org.gdp4j.transform.program.Tolerances;

/**
 * Feasibility-based bound tightening (FBBT). It narrows a box to what the rows allow, one row at a
 * time, with undo. A disjunct's rows act once it is true, and make it false when they cannot hold.
 * It never removes a feasible point.
 */
public final class Propagator {
  private static final double ROUNDING = 1e-12;

  /**
   * A continuous bound moves only by this share of its size or range, or it could creep for ever.
   */
  private static final double MIN_GAIN = 1e-3;

  /** Larger derived bounds are of no use in a formulation. */
  private static final double LARGEST = 1e15;

  /** After this many visits a row, on average, one call narrows only the Booleans. */
  private static final int VISITS = 20;

  private record Guarded(List<Side> sides, Row row, int guard) {}

  private record Change(int column, double lower, double upper) {}

  private final Program program;
  private final Box box;
  private final List<Guarded> rows = new ArrayList<>();
  private final int[][] watchers;
  private final List<Change> trail = new ArrayList<>();
  private final Queue<Integer> queue = new ArrayDeque<>();
  private final boolean[] queued;
  private final int[] guards;
  private long visitsLeft;
  private long effort;
  private boolean decimals;
  private boolean lazy;

  /**
   * Prepares to narrow a copy of the box. Nothing is narrowed until {@link #propagate}.
   *
   * @param pruning which rows to use: only the structure, the logic too, or all
   */
  public Propagator(Program program, Box box, PruningLevel pruning) {
    this.program = program;
    this.box = box.copy();
    Row objective =
        Row.of(
            "objective",
            IntStream.range(0, program.columns()).toArray(),
            IntStream.range(0, program.columns())
                .mapToDouble(j -> program.sign() * program.cost(j))
                .toArray(),
            NEGATIVE_INFINITY,
            POSITIVE_INFINITY);
    add(objective, Program.NONE);
    program.structure().forEach(row -> add(row, Program.NONE));
    for (Statement statement : program.statements()) {
      if (pruning == PruningLevel.FULL
          || (pruning == PruningLevel.LOGIC && statement.proposition())) {
        statement.rows().forEach(row -> add(row, Program.NONE));
      }
    }
    if (pruning == PruningLevel.FULL) {
      program.disjuncts().forEach(j -> program.rowsOf(j).forEach(row -> add(row, j)));
    }
    int[] counts = new int[program.columns()];
    rows.forEach(row -> eachColumn(row, j -> counts[j]++));
    watchers = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    guards = rows.stream().mapToInt(Guarded::guard).toArray();
    queued = new boolean[rows.size()];
    for (int r = 0; r < rows.size(); r++) {
      int index = r;
      eachColumn(rows.get(r), j -> watchers[j][--counts[j]] = index);
      enqueue(r);
    }
  }

  private void add(Row row, int guard) {
    rows.add(new Guarded(row.sides(), row, guard));
  }

  private static void eachColumn(Guarded guarded, IntConsumer action) {
    for (int i = 0; i < guarded.row.size(); i++) {
      action.accept(guarded.row.column(i));
    }
    if (guarded.guard != Program.NONE) {
      action.accept(guarded.guard);
    }
  }

  /** Makes each bound from now on hold also if the data are read as the decimals they stand for. */
  public Propagator forDecimals(boolean on) {
    decimals = on;
    return this;
  }

  /**
   * From now on, wakes a disjunct's rows only while it is true. That is far quicker where many
   * disjunctions share their variables, but a disjunct is then found to be impossible only when
   * tried.
   */
  public Propagator lazily() {
    lazy = true;
    return this;
  }

  /** Returns the current box, which changes with each call here. */
  public Box box() {
    return box;
  }

  /** From now on, also drops points whose objective times {@link Program#sign} is above this. */
  public void cutOff(double value) {
    double varying = value - program.sign() * program.constant();
    double limit =
        varying
            + Tolerances.FEASIBILITY * Math.min(Math.abs(value), Math.abs(varying))
            + program.objectiveRounding()
            + 16 * Math.ulp(Math.max(Math.abs(value), Math.abs(varying)));
    Row row = rows.get(0).row.with("objective", NEGATIVE_INFINITY, limit);
    rows.set(0, new Guarded(row.sides(), row, Program.NONE));
    enqueue(0);
  }

  /** Returns the row on the objective that {@link #cutOff} set. */
  public Row cutoffRow() {
    return rows.get(0).row;
  }

  /** Returns the entries of rows looked at so far: a measure of work that needs no clock. */
  public long effort() {
    return effort;
  }

  /** Returns a point in time for {@link #undo}. */
  public int mark() {
    return trail.size();
  }

  /** Restores the box as it was at the mark. */
  public void undo(int mark) {
    while (trail.size() > mark) {
      Change change = trail.remove(trail.size() - 1);
      box.set(change.column, change.lower, change.upper);
    }
  }

  /** Returns the columns narrowed since the mark, with repeats. */
  public IntStream narrowedSince(int mark) {
    return trail.subList(mark, trail.size()).stream().mapToInt(Change::column);
  }

  /** Narrows one column and propagates. Returns false if no point is left; then undo. */
  public boolean restrict(int column, double lower, double upper) {
    return narrow(column, lower, upper) && propagate();
  }

  /** Narrows a column to a valid range, if that gains enough. Call {@link #propagate} next. */
  public void suggest(int column, double lower, double upper) {
    visitsLeft = 0;
    tighten(column, 1, upper, 0);
    tighten(column, -1, -lower, 0);
  }

  /** Draws the consequences of what has changed. Returns false if no point is left. */
  public boolean propagate() {
    visitsLeft = (long) VISITS * (rows.size() + 100);
    boolean feasible = true;
    while (!queue.isEmpty()) {
      int r = queue.remove();
      queued[r] = false;
      visitsLeft--;
      effort += 1 + rows.get(r).row.size();
      feasible = feasible && visit(rows.get(r));
    }
    return feasible;
  }

  private boolean visit(Guarded row) {
    for (Side side : row.sides) {
      if (row.guard != Program.NONE && box.upper(row.guard) == 0) {
        return true;
      }
      if (!visit(side, row.guard)) {
        return false;
      }
    }
    return true;
  }

  private boolean visit(Side side, int guard) {
    Row row = side.row();
    double slack = side.limit();
    double magnitude = Math.abs(slack);
    int unbounded = 0;
    for (int i = 0; i < row.size(); i++) {
      double relief = relief(side, i);
      if (relief == POSITIVE_INFINITY) {
        unbounded++;
      } else {
        slack = DirectedRounding.addUp(slack, relief);
        magnitude += Math.abs(relief);
      }
    }
    boolean broken = unbounded == 0 && slack < -(Tolerances.FEASIBILITY + ROUNDING * magnitude);
    if (guard != Program.NONE && box.lower(guard) == 0) {
      return !broken || narrow(guard, 0, 0);
    }
    if (broken || unbounded > 1) {
      return !broken;
    }
    double doubt = decimals ? doubt(side, magnitude) : 0;
    for (int i = 0; i < row.size(); i++) {
      double relief = relief(side, i);
      if (unbounded == 0 || relief == POSITIVE_INFINITY) {
        double room = unbounded == 0 ? DirectedRounding.addUp(slack, -relief) : slack;
        tighten(
            row.column(i),
            side.value(i),
            DirectedRounding.addUp(room, doubt),
            ROUNDING * magnitude);
      }
    }
    return true;
  }

  /** Returns how much a side's sum can differ between its doubles and their decimals. */
  private double doubt(Side side, double magnitude) {
    Row row = side.row();
    boolean whole = isWhole(side.limit());
    for (int i = 0; i < row.size() && whole; i++) {
      double relief = relief(side, i);
      whole =
          isWhole(side.value(i))
              && (Double.isInfinite(relief)
                  || isWhole(
                      side.value(i) > 0 ? box.lower(row.column(i)) : box.upper(row.column(i))));
    }
    return magnitude == 0 || (whole && row.scale() == 1) ? 0 : 8 * Math.ulp(magnitude);
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) < LARGEST;
  }

  /** Returns minus the least that an entry can add to the left-hand side, rounded up. */
  private double relief(Side side, int entry) {
    double value = side.value(entry);
    int column = side.row().column(entry);
    return DirectedRounding.timesUp(-value, value > 0 ? box.lower(column) : box.upper(column));
  }

  /** Applies {@code value * column ≤ room}, as far as that leaves the column a value. */
  private void tighten(int column, double value, double room, double rounding) {
    boolean logical = column >= program.variables();
    if (!logical && visitsLeft < 0) {
      return;
    }
    // Mirror the column if need be, so that the new bound is an upper one.
    double least = value > 0 ? box.lower(column) : -box.upper(column);
    double most = value > 0 ? box.upper(column) : -box.lower(column);
    double size = Math.abs(value);
    double bound = DirectedRounding.overUp(room, size);
    double gain = 0;
    if (logical || program.isInteger(column)) {
      bound = Math.floor(bound + Tolerances.FEASIBILITY + rounding / size);
    } else {
      gain =
          Math.max(
              Tolerances.FEASIBILITY,
              MIN_GAIN * Math.min(most - least, Math.max(1, Math.abs(bound))));
    }
    bound = Math.max(bound, least);
    if (bound < most - gain && Math.abs(bound) < LARGEST) {
      narrow(column, value > 0 ? least : -bound, value > 0 ? bound : -least);
    }
  }

  private boolean narrow(int column, double lower, double upper) {
    double least = Math.max(lower, box.lower(column));
    double most = Math.min(upper, box.upper(column));
    if (least > most) {
      return false;
    }
    if (least > box.lower(column) || most < box.upper(column)) {
      trail.add(new Change(column, box.lower(column), box.upper(column)));
      box.set(column, least, most);
      for (int r : watchers[column]) {
        if (!lazy || guards[r] == Program.NONE || box.lower(guards[r]) == 1) {
          enqueue(r);
        }
      }
    }
    return true;
  }

  private void enqueue(int r) {
    if (!queued[r]) {
      queued[r] = true;
      queue.add(r);
    }
  }
}
