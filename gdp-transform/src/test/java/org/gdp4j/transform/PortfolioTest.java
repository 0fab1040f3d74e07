package org.gdp4j.transform;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.spi.Extension;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchContext;
import org.gdp4j.transform.spi.Suitability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How auto shares the cores among its searches, and what it does when one fails. */
class PortfolioTest {
  private static final Options AUTO = Fixtures.EXACT.withMethod(Method.AUTO);

  /** Leaves the searches that a test adds. */
  private static final Options ADDED = AUTO.without("milp").without("branch").without("lns");

  private static Options on(int threads, Options options) {
    return options.withLimits(options.limits().withThreads(threads));
  }

  private static Result solve(Options options, Extension... searches) {
    return ExtensionsTest.with(searches).solve(Fixtures.processNetwork(), options);
  }

  /** Returns a search that logs each hundredth of a unit of work, and then does something. */
  private static Search worker(
      String name,
      Suitability suitability,
      int steps,
      List<String> log,
      Consumer<SearchContext> then) {
    return TestExtensions.search(
        name,
        suitability,
        context -> {
          for (int step = 0; step < steps; step++) {
            log.add(name);
            context.reportWork(0.01);
          }
          then.accept(context);
        });
  }

  private static void refute(SearchContext context) {
    context.raiseLowerBound(POSITIVE_INFINITY);
  }

  @Test
  void oneThreadGivesEverySearchTurnsByItsSuitability() {
    List<String> log = new ArrayList<>();
    Result result =
        solve(
            ADDED,
            worker("low", Suitability.LOW, Integer.MAX_VALUE, log, context -> {}),
            worker("medium", Suitability.MEDIUM, Integer.MAX_VALUE, log, context -> {}),
            worker("high", Suitability.HIGH, 4_000, log, PortfolioTest::refute));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.methodName()).isEqualTo("high");
    assertThat(log.subList(0, 25)).containsOnly("high");
    assertThat(Collections.frequency(log, "medium")).isBetween(400, 600);
    assertThat(Collections.frequency(log, "low")).isBetween(5, 50);
  }

  @Test
  void theSearchWhoseBoundRisesGetsTheTime() {
    List<String> log = new ArrayList<>();
    Search rising =
        TestExtensions.search(
            "rising",
            Suitability.LOW,
            context -> {
              for (int step = 0; step <= 1_000; step++) {
                context.raiseLowerBound(context.bestValue() - (1_000 - step));
                context.reportWork(0.01);
              }
            });
    Search stuck =
        TestExtensions.search(
            "stuck",
            context -> {
              double[] point = new double[context.model().columns()];
              context.model().disjunctions().forEach(d -> point[d.disjuncts().get(1)] = 1);
              context.complete(point);
              while (true) {
                log.add("stuck");
                context.raiseLowerBound(-1e4);
                context.reportWork(0.01);
              }
            });
    assertThat(solve(ADDED, stuck, rising).methodName()).isEqualTo("rising");
    // By suitability alone, it would have had 24 steps for each of the other's.
    assertThat(log.size()).isBetween(100, 2_000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void noMoreSearchesRunAtOnceThanThereAreThreads(int threads) {
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    Consumer<SearchContext> busy =
        context -> {
          for (int step = 0; step < 100; step++) {
            most.accumulateAndGet(running.incrementAndGet(), Math::max);
            LockSupport.parkNanos(1_000_000);
            running.decrementAndGet();
            context.reportWork(0.01);
          }
          context.count("finished", 1);
        };
    Result result =
        solve(
            on(threads, ADDED).withoutHeadStart(),
            Stream.of("a", "b", "c", "d")
                .map(name -> TestExtensions.search(name, busy))
                .toArray(Extension[]::new));
    assertThat(result.counts()).containsEntry("finished", 4L);
    assertThat(most).hasValue(Math.min(threads, Runtime.getRuntime().availableProcessors()));
  }

  @Test
  void aRunOnOneThreadCanBeRepeated() {
    Gdp model = Fixtures.oneMachine(8, 100);
    Options options = AUTO.without("strengthening").withoutHeadStart();
    Result first = Fixtures.SOLVER.solve(model, options);
    Result second = Fixtures.SOLVER.solve(model, options);
    Fixtures.assertOptimum(first, 84);
    assertThat(first.nodes()).isGreaterThan(1_000);
    assertThat(second.counts()).isEqualTo(first.counts());
    assertThat(second.toString()).isEqualTo(first.toString());
  }

  @Test
  void anEngineRunsOnlyIfAllowedAndNeverOnAnEasyModel() {
    GdpSolver named = ExtensionsTest.with(TestExtensions.engine("own", c -> c.count("ran", 1)));
    GdpSolver free = named.withFreeEngines(Solvers.discover());
    Gdp model = Fixtures.processNetwork();
    Gdp harder = Fixtures.oneMachine(8, 100);
    Options atOnce = AUTO.without("strengthening").withoutHeadStart();
    assertThat(free.solve(model, AUTO).counts()).doesNotContainKey("ran");
    assertThat(free.solve(harder, atOnce).counts()).containsKey("ran");
    assertThat(named.solve(harder, atOnce).counts()).doesNotContainKey("ran");
    assertThat(named.solve(model, AUTO.withMethod("own")).counts()).containsKey("ran");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aSearchThatFailsCostsOnlyItsOwnWork(int threads) {
    for (Consumer<SearchContext> failure :
        List.<Consumer<SearchContext>>of(
            context -> context.reportWork(Double.NaN),
            context -> {
              throw new UnsatisfiedLinkError("no library");
            },
            context -> {
              throw new OutOfMemoryError();
            })) {
      Search broken = TestExtensions.search("own", Suitability.HIGH, failure);
      Result result = solve(on(threads, AUTO), broken);
      Fixtures.assertOptimum(result, -21.6);
      assertThat(result.notes()).anyMatch(note -> note.contains("the search own was left out"));
      assertThatThrownBy(
              () -> solve(on(threads, ADDED), broken, TestExtensions.search("idle", c -> {})))
          .isInstanceOfAny(SolverException.class, OutOfMemoryError.class);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theTimeLimitAndAnInterruptStopThoseThatWaitToo(int threads) {
    List<String> log = Collections.synchronizedList(new ArrayList<>());
    Thread caller = Thread.currentThread();
    Search a = worker("a", Suitability.MEDIUM, Integer.MAX_VALUE, log, context -> {});
    Search b = worker("b", Suitability.MEDIUM, Integer.MAX_VALUE, log, context -> {});
    Options options = on(threads, ADDED).withoutHeadStart();
    assertThat(solve(options.withLimits(options.limits().withSeconds(0.2)), a, b).limit())
        .contains(Limit.TIME);
    Search c = worker("c", Suitability.MEDIUM, 50, log, context -> caller.interrupt());
    assertThat(solve(options, a, b, c).limit()).contains(Limit.INTERRUPT);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void theAnswerDoesNotWaitForASearchThatWillNotStop() {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "it needs two cores");
    CompletableFuture<Void> released = new CompletableFuture<>();
    Search deaf = TestExtensions.search("own", Suitability.HIGH, context -> released.join());
    try {
      Fixtures.assertOptimum(solve(on(2, AUTO), deaf), -21.6);
    } finally {
      released.complete(null);
    }
  }

  @Test
  void theNotesSayWhatKeepsClauseLearningOut() {
    for (String obstacle : List.of("\"a.1\"", "\"y\"")) {
      Gdp.Builder model = Gdp.builder("near");
      Variable x = model.continuous("x", 0, 10);
      Variable y = model.continuous("y", 1, 10);
      double length = obstacle.contains("a") ? 3.00001 : 3;
      model.exactlyOne(
          "d", Disjunct.of("a", y.ge(x.plus(length))), Disjunct.of("b", x.ge(y.plus(4))));
      Gdp near = model.minimize(length == 3 ? x.plus(y) : x).build();
      assertThat(Fixtures.SOLVER.solve(near).notes())
          .anyMatch(note -> note.contains("cdcl") && note.contains(obstacle));
      assertThatThrownBy(() -> Fixtures.SOLVER.solve(near, AUTO.withMethod("cdcl")))
          .hasMessageContaining(obstacle);
    }
    assertThat(Fixtures.SOLVER.solve(Fixtures.processNetwork()).notes())
        .noneMatch(note -> note.contains("cdcl"));
  }
}
