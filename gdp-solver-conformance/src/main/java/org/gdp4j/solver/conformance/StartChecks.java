package org.gdp4j.solver.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Solvers complete a start by a search with its integers fixed. That search's bounds do not hold
 * for the problem, so neither a monitor nor an outcome may get them.
 */
abstract class StartChecks extends Checks {
  private static final Limits EXACT = Limits.DEFAULT.withGap(0);
  private static final int ITEMS = 14;
  private static final int ROWS = 3;
  private static final double PENALTY = 1000;

  StartChecks(Solver solver) {
    super(solver);
  }

  /** A knapsack with several rows, after a first binary that costs more than all items gain. */
  private static Milp penalised(int sign) {
    return penalised(sign, new Random(11));
  }

  private static Milp penalised(int sign, Random random) {
    Milp.Builder milp = Milp.builder("penalised").objective(sign < 0, sign * 7);
    milp.addColumn(() -> "penalty", 0, 1, sign * PENALTY, true);
    random.ints(ITEMS, 30, 70).forEach(gain -> milp.addColumn(() -> "x", 0, 1, -sign * gain, true));
    for (int r = 0; r < ROWS; r++) {
      IntStream.rangeClosed(0, ITEMS).forEach(j -> milp.add(j, 30 + random.nextInt(40)));
      milp.endRow(() -> "room", -INF, 25 * ITEMS);
    }
    return milp.build();
  }

  /** A start that pays the penalty, and has one value for all items. */
  private static double[] poorStart(double items) {
    double[] start = new double[1 + ITEMS];
    Arrays.fill(start, items);
    start[0] = 1;
    return start;
  }

  private double optimum(int sign) {
    try (Instance milp = solver.load(penalised(sign))) {
      return milp.solve(EXACT, Monitor.NONE).objective();
    }
  }

  /** Keeps the bounds that it hears, and cancels once it has been asked some number of times. */
  private static final class Recorder implements Monitor {
    final List<Double> bounds = new ArrayList<>();
    private int patience;

    Recorder(int patience) {
      this.patience = patience;
    }

    @Override
    public boolean cancelled() {
      return patience-- <= 0;
    }

    @Override
    public void progress(double bound, long nodes) {
      bounds.add(bound);
    }
  }

  private static Outcome solveWithTrueBounds(
      Instance milp, int sign, double optimum, int patience) {
    return solveWithTrueBounds(milp, EXACT, sign, optimum, patience);
  }

  private static Outcome solveWithTrueBounds(
      Instance milp, Limits limits, int sign, double optimum, int patience) {
    Recorder recorder = new Recorder(patience);
    Outcome outcome = milp.solve(limits, recorder);
    recorder.bounds.add(outcome.bound());
    assertThat(recorder.bounds)
        .as("the bounds, with an optimum of " + optimum)
        .noneMatch(bound -> sign * (bound - optimum) > NEAR.value);
    return outcome;
  }

  /** The items are left open, fractional, feasible, infeasible, and out of their bounds. */
  @ParameterizedTest
  @CsvSource({"1, NaN", "-1, NaN", "1, 0.5", "-1, 0.5", "1, 0", "1, 1", "1, 2"})
  void aPoorStartGivesNoFalseBound(int sign, double items) {
    needs(Capability.INTEGERS, Capability.START);
    double optimum = optimum(sign);
    try (Instance milp = solver.load(penalised(sign))) {
      milp.setStart(poorStart(items));
      assertOptimum(solveWithTrueBounds(milp, sign, optimum, Integer.MAX_VALUE), optimum);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8, 16})
  void aSolveCancelledWithinItsStartLeavesNoFalseBound(int patience) {
    needs(Capability.INTEGERS, Capability.START, Capability.CANCELLATION);
    double optimum = optimum(1);
    try (Instance milp = solver.load(penalised(1))) {
      milp.setStart(poorStart(Double.NaN));
      solveWithTrueBounds(milp, 1, optimum, patience);
      assertOptimum(solveWithTrueBounds(milp, 1, optimum, Integer.MAX_VALUE), optimum);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void randomStartsOnTwoThreadsGiveNoFalseBound(int sign) {
    needs(Capability.INTEGERS, Capability.START);
    Random random = new Random(sign);
    for (int trial = 0; trial < 15; trial++) {
      Milp problem = penalised(sign, random);
      double[] start = poorStart(Double.NaN);
      random.ints(3, 1, ITEMS + 1).forEach(j -> start[j] = j % 2);
      try (Instance cold = solver.load(problem);
          Instance started = solver.load(problem)) {
        double optimum = cold.solve(EXACT, Monitor.NONE).objective();
        started.setStart(start);
        assertOptimum(
            solveWithTrueBounds(started, EXACT.withThreads(2), sign, optimum, Integer.MAX_VALUE),
            optimum);
      }
    }
  }

  @Test
  void aStartThatCannotBeCompletedDoesNotMakeTheProblemInfeasible() {
    needs(Capability.INTEGERS, Capability.START);
    double optimum = optimum(1);
    double[] start = poorStart(1);
    start[ITEMS] = Double.NaN;
    try (Instance milp = solver.load(penalised(1))) {
      milp.setStart(start);
      assertOptimum(solveWithTrueBounds(milp, 1, optimum, Integer.MAX_VALUE), optimum);
    }
  }

  @Test
  void aStartDoesNotSilenceTheTrueBounds() {
    needs(Capability.INTEGERS, Capability.START, Capability.PROGRESS, Capability.CANCELLATION);
    Milp problem = hard(1);
    double[] start = new double[problem.columns()];
    Arrays.setAll(start, j -> j < SPLIT_ITEMS - 5 ? 0 : Double.NaN);
    List<Double> finite = new ArrayList<>();
    Monitor untilABound =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return !finite.isEmpty();
          }

          @Override
          public void progress(double bound, long nodes) {
            if (Double.isFinite(bound)) {
              finite.add(bound);
            }
          }
        };
    try (Instance milp = solver.load(problem)) {
      milp.setStart(start);
      milp.solve(Limits.DEFAULT.withSeconds(60), untilABound);
      // The relaxation has no slack, while any completion of this start has thousands.
      assertThat(finite).isNotEmpty().allMatch(bound -> bound < 1100);
    }
  }

  /** A solver may take its last solution as a start of its own accord. */
  @Test
  void theBoundsOfAnEarlierSolveDoNotOutliveAnEdit() {
    needs(Capability.INTEGERS);
    double optimum = optimum(1);
    try (Instance milp = solver.load(penalised(1))) {
      milp.setColumnBounds(0, 1, 1);
      milp.setStart(poorStart(Double.NaN));
      assertThat(milp.solve(EXACT, Monitor.NONE).objective()).isGreaterThan(optimum + PENALTY - 1);
      milp.setColumnBounds(0, 0, 1);
      assertOptimum(solveWithTrueBounds(milp, 1, optimum, Integer.MAX_VALUE), optimum);
    }
  }
}
