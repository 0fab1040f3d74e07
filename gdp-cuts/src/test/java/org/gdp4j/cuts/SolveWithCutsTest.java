package org.gdp4j.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.Fixtures;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.FormulationContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveWithCutsTest {
  private static final CuttingPlanes PLANES =
      new CuttingPlanes(Fixtures.HIGHS, Extensions.builtIn());
  private static final Gdp NETWORK = Fixtures.processNetwork();
  private static final Options TIGHT = Fixtures.PAPER.withSteps("unit* & mix");

  /** Big-M under another name. */
  private static final class Added implements Formulation {
    @Override
    public String name() {
      return "added";
    }

    @Override
    public String about() {
      return "Big-M under another name.";
    }

    @Override
    public Consumer<Conjunct> writer(FormulationContext context) {
      return Extensions.builtIn().find(Formulation.class, "bigm").orElseThrow().writer(context);
    }
  }

  @Test
  void theStepsGiveTheCutsAndBigMIsSolved() {
    CutResult found = PLANES.solve(NETWORK, TIGHT);
    Fixtures.assertOptimum(found.result(), -21.6);
    assertThat(found.cuts().rows()).isNotEmpty().isEqualTo(PLANES.generate(NETWORK, TIGHT).rows());
    assertThat(found.result().method()).isEqualTo(Method.BIGM);
    assertThat(found.result().steps()).isEmpty();
  }

  @Test
  void theBoundIsThatOfBigMWithTheCuts() {
    CutResult found = PLANES.bound(NETWORK, TIGHT);
    assertThat(found.result().method()).isEqualTo(Method.BIGM);
    assertThat(found.result().solution()).isEmpty();
    assertThat(found.result().bound().orElseThrow()).isCloseTo(-21.6, Fixtures.near(21.6));
    assertThat(PLANES.withRounds(0).bound(NETWORK, TIGHT).result().bound().orElseThrow())
        .isLessThan(-22);
  }

  @Test
  void theOptimumIsKept() {
    Fixtures.forModels(
        RandomModels.Shape.BOUNDED,
        (seed, model) -> {
          Result plain = Fixtures.SOLVER.solve(model, Fixtures.EXACT);
          Result cut =
              PLANES
                  .withRounds(3)
                  .solve(model, Models.options(seed, model).withMaxTerms(200))
                  .result();
          double optimum = plain.objective().orElse(0);
          assertThat(cut.status()).as(Fixtures.describe(model, seed)).isEqualTo(plain.status());
          assertThat(cut.objective().orElse(0))
              .as(Fixtures.describe(model, seed))
              .isCloseTo(optimum, Fixtures.near(optimum));
        });
  }

  @Test
  void withoutAnMTheDefaultMethodIsUsed() {
    Gdp.Builder built = Gdp.builder("no M");
    Variable x = built.continuous("x", 0, Fixtures.INF);
    Variable y = built.continuous("y", 0, Fixtures.INF);
    built.exactlyOne(
        "order", Disjunct.of("xy", y.ge(x.plus(2))), Disjunct.of("yx", x.ge(y.plus(3))));
    Gdp model = built.minimize(x.plus(y)).build();
    CutResult found = PLANES.solve(model, Fixtures.EXACT);
    assertThat(found.cuts().hasMilp()).isFalse();
    Fixtures.assertOptimum(found.result(), 2);
    assertThat(PLANES.bound(model, Fixtures.EXACT).result().method()).isEqualTo(Method.HULL);
  }

  @Test
  void aMethodThatIsSetIsUsed() {
    assertThat(PLANES.solve(NETWORK, TIGHT.withMethod(Method.HULL)).result().method())
        .isEqualTo(Method.HULL);
    CuttingPlanes extended =
        new CuttingPlanes(Fixtures.HIGHS, Extensions.builtIn().with(new Added())).withRounds(9);
    Result solved = extended.solve(NETWORK, TIGHT.withMethod("Added")).result();
    Fixtures.assertOptimum(solved, -21.6);
    assertThat(solved.methodName()).isEqualTo("added");
    assertThat(extended.bound(NETWORK, TIGHT.withMethod("added")).result().methodName())
        .isEqualTo("added");
  }

  @Test
  void anUnknownMethodIsRefusedBeforeAnyCut() {
    List<Cuts> heard = new ArrayList<>();
    assertThatThrownBy(
            () -> PLANES.withProgress(heard::add).solve(NETWORK, TIGHT.withMethod("added")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("\"added\"", "bigm");
    assertThat(heard).isEmpty();
  }

  @Test
  void eachListenerHearsItsOwnPart() {
    List<String> heard = new ArrayList<>();
    PLANES
        .withProgress(soFar -> heard.add("cuts"))
        .solve(NETWORK, TIGHT.withProgress(soFar -> heard.add("solve")));
    assertThat(heard).isSorted().contains("cuts", "solve");
  }

  /** The cancellation is withdrawn once the cuts have seen it, and the solve must still stop. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCancellationKeepsTheCutsSoFar(boolean solve) {
    AtomicBoolean cancel = new AtomicBoolean();
    CuttingPlanes planes = PLANES.withProgress(soFar -> cancel.set(soFar.rounds() == 1));
    Options options = TIGHT.withCancellation(() -> cancel.get() && isMakingCuts());
    CutResult found = solve ? planes.solve(NETWORK, options) : planes.bound(NETWORK, options);
    assertThat(found.cuts().limit()).contains(Limit.INTERRUPT);
    assertThat(found.cuts().rows()).isNotEmpty();
    assertThat(found.result().limit()).contains(Limit.INTERRUPT);
    assertThat(found.result().status()).isEqualTo(Status.UNKNOWN);
  }

  private static boolean isMakingCuts() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("generate")));
  }

  @Test
  void aCancellationBeforeBigMIsBuiltGivesAStoppedResult() {
    CutResult found = PLANES.solve(NETWORK, TIGHT.withCancellation(() -> true));
    assertThat(found.cuts().rows()).isEmpty();
    assertThat(found.result().limit()).contains(Limit.INTERRUPT);
  }

  @Test
  void cutsThatUseHalfTheTimeLeaveTheRestToTheSolve() {
    AtomicBoolean waited = new AtomicBoolean();
    CutResult found =
        PLANES
            .withProgress(
                soFar -> {
                  if (!waited.getAndSet(true)) {
                    sleep(3100);
                  }
                })
            .solve(NETWORK, TIGHT.withLimits(TIGHT.limits().withSeconds(6)));
    assertThat(found.cuts().limit()).contains(Limit.TIME);
    Fixtures.assertOptimum(found.result(), -21.6);
  }

  private static void sleep(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
