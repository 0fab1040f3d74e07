package org.gdp4j.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gdp4j.enumeration.OrderingModels;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.transform.Fixtures;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.Steps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No test here waits for the clock: the search ends by itself, or after a number of LPs. */
class ExplorerTest {
  private static final Explorer EXPLORER = new Explorer(Fixtures.HIGHS);
  private static final Options PATIENT =
      Options.DEFAULT.withLimits(Limits.DEFAULT.withSeconds(3600));

  private static Exploration explore(Explorer explorer, Gdp model, int lps, int threads) {
    AtomicInteger done = new AtomicInteger();
    return explorer
        .withProgress(soFar -> done.set(soFar.evaluated()))
        .explore(
            model,
            PATIENT
                .withLimits(PATIENT.limits().withThreads(threads))
                .withCancellation(() -> done.get() >= lps));
  }

  private static void assertReproduced(Gdp model, Exploration found) {
    Point before = null;
    for (Point point : found.frontier()) {
      String what = Fixtures.describe(model, point.steps());
      Result again =
          Fixtures.SOLVER.bound(model, Options.DEFAULT.withSteps(point.steps().toString()));
      assertThat(point.status()).as(what).isEqualTo(again.status());
      assertThat(point.size()).as(what).isEqualTo(again.size().orElseThrow());
      assertThat(point.bound().orElse(0))
          .as(what)
          .isCloseTo(again.bound().orElse(0), Fixtures.near(again.bound().orElse(0)));
      if (before != null) {
        assertThat(point.isTighterThan(before)).isTrue();
        assertThat(point.size().columns()).isGreaterThan(before.size().columns());
      }
      before = point;
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BOUNDED", "OPEN"})
  void boundReproducesEveryPoint(RandomModels.Shape shape) {
    long gains =
        LongStream.range(0, Fixtures.MODELS)
            .parallel()
            .filter(
                seed -> {
                  Gdp model =
                      seed % 10 == 0 ? OrderingModels.model(seed) : RandomModels.model(seed, shape);
                  Strategy strategy = seed % 3 == 1 ? Strategy.keyDisjunction() : Strategy.guided();
                  Exploration found =
                      explore(EXPLORER.withStrategy(strategy), model, 12, 1 + (int) (seed % 2));
                  assertReproduced(model, found);
                  return found.best().filter(best -> !best.joins().isEmpty()).isPresent();
                })
            .count();
    assertThat(gains).isGreaterThan(Fixtures.MODELS / 20);
  }

  @Test
  void anEstimateIsNeverAboveTheGain() {
    AtomicInteger promised = new AtomicInteger();
    Fixtures.forModels(
        RandomModels.Shape.BOUNDED,
        (seed, model) ->
            EXPLORER
                .withStrategy(
                    search -> {
                      for (String text :
                          List.of("dnf", "d*", model.disjunctions().get(0).name() + " & globals")) {
                        Steps group = Steps.parse(text);
                        double estimate = search.estimate(search.start(), group);
                        double gain =
                            Fixtures.bound(model, Options.DEFAULT.withSteps(group))
                                - Fixtures.bound(model, Options.DEFAULT);
                        assertThat(estimate)
                            .as(Fixtures.describe(model, text))
                            .isLessThanOrEqualTo(gain + 1e-6);
                        promised.addAndGet(estimate > 0 ? 1 : 0);
                      }
                    })
                .explore(model, PATIENT));
    assertThat(promised.get()).isGreaterThan(Fixtures.MODELS / 10);
  }

  @Test
  void eachStrategyClosesTheProcessNetworksGap() {
    Gdp model = Fixtures.processNetwork();
    for (Strategy strategy :
        List.of(Strategy.guided(), Strategy.keyDisjunction(), Strategy.exhaustive())) {
      Exploration found = EXPLORER.withStrategy(strategy).explore(model, PATIENT);
      assertThat(found.best().orElseThrow().bound().orElseThrow())
          .isCloseTo(-21.6, Fixtures.near(21.6));
      assertThat(found.frontier().get(0).bound().orElseThrow()).isLessThan(-21.7);
      assertThat(found.limit()).isEmpty();
      assertReproduced(model, found);
    }
  }

  /**
   * Four jobs of length 3 on a long horizon. No two disjunctions gain anything, and all six close
   * the gap.
   */
  @Test
  void stepsThatGainNothingOneAtATimeAreFound() {
    Gdp.Builder built = Gdp.builder("four jobs");
    Variable end = built.continuous("end", 0, 1000);
    List<Variable> t =
        IntStream.range(0, 4).mapToObj(j -> built.continuous("t" + j, 0, 997)).toList();
    for (int i = 0; i < 4; i++) {
      built.require(end.ge(t.get(i).plus(3)).named("job " + i));
      for (int j = 0; j < i; j++) {
        built.exactlyOne(
            i + " & " + j,
            Disjunct.of(i + "<" + j, t.get(j).ge(t.get(i).plus(3))),
            Disjunct.of(j + "<" + i, t.get(i).ge(t.get(j).plus(3))));
      }
    }
    Gdp model = built.minimize(end).build();
    assertThat(Fixtures.bound(model, Options.DEFAULT.withSteps(Steps.join("1 & 0", "3 & 2"))))
        .isCloseTo(Fixtures.bound(model, Options.DEFAULT), Fixtures.near(1));
    Exploration found = EXPLORER.explore(model, PATIENT);
    assertThat(found.best().orElseThrow().bound().orElseThrow()).isCloseTo(12, Fixtures.near(12));
    assertThat(found.best().orElseThrow().joins())
        .singleElement()
        .extracting(Join::reason)
        .asString()
        .contains("4 variables that must be put in order");
    assertReproduced(model, found);
    assertThat(explore(EXPLORER.withMaxColumns(100), model, 20, 1).frontier())
        .hasSizeGreaterThan(1)
        .allMatch(point -> point.size().columns() <= 100);
  }

  @Test
  void aStrategyOfOnesOwnIsHeldToTheSize() {
    List<Boolean> fitted = new ArrayList<>();
    Strategy own =
        search ->
            List.of("globals & each", "unit1 & mix")
                .forEach(
                    text ->
                        fitted.add(
                            search
                                .evaluate(List.of(new Join(Steps.parse(text), "mine")))
                                .isPresent()));
    EXPLORER.withStrategy(own).withMaxColumns(25).explore(Fixtures.processNetwork(), PATIENT);
    assertThat(fitted).containsExactly(false, true);
  }

  @Test
  void stoppingKeepsTheBestSoFar() {
    Exploration found = explore(EXPLORER, Fixtures.oneMachine(9, 60), 2, 1);
    assertThat(found.limit()).contains(Limit.INTERRUPT);
    assertThat(found.best()).isPresent();
    Exploration none =
        EXPLORER.explore(
            Fixtures.processNetwork(), Options.DEFAULT.withLimits(Limits.DEFAULT.withSeconds(0)));
    assertThat(none.limit()).contains(Limit.TIME);
    assertThat(none.frontier()).isEmpty();
  }

  @Test
  void stoppingBeforeTheHullIsSolvedStillGivesABound() {
    Gdp model = Fixtures.oneMachine(4, 60);
    Exploration found = EXPLORER.explore(model, PATIENT.withCancellation(() -> true));
    assertThat(found.best()).isEmpty();
    assertThat(found.bound()).hasValue(0);
  }

  @Test
  void whatCannotBeDoneIsRefused() {
    assertThatThrownBy(() -> EXPLORER.withMaxColumns(5).explore(Fixtures.processNetwork(), PATIENT))
        .hasMessageContaining("the hull has 19 columns");
    assertThatThrownBy(
            () ->
                EXPLORER
                    .withStrategy(Strategy.exhaustive())
                    .explore(Fixtures.oneMachine(6, 30), PATIENT))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("15 disjunctions");
  }
}
