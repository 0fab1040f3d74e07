package org.gdp4j.solver.scip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.LongFunction;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.OrderingModels;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Pruning;
import org.gdp4j.transform.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The framework on SCIP, against exact enumeration. {@code -Dgdp.large=N} gives a quarter of N
 * models a shape, and {@code -Dgdp.firstSeed=S} says where they begin.
 */
class AgreementTest {
  private static final int MODELS = Integer.getInteger("gdp.large", 40) / 4;
  private static final long FIRST_SEED = Long.getLong("gdp.firstSeed", 0);
  private static final Options EXACT = Options.DEFAULT.withLimits(Limits.DEFAULT.withGap(0));

  private final GdpSolver solver = new GdpSolver(Solvers.discover().named("scip"));

  @ParameterizedTest
  @EnumSource(RandomModels.Shape.class)
  void eachMethodAgreesOnRandomModels(RandomModels.Shape shape) {
    assertAgreement(seed -> RandomModels.model(seed, shape));
  }

  @Test
  void eachMethodAgreesOnOrderings() {
    assertAgreement(OrderingModels::model);
  }

  private void assertAgreement(LongFunction<Gdp> models) {
    for (long seed = FIRST_SEED; seed < FIRST_SEED + MODELS; seed++) {
      Gdp model = models.apply(seed);
      BruteForce.Answer answer = BruteForce.solve(model);
      Pruning pruning = List.of(Pruning.values()).get((int) (seed % 3));
      for (Method method : List.of(Method.BIGM, Method.HULL, Method.INDICATOR, Method.BRANCH)) {
        String what = method + " on seed " + seed;
        Result result;
        try {
          result = solver.solve(model, EXACT.withMethod(method).withPruning(pruning));
        } catch (InvalidInputException lacksBounds) {
          assertThat(method).as(what).isIn(Method.BIGM, Method.HULL);
          continue;
        }
        assertThat(result.status()).as(what).isEqualTo(answer.status());
        if (answer.status() == Status.OPTIMAL) {
          assertThat(result.objective().orElseThrow())
              .as(what)
              .isCloseTo(answer.optimum(), within(1e-5 * Math.max(1, Math.abs(answer.optimum()))));
        }
      }
    }
  }
}
