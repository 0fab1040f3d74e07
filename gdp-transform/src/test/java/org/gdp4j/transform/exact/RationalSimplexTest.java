package org.gdp4j.transform.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.gdp4j.solver.Limits;
import org.gdp4j.transform.Fixtures;
import org.gdp4j.transform.program.Budget;
import org.junit.jupiter.api.Test;

class RationalSimplexTest {
  private static BigDecimal value(Map<Integer, BigDecimal> costs, RationalVector at) {
    return costs.entrySet().stream()
        .map(cost -> cost.getValue().multiply(at.numerator(cost.getKey())))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .divide(at.denominator(), MathContext.DECIMAL128)
        .stripTrailingZeros();
  }

  @Test
  void pivotingAndRefinementFindTheSameOptimum() {
    int optima = 0;
    for (int seed = 0; seed < Fixtures.MODELS; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      DecimalLp lp = new DecimalLp();
      lp.addColumn(BigDecimal.ONE, BigDecimal.ONE);
      Map<Integer, BigDecimal> costs = new HashMap<>();
      for (int j = 1; j < 6; j++) {
        lp.addColumn(
            random.nextInt(4) == 0 ? null : BigDecimal.valueOf(random.nextInt(-30, 1), 1),
            random.nextInt(4) == 0 ? null : BigDecimal.valueOf(random.nextInt(5, 30), 1));
        costs.put(j, BigDecimal.valueOf(random.nextInt(-99, 99), 1));
      }
      for (int r = 0; r < 4; r++) {
        IntStream.range(0, 6)
            .forEach(j -> lp.add(j, BigDecimal.valueOf(random.nextInt(-20, 20), 1)));
        lp.endRow(random.nextInt(4) == 0);
      }
      Budget budget = new Budget(Limits.DEFAULT, () -> false);
      try (IterativeRefinement refinement = new IterativeRefinement(lp, Fixtures.HIGHS, budget)) {
        Optional<IterativeRefinement.Optimum> pivoted = refinement.byPivoting(costs);
        assertThat(pivoted.map(found -> value(costs, found.primal())))
            .isEqualTo(refinement.minimize(costs).map(found -> value(costs, found.primal())));
        optima += pivoted.isPresent() ? 1 : 0;
      }
    }
    assertThat(optima).isBetween(Fixtures.MODELS / 2, Fixtures.MODELS - 1);
  }
}
