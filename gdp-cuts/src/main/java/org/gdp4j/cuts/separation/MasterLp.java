package org.gdp4j.cuts.separation;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.lp.CheckedLp;
import org.gdp4j.transform.lp.SafeDualBound;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Tolerances;

/**
 * The master LP of the cutting-plane method: big-M's relaxation with the cuts so far. Each solve
 * starts from the basis of the last, and its bounds are those of a minimisation.
 */
final class MasterLp implements AutoCloseable {
  /** A cut that has been slack for this many solves may be dropped. */
  private static final int MAX_AGE = 10;

  /** Dropping cuts loses the basis, so it is done only once this many, and half of all, are old. */
  private static final int BATCH = 100;

  private static final class Entry {
    final Cut cut;
    int age;

    Entry(Cut cut) {
      this.cut = cut;
    }
  }

  private final Milp start;
  private final int sign;
  private final Solver solver;
  private final Budget budget;
  private final List<Entry> entries = new ArrayList<>();
  private Instance lp;

  private double value = NEGATIVE_INFINITY;
  private double valueAtLastDrop = NEGATIVE_INFINITY;
  private double bound = NEGATIVE_INFINITY;
  private List<Cut> binding = List.of();
  private double[] vector = {};

  MasterLp(Milp start, Solver solver, Budget budget) {
    this.start = start;
    this.solver = solver;
    this.budget = budget;
    sign = start.maximize() ? -1 : 1;
    lp = solver.load(withCuts());
  }

  /** Starts a copy of a MILP, to which rows can be added. */
  static Milp.Builder copy(Milp milp) {
    Milp.Builder copy = Milp.builder(milp.name()).objective(milp.maximize(), milp.constant());
    for (int j = 0; j < milp.columns(); j++) {
      int column = j;
      copy.addColumn(
          () -> milp.columnName(column),
          milp.lower(j),
          milp.upper(j),
          milp.cost(j),
          milp.isInteger(j));
    }
    for (int r = 0; r < milp.rows(); r++) {
      int row = r;
      for (int e = milp.rowStart(r); e < milp.rowStart(r + 1); e++) {
        copy.add(milp.entryColumn(e), milp.entryValue(e));
      }
      copy.endRow(() -> milp.rowName(row), milp.rowLower(r), milp.rowUpper(r));
    }
    return copy;
  }

  private Milp withCuts() {
    Milp.Builder milp = copy(start);
    entries.forEach(entry -> entry.cut.scaled().addTo(milp));
    return milp.build().relaxed();
  }

  /**
   * Adds cuts. Old slack cuts are dropped only after the value has risen, so that rounds cannot
   * cycle.
   */
  void add(List<Cut> cuts) {
    long old = entries.stream().filter(entry -> entry.age >= MAX_AGE).count();
    if (old >= Math.max(BATCH, entries.size() / 2)
        && value - valueAtLastDrop > Tolerances.LP_FEASIBILITY * Math.abs(value)) {
      valueAtLastDrop = value;
      entries.removeIf(entry -> entry.age >= MAX_AGE);
      lp.close();
      lp = solver.load(withCuts());
    }
    for (Cut cut : cuts) {
      entries.add(new Entry(cut));
      cut.addScaled(lp);
    }
  }

  /**
   * Solves the LP. INFEASIBLE and UNBOUNDED are returned only with a proof, and UNKNOWN otherwise.
   */
  Status solve() {
    Outcome outcome = budget.solve(lp);
    if (outcome.status() == Status.OPTIMAL) {
      vector = lp.values();
      record(sign * outcome.objective(), lp.duals());
      return Status.OPTIMAL;
    }
    binding = bound > NEGATIVE_INFINITY && outcome.status() != Status.INFEASIBLE ? binding : all();
    try (CheckedLp checked = new CheckedLp(withCuts(), solver)) {
      Outcome second = checked.settle(budget);
      if (second.status() == Status.UNBOUNDED) {
        Optional<double[]> ray = checked.ray();
        if (!checked.hasImprovingRay(budget)) {
          return Status.UNKNOWN;
        }
        double[] direction = ray.orElseGet(checked::values);
        double size = SafeDualBound.largest(direction);
        vector = Arrays.stream(direction).map(x -> x / size).toArray();
      } else if (second.status() == Status.OPTIMAL) {
        vector = checked.values();
        record(sign * second.objective(), checked.duals());
      }
      return second.status();
    }
  }

  /** Returns the cuts in the LP. */
  List<Cut> all() {
    return entries.stream().map(entry -> entry.cut).toList();
  }

  private void record(double claimed, double[] duals) {
    value = claimed;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      entry.age =
          duals[start.rows() + i] != 0 || entry.cut.slack(vector, 1) <= Tolerances.LP_FEASIBILITY
              ? 0
              : entry.age + 1;
    }
    double proved =
        sign * start.constant()
            + new SafeDualBound(withCuts())
                .least(
                    IntStream.range(0, start.columns())
                        .mapToDouble(j -> sign * start.cost(j))
                        .toArray(),
                    Arrays.stream(duals).map(y -> sign * y).toArray(),
                    vector);
    double usable =
        claimed - proved <= Tolerances.LP_OBJECTIVE * Math.max(1, Math.abs(claimed))
            ? claimed
            : proved;
    if (usable >= bound - Tolerances.LP_OBJECTIVE * Math.abs(bound)) {
      bound = usable;
      binding = entries.stream().filter(entry -> entry.age == 0).map(entry -> entry.cut).toList();
    }
  }

  /** Returns the last solution, or the ray of an unbounded LP. */
  double[] vector() {
    return vector;
  }

  /** Returns the solver's last value. */
  double value() {
    return value;
  }

  /** Returns the best bound that multipliers have proved. */
  double bound() {
    return bound;
  }

  /** Returns whether that bound is the last value. */
  boolean isProved() {
    return value - bound <= 10 * Tolerances.LP_OBJECTIVE * Math.max(1, Math.abs(value));
  }

  /** Returns the cuts that give that bound: those that were tight when it was found. */
  List<Cut> binding() {
    return binding;
  }

  @Override
  public void close() {
    lp.close();
  }
}
