package org.gdp4j.transform.strengthening;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.program.Work;

/**
 * The cutting-plane loop at the root: solve the LP, ask each separator, and add their rows. Of
 * those it keeps the ones that bind in the end, and none unless they raise the LP's value enough
 * for their size. It counts work and not time, so the MILP does not depend on the clock.
 */
final class RootCuts {
  /**
   * How the loop ended.
   *
   * @param value the LP's with the cuts that were kept, or minus infinity if it was not solved
   * @param gain how much of that they brought
   */
  record Ending(double value, double gain, boolean outOfWork) {}

  private static final int MAX_ROUNDS = 40;

  /** It gives up if the first rounds raise the LP's value by no more than this share of it. */
  private static final double LEAST_GAIN = 2e-3;

  private static final int TRIAL_ROUNDS = 2;

  /** The rounds end when so many in a row gave less than {@link #LITTLE} of the whole gain. */
  private static final int WINDOW = 3;

  private static final double LITTLE = 0.005;

  /** While they give this share, they may overrun their work by {@link #OVERRUN} times itself. */
  private static final double MUCH = 0.03;

  private static final double OVERRUN = 2;

  /**
   * Cuts that double the MILP's entries must close this share of the gap, and fewer cuts in
   * proportion.
   */
  private static final double GAIN_FOR_SIZE = 0.1;

  /** Without a solution, the gap is taken to be this share of the LP's value. */
  private static final double USUAL_GAP = 0.1;

  private final Round round;
  private final Solver solver;
  private final int known;
  private final List<Double> values = new ArrayList<>();
  private double[] point = new double[0];
  private double workLeft;
  private int entries;

  RootCuts(Round round, Solver solver) {
    this.round = round;
    this.solver = solver;
    known = round.added.size();
    workLeft = round.work;
  }

  /** Leaves the cuts that it keeps in the round. */
  Ending run() {
    boolean goOn = true;
    while (goOn) {
      goOn = runUntilBoundsChange(round.relaxation().relaxed());
    }
    List<Round.Added> cuts = round.added.subList(known, round.added.size());
    if (values.isEmpty()) {
      return new Ending(NEGATIVE_INFINITY, 0, workLeft <= 0);
    }
    double first = values.get(0);
    double last = values.get(values.size() - 1);
    if (last == POSITIVE_INFINITY) {
      return new Ending(last, last, false);
    }
    cuts.removeIf(cut -> cut.row().violation(point) < -Tolerances.FEASIBILITY * cut.row().norm());
    boolean outOfWork = workLeft <= -OVERRUN * round.work;
    if (!isWorthKeeping()) {
      cuts.clear();
      return new Ending(first, 0, outOfWork);
    }
    return new Ending(last, last - first, outOfWork);
  }

  /** Returns whether separators tightened bounds, so that the MILP must be written again. */
  private boolean runUntilBoundsChange(Milp relaxation) {
    entries = values.isEmpty() ? relaxation.nonzeros() : entries;
    double cold = Work.ofColdLp(relaxation);
    if (values.isEmpty() && cold > workLeft) {
      workLeft = 0;
      return false;
    }
    long tightenings = round.tightenings;
    try (Instance lp = solver.load(relaxation)) {
      for (double cost = cold; solve(lp, cost) && isWorthAnotherRound(); cost = cold / 2) {
        int before = round.added.size();
        round.separate(point);
        if (round.tightenings > tightenings || round.added.size() == before) {
          return round.tightenings > tightenings && !round.isInfeasible();
        }
        round.added.stream().skip(before).forEach(cut -> add(cut.row(), lp));
      }
    }
    return false;
  }

  /** Returns whether the LP has an optimum. Its value only steers, so it needs no proof. */
  private boolean solve(Instance lp, double cost) {
    workLeft -= cost;
    round.budget.spend(cost);
    Outcome outcome = round.budget.solve(lp);
    if (outcome.status() == Status.OPTIMAL) {
      point = lp.values();
      values.add(round.program.sign() * outcome.objective());
    } else if (outcome.status() == Status.INFEASIBLE && !values.isEmpty()) {
      values.add(POSITIVE_INFINITY);
    }
    return outcome.status() == Status.OPTIMAL;
  }

  private boolean isWorthKeeping() {
    double first = values.get(0);
    double last = values.get(values.size() - 1);
    double gap =
        round.cutoff < POSITIVE_INFINITY
            ? round.cutoff - first
            : USUAL_GAP * Math.max(Math.abs(first), Math.abs(last));
    double added = round.added.stream().skip(known).mapToDouble(cut -> cut.row().size()).sum();
    return last - first
        > Math.max(
            GAIN_FOR_SIZE * gap * added / Math.max(1, entries),
            Tolerances.LP_OBJECTIVE * (1 + Math.abs(first)));
  }

  private boolean isWorthAnotherRound() {
    int last = values.size() - 1;
    return last < MAX_ROUNDS
        && (last != TRIAL_ROUNDS
            || values.get(last) - values.get(0) > LEAST_GAIN * Math.abs(values.get(0)))
        && workLeft > -OVERRUN * round.work
        && (last < WINDOW
            || values.get(last) - values.get(last - WINDOW)
                > (workLeft > 0 ? LITTLE : MUCH) * (values.get(last) - values.get(0)));
  }

  private static void add(Row row, Instance lp) {
    double[] values = IntStream.range(0, row.size()).mapToDouble(row::value).toArray();
    lp.addRow(row.columns().toArray(), values, row.lower(), row.upper());
  }
}
