package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.OtherUnits;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.formulation.FormulatedMilp;
import org.gdp4j.transform.lp.CheckedLp;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** LPs whose answers floating point cannot prove. */
class ExactFallbackTest {
  private static final double INF = Fixtures.INF;

  @ParameterizedTest
  @EnumSource(Method.class)
  void aPolynomialThatCannotFitIsInfeasible(Method method) {
    Gdp model = Fixtures.numerics("unproved-infeasible.lp");
    assertThat(Fixtures.solverFor(method).solve(model, Options.DEFAULT.withMethod(method)).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(Fixtures.SOLVER.bound(model, Options.DEFAULT).status()).isEqualTo(Status.INFEASIBLE);
  }

  /** Branching must prove it at the root, as there are 2^40 leaves. */
  @Test
  void itIsProvedBesideManyDisjunctions() {
    Gdp fit = Fixtures.numerics("unproved-infeasible.lp");
    Gdp.Builder model = Gdp.builder("fit");
    fit.variables().forEach(model::add);
    fit.constraints().forEach(model::require);
    for (int d = 0; d < 40; d++) {
      model.exactlyOne("d" + d, Disjunct.of("a" + d), Disjunct.of("b" + d));
    }
    Options options =
        Options.DEFAULT.withMethod(Method.BRANCH).withLimits(Limits.DEFAULT.withSeconds(60));
    assertThat(Fixtures.SOLVER.solve(model.build(), options).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aHullWithDatesInSecondsHasTheBoundOfTheSameHullNearZero() {
    Gdp model = Fixtures.numerics("bound-numerics.json");
    Gdp near = OtherUnits.withOffsets(model, x -> x.name().startsWith("t") ? 0 : -1_700_000_000);
    for (Options options : List.of(Fixtures.PAPER, Options.DEFAULT)) {
      assertThat(Fixtures.SOLVER.bound(model, options).status()).isEqualTo(Status.OPTIMAL);
    }
    double bound = Fixtures.bound(near, Fixtures.PAPER);
    assertThat(Fixtures.bound(model, Fixtures.PAPER)).isCloseTo(bound, Fixtures.near(bound));
    Fixtures.assertOptimum(Fixtures.SOLVER.solve(model, Fixtures.EXACT), 155);
  }

  @Test
  void exactArithmeticAgreesWithEliminationWhereTheSolverGivesUp() {
    Outcome lost = new Outcome(Status.UNKNOWN, Optional.of(Limit.NUMERICS), Double.NaN, Double.NaN);
    Solver givingUp =
        Fixtures.over(
            problem ->
                (Instance)
                    Proxy.newProxyInstance(
                        Instance.class.getClassLoader(),
                        new Class<?>[] {Instance.class},
                        (proxy, method, arguments) ->
                            method.getName().equals("solve") ? lost : null));
    Set<Status> seen = new HashSet<>();
    for (long seed = 0; seed < 3L * Fixtures.MODELS; seed++) {
      Gdp model = randomLp(seed);
      BruteForce.Answer answer = BruteForce.solve(model);
      Program program = new Program(model, Map.of());
      Milp lp = FormulatedMilp.bare(program, program.declared(), 0).milp();
      Budget budget = Options.DEFAULT.startBudget();
      try (CheckedLp checked = new CheckedLp(lp, givingUp, Fixtures.HIGHS)) {
        Outcome outcome = checked.settle(budget);
        assertThat(outcome.status()).as("seed " + seed).isEqualTo(answer.status());
        assertThat(outcome.bound()).isCloseTo(answer.optimum(), within(1e-9));
        seen.add(outcome.status());
      }
    }
    assertThat(seen).containsOnly(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
  }

  private static Gdp randomLp(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Gdp.Builder model = Gdp.builder("lp");
    List<Variable> x = new ArrayList<>();
    for (int j = 0; j < 3; j++) {
      double[] range = range(random);
      x.add(model.continuous("x" + j, range[0], range[1]));
    }
    for (int r = random.nextInt(5); r > 0; r--) {
      double[] range = range(random);
      model.require(sum(x, random).between(range[0], range[1]));
    }
    Linear objective = sum(x, random).plus(0.7);
    return (random.nextBoolean() ? model.minimize(objective) : model.maximize(objective)).build();
  }

  private static double[] range(Random random) {
    int least = random.nextInt(-50, 30);
    return new double[] {
      random.nextInt(3) == 0 ? -INF : tenths(least),
      random.nextInt(3) == 0 ? INF : tenths(least + random.nextInt(4) * 17)
    };
  }

  private static Linear sum(List<Variable> x, Random random) {
    return Linear.sum(
        IntStream.range(0, x.size())
            .mapToObj(j -> x.get(j).times(tenths(random.nextInt(-30, 30))))
            .toList());
  }

  private static double tenths(int count) {
    return BigDecimal.valueOf(count, 1).doubleValue();
  }
}
