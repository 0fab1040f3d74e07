package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gdp4j.transform.spi.Strengthening.Keeps.AN_OPTIMUM;
import static org.gdp4j.transform.spi.Strengthening.Keeps.EVERY_SOLUTION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Variable;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.spi.Extension;
import org.junit.jupiter.api.Test;

/** Formulations and strengthenings from outside, and the names by which they are chosen. */
class ExtensionsTest {
  private static final Options AUTO = Fixtures.EXACT.withMethod(Method.AUTO);

  static GdpSolver with(Extension... more) {
    return new GdpSolver(Fixtures.HIGHS, Extensions.builtIn().with(more));
  }

  /** Compares a solve with enumeration on seeded models, and returns the results. */
  static List<Result> assertAgrees(GdpSolver solver, Function<Gdp, Options> options) {
    return LongStream.range(0, Fixtures.MODELS)
        .parallel()
        .mapToObj(
            seed -> {
              Gdp model = RandomModels.model(seed, RandomModels.Shape.BOUNDED);
              BruteForce.Answer answer = BruteForce.solve(model);
              Result result = solver.solve(model, options.apply(model));
              assertThat(result.status()).as("seed " + seed).isEqualTo(answer.status());
              if (answer.status() == Status.OPTIMAL) {
                Fixtures.assertOptimum(result, answer.optimum());
              }
              return result;
            })
        .toList();
  }

  /** The variables x and y must be 4 apart within [0, 10], and their sum is minimised. */
  private static Gdp apart() {
    Gdp.Builder model = Gdp.builder("apart");
    Variable x = model.continuous("x", 0, 10);
    Variable y = model.continuous("y", 0, 10);
    model.exactlyOne("d", Disjunct.of("a", y.ge(x.plus(4))), Disjunct.of("b", x.ge(y.plus(4))));
    return model.minimize(x.plus(y)).build();
  }

  private static Row sumAtLeast(double least) {
    return Row.of("sum", Map.of(0, 1.0, 1, 1.0), least, Fixtures.INF);
  }

  @Test
  void aFormulationOfGroupsTakesStepsAndIsReportedByName() {
    GdpSolver solver = with(TestExtensions.bigMOnTerms("own"));
    Options own = Fixtures.EXACT.withMethod("Own");
    List<Result> results =
        assertAgrees(
            solver, model -> own.withSteps(model.disjunctions().get(0).name() + " & globals"));
    // A formulation that the check had to repair would have left a note.
    assertThat(results).allMatch(result -> result.notes().isEmpty());
    assertThat(results).extracting(Result::methodName).containsOnly("own");
    assertThat(results).extracting(Result::method).containsOnly(Method.HYBRID);
    Reformulation written = solver.reformulate(Fixtures.processNetwork(), own.withSteps("unit*"));
    assertThat(written.methodName()).isEqualTo("own");
    assertThat(written.size().terms()).isEqualTo(3);
  }

  @Test
  void oneDisjunctionCanHaveAnAddedFormulation() {
    List<String> written = new ArrayList<>();
    GdpSolver solver =
        with(TestExtensions.formulation("own", false, (one, context) -> written.add(one.name())));
    solver.reformulate(Fixtures.processNetwork(), Fixtures.PAPER.withMethod("unit2", "own"));
    assertThat(written).containsExactly("unit2");
    assertThatThrownBy(
            () ->
                solver.solve(Fixtures.processNetwork(), AUTO.withMethod("own").withSteps("unit*")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("do nothing for own");
  }

  @Test
  void aFormulationThatEnforcesNothingCannotGiveAFalseSolution() {
    assertAgrees(
        with(TestExtensions.formulation("own", false, (conjunct, context) -> {})),
        model -> Fixtures.EXACT.withMethod("own"));
  }

  @Test
  void aFaultNamesTheExtension() {
    GdpSolver solver =
        with(TestExtensions.strengthening("own", EVERY_SOLUTION, c -> c.tighten(99, 0, 1)));
    assertThatThrownBy(() -> solver.solve(apart()))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("\"own\"", "99");
    Fixtures.assertOptimum(solver.solve(apart(), AUTO.without("own")), 4);
  }

  @Test
  void namesAreChecked() {
    for (String name : List.of("auto", "strengthening", "Own", "", "a b", "hull")) {
      assertThatThrownBy(() -> with(TestExtensions.bigMOnTerms(name)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("\"" + name + "\"");
    }
    for (Options wrong :
        List.of(AUTO.withMethod("hul"), AUTO.without("hul"), AUTO.withMethod("d", "hul"))) {
      assertThatThrownBy(() -> Fixtures.SOLVER.solve(apart(), wrong))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("did you mean \"hull\"");
    }
    assertThat(Extensions.builtIn().methods())
        .containsAll(Arrays.stream(Method.values()).map(Text::word).toList());
  }

  @Test
  void aStrengtheningMovesTheBoundUnlessItIsLeftOut() {
    GdpSolver solver =
        with(TestExtensions.strengthening("own", EVERY_SOLUTION, c -> c.addRow(sumAtLeast(4))));
    Options bigM = AUTO.without("hull");
    assertThat(solver.bound(apart(), bigM).bound()).hasValue(4);
    assertThat(solver.bound(apart(), bigM.without("own")).bound()).hasValue(0);
    assertThat(solver.bound(apart(), bigM.without("strengthening")).bound()).hasValue(0);
    assertThat(solver.bound(apart(), AUTO.withMethod(Method.BIGM)).bound()).hasValue(0);
    assertThat(solver.solve(apart(), bigM.without("symmetry")).counts()).containsEntry("cuts", 1L);
  }

  @Test
  void aSeparatorIsAskedUntilItsRowsHold() {
    List<Double> sums = new ArrayList<>();
    GdpSolver solver =
        with(
            TestExtensions.strengthening(
                "own",
                EVERY_SOLUTION,
                context ->
                    context.separateWith(
                        point -> {
                          sums.add(point[0] + point[1]);
                          context.addRow(sumAtLeast(Math.min(4, point[0] + point[1] + 2)));
                        })));
    Result result = solver.bound(apart(), AUTO.without("hull"));
    assertThat(sums).containsExactly(0.0, 2.0, 4.0);
    assertThat(result.bound()).hasValue(4);
    // The second cut makes the first one idle.
    assertThat(result.counts()).containsEntry("cuts", 1L);
  }

  /** Each of two symmetry breakers would do alone, but together they would leave no solution. */
  @Test
  void whatKeepsOnlyAnOptimumSeesTheRowsBeforeItAndStaysOutOfFiles() {
    BiFunction<String, Double, Extension> breaker =
        (name, sign) ->
            TestExtensions.strengthening(
                name,
                AN_OPTIMUM,
                context -> {
                  if (context.model().globalRows().stream()
                      .noneMatch(row -> row.name().equals("order"))) {
                    context.addRow(Row.of("order", Map.of(0, sign, 1, -sign), 0, Fixtures.INF));
                  }
                });
    GdpSolver solver = with(breaker.apply("first", 1.0), breaker.apply("second", -1.0));
    Result result = solver.solve(apart(), AUTO.without("branch"));
    Fixtures.assertOptimum(result, 4);
    assertThat(result.solution().orElseThrow().value("x")).isEqualTo(4);
    assertThat(solver.reformulate(apart(), AUTO).size())
        .isEqualTo(Fixtures.SOLVER.reformulate(apart(), AUTO).size());
  }

  @Test
  void nothingElseMayDropSolutionsBeforeCutsThatDo() {
    GdpSolver solver =
        with(
            TestExtensions.strengthening("first", AN_OPTIMUM, c -> c.separateWith(point -> {})),
            TestExtensions.strengthening("second", AN_OPTIMUM, c -> c.count("calls", 1)));
    assertThat(solver.solve(apart(), AUTO).counts()).doesNotContainKey("calls");
    assertThat(solver.solve(apart(), AUTO.without("first")).counts()).containsKey("calls");
  }

  @Test
  void aRemarkReachesEveryKindOfResult() {
    GdpSolver solver = with(TestExtensions.strengthening("own", EVERY_SOLUTION, c -> c.note("hm")));
    assertThat(
            List.of(
                solver.solve(apart(), AUTO).notes(),
                solver.solve(apart(), AUTO.without("milp")).notes(),
                solver.bound(apart(), AUTO).notes(),
                solver.reformulate(apart(), AUTO).notes()))
        .allSatisfy(notes -> assertThat(notes).containsOnlyOnce("hm"));
  }

  @Test
  void aStoppedCallNamesTheFormulationThatItWasWriting() {
    AtomicBoolean writing = new AtomicBoolean();
    GdpSolver solver =
        with(TestExtensions.strengthening("own", AN_OPTIMUM, c -> writing.set(true)));
    Options lastOfAll = AUTO.without("binary-dominance").without("symmetry");
    Result result = solver.solve(apart(), lastOfAll.withCancellation(writing::get));
    assertThat(result.limit()).contains(Limit.INTERRUPT);
    assertThat(result.method()).isEqualTo(Method.HULL);
    assertThat(solver.bound(apart(), Options.DEFAULT.withBigM(14).withSteps(";")).method())
        .isEqualTo(Method.BIGM);
  }

  /** CDCL searches the grid of the data, on which a fixing to 0.5 would leave nothing. */
  @Test
  void searchesGetBoundsThatHoldEverySolution() {
    Gdp.Builder model = Gdp.builder("loose");
    Variable x = model.continuous("x", 0, 1);
    Variable z = model.continuous("z", 0, 9);
    model.exactlyOne("d", Disjunct.of("a", z.ge(3)), Disjunct.of("b", z.ge(x.plus(5))));
    GdpSolver solver =
        with(TestExtensions.strengthening("own", AN_OPTIMUM, c -> c.tighten(0, 0.5, 0.5)));
    Result result = solver.solve(model.minimize(z).build(), AUTO);
    Fixtures.assertOptimum(result, 3);
    assertThat(result.method()).isEqualTo(Method.BRANCH);
  }

  @Test
  void fixingsArePropagatedAndCrossedBoundsLeaveNothing() {
    GdpSolver fixing =
        with(TestExtensions.strengthening("own", AN_OPTIMUM, c -> c.tighten(2, 0, 0)));
    assertThat(fixing.solve(apart(), AUTO).solution().orElseThrow().isTrue("b")).isTrue();
    Gdp.Builder model = Gdp.builder("none");
    Variable m = model.integer("m", 0, 1e6);
    model.require(m.times(2).minus(model.integer("n", 0, 1e6).times(2)).eq(1));
    GdpSolver parity =
        with(TestExtensions.strengthening("own", EVERY_SOLUTION, c -> c.tighten(0, 1, 0)));
    Result result = parity.solve(model.build(), AUTO);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.counts()).isEmpty();
  }
}
