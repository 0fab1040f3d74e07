package org.gdp4j.solver.scip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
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

/** The sets that the indicator formulation finds, and SCIP's answers with them. */
class OrderedSetsTest {
  private static final int COLUMNS = 5;
  private static final int MODELS = Integer.getInteger("gdp.large", 40) / 8;
  private static final List<String> SETS = List.of("0 1 2 3 4", "01 12 23 34", "30 04 41 12");
  private static final Options INDICATOR =
      Options.DEFAULT
          .withMethod(Method.INDICATOR)
          .withPruning(Pruning.NONE)
          .withLimits(Limits.DEFAULT.withGap(0));

  private final Solver scip = Solvers.discover().named("scip");

  /** Each word is a disjunct, and its digits are the variables that it does not fix at 0. */
  private static Disjunction windows(String name, String words) {
    List<Disjunct> disjuncts = new ArrayList<>();
    for (String free : words.split(" ", -1)) {
      Constraint[] zeros =
          IntStream.range(0, COLUMNS)
              .filter(j -> !free.contains(String.valueOf(j)))
              .mapToObj(j -> new Constraint(null, Linear.of(Map.of("x" + j, 1.0), 0), 0, 0))
              .toArray(Constraint[]::new);
      disjuncts.add(Disjunct.of(name + free, zeros));
    }
    return new Disjunction(name, disjuncts, true);
  }

  private static Gdp.Builder variables() {
    Gdp.Builder model = Gdp.builder("sets");
    IntStream.range(0, COLUMNS).forEach(j -> model.continuous("x" + j, -3, 5));
    return model;
  }

  @ParameterizedTest
  @CsvSource({
    "0 1 2 3 4, 1, 0 1 2 3 4",
    "01 12 23 34, 2, 0 1 2 3 4",
    "30 04 41 12, 2, 2 1 4 0 3",
    "01 2 34, 2, 0 1 2 3 4",
    "04 14 24 34, 1, 0 1 2 3"
  })
  void aDisjunctionOfWindowsIsASet(String words, int width, String order) {
    Gdp model = variables().add(windows("w", words)).build();
    List<Integer> columns = Arrays.stream(order.split(" ", -1)).map(Integer::valueOf).toList();
    assertThat(sets(model)).containsExactly(new Milp.OrderedSet(width, columns));
    assertThat(Reformulation.of(model, INDICATOR).milp().orderedSets()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"01 12 20 34", "01 02 03 4", "012 3 4"})
  void aCycleAForkOrAWideWindowIsNone(String words) {
    assertThat(sets(variables().add(windows("w", words)).build())).isEmpty();
  }

  @Test
  void aNestedDisjunctionIsNone() {
    Gdp.Builder model = variables();
    model.exactlyOne(
        "outer", Disjunct.of("on").with(windows("w", SETS.get(0))), Disjunct.of("off"));
    assertThat(sets(model.build())).isEmpty();
  }

  private List<Milp.OrderedSet> sets(Gdp model) {
    return Reformulation.of(model, INDICATOR, scip).milp().orderedSets();
  }

  @Test
  void modelsWithSetsAgreeWithBruteForce() {
    for (int seed = 0; seed < MODELS; seed++) {
      Gdp model = random(new Random(seed * 0x9E3779B97F4A7C15L));
      BruteForce.Answer answer = BruteForce.solve(model);
      Result result = new GdpSolver(scip).solve(model, INDICATOR);
      assertThat(result.status()).as("seed " + seed).isEqualTo(answer.status());
      if (answer.status() == Status.OPTIMAL) {
        assertThat(result.objective().orElseThrow())
            .as("seed " + seed)
            .isCloseTo(answer.optimum(), within(1e-5 * Math.max(1, Math.abs(answer.optimum()))));
      }
    }
  }

  @Test
  void anUnboundedModelWithSetsEnds() {
    long seed = 105;
    Gdp model = random(new Random(seed * 0x9E3779B97F4A7C15L));
    Options limited = INDICATOR.withLimits(Limits.DEFAULT.withSeconds(30));
    assertThat(new GdpSolver(scip).solve(model, limited).status()).isEqualTo(Status.UNBOUNDED);
  }

  private static Gdp random(Random random) {
    Gdp.Builder model = Gdp.builder("sets");
    for (int j = 0; j < COLUMNS; j++) {
      double upper = random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : 1 + random.nextInt(9);
      model.continuous("x" + j, random.nextBoolean() ? 0 : -random.nextInt(6), upper);
    }
    for (int i = random.nextInt(2); i < 2; i++) {
      model.add(windows("set" + i + "_", SETS.get(random.nextInt(SETS.size()))));
    }
    for (int i = random.nextInt(3); i < 3; i++) {
      model.require(new Constraint(null, linear(random), random.nextInt(9) - 6, 12));
    }
    return model.minimize(linear(random)).build();
  }

  private static Linear linear(Random random) {
    return Linear.sum(
        IntStream.range(0, COLUMNS)
            .mapToObj(j -> Linear.of(Map.of("x" + j, random.nextInt(9) - 4.0), 0))
            .toList());
  }
}
