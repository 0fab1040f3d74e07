package org.gdp4j.solver.highs;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.gdp4j.solver.conformance.SolverConformance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HighsTest extends SolverConformance {
  static final Solver HIGHS = Solvers.discover().named("highs");

  @Override
  protected Solver solver() {
    return HIGHS;
  }

  /** The suite would skip without the library, but ours is bundled. */
  @Test
  void theBundledLibraryLoads() {
    assertThat(HIGHS.version()).startsWith("1.");
  }

  @ParameterizedTest
  @CsvSource({
    "presolv, on, no option \"presolv\"",
    "presolve, maybe, does not take \"maybe\"",
    "mip_heuristic_effort, '0,5', does not take",
    "mip_heuristic_effort, 7, does not take",
    "random_seed, 1.5, does not take",
    "time_limit, 5, --time-limit"
  })
  void aBadOptionIsRefused(String key, String value, String message) {
    assertThatThrownBy(() -> HIGHS.withOptions(Map.of(key, value)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  /** The solution is a planted split of random weights, which no search would find. */
  @ParameterizedTest
  @CsvSource({"true, true", "false, false", "false, true"})
  void aRunningSearchTakesAnOutsideSolution(boolean maximize, boolean presolve) {
    Random random = new Random(5);
    double[] planted = new double[67];
    Milp.Builder milp = Milp.builder("split").objective(maximize, 1000);
    for (int j = 0; j < 60; j++) {
      planted[milp.addColumn(() -> "x", 0, 1, 0, true)] = random.nextInt(2);
    }
    for (int r = 0; r < 7; r++) {
      double side = 0;
      for (int j = 0; j < 60; j++) {
        int weight = 1 + random.nextInt(999);
        milp.add(j, weight);
        side += weight * planted[j];
      }
      milp.add(milp.addColumn(() -> "slack", 0, POSITIVE_INFINITY, maximize ? -1 : 1, false), 1);
      milp.endRow(() -> "half", side, side);
    }
    Monitor giver =
        new Monitor() {
          private long iterations;

          @Override
          public void iterated(long total) {
            iterations = total;
          }

          @Override
          public Optional<double[]> outsideSolution() {
            return Optional.of(planted).filter(any -> iterations > 20);
          }
        };
    try (Instance instance = HIGHS.load(milp.build())) {
      Outcome outcome =
          instance.solve(Limits.DEFAULT.withSeconds(60).withTrustedPresolve(presolve), giver);
      assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
      assertThat(outcome.objective()).isCloseTo(1000, within(1e-6));
    }
  }

  @Test
  void optionsReachTheSolverAndOverrideOurs() {
    Milp.Builder lp = Milp.builder("one-pivot").objective(true, 0);
    lp.add(lp.addColumn(() -> "x", 0, POSITIVE_INFINITY, 1, false), 1).endRow(() -> "r", 0, 4);
    Solver limited = HIGHS.withOptions(Map.of("presolve", "off", "simplex_iteration_limit", "0"));
    try (Instance with = limited.load(lp.build());
        Instance without = HIGHS.load(lp.build())) {
      assertThat(with.solve().limit()).contains(Limit.SOLVER);
      assertThat(without.solve().objective()).isEqualTo(4);
    }
  }
}
