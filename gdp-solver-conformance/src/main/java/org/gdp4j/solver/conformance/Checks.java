package org.gdp4j.solver.conformance;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;

/** What each group of checks starts from. */
abstract class Checks {
  static final double INF = POSITIVE_INFINITY;
  static final Offset<Double> NEAR = within(1e-6);
  static final int SPLIT_ITEMS = 60;

  final Solver solver;

  Checks(Solver solver) {
    this.solver = solver;
  }

  @BeforeEach
  void skipUnlessItCanRun() {
    try {
      assertThat(solver.version()).isNotBlank();
    } catch (SolverException e) {
      if (e.missing().isEmpty()) {
        throw e;
      }
      Assumptions.abort(String.valueOf(e.getMessage()));
    }
  }

  boolean has(Capability capability) {
    return solver.capabilities().contains(capability);
  }

  void needs(Capability... capabilities) {
    for (Capability capability : capabilities) {
      assumeTrue(has(capability), solver.name() + " does not declare " + capability);
    }
  }

  /** sign * (3 x + 2 y + 10) at its best, with x + y ≤ 4 and x + 3 y ≤ 9, all times the unit. */
  static Milp small(int sign, double unit) {
    Milp.Builder lp = Milp.builder("small").objective(sign > 0, sign * 10 * unit);
    lp.addColumn(() -> "x", 0, 3, sign * 3 * unit, false);
    lp.addColumn(() -> "y", 0, INF, sign * 2 * unit, false);
    lp.add(0, unit).add(1, unit).endRow(() -> "first", -INF, 4 * unit);
    lp.add(0, unit).add(1, 3 * unit).endRow(() -> "second", -INF, 9 * unit);
    return lp.build();
  }

  /** Its optimum is sign * 20.5 at (4, 0), and its relaxation's is sign * 21.5. */
  static Milp knapsack(int sign) {
    Milp.Builder milp = Milp.builder("knapsack").objective(sign > 0, sign * 0.5);
    milp.addColumn(() -> "m", 0, INF, sign * 5, true);
    milp.addColumn(() -> "n", 0, INF, sign * 4, true);
    milp.add(0, 6).add(1, 4).endRow(() -> "a", -INF, 24);
    milp.add(0, 1).add(1, 2).endRow(() -> "b", -INF, 6);
    return milp.build();
  }

  /** A square LP that takes many pivots. */
  static Milp dense(int size) {
    Random random = new Random(3);
    Milp.Builder dense = Milp.builder("dense").objective(true, 0);
    for (int j = 0; j < size; j++) {
      dense.addColumn(() -> "x", 0, 10, random.nextDouble(), false);
    }
    for (int r = 0; r < size; r++) {
      IntStream.range(0, size).forEach(j -> dense.add(j, random.nextDouble() - 0.4));
      dense.endRow(() -> "r", -INF, 10);
    }
    return dense.build();
  }

  /** A market split: solutions are easy to find, and no solver proves one best in a day. */
  static Milp hard(int sign) {
    return split(sign, weights -> Arrays.stream(weights).sum() / 2);
  }

  static Milp split(int sign, ToIntFunction<int[]> target) {
    Random random = new Random(5);
    Milp.Builder milp = Milp.builder("split").objective(sign < 0, sign * 1000);
    IntStream.range(0, SPLIT_ITEMS).forEach(j -> milp.addColumn(() -> "x", 0, 1, 0, true));
    for (int r = 0; r < 7; r++) {
      int[] weights = random.ints(SPLIT_ITEMS, 1, 1000).toArray();
      IntStream.range(0, SPLIT_ITEMS).forEach(j -> milp.add(j, weights[j]));
      milp.add(milp.addColumn(() -> "slack", 0, INF, sign, false), 1);
      int half = target.applyAsInt(weights);
      milp.endRow(() -> "half", half, half);
    }
    return milp.build();
  }

  /** The first question comes before the plugin is called. */
  static Monitor cancellingOnceStarted() {
    AtomicInteger asked = new AtomicInteger();
    return new Monitor() {
      @Override
      public boolean cancelled() {
        return asked.incrementAndGet() > 1;
      }
    };
  }

  static void assertOptimum(Outcome outcome, double optimum) {
    assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
    assertThat(outcome.limit()).isEmpty();
    assertThat(outcome.objective()).isCloseTo(optimum, NEAR);
  }
}
