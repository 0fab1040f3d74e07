package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.OtherUnits;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models on which a solver's tolerances, taken at their word, give a wrong answer. */
class NumericsTest {
  private static final double INF = Fixtures.INF;

  private final Gdp.Builder model = Gdp.builder("test");

  private Result solve(Method method) {
    return Fixtures.solverFor(method).solve(model.build(), Fixtures.EXACT.withMethod(method));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aFaintCostOnALongRangeCounts(Method method) {
    Variable x = model.continuous("x", 0, 1);
    Variable z = model.continuous("z", 0, 1e10);
    model.require(z.times(1e-10).le(x)).maximize(x.times(-1).plus(z.times(1e-8)));
    model.exactlyOne("d", Disjunct.of("low", x.le(0.1)).withCost(2), Disjunct.of("high"));
    Fixtures.assertOptimum(solve(method), 99);
    assertThat(Fixtures.SOLVER.bound(model.build(), Fixtures.PAPER).bound().orElseThrow())
        .isGreaterThan(99 - 1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-6})
  void aChainOfSmallCoefficientsImpliesNoBound(double small) {
    Variable x = model.continuous("x", 0, INF);
    Variable z = model.continuous("z", 0, INF);
    Variable w = model.continuous("w", 0, INF);
    model.require(x.le(z.times(small).plus(1))).require(z.le(w.times(small)));
    model
        .exactlyOne(
            "d", Disjunct.of("low", x.le(0.5)).withCost(5000), Disjunct.of("high", x.ge(1000)))
        .minimize(x);
    assertThatThrownBy(
            () ->
                Reformulation.of(
                    model.build(), Options.DEFAULT.withMethod(Method.BIGM), Fixtures.HIGHS))
        .hasMessageContaining("\"x\" has no usable upper bound");
    Fixtures.assertOptimum(solve(Method.AUTO), 1000);
  }

  @Test
  void aCoefficientThatSolversWouldDropIsRefusedUnlessItIsHarmless() {
    Variable x = model.continuous("x", 1, 2);
    model.require(x.ge(model.continuous("short", 0, 10).times(6e-17))).minimize(x);
    Fixtures.assertOptimum(solve(Method.AUTO), 1);
    model.require(x.le(model.continuous("w", 0, 1e13).times(1e-12)).named("link"));
    assertThatThrownBy(() -> solve(Method.AUTO))
        .hasMessageContaining("ignore the coefficient -1e-12 of \"w\" in row \"link\"");
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aTinyVariableIsHeldToItsRows(Method method) {
    Variable x = model.continuous("x", 0, 1e-6);
    model.require(x.le(4e-7)).maximize(x.times(1e8));
    model.exactlyOne("d", Disjunct.of("low", x.le(3e-7)), Disjunct.of("high", x.ge(5e-7)));
    Fixtures.assertOptimum(solve(method), 30);
  }

  @Test
  void nearlyParallelRowsAreNotARay() {
    Variable x = model.continuous("x", 0, INF);
    Variable y = model.continuous("y", 0, INF);
    model.require(y.ge(x)).maximize(x);
    model.exactlyOne(
        "d", Disjunct.of("thin", y.le(x.times(1 - 1e-10).plus(1))), Disjunct.of("small", x.le(1)));
    assertThat(solve(Method.BRANCH).status()).isNotIn(Status.UNBOUNDED, Status.INFEASIBLE);
  }

  @Test
  void aLargeConstantDoesNotWidenTheGap() {
    Gdp jobs = Fixtures.oneMachine(6, 40);
    jobs.variables().forEach(model::add);
    jobs.disjunctions().forEach(model::add);
    model.minimize(jobs.objective().expression().plus(1e9));
    assertThat(solve(Method.BRANCH).objective().orElseThrow()).isCloseTo(1e9 + 35, within(1e-3));
  }

  @Test
  void wideIntegersAreNotEnumerated() {
    Variable m = model.integer("m", -1e9, 1e9);
    Variable n = model.integer("n", -1e9, 1e9);
    model.exactlyOne(
        "d",
        Disjunct.of("a", m.minus(n).times(2).eq(1)),
        Disjunct.of("b", m.plus(n).times(4).eq(2)));
    assertThat(solve(Method.BRANCH).status()).isEqualTo(Status.INFEASIBLE);
  }

  /**
   * Their faults: a variable fixed at -4e-6 with a coefficient of 1e6, an optimum where 3e-8 times
   * 1.2e9 must reach 36, and rays whose gain is 1e-13 of another cost.
   */
  @ParameterizedTest
  @CsvSource({"BOUNDED, 1983", "BOUNDED, 8221", "OPEN, 2246", "OPEN, 2471", "OPEN, 2676"})
  void extremeUnitsGiveTheAnswerOrLeaveItOpen(RandomModels.Shape shape, long seed) {
    Gdp original = RandomModels.model(seed, shape);
    BruteForce.Answer answer = BruteForce.solve(original);
    for (Options options : List.of(Fixtures.PAPER, Fixtures.EXACT)) {
      for (Method method : List.of(Method.AUTO, Method.BRANCH)) {
        Result result =
            Fixtures.SOLVER.solve(OtherUnits.of(original, seed), options.withMethod(method));
        assertThat(result.status()).isIn(answer.status(), Status.FEASIBLE, Status.UNKNOWN);
        if (result.status() == Status.OPTIMAL) {
          Fixtures.assertOptimum(result, answer.optimum());
        }
      }
    }
  }

  /** The rows of this one confine a variable to a sliver around -400,000. */
  @Test
  void aSliverFarFromZeroIsWidened() {
    Gdp mixed = OtherUnits.of(RandomModels.model(5792, RandomModels.Shape.OPEN), 5792);
    Fixtures.assertOptimum(
        Fixtures.SOLVER.solve(mixed, Fixtures.EXACT.withMethod(Method.HULL)), 26);
  }

  @Test
  void aLargeCoefficientOnABooleanHidesNoRay() {
    Variable x = model.continuous("x", 0, INF);
    model.exactlyOne(
        "d",
        Disjunct.of("low", x.le(model.bool("b").times(2e9).plus(5))),
        Disjunct.of("high", x.ge(1)));
    assertThatThrownBy(() -> Reformulation.of(model.build(), Fixtures.PAPER, Fixtures.HIGHS))
        .hasMessageContaining("Theorem 3.3");
  }

  /** HiGHS calls this LP unbounded, though each of its variables has both bounds. */
  @Test
  void unboundedNeedsARay() {
    Result result =
        Fixtures.SOLVER.bound(
            RandomModels.model(20384, RandomModels.Shape.WIDE),
            Fixtures.PAPER.withSteps("d1 & d2"));
    assertThat(result.bound().orElseThrow()).isCloseTo(-113, within(1e-4));
  }

  @Test
  void aFalseInfeasibleIsFoundOut() {
    Solver denying =
        Fixtures.over(
            problem -> {
              Instance instance = Fixtures.HIGHS.load(problem);
              if (problem.integers() > 0) {
                instance.addRow(new int[] {0}, new double[] {1}, 1e3, INF);
              }
              return instance;
            });
    Result result = new GdpSolver(denying).solve(Fixtures.processNetwork());
    Fixtures.assertOptimum(result, -21.6);
    assertThat(result.notes()).anyMatch(note -> note.contains("was false"));
  }
}
