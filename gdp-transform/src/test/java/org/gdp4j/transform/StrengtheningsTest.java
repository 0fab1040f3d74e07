package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Expression;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.Strengthening.Keeps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What each built-in strengthening gains, on models whose right value is known. That they lose
 * nothing is checked against enumeration in the conformance module.
 */
class StrengtheningsTest {
  private static final Options AUTO = Fixtures.EXACT.withMethod(Method.AUTO);

  /** Returns auto with one strengthening and no other. */
  private static Options only(String name) {
    Options options = AUTO;
    for (Strengthening other : Extensions.builtIn().all(Strengthening.class)) {
      options = other.name().equals(name) ? options : options.without(other.name());
    }
    return options;
  }

  private static void assertRaises(String name, Gdp model, double from, double to) {
    assertThat(Fixtures.bound(model, AUTO.without("strengthening")))
        .isCloseTo(from, Fixtures.near(from));
    assertThat(Fixtures.bound(model, only(name))).isCloseTo(to, Fixtures.near(to));
  }

  private static double optimum(Gdp model) {
    return BruteForce.solve(model).least(model);
  }

  @Test
  void anImproperStepChargesForTheLeastDistance() {
    Gdp.Builder model = Gdp.builder("pair");
    Linear offset = model.continuous("a", 0, 100).minus(model.continuous("b", 0, 100));
    Variable distance = model.continuous("distance", 0, 100);
    model.require(distance.ge(offset)).require(distance.plus(offset).ge(0));
    model.exactlyOne(
        "apart", Disjunct.of("right", offset.ge(7)), Disjunct.of("left", offset.le(-4)));
    assertRaises("improper-steps", model.minimize(distance).build(), 0, 4);
  }

  /** Each variable alone may be 0 in each disjunct, so only the row on their sum gains. */
  @Test
  void anImproperStepBoundsTheObjectivesPart() {
    Gdp.Builder model = Gdp.builder("sum");
    Linear offset = model.continuous("a", 0, 100).minus(model.continuous("b", 0, 100));
    Linear both = model.continuous("p", 0, 50).plus(model.continuous("q", 0, 50));
    model.require(both.ge(offset)).require(both.plus(offset).ge(0));
    model.exactlyOne(
        "apart", Disjunct.of("right", offset.ge(7)), Disjunct.of("left", offset.le(-4)));
    assertRaises("improper-steps", model.minimize(both).build(), 0, 4);
  }

  @Test
  void sharesThatMissTheirSumByRoundingStayPossible() {
    Gdp.Builder model = Gdp.builder("blend");
    List<Variable> shares =
        Stream.of("x", "y", "z").map(name -> model.continuous(name, 0, 1)).toList();
    model.require(Linear.sum(shares).eq(1));
    model.exactlyOne(
        "recipe",
        Disjunct.of("even", shares.stream().map(x -> x.eq(0.33333333)).toArray(Constraint[]::new)),
        Disjunct.of("pure", shares.get(0).eq(1)).withCost(1));
    Milp milp = Fixtures.SOLVER.reformulate(model.build(), only("improper-steps")).milp();
    assertThat(milp.upper(model.build().indexOf("even"))).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1, 1e16})
  void theRowOnTheObjectivesPartIsTheSameInAnyUnit(double unit) {
    Gdp.Builder model = Gdp.builder("units");
    Variable x = model.continuous("x", 0, 4);
    Variable y = model.continuous("y", 0, 4);
    model.require(x.plus(y).le(4.5));
    model.exactlyOne("narrow", Disjunct.of("a", x.le(1)), Disjunct.of("b", y.le(1)));
    Milp milp =
        Fixtures.SOLVER
            .reformulate(model.maximize(x.plus(y).times(unit)).build(), only("improper-steps"))
            .milp();
    try (Instance lp = Fixtures.HIGHS.load(milp)) {
      lp.setObjective(
          IntStream.range(0, milp.columns()).mapToDouble(j -> j < 2 ? 1 : 0).toArray(), 0);
      assertThat(lp.solve().objective()).isCloseTo(4.5, Fixtures.near(4.5));
    }
  }

  private static Gdp chance() {
    Gdp.Builder model = Gdp.builder("chance");
    Variable supply = model.continuous("supply", 0, 100);
    List<Disjunct> missed = new ArrayList<>();
    for (int demand : new int[] {90, 80, 70, 40, 30, 20, 10, 5}) {
      Disjunct miss = Disjunct.of("missed" + demand).withCost(demand / 10.0);
      model.exactlyOne("day" + demand, Disjunct.of("met" + demand, supply.ge(demand)), miss);
      missed.add(miss);
    }
    return model.require(Linear.sum(missed).le(3)).minimize(supply.times(0.3)).build();
  }

  @Test
  void mixingCutsGiveTheHullOfOneChanceConstraint() {
    assertThat(Fixtures.bound(chance(), only("count-bounds")))
        .isCloseTo(optimum(chance()), Fixtures.near(27))
        .isGreaterThan(Fixtures.bound(chance(), AUTO.without("strengthening")) + 1);
  }

  @Test
  void fullPruningTakesTheQuantileAndNoPruningDoesNot() {
    Options bigM = Fixtures.EXACT.withMethod(Method.BIGM);
    assertThat(Fixtures.SOLVER.reformulate(chance(), bigM).milp().lower(0)).isEqualTo(40);
    assertThat(
            Fixtures.SOLVER.reformulate(chance(), bigM.withPruning(Pruning.NONE)).milp().lower(0))
        .isZero();
  }

  /** The inequalities describe the hull of one product without capacities, also with start-ups. */
  @ParameterizedTest
  @ValueSource(ints = {0, 60})
  void chainCutsCloseTheGapOfLotSizing(int startUp) {
    Gdp.Builder builder = Gdp.builder("lots");
    List<Linear> costs = new ArrayList<>();
    Expression before = Linear.of(0);
    Expression ran = Linear.of(0);
    int[] demands = {10, 0, 30, 15, 25, 20};
    for (int t = 0; t < demands.length; t++) {
      Variable lot = builder.continuous("lot" + t, 0, 1000);
      Variable stock = builder.continuous("stock" + t, 0, 1000);
      Variable start = builder.continuous("start" + t, 0, 1);
      Disjunct runs = Disjunct.of("runs" + t).withCost(40);
      builder.exactlyOne("line" + t, runs, Disjunct.of("rests" + t, lot.eq(0)));
      builder
          .require(lot.plus(before).minus(stock).eq(demands[t]))
          .require(start.ge(runs.minus(ran)));
      costs.add(stock.plus(start.times(startUp)));
      before = stock;
      ran = runs;
    }
    Gdp model = builder.minimize(Linear.sum(costs)).build();
    double optimum = optimum(model);
    assertThat(Fixtures.bound(model, AUTO.without("strengthening"))).isLessThan(0.7 * optimum);
    assertThat(Fixtures.bound(model, only("balance-chains")))
        .isCloseTo(optimum, Fixtures.near(optimum));
  }

  /** Tasks of length 4, of which three fit into a shift of 12. */
  @Test
  void energyRowsCountTheTasksThatFit() {
    Gdp.Builder model = Gdp.builder("shift");
    List<Variable> starts = new ArrayList<>();
    List<Variable> done = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      starts.add(model.continuous("start" + i, 0, 8));
      done.add(model.binary("done" + i));
      for (int k = 0; k < i; k++) {
        Linear length = done.get(i).plus(done.get(k)).minus(2).times(50).plus(4);
        model.exactlyOne(
            "apart" + k + i,
            Disjunct.of(k + "<" + i, starts.get(i).ge(starts.get(k).plus(length))),
            Disjunct.of(i + "<" + k, starts.get(k).ge(starts.get(i).plus(length))));
      }
    }
    assertRaises("energy-bounds", model.maximize(Linear.sum(done)).build(), -5, -3);
  }

  private static Gdp strip(int[] lengths, int[] heights) {
    Gdp.Builder model = Gdp.builder("strip");
    Variable span = model.continuous("span", 0, 100);
    Variable[] x = new Variable[lengths.length];
    Variable[] y = new Variable[lengths.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = model.continuous("x" + i, 0, 100);
      y[i] = model.continuous("y" + i, 0, 10 - heights[i]);
      model.require(span.ge(x[i].plus(lengths[i])));
      for (int k = 0; k < i; k++) {
        String pair = k + "," + i;
        model.exactlyOne(
            "apart" + pair,
            Disjunct.of("left" + pair, x[i].ge(x[k].plus(lengths[k]))),
            Disjunct.of("right" + pair, x[k].ge(x[i].plus(lengths[i]))),
            Disjunct.of("below" + pair, y[i].ge(y[k].plus(heights[k]))),
            Disjunct.of("above" + pair, y[k].ge(y[i].plus(heights[i]))));
      }
    }
    return model.minimize(span).build();
  }

  private static double firstBound(Gdp model, Options options) {
    Selection selection = new Selection(Extensions.builtIn(), "auto", options.values.without);
    return new Planner(model, options, selection, Fixtures.HIGHS)
        .presolveForSolve(false)
        .feasible()
        .orElseThrow()
        .lowerBound();
  }

  /**
   * Any two stack and no three do, so the area proves 14, and the bars 17.5, which rounds up to 20.
   */
  @Test
  void theBarRelaxationBeatsTheArea() {
    Gdp model = strip(new int[] {5, 5, 5, 5, 5, 5, 5}, new int[] {4, 4, 4, 4, 4, 4, 4});
    assertThat(firstBound(model, only("energy-bounds"))).isEqualTo(20);
  }

  /**
   * These strips are too large to enumerate, so CDCL without any strengthening gives the optimum.
   */
  @Test
  void noStripIsShorterThanItsBound() {
    long tight =
        LongStream.range(0, Fixtures.MODELS / 5)
            .filter(
                seed -> {
                  Random random = new Random(seed * 0x9E3779B97F4A7C15L);
                  Gdp model = strip(random.ints(6, 1, 6).toArray(), random.ints(6, 2, 7).toArray());
                  double optimum =
                      Fixtures.SOLVER
                          .solve(model, Fixtures.EXACT.withMethod("cdcl"))
                          .objective()
                          .orElseThrow();
                  double bound = firstBound(model, only("energy-bounds"));
                  assertThat(bound).as("seed " + seed).isLessThanOrEqualTo(optimum);
                  Fixtures.assertOptimum(Fixtures.SOLVER.solve(model, AUTO), optimum);
                  return bound == optimum;
                })
            .count();
    assertThat(tight).isGreaterThan(Fixtures.MODELS / 20);
  }

  /** Two jobs of length 5 are released at 10, so one of them starts at 15 or later. */
  @Test
  void aSubsetsRowUsesItsOwnReleaseDate() {
    Gdp.Builder model = Gdp.builder("releases");
    List<Variable> starts = new ArrayList<>();
    for (int release : new int[] {0, 10, 10}) {
      Variable start = model.continuous("start" + starts.size(), release, 1000);
      for (Variable other : starts) {
        String pair = other.name() + start.name();
        model.exactlyOne(
            pair,
            Disjunct.of(pair + ".ab", start.ge(other.plus(5))),
            Disjunct.of(pair + ".ba", other.ge(start.plus(5))));
      }
      starts.add(start);
    }
    Gdp built = model.minimize(Linear.sum(starts)).build();
    assertThat(Fixtures.bound(built, only("unary-resource-rows").without("hull"))).isLessThan(21);
    assertThat(Fixtures.bound(built, only("unary-resource-cuts").without("hull")))
        .isCloseTo(25, Fixtures.near(25));
  }

  /** Any two of the three rows can hold, so only the cut on all three makes one pay. */
  @Test
  void aConflictCutMakesOneDisjunctFail() {
    Gdp.Builder model = Gdp.builder("conflict");
    Variable x = model.continuous("x", -1000, 1000);
    Variable y = model.continuous("y", -1000, 1000);
    List<Constraint> rows =
        List.of(x.minus(y).ge(1), y.times(2).minus(x).ge(1), x.plus(y).le(0), x.le(900));
    for (int n = 0; n < rows.size(); n++) {
      model.exactlyOne(
          "rule" + n, Disjunct.of("kept" + n, rows.get(n)), Disjunct.of("broken" + n).withCost(1));
    }
    Gdp built = model.build();
    assertThat(Fixtures.bound(built, AUTO.without("strengthening"))).isLessThan(0.1);
    assertThat(Fixtures.bound(built, only("conflict-cuts"))).isCloseTo(1, Fixtures.near(1));
  }

  @Test
  void aSolutionShrinksTheHorizonOnlyIfAnOptimumIsEnough() {
    Gdp model = Fixtures.oneMachine(4, 10_000);
    assertThat(Fixtures.SOLVER.reformulate(model, AUTO).milp().upper(0)).isEqualTo(10_000);
    Milp tight = Fixtures.SOLVER.reformulate(model, AUTO.withKeep(Keeps.AN_OPTIMUM)).milp();
    assertThat(tight.upper(0)).isLessThan(20);
    try (Instance milp = Fixtures.HIGHS.load(tight)) {
      assertThat(milp.solve().objective()).isCloseTo(optimum(model), Fixtures.near(10));
    }
  }

  @Test
  void aSolutionGivesAModelWithoutBoundsItsMilp() {
    Gdp model = Fixtures.oneMachine(3, Fixtures.INF);
    assertThatThrownBy(() -> Fixtures.SOLVER.reformulate(model, AUTO))
        .isInstanceOf(InvalidInputException.class);
    try (Instance milp =
        Fixtures.HIGHS.load(
            Fixtures.SOLVER.reformulate(model, AUTO.withKeep(Keeps.AN_OPTIMUM)).milp())) {
      assertThat(milp.solve().objective()).isCloseTo(4, Fixtures.near(4));
    }
  }

  @Test
  void keepingAnOptimumWritesTheSameMilpEachTime() {
    Gdp model = strip(new int[] {5, 5, 3, 4, 2, 6, 3}, new int[] {4, 4, 5, 3, 6, 2, 3});
    Options options = AUTO.withKeep(Keeps.AN_OPTIMUM);
    assertThat(Fixtures.rows(Fixtures.SOLVER.reformulate(model, options).milp()))
        .isEqualTo(
            Fixtures.rows(
                Fixtures.SOLVER
                    .reformulate(
                        model, options.withLimits(Limits.DEFAULT.withThreads(2).withSeconds(500)))
                    .milp()));
  }

  @Test
  void keepingAnOptimumIsRefusedWhereItWouldDoNothing() {
    Options hull = Fixtures.EXACT.withKeep(Keeps.AN_OPTIMUM);
    assertThatThrownBy(() -> Fixtures.SOLVER.reformulate(chance(), hull))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("--method auto");
    Fixtures.assertOptimum(
        Fixtures.SOLVER.solve(chance(), hull.withMethod(Method.HULL)), optimum(chance()));
  }
}
