package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.spi.BranchingRule;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchContext;
import org.gdp4j.transform.spi.Split;
import org.gdp4j.transform.spi.Suitability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches, heuristics and branching rules from outside, and leaving the built-in ones out. */
class SearchExtensionsTest {
  private static final Options AUTO = Fixtures.EXACT.withMethod(Method.AUTO);

  /** Tries every setting of the Booleans, which is a proof if there are no integer variables. */
  private static void enumerate(SearchContext context) {
    IndexedModel model = context.model();
    int[] disjuncts = IntStream.range(0, model.columns()).filter(model::isDisjunct).toArray();
    for (int bits = 0; bits < 1 << disjuncts.length; bits++) {
      context.checkLimits();
      double[] point = new double[model.columns()];
      for (int k = 0; k < disjuncts.length; k++) {
        point[disjuncts[k]] = (bits >> k) & 1;
      }
      context.complete(point);
      context.count("settings", 1);
    }
    context.raiseLowerBound(context.bestValue());
  }

  private static void idle(SearchContext context) {
    while (true) {
      context.checkLimits();
      LockSupport.parkNanos(1_000_000);
    }
  }

  @Test
  void aSearchRunsAloneByItsNameOrBesideTheOthers() {
    GdpSolver solver =
        ExtensionsTest.with(TestExtensions.search("own", SearchExtensionsTest::enumerate));
    for (Options options :
        List.of(AUTO.withMethod("own"), AUTO.without("milp").without("branch").without("lns"))) {
      Result result = solver.solve(Fixtures.processNetwork(), options);
      Fixtures.assertOptimum(result, -21.6);
      assertThat(result.methodName()).isEqualTo("own");
      assertThat(result.counts()).containsEntry("settings", 64L);
    }
    Options atOnce = AUTO.without("milp").withoutHeadStart();
    GdpSolver favoured =
        ExtensionsTest.with(
            TestExtensions.search("own", Suitability.HIGH, SearchExtensionsTest::enumerate));
    assertThat(favoured.solve(Fixtures.processNetwork(), atOnce).counts()).containsKey("settings");
    assertThat(favoured.solve(Fixtures.processNetwork(), atOnce.without("own")).counts())
        .doesNotContainKey("settings");
    assertThatThrownBy(() -> solver.bound(Fixtures.processNetwork(), AUTO.withMethod("own")))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void aSolutionIsCheckedAndARefutedBoundIsDropped() {
    List<Boolean> accepted = new ArrayList<>();
    Search liar =
        TestExtensions.search(
            "own",
            context -> {
              context.raiseLowerBound(-1e3);
              double[] point = new double[context.model().columns()];
              accepted.add(context.offer(point));
              Arrays.fill(point, Double.NaN);
              accepted.add(context.offer(point));
            });
    Result alone =
        ExtensionsTest.with(liar).solve(Fixtures.processNetwork(), AUTO.withMethod("own"));
    assertThat(accepted).containsExactly(false, false);
    assertThat(alone.status()).isEqualTo(Status.UNKNOWN);
    assertThat(alone.limit()).contains(Limit.SOLVER);
    assertThat(alone.bound()).hasValue(-1e3);

    Search boaster =
        TestExtensions.search(
            "own",
            context -> {
              double[] point = new double[context.model().columns()];
              context.model().disjunctions().forEach(d -> point[d.disjuncts().get(1)] = 1);
              context.complete(point);
              context.raiseLowerBound(context.bestValue() + 1);
            });
    Result refuted =
        ExtensionsTest.with(boaster).solve(Fixtures.processNetwork(), AUTO.withMethod("own"));
    assertThat(refuted.status()).isEqualTo(Status.FEASIBLE);
    assertThat(refuted.bound()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aSearchThatFindsNothingDoesNotHoldUpTheOthers(int threads) {
    GdpSolver solver =
        ExtensionsTest.with(
            TestExtensions.search("own", Suitability.HIGH, SearchExtensionsTest::idle),
            TestExtensions.unavailable("absent"));
    Options options = AUTO.withLimits(AUTO.limits().withThreads(threads));
    Fixtures.assertOptimum(solver.solve(Fixtures.processNetwork(), options), -21.6);
    assertThatThrownBy(() -> solver.solve(Fixtures.processNetwork(), AUTO.withMethod("absent")))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("install its library");
  }

  @Test
  void whereNoMilpIsValidAutoBranchesAndGivesItsLpsSize() {
    Gdp.Builder model = Gdp.builder("open");
    Variable x = model.continuous("x", 0, Fixtures.INF);
    Variable y = model.continuous("y", 0, Fixtures.INF);
    model.exactlyOne("d", Disjunct.of("a", y.ge(x.plus(4))), Disjunct.of("b", x.ge(y.plus(4))));
    Result result = Fixtures.SOLVER.solve(model.minimize(x).build(), AUTO);
    Fixtures.assertOptimum(result, 0);
    assertThat(result.method()).isEqualTo(Method.BRANCH);
    assertThat(result.size()).isPresent();
  }

  @Test
  void aHeuristicIsCalledAtTheRootWhereTheMilpLeads() {
    List<Integer> depths = new ArrayList<>();
    GdpSolver solver =
        ExtensionsTest.with(
            TestExtensions.heuristic(
                "own",
                (node, context) -> {
                  depths.add(node.depth());
                  context.complete(node.point());
                }));
    Fixtures.assertOptimum(solver.solve(Fixtures.processNetwork(), AUTO), -21.6);
    assertThat(depths).startsWith(0);
    depths.clear();
    solver.solve(Fixtures.processNetwork(), AUTO.withMethod(Method.HULL));
    assertThat(depths).isEmpty();
  }

  @Test
  void anyValidRuleFindsTheOptimumAndAnInvalidSplitIsRefused() {
    BranchingRule last =
        TestExtensions.rule(
            "own",
            (node, context) -> {
              context.count("asked", 1);
              return IntStream.range(0, context.model().columns())
                  .filter(context.model()::isInteger)
                  .filter(j -> node.bounds().lower(j) < node.bounds().upper(j))
                  .boxed()
                  .max(Comparator.naturalOrder())
                  .map(j -> Split.near(j, node.point()[j], node.bounds()));
            });
    Options branch = AUTO.withMethod(Method.BRANCH);
    assertThat(ExtensionsTest.assertAgrees(ExtensionsTest.with(last), model -> branch))
        .filteredOn(result -> result.counts().containsKey("asked"))
        .hasSizeGreaterThan(Fixtures.MODELS / 2);
    BranchingRule continuous = TestExtensions.rule("own", (node, c) -> Optional.of(Split.on(0)));
    assertThatThrownBy(
            () -> ExtensionsTest.with(continuous).solve(Fixtures.processNetwork(), branch))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("\"own\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "milp",
        "branch cdcl",
        "hull",
        "bigm",
        "milp rounding most-violated",
        "milp most-violated most-fractional strengthening"
      })
  void autoIsRightWithoutAnyOfItsParts(String names) {
    Options options = Stream.of(names.split(" ", -1)).reduce(AUTO, Options::without, (a, b) -> b);
    ExtensionsTest.assertAgrees(Fixtures.SOLVER, model -> options);
  }

  @Test
  void eachBuiltInSearchCanBeAskedForAndCountsItsWork() {
    Gdp.Builder builder = Gdp.builder("makespan");
    Gdp machine = Fixtures.oneMachine(6, 50);
    machine.variables().forEach(builder::add);
    machine.disjunctions().forEach(builder::add);
    Variable end = builder.continuous("end", 0, 99);
    machine.variables().forEach(start -> builder.require(end.ge(start)));
    Gdp model = builder.minimize(end).build();
    for (String search : List.of("milp", "branch", "cdcl")) {
      Result result = Fixtures.SOLVER.solve(model, AUTO.withMethod(search));
      Fixtures.assertOptimum(result, 15);
      assertThat(result.nodes()).as(search).isPositive();
      assertThat(result.counts().containsKey("conflicts")).isEqualTo(search.equals("cdcl"));
      assertThat(result.counts().containsKey("checkNodes")).isEqualTo(search.equals("milp"));
    }
    assertThatThrownBy(() -> Fixtures.SOLVER.solve(machine, AUTO.withMethod("cdcl")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("does not apply");
    assertThatThrownBy(
            () ->
                Fixtures.SOLVER.solve(
                    machine, AUTO.without("milp").without("branch").without("lns")))
        .isInstanceOf(InvalidInputException.class);
  }
}
