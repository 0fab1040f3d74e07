package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.OtherUnits;
import org.gdp4j.enumeration.ScheduleModels;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.conditioning.CoefficientTightening;
import org.gdp4j.transform.conditioning.PreparedMilp;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.lp.SafeDualBound;
import org.gdp4j.transform.program.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a solver is given in place of a MILP with large numbers, and when it is believed. */
class ConditioningTest {
  private final List<Milp> loaded = new ArrayList<>();
  private final Solver watched =
      Fixtures.over(
          problem -> {
            if (problem.integers() > 0) {
              loaded.add(problem);
            }
            return Fixtures.HIGHS.load(problem);
          });

  private static PreparedMilp prepared(Gdp model, Method method) {
    Milp milp = Reformulation.of(model, Fixtures.PAPER.withMethod(method)).milp();
    return new PreparedMilp(milp, new Program(model, Map.of()));
  }

  private static double largestEntry(Milp milp) {
    return SafeDualBound.largest(
        IntStream.range(0, milp.nonzeros()).mapToDouble(milp::entryValue).toArray());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void shortTasksInALongHorizonGetTheirOptimum(Method method) {
    Gdp model = Fixtures.numerics("hull-wrong-optimum.json");
    Fixtures.assertOptimum(
        Fixtures.solverFor(method).solve(model, Options.DEFAULT.withMethod(method)), -113.1);
  }

  @Test
  void anOrdinaryMilpIsLeftAsItIs() {
    Gdp model = Fixtures.oneMachine(4, 100);
    Milp milp = Reformulation.of(model, Fixtures.PAPER).milp();
    PreparedMilp prepared = new PreparedMilp(milp, new Program(model, Map.of()));
    assertThat(prepared.milp()).isSameAs(milp);
    assertThat(prepared.fit(Limits.DEFAULT).integrality()).isEqualTo(1e-6);
  }

  @ParameterizedTest
  @CsvSource({"5e4, 1e-7", "5e5, 1e-8", "1.5e6, 1e-8"})
  void theToleranceFollowsTheHorizon(double horizon, double tolerance) {
    for (Method method : List.of(Method.HULL, Method.BIGM, Method.PSPLIT)) {
      PreparedMilp prepared = prepared(Fixtures.oneMachine(4, horizon), method);
      assertThat(prepared.isTrusted()).isTrue();
      assertThat(prepared.fit(Limits.DEFAULT).integrality()).isEqualTo(tolerance);
      assertThat(largestEntry(prepared.milp())).isLessThan(1.1e5);
    }
  }

  @Test
  void trustDependsOnTheTasksAsWellAsOnTheHorizon() {
    for (int decimals : new int[] {0, 3}) {
      long ticks = (long) Math.pow(10, 6 + decimals);
      Gdp model = ScheduleModels.model(1, ticks, decimals, Variable.Type.CONTINUOUS);
      assertThat(prepared(model, Method.HULL).isTrusted()).isEqualTo(decimals == 0);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HULL", "BIGM", "MBIGM", "PSPLIT"})
  void datesInSecondsReachTheSolverAsSmallNumbers(Method method) {
    Gdp model = OtherUnits.withOffsets(Fixtures.oneMachine(5, 40), x -> 1_700_000_000);
    Result result = new GdpSolver(watched).solve(model, Fixtures.EXACT.withMethod(method));
    Fixtures.assertOptimum(result, 20);
    assertThat(result.solution().orElseThrow().value("t1")).isEqualTo(1_700_000_001);
    assertThat(loaded).singleElement().matches(milp -> largestEntry(milp) < 100);
  }

  @Test
  void datesInSecondsDoNotKeepAutoFromLearning() {
    Gdp.Builder jobs = Gdp.builder("makespan");
    Variable end = jobs.continuous("end", 0, Fixtures.INF);
    Gdp machine = Fixtures.oneMachine(5, 40);
    machine.variables().forEach(start -> jobs.require(end.ge(jobs.add(start))));
    machine.disjunctions().forEach(jobs::add);
    Gdp model = OtherUnits.withOffsets(jobs.minimize(end).build(), x -> 1_700_000_000);
    Fixtures.assertOptimum(new GdpSolver(watched).solve(model, Fixtures.EXACT), 10);
    assertThat(loaded).isEmpty();
  }

  @Test
  void aHorizonBeyondAnyToleranceIsCutDownByTheFirstSolution() {
    Result result =
        new GdpSolver(watched)
            .solve(Fixtures.oneMachine(6, 1e11), Fixtures.EXACT.withMethod(Method.HULL));
    Fixtures.assertOptimum(result, 35);
    assertThat(loaded).singleElement().matches(milp -> largestEntry(milp) < 1000);
  }

  /** The solver here is denied the optimum, as by an invalid cut. */
  @Test
  void aFalseBoundIsFoundOut() {
    Solver cutting =
        Fixtures.over(
            problem -> {
              Instance instance = Fixtures.HIGHS.load(problem);
              if (problem.integers() > 0) {
                instance.addRow(new int[] {0}, new double[] {1}, 2, Fixtures.INF);
              }
              return instance;
            });
    Fixtures.assertOptimum(
        new GdpSolver(cutting)
            .solve(Fixtures.oneMachine(4, 20), Fixtures.EXACT.withMethod(Method.BIGM)),
        10);
  }

  /** Returns a MILP whose rows are switched by M's of 1e9, written by hand in each usual way. */
  private static Gdp withOwnMs(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Gdp.Builder model = Gdp.builder("own-m");
    List<Variable> x = List.of(model.continuous("a", -3, 9), model.continuous("b", 0, 12));
    List<Variable> y = IntStream.range(0, 3).mapToObj(i -> model.binary("y" + i)).toList();
    for (int r = 0; r < 4; r++) {
      Linear row = Linear.sum(x.stream().map(v -> v.times(random.nextInt(-3, 4))).toList());
      for (Variable on : y.subList(r % 3, Math.min(3, r % 3 + 1 + random.nextInt(2)))) {
        row = row.minus(random.nextBoolean() ? on.times(1e9) : on.times(-1e9).plus(1e9));
      }
      double limit = random.nextInt(-40, 40) / 4.0;
      model.require(random.nextBoolean() ? row.le(limit) : row.times(-1).ge(-limit));
    }
    List<Linear> costs = new ArrayList<>();
    x.forEach(v -> costs.add(v.times(random.nextInt(-5, 6))));
    y.forEach(v -> costs.add(v.times(random.nextInt(-9, 10))));
    return model.minimize(Linear.sum(costs)).build();
  }

  @Test
  void msWrittenByHandAreTightenedAndKeepTheOptimum() {
    for (long seed = 0; seed < Fixtures.MODELS; seed++) {
      Gdp model = withOwnMs(seed);
      BruteForce.Answer answer = BruteForce.solve(model);
      PreparedMilp prepared = prepared(model, Method.BIGM);
      assertThat(largestEntry(prepared.milp())).isLessThan(100);
      try (Instance instance = Fixtures.HIGHS.load(prepared.milp())) {
        Outcome outcome = instance.solve(Limits.DEFAULT.withGap(0), Monitor.NONE);
        assertThat(outcome.status()).isEqualTo(answer.status());
        assertThat(outcome.objective()).isCloseTo(answer.optimum(), within(1e-4));
      }
    }
  }

  @Test
  void anMInTheModelsOwnRowShrinksToWhatTheBoundsNeed() {
    Gdp.Builder model = Gdp.builder("own-m");
    Variable start = model.continuous("start", 0, 1440);
    Variable used = model.binary("used");
    model.require(start.plus(used.times(1.44e9)).le(1_440_000_949.5));
    model.require(start.minus(used.times(2000)).le(0));
    List<Row> rows = CoefficientTightening.of(new Program(model.build(), Map.of())).globalRows();
    assertThat(rows.get(0).value(1)).isEqualTo(491);
    assertThat(rows.get(0).upper()).isEqualTo(1440.5);
    assertThat(rows.get(1).value(1)).isEqualTo(-2000);
  }
}
