package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.OrderingModels;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.strengthening.Reductions;
import org.junit.jupiter.api.Test;

/** The method AUTO against exact enumeration, and what it chooses. */
class AutoTest {
  private static final Options AUTO = Fixtures.EXACT.withMethod(Method.AUTO);

  private static boolean says(List<String> notes, String words) {
    return notes.stream().anyMatch(note -> note.contains(words));
  }

  @Test
  void orderingModelsAgreeWithBruteForce() {
    int models = 4 * Fixtures.MODELS;
    List<Result> results =
        LongStream.range(0, models).parallel().mapToObj(AutoTest::compare).toList();
    assertThat(results)
        .filteredOn(r -> says(r.notes(), "unary-resource-rows"))
        .hasSizeGreaterThan(models / 2);
    assertThat(results)
        .filteredOn(r -> says(r.notes(), "learning"))
        .hasSizeBetween(models / 4, 3 * models / 4);
    assertThat(results)
        .filteredOn(r -> r.status() == Status.INFEASIBLE)
        .hasSizeGreaterThan(models / 200);
  }

  private static Result compare(long seed) {
    Gdp model = OrderingModels.model(seed);
    BruteForce.Answer answer = BruteForce.solve(model);
    String what = Fixtures.describe(model, seed);
    Result result =
        Fixtures.SOLVER.solve(
            model, AUTO.withLimits(AUTO.limits().withThreads(1 + (int) (seed % 2))));
    assertThat(result.status()).as(what).isEqualTo(answer.status());
    if (answer.status() == Status.OPTIMAL) {
      assertThat(result.objective().orElseThrow())
          .as(what)
          .isCloseTo(answer.optimum(), within(1e-5 + 1e-6 * Math.abs(answer.optimum())));
      // A bound that is too high would be hidden in a result, which never shows it above its
      // solution.
      Fixtures.assertRising(model, reductions(model).lowerBound(), answer.least(model));
      Fixtures.assertRising(model, Fixtures.bound(model, AUTO), answer.least(model));
    }
    return result;
  }

  private static Reductions reductions(Gdp model) {
    Selection auto = new Selection(Extensions.builtIn(), "auto", Set.of());
    return new Planner(model, AUTO, auto, Fixtures.HIGHS).presolveWhole().reductions();
  }

  /**
   * Each row is made the objective, so it is checked at every solution and not only at the best.
   */
  @Test
  void everyAddedRowHoldsAtEverySolution() {
    AtomicInteger checked = new AtomicInteger();
    LongStream.range(0, Fixtures.MODELS)
        .parallel()
        .forEach(
            seed -> {
              Gdp model =
                  seed % 4 == 0
                      ? RandomModels.model(seed, RandomModels.Shape.BOUNDED)
                      : OrderingModels.model(seed);
              Program program = new Program(model, Map.of());
              List<Row> rows =
                  Fixtures.SOLVER.solve(model).status() == Status.OPTIMAL
                      ? reductions(model).rows()
                      : List.of();
              for (int r = (int) (seed % 3); r < rows.size(); r += 3) {
                Side side = rows.get(r).sides().get(0);
                Linear terms =
                    Linear.sum(
                        IntStream.range(0, side.row().size())
                            .mapToObj(
                                i ->
                                    Linear.of(
                                        Map.of(program.name(side.row().column(i)), side.value(i)),
                                        0))
                            .toList());
                assertThat(BruteForce.solve(maximizing(model, terms)).optimum())
                    .as(() -> Fixtures.describe(model, terms))
                    .isLessThanOrEqualTo(side.limit() + 1e-9 * side.row().norm());
                checked.incrementAndGet();
              }
            });
    assertThat(checked.get()).isGreaterThan(Fixtures.MODELS);
  }

  private static Gdp maximizing(Gdp model, Linear terms) {
    Gdp.Builder copy = Gdp.builder(model.name());
    model.variables().forEach(copy::add);
    model.booleans().forEach(bool -> copy.bool(bool.name()));
    model.constraints().forEach(copy::require);
    model.disjunctions().forEach(copy::add);
    model.logic().forEach(copy::require);
    return copy.maximize(terms.minus(charges(model.disjunctions()))).build();
  }

  private static Linear charges(List<Disjunction> disjunctions) {
    return Linear.sum(
        disjunctions.stream()
            .flatMap(d -> d.disjuncts().stream())
            .map(d -> d.times(d.cost()).plus(charges(d.disjunctions())))
            .toList());
  }

  /** With t_j ≥ Σ p_i y_ij, the LP has the shortest job first: 0 + 1 + 3 + 6 + 10. */
  @Test
  void theClosedFormGivesOneMachineItsOptimum() {
    Gdp model = Fixtures.oneMachine(5, 50);
    assertThat(Fixtures.bound(model, Fixtures.EXACT.withMethod(Method.BIGM))).isZero();
    assertThat(Fixtures.bound(model, AUTO)).isCloseTo(20, Fixtures.near(20));
    Reformulation written = Reformulation.of(model, AUTO);
    assertThat(written.method()).isEqualTo(Method.BIGM);
    assertThat(Fixtures.rows(written.milp()))
        .contains(
            "order1.before.t0: t0 - 2 1 before 0 - 3 2 before 0 - 4 3 before 0 - 5 4 before 0 >= 0");
    assertThat(Reformulation.of(model, AUTO.withPruning(Pruning.NONE)).notes()).isEmpty();
  }

  @Test
  void eachDisjunctionGetsItsOwnMethod() {
    Gdp machine = Fixtures.oneMachine(5, 50);
    Gdp.Builder both = Gdp.builder("both");
    machine.variables().forEach(both::add);
    machine.disjunctions().forEach(both::add);
    Variable x = both.continuous("x", 0, 9);
    both.exactlyOne(
        "size",
        Disjunct.of("small", x.between(1, 2)).withCost(8),
        Disjunct.of("large", x.between(7, 8)));
    Gdp model = both.minimize(machine.objective().expression().plus(x)).build();
    Reformulation written = Reformulation.of(model, AUTO.without("reaggregated"));
    assertThat(written.method()).isEqualTo(Method.HYBRID);
    assertThat(
            IntStream.range(model.names().size(), written.milp().columns())
                .mapToObj(written.milp()::columnName))
        .containsExactly("x@small", "x@large");
    Fixtures.assertOptimum(Fixtures.SOLVER.solve(model), 27);
    assertThat(Fixtures.SOLVER.solve(Fixtures.processNetwork()).method()).isEqualTo(Method.HULL);
  }
}
