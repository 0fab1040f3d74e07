package org.gdp4j.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.Fixtures;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CuttingPlanesTest {
  private static final CuttingPlanes PLANES = Models.PLANES.get(0);
  private static final Options TIGHT = Fixtures.PAPER.withSteps("unit* & mix");

  @ParameterizedTest
  @EnumSource(names = {"BOUNDED", "OPEN"})
  void cutsConvergeToTheBoundOfTheHull(RandomModels.Shape shape) {
    AtomicInteger settled = new AtomicInteger();
    Fixtures.forModels(
        shape,
        (seed, model) -> {
          Options options = Models.options(seed, model).withMaxTerms(seed % 7 < 2 ? 2 : 200);
          Cuts cuts =
              Models.PLANES.get((int) (seed % Models.PLANES.size())).generate(model, options);
          if (cuts.status() == Status.UNKNOWN) {
            return;
          }
          settled.incrementAndGet();
          double bound =
              cuts.status() == Status.OPTIMAL
                  ? Fixtures.sign(model) * cuts.bound().orElseThrow()
                  : cuts.status() == Status.INFEASIBLE ? Fixtures.INF : -Fixtures.INF;
          double hull = Fixtures.bound(model, options);
          // Rows that the hull leaves to pruning may make the cuts stronger, but never wrong.
          assertThat(bound)
              .as(() -> Fixtures.describe(model, seed))
              .isGreaterThanOrEqualTo(
                  Double.isFinite(hull) ? hull - 1e-5 * Math.max(1, Math.abs(hull)) : hull);
          if (cuts.status() == Status.OPTIMAL && cuts.hasMilp()) {
            try (Instance lp = Fixtures.HIGHS.load(cuts.milp().relaxed())) {
              assertThat(Fixtures.sign(model) * lp.solve().objective())
                  .isCloseTo(bound, Fixtures.near(bound));
            }
          }
        });
    assertThat(settled.get()).isGreaterThan(Fixtures.MODELS * 95 / 100);
  }

  @Test
  void theModelWithItsCutsKeepsItsOptimum() {
    Fixtures.forModels(
        RandomModels.Shape.BOUNDED,
        (seed, model) -> {
          Result plain = Fixtures.SOLVER.solve(model, Fixtures.EXACT);
          Result cut =
              Fixtures.SOLVER.solve(
                  PLANES.generate(model, Models.options(seed, model).withMaxTerms(200)).model(),
                  Fixtures.EXACT.withMethod(Method.BIGM));
          assertThat(cut.status())
              .as(() -> Fixtures.describe(model, seed))
              .isEqualTo(plain.status());
          plain.objective().ifPresent(optimum -> Fixtures.assertOptimum(cut, optimum));
        });
  }

  @Test
  void threeRowsCloseTheGapOfTheProcessNetwork() {
    Gdp model = Fixtures.processNetwork();
    Cuts cuts = PLANES.generate(model, TIGHT);
    assertThat(cuts.startBound().orElseThrow()).isCloseTo(-62, Fixtures.near(62));
    assertThat(cuts.bound().orElseThrow()).isCloseTo(-21.6, Fixtures.near(21.6));
    assertThat(cuts.size().orElseThrow().columns()).isEqualTo(model.names().size());
    for (Constraint row : cuts.rows()) {
      assertThat(HullRelaxation.of(model, TIGHT).prove(ExactRow.of(row), Fixtures.HIGHS).implied())
          .isTrue();
    }
    assertThat(Fixtures.bound(cuts.model(), Fixtures.PAPER.withMethod(Method.BIGM)))
        .isCloseTo(-21.6, Fixtures.near(21.6));
  }

  @Test
  void theRoundsEndAtTheirLimit() {
    for (int rounds = 0; rounds < 2; rounds++) {
      Cuts cuts = PLANES.withRounds(rounds).generate(Fixtures.processNetwork(), TIGHT);
      assertThat(cuts.rounds()).isEqualTo(rounds);
      assertThat(cuts.status()).isEqualTo(Status.UNKNOWN);
      assertThat(cuts.limit()).isEmpty();
      assertThat(cuts.rows().isEmpty()).isEqualTo(rounds == 0);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anInterruptKeepsTheCutsSoFar(int threads) {
    Cuts cuts =
        PLANES
            .withProgress(
                soFar -> {
                  if (soFar.rounds() == 1) {
                    Thread.currentThread().interrupt();
                  }
                })
            .generate(
                Fixtures.processNetwork(), TIGHT.withLimits(Limits.DEFAULT.withThreads(threads)));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(cuts.limit()).contains(Limit.INTERRUPT);
    assertThat(cuts.rows()).isNotEmpty();
    assertThat(cuts.bound().orElseThrow()).isBetween(-61.0, -21.6);
  }

  @Test
  void noTimeGivesNoCuts() {
    Cuts cuts =
        PLANES.generate(Fixtures.processNetwork(), TIGHT.withLimits(Limits.DEFAULT.withSeconds(0)));
    assertThat(cuts.limit()).contains(Limit.TIME);
    assertThat(cuts.model()).isEqualTo(Fixtures.processNetwork());
    assertThatThrownBy(cuts::milp).hasMessageContaining("allow more time");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 10_000})
  void threadsDoNotChangeTheCuts(int maxTerms) {
    Gdp model = Fixtures.oneMachine(5, 60);
    Options options =
        Fixtures.EXACT
            .withMaxTerms(maxTerms)
            .withSteps(
                "apart[0,1] & apart[0,2] & apart[1,2]; apart[2,3] & apart[2,4] & apart[3,4]");
    assertThat(PLANES.generate(model, options.withLimits(Limits.DEFAULT.withThreads(2))).rows())
        .isNotEmpty()
        .isEqualTo(PLANES.generate(model, options).rows());
  }

  @Test
  void cutsTakeNoNameOfTheModel() {
    Gdp once = PLANES.withRounds(1).generate(Fixtures.processNetwork(), TIGHT).model();
    Cuts again = PLANES.generate(once, TIGHT);
    assertThat(again.rows().get(0).name()).isEqualTo("cut2");
    assertThat(again.model().constraints()).hasSize(3 + again.rows().size());
  }

  @Test
  void cutsKeepToFixedBooleans() {
    Options options = TIGHT.withFixed("Y11", false);
    double bound = Fixtures.bound(Fixtures.processNetwork(), options);
    assertThat(bound).isGreaterThan(-21);
    assertThat(PLANES.generate(Fixtures.processNetwork(), options).bound().orElseThrow())
        .isCloseTo(bound, Fixtures.near(bound));
  }

  @ParameterizedTest
  @CsvSource({"1.2345, 10, OPTIMAL", "1.23456789012345, 10, OPTIMAL", "1, 1, UNKNOWN"})
  void aRayThatASafeCutLeavesIsNotTakenForOneOfTheHull(double slope, int maxTerms, Status status) {
    Gdp.Builder model = Gdp.builder("edge of a cone");
    Linear height =
        model
            .continuous("y", 0, Fixtures.INF)
            .minus(model.continuous("x", 0, Fixtures.INF).times(slope));
    model.exactlyOne("d", Disjunct.of("a", height.ge(0)), Disjunct.of("b", height.ge(1)));
    assertThat(
            PLANES
                .generate(model.minimize(height).build(), Fixtures.EXACT.withMaxTerms(maxTerms))
                .status())
        .isEqualTo(status);
  }

  @Test
  void aPointNearTheHullWithALowerValueIsStillCutOff() {
    Gdp.Builder builder = Gdp.builder("wide");
    Variable x = builder.continuous("x", 0, 1e7);
    builder.exactlyOne("d", Disjunct.of("a", x.ge(0.005)), Disjunct.of("b", x.ge(0.008)));
    Gdp model = builder.minimize(x.times(1000)).build();
    for (CuttingPlanes planes : Models.PLANES) {
      assertThat(planes.generate(model, Fixtures.PAPER).bound().orElseThrow())
          .isCloseTo(5, Fixtures.near(5));
    }
  }
}
