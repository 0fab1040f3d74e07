package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gdp4j.enumeration.OtherUnits;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.enumeration.RandomModels.Shape;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Groups above the limit on terms get the same bound without being written out. */
class PricingTest {

  @ParameterizedTest
  @CsvSource({
    "BOUNDED, NONE, ''",
    "BOUNDED, LOGIC, ''",
    "BOUNDED, FULL, ''",
    "BOUNDED, NONE, 'base(); '",
    "OPEN, NONE, ''",
    "SCALED, NONE, ''"
  })
  void pricingMeetsTheWrittenBound(Shape shape, Pruning pruning, String start) {
    AtomicInteger priced = new AtomicInteger();
    Fixtures.forModels(
        shape,
        (seed, model) -> {
          Options options =
              Options.DEFAULT
                  .withPruning(pruning)
                  .withSteps(start + RandomModels.steps(seed, model));
          Result written = Fixtures.SOLVER.bound(model, options);
          List<Double> heard = new ArrayList<>();
          Result result =
              Fixtures.SOLVER.bound(
                  model,
                  options
                      .withMaxTerms(2)
                      .withProgress(soFar -> soFar.bound().ifPresent(heard::add)));
          String what = Fixtures.describe(model, options.steps());
          assertThat(result.status()).as(what).isEqualTo(written.status());
          if (written.status() == Status.OPTIMAL) {
            double bound = written.bound().orElseThrow();
            assertThat(result.bound().orElseThrow())
                .as(what)
                .isCloseTo(bound, Fixtures.near(bound));
            if (start.isEmpty()) {
              heard.forEach(
                  early ->
                      Fixtures.assertRising(
                          model, Fixtures.sign(model) * early, Fixtures.sign(model) * bound));
            }
          }
          priced.addAndGet(result.size().isEmpty() ? 1 : 0);
        });
    assertThat(priced.get()).isGreaterThan(Fixtures.MODELS / 4);
  }

  /** A group of 256 terms is written out alone, but not into an LP that pricing keeps solving. */
  @Test
  void besideAPricedGroupALargeOneIsPricedToo() {
    Gdp.Builder model = Gdp.builder("two-groups");
    List<Variable> all = new ArrayList<>();
    for (int size : new int[] {8, 9}) {
      List<Variable> x =
          IntStream.range(0, size).mapToObj(j -> model.continuous("x" + size + j, 0, 1)).toList();
      x.forEach(
          v ->
              model.exactlyOne(
                  "g" + size + v.name(),
                  Disjunct.of("off" + v.name(), v.le(0)),
                  Disjunct.of("on" + v.name(), v.ge(1))));
      model.require(Linear.sum(x).le(2.5).named("g" + size));
      all.addAll(x);
    }
    AtomicInteger widest = new AtomicInteger();
    Solver measuring =
        Fixtures.over(
            problem -> {
              widest.accumulateAndGet(problem.columns(), Math::max);
              return Fixtures.HIGHS.load(problem);
            });
    Result result =
        new GdpSolver(measuring)
            .bound(
                model.maximize(Linear.sum(all)).build(),
                Fixtures.PAPER.withSteps("g8*; g9*").withMaxTerms(300));
    assertThat(result.bound().orElseThrow()).isCloseTo(4, Fixtures.near(4));
    assertThat(widest.get()).isLessThan(256);
  }

  /** Seven jobs have 2^21 terms; the shortest first gives 56. */
  @Test
  void aLargeProductIsPricedToTheOptimum() {
    Result result =
        Fixtures.SOLVER.bound(Fixtures.oneMachine(7, 60), Fixtures.PAPER.withSteps("dnf"));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bound().orElseThrow()).isCloseTo(56, Fixtures.near(56));
    assertThat(result.size()).isEmpty();
    assertThat(result.notes())
        .singleElement()
        .asString()
        .contains("more than 10000 terms", "priced");
  }

  /** Twenty jobs have 190 disjunctions, and the optimum 1,330. */
  @ParameterizedTest
  @ValueSource(ints = {100, 15_000, 30_000})
  void stoppedAtAnyMomentItGivesAValidBound(int polls) {
    AtomicInteger left = new AtomicInteger(polls);
    Result result =
        Fixtures.SOLVER.bound(
            Fixtures.oneMachine(20, 300),
            Options.DEFAULT
                .withSteps("dnf")
                .withMaxTerms(100)
                .withCancellation(() -> left.decrementAndGet() < 0));
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.limit()).contains(Limit.INTERRUPT);
    assertThat(result.bound().orElseThrow()).isBetween(-1e-6, 1330.0);
  }

  /** No two of the three rows of the first disjunct clash, so propagation cannot see it. */
  @Test
  void anLpPrunesWhatPropagationCannot() {
    Gdp.Builder model = Gdp.builder("");
    Variable x = model.continuous("x", -1e3, 1e3);
    Variable y = model.continuous("y", -1e3, 1e3);
    Variable z = model.continuous("z", -1e3, 1e3);
    model.exactlyOne("a", Disjunct.of("a1", x.plus(y).plus(z).ge(1)), Disjunct.of("a2"));
    model.exactlyOne("b", Disjunct.of("b1", x.plus(y).plus(z).le(0)), Disjunct.of("b2"));
    Options options = Options.DEFAULT.withSteps("a & b");
    assertThat(Reformulation.of(model.build(), options).size().terms()).isEqualTo(4);
    assertThat(Reformulation.of(model.build(), options, Fixtures.HIGHS).size().terms())
        .isEqualTo(3);
  }

  /** Of the 2^15 ways to order six jobs pair by pair, only the 6! orders are not empty. */
  @Test
  void pruningLeavesExactlyTheTermsThatAreNotEmpty() {
    assertThat(
            Reformulation.of(
                    Fixtures.oneMachine(6, 1e5), Options.DEFAULT.withSteps("dnf"), Fixtures.HIGHS)
                .size()
                .terms())
        .isEqualTo(720);
  }

  /** Far points, steep rows, a tiny variable, and a plain disjunction that logic could prune. */
  @ParameterizedTest
  @CsvSource({
    "WIDE, 21788, false, d* & sum(*), NONE",
    "WIDE, 20270, true, dnf, NONE",
    "BOUNDED, 3760, true, d4 & d0; d1 & d4, NONE",
    "WIDE, 22432, false, base(); d0 & copy(d5), LOGIC"
  })
  void anOptimalPricedBoundIsTheWrittenOne(
      Shape shape, long seed, boolean otherUnits, String steps, Pruning pruning) {
    Gdp original = RandomModels.model(seed, shape);
    Gdp model = otherUnits ? OtherUnits.of(original, seed) : original;
    Options options = Options.DEFAULT.withPruning(pruning).withSteps(steps);
    double written = Fixtures.bound(model, options);
    Result priced = Fixtures.SOLVER.bound(model, options.withMaxTerms(2));
    Fixtures.assertRising(
        model,
        priced.limit().isEmpty() ? written : -Fixtures.INF,
        Fixtures.sign(model) * priced.bound().orElseThrow(),
        written);
  }

  @Test
  void aFaintRayCountsBesideALargeCost() {
    Gdp.Builder model = Gdp.builder("");
    Variable x = model.continuous("x", 0, Fixtures.INF);
    Variable z = model.continuous("z", 0, 1);
    model
        .exactlyOne("d", Disjunct.of("a", x.plus(z).ge(1)), Disjunct.of("b", x.plus(z).le(5)))
        .minimize(z.times(1e6).minus(x.times(1e-4)));
    assertThat(Fixtures.SOLVER.bound(model.build(), Fixtures.PAPER.withMaxTerms(1)).status())
        .isEqualTo(Status.UNBOUNDED);
  }

  /** The innermost disjunction alone has over 8^9 terms. */
  @Test
  void deeplyNestedInclusiveDisjunctionsAreNeverWrittenOut() {
    Gdp.Builder model = Gdp.builder("");
    Variable x = model.continuous("x", 0, 10);
    Disjunct inner = Disjunct.of("innermost", x.ge(2));
    for (int k = 0; k < 10; k++) {
      inner =
          Disjunct.of("on" + k, x.ge(1))
              .with(
                  Disjunction.atLeastOne(
                      "d" + k,
                      inner,
                      Disjunct.of("a" + k, x.ge(3)),
                      Disjunct.of("b" + k, x.ge(4)),
                      Disjunct.of("c" + k, x.ge(5))));
    }
    assertThat(
            Fixtures.bound(
                model.exactlyOne("top", inner).minimize(x).build(),
                Fixtures.PAPER.withMaxTerms(100)))
        .isCloseTo(2, within(1e-6));
  }
}
