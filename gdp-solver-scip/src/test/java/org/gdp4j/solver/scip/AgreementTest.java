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
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Pruning;
import org.gdp4j.transform.Reformulation;
import org.gdp4j.transform.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The framework on SCIP, against exact enumeration. {@code -Dgdp.large=N} gives N / 20 models a
 * shape, and {@code -Dgdp.firstSeed=S} says where they begin.
 */
class AgreementTest {
  private static final int MODELS = Integer.getInteger("gdp.large", 40) / 20;
  private static final long FIRST_SEED = Long.getLong("gdp.firstSeed", 0);
  private static final Options EXACT = Options.DEFAULT.withLimits(Limits.DEFAULT.withGap(0));

  private final Solver scip = Solvers.discover().named("scip");
  private final GdpSolver solver = new GdpSolver(scip);

  @ParameterizedTest
  @EnumSource(RandomModels.Shape.class)
  void eachMethodAgreesOnRandomModels(RandomModels.Shape shape) {
    assertAgreement(seed -> RandomModels.model(seed, shape));
  }

  @Test
  void eachMethodAgreesOnOrderings() {
    assertAgreement(OrderingModels::model);
  }

  /** At its defaults SCIP 10.0 gets these wrong. They go to it alone, without a second opinion. */
  @ParameterizedTest
  @CsvSource({"BOUNDED, 783", "BOUNDED, 1038", "WIDE, 267", "WIDE, 366"})
  void dualReductionsDoNotSpoilIndicatorRows(RandomModels.Shape shape, long seed) {
    Gdp model = RandomModels.model(seed, shape);
    BruteForce.Answer answer = BruteForce.solve(model);
    Options options = EXACT.withMethod(Method.INDICATOR).withPruning(pruning(seed));
    try (Instance milp = scip.load(Reformulation.of(model, options, scip).milp())) {
      Outcome outcome = milp.solve();
      assertThat(outcome.status()).isEqualTo(answer.status());
      assertThat(outcome.objective()).isCloseTo(answer.optimum(), within(1e-5));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {116, 146, 500, 1183})
  void anUnboundedModelWithIndicatorRowsGetsNoOptimumOrBound(long seed) {
    Gdp model = RandomModels.model(seed, RandomModels.Shape.OPEN);
    Options options = EXACT.withMethod(Method.INDICATOR).withPruning(pruning(seed));
    try (Instance milp = scip.load(Reformulation.of(model, options, scip).milp())) {
      Outcome outcome = milp.solve();
      assertThat(outcome.status()).isIn(Status.UNBOUNDED, Status.FEASIBLE);
      assertThat(outcome.bound()).isNaN();
    }
    assertThat(solver.solve(model, options).status()).isEqualTo(Status.UNBOUNDED);
  }

  private static Pruning pruning(long seed) {
    return List.of(Pruning.values()).get((int) (seed % 3));
  }

  private void assertAgreement(LongFunction<Gdp> models) {
    for (long seed = FIRST_SEED; seed < FIRST_SEED + MODELS; seed++) {
      Gdp model = models.apply(seed);
      BruteForce.Answer answer = BruteForce.solve(model);
      for (Method method : List.of(Method.BIGM, Method.HULL, Method.INDICATOR, Method.BRANCH)) {
        String what = method + " on seed " + seed;
        Result result;
        try {
          result = solver.solve(model, EXACT.withMethod(method).withPruning(pruning(seed)));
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
