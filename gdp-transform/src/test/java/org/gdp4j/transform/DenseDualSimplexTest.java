package org.gdp4j.transform;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.lp.CheckedLp;
import org.gdp4j.transform.lp.DenseDualSimplex;
import org.gdp4j.transform.program.Budget;
import org.junit.jupiter.api.Test;

class DenseDualSimplexTest {
  /**
   * CheckedLp turns an answer that its multipliers do not prove into a weaker one, which fails
   * here.
   */
  @Test
  void itProvesWhatHighsProvesWhileBoundsChange() {
    Set<Status> seen = new HashSet<>();
    Budget budget = Options.DEFAULT.startBudget();
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Milp.Builder built = Milp.builder("").objective(random.nextBoolean(), 3);
      for (int j = 0; j < 12; j++) {
        built.addColumn(
            () -> "x", -random.nextInt(9), random.nextInt(9), random.nextInt(5) - 2, false);
      }
      for (int r = 0; r < 15; r++) {
        random.ints(3, 0, 12).forEach(j -> built.add(j, (random.nextInt(41) - 20) / 10.0));
        built.endRow(() -> "row", NEGATIVE_INFINITY, random.nextInt(4));
      }
      Milp lp = built.build();
      assertThat(DenseDualSimplex.fits(lp)).isTrue();
      try (CheckedLp ours = new CheckedLp(lp, DenseDualSimplex.orElse(Fixtures.HIGHS));
          CheckedLp theirs = new CheckedLp(lp, Fixtures.HIGHS)) {
        for (int change = 0; change < 40; change++) {
          int row = random.nextInt(15);
          double lower = random.nextBoolean() ? NEGATIVE_INFINITY : random.nextInt(9) - 6;
          double upper =
              random.nextBoolean() ? POSITIVE_INFINITY : Math.max(lower, random.nextInt(6));
          List.of(ours, theirs).forEach(each -> each.setRowBounds(row, lower, upper));
          Outcome found = ours.solve(budget);
          Outcome expected = theirs.solve(budget);
          assertThat(found.status()).isEqualTo(expected.status());
          assertThat(found.bound()).isCloseTo(expected.objective(), within(1e-7));
          seen.add(found.status());
        }
      }
    }
    assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE);
  }

  /** Returns the least x that is at least 1, 2, and so on. */
  private static Milp steps(int rows) {
    Milp.Builder lp = Milp.builder("steps");
    lp.addColumn(() -> "x", 0, 1e4, 1, false);
    IntStream.rangeClosed(1, rows)
        .forEach(r -> lp.add(0, 1).endRow(() -> "row", r, POSITIVE_INFINITY));
    return lp.build();
  }

  @Test
  void itStopsAtItsTimeLimitAndWhenCancelled() {
    AtomicInteger asked = new AtomicInteger();
    Monitor secondThoughts =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return asked.incrementAndGet() > 1;
          }
        };
    try (Instance lp = DenseDualSimplex.orElse(Fixtures.HIGHS).load(steps(3))) {
      assertThat(lp.solve(Limits.DEFAULT.withSeconds(1e-12), Monitor.NONE).limit())
          .contains(Limit.TIME);
      assertThat(lp.solve(Limits.DEFAULT, secondThoughts).limit()).contains(Limit.INTERRUPT);
      assertThat(lp.solve().objective()).isEqualTo(3);
    }
  }

  @Test
  void manyRowsAreLeftToTheSolver() {
    assertThat(DenseDualSimplex.fits(steps(2_000))).isTrue();
    assertThat(DenseDualSimplex.fits(steps(2_001))).isFalse();
  }
}
