package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.OrderingModels;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.search.IdealPointSearch;
import org.gdp4j.transform.spi.Search;
import org.junit.jupiter.api.Test;

/** The dives and the large-neighbourhood search. */
class HeuristicsTest {
  private static final Options LNS = Fixtures.EXACT.withMethod("lns");

  @Test
  void theyFindMostOptimaAndClaimNothing() {
    AtomicInteger feasible = new AtomicInteger();
    AtomicInteger optimal = new AtomicInteger();
    LongStream.range(0, Fixtures.MODELS / 2)
        .parallel()
        .forEach(
            seed -> {
              Gdp model =
                  seed % 2 == 0
                      ? RandomModels.model(seed, RandomModels.Shape.BOUNDED)
                      : OrderingModels.model(seed);
              BruteForce.Answer answer = BruteForce.solve(model);
              Result result = Fixtures.SOLVER.solve(model, LNS);
              if (answer.status() != Status.OPTIMAL) {
                assertThat(result.solution()).isEmpty();
                return;
              }
              assertThat(result.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
              assertThat(result.bound()).isEmpty();
              feasible.incrementAndGet();
              if (Math.abs(result.objective().orElse(Fixtures.INF) - answer.optimum()) < 1e-5) {
                optimal.incrementAndGet();
              }
            });
    assertThat(feasible.get()).isGreaterThan(Fixtures.MODELS / 5);
    assertThat(optimal.get()).isGreaterThan(feasible.get() * 9 / 10);
  }

  @Test
  void aLargeModelHasASolutionBeforeItHasAFormulation() {
    List<Result> found = new ArrayList<>();
    Options untilSolution =
        Fixtures.EXACT
            .withProgress(soFar -> soFar.solution().ifPresent(any -> found.add(soFar)))
            .withCancellation(() -> !found.isEmpty());
    Result result = Fixtures.SOLVER.solve(Fixtures.oneMachine(80, 4_000), untilSolution);
    assertThat(result.solution().orElseThrow().violations()).isEmpty();
    assertThat(found.get(0).size()).isEmpty();
  }

  @Test
  void theIdealPointIsOptimalWhereItExistsAndOtherwiseOnlyABound() {
    for (int due : new int[] {6, 4}) {
      Gdp machine = Fixtures.oneMachine(4, 50);
      Gdp.Builder model = Gdp.builder("late");
      machine.variables().forEach(model::add);
      machine.disjunctions().forEach(model::add);
      List<Variable> late = new ArrayList<>();
      for (Variable start : machine.variables()) {
        Variable own = model.continuous(start.name() + ".late", 0, 50);
        model.require(own.ge(start.plus(-due)));
        late.add(own);
      }
      Search alone =
          TestExtensions.search(
              "own", context -> new IdealPointSearch().prepare(context).orElseThrow().run(context));
      Result result =
          ExtensionsTest.with(alone)
              .solve(model.minimize(Linear.sum(late)).build(), Fixtures.EXACT.withMethod("own"));
      assertThat(result.status()).isEqualTo(due == 6 ? Status.OPTIMAL : Status.UNKNOWN);
      assertThat(result.bound().orElseThrow()).isZero();
    }
  }
}
