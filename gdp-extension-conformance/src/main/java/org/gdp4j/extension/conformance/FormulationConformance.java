package org.gdp4j.extension.conformance;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.gdp4j.enumeration.BranchingIndicators;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.Encoding;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Pruning;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.FormulationContext;
import org.junit.jupiter.api.Test;

/**
 * The conformance suite for a {@link Formulation}, for JUnit 5. Extend it in a test class and
 * return your formulation.
 *
 * <p>It builds the MILPs of small seeded models at each level of pruning, and gives them straight
 * to the solver. With the Booleans and integers fixed to sampled values, each MILP must reach
 * exactly as far in many directions as the model does in exact arithmetic. With nothing fixed, it
 * must have the model's optimum.
 *
 * <p>A formulation may refuse a model, but not all the models of one check. No check is skipped: if
 * the solver has no indicator rows, the suite branches on them.
 */
public abstract class FormulationConformance {
  /** The number of models in a check. Each level of pruning gets a third of them. */
  private static final int MODELS = 18;

  /** These models take longer to enumerate. */
  private static final int SCHEDULES = 3;

  private static final List<Pruning> PRUNINGS = List.of(Pruning.values());

  /** For subclasses. */
  protected FormulationConformance() {}

  /** Returns the formulation to check. */
  protected abstract Formulation formulation();

  /** Returns the solver of the LPs and MILPs. The default is the preferred one. */
  protected Solver solver() {
    return Solvers.discover().preferred();
  }

  @Test
  void canBeRegistered() {
    Checks.canBeRegistered(formulation());
  }

  @Test
  void isExactOnBoundedModels() {
    checkMilps(Family.BOUNDED.cases(MODELS));
  }

  @Test
  void isExactOnNestedDisjunctions() {
    checkMilps(Family.NESTED.cases(MODELS));
  }

  @Test
  void isExactOnInclusiveDisjunctions() {
    checkMilps(Family.INCLUSIVE.cases(MODELS));
  }

  @Test
  void isExactWithBooleansInRows() {
    checkMilps(Family.BOOLEANS_IN_ROWS.cases(MODELS));
  }

  @Test
  void isExactWithIntegersInRows() {
    checkMilps(Family.INTEGERS_IN_ROWS.cases(MODELS));
  }

  @Test
  void isExactWithRowsInAnyUnits() {
    checkMilps(Family.SCALED.cases(MODELS));
  }

  @Test
  void isExactOnSchedules() {
    List<Case> cases = new ArrayList<>(Family.ORDERING.cases(SCHEDULES));
    cases.addAll(Family.SCHEDULE.cases(SCHEDULES));
    checkMilps(cases);
  }

  /** Any invented M makes a direction finite in which the model has no end. */
  @Test
  void isExactOrRefusesWhereBoundsAreMissing() {
    List<Case> cases = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      Gdp.Builder model = Gdp.builder("gap");
      Variable x =
          model.continuous("x", sign > 0 ? 0 : NEGATIVE_INFINITY, sign > 0 ? POSITIVE_INFINITY : 0);
      model.exactlyOne("side", Disjunct.of("near", x.times(sign).le(1)), Disjunct.of("far"));
      Case open = new Case("a ray", model.minimize(x.times(sign)).build());
      PRUNINGS.forEach(pruning -> cases.add(open));
    }
    cases.addAll(Family.OPEN.cases(2 * MODELS));
    // Refusing all of these is right for a formulation that needs every bound.
    run(cases, milpCheck((given, options) -> options));
  }

  @Test
  void isExactBesideAnotherFormulation() {
    checkSome(
        Family.BOUNDED.cases(MODELS),
        milpCheck(
            (given, options) ->
                options.withMethod(given.model().disjunctions().get(0).name(), Method.BIGM)));
  }

  @Test
  void isExactAfterBasicStepsIfItTakesGroups() {
    Formulation formulation = formulation();
    List<Case> cases = new ArrayList<>(Family.BOUNDED.cases(MODELS));
    if (!formulation.takesGroups()) {
      Gdp model = Family.ORDERING.cases(1).get(0).model();
      Options options = Checks.EXACT.withMethod(formulation.name()).withSteps("dnf");
      assertThatThrownBy(() -> with(formulation).reformulate(model, options))
          .as("basic steps for a formulation that takes no groups")
          .isInstanceOf(InvalidInputException.class);
      return;
    }
    cases.addAll(Family.NESTED.cases(MODELS));
    checkSome(
        cases,
        milpCheck(
            (given, options) -> {
              int seed = cases.indexOf(given);
              return options
                  .withSteps(RandomModels.steps(seed, given.model()))
                  .withMaxTerms(100)
                  .withEncoding(seed % 2 == 0 ? Encoding.DISJUNCTS : Encoding.TERMS);
            }));
  }

  @Test
  void givesAValidLpBound() {
    GdpSolver gdp = with(formulation());
    List<Case> cases = new ArrayList<>(Family.BOUNDED.cases(2 * MODELS));
    cases.addAll(Family.WIDE.cases(2 * MODELS));
    checkSome(
        cases,
        (given, options) -> {
          Result result = gdp.bound(given.model(), options);
          double bound =
              result.status() == Status.UNKNOWN
                  ? result.bound().stream()
                      .map(proved -> BruteForce.sign(given.model()) * proved)
                      .findAny()
                      .orElse(NEGATIVE_INFINITY)
                  : Checks.least(given, result);
          if (Case.exceeds(bound, given.optimum(), Checks.sixDigits(given))) {
            fail(
                "The LP bound is not valid: it is %s, but the minimised optimum is %s. This is with %s on %s",
                result, given.optimum(), describe(options), given);
          }
        });
  }

  /** Only a solve shifts the variables, so the MILP is taken from the formulation's context. */
  @Test
  void isExactOnShiftedVariables() {
    Formulation formulation = formulation();
    Solver solver = withIndicators();
    checkSome(
        Family.FAR.cases(MODELS / 2),
        (given, options) -> {
          Observed observed = new Observed(formulation, new ArrayList<>());
          Result result = with(observed).solve(given.model(), options.withMethod(observed.name()));
          // Any later context is that of a relaxation, or of the solutions below an incumbent.
          for (FormulationContext first : observed.contexts.stream().limit(1).toList()) {
            IndexedModel model = first.model();
            new MilpComparison(
                    given, first.milp().build(), model::origin, solver, describe(options))
                .check();
          }
          Checks.isOptimum(given, result);
        });
  }

  /** No solver is reliable on the whole of such a MILP, so its optimum comes from a solve. */
  @Test
  void isExactWithVeryWideBounds() {
    GdpSolver gdp = with(formulation());
    Solver solver = withIndicators();
    checkSome(
        Family.WIDE.cases(2 * MODELS),
        (given, options) -> {
          if (given.model().variables().stream().allMatch(FormulationConformance::suitsAnLp)) {
            Milp milp = gdp.reformulate(given.model(), options).milp();
            new MilpComparison(given, milp, column -> 0, solver, describe(options)).checkLeaves();
          }
          Checks.isOptimum(given, gdp.solve(given.model(), options));
        });
  }

  /** With a wider bound, the rounding of an M is as large as the tolerance of an LP. */
  private static boolean suitsAnLp(Variable x) {
    return x.type() != Variable.Type.CONTINUOUS || Math.max(x.upper(), -x.lower()) <= 1e7;
  }

  @Test
  void writesTheSameMilpTwice() {
    GdpSolver gdp = with(formulation());
    checkSome(
        Family.BOUNDED.cases(MODELS),
        (given, options) -> {
          List<String> first = lines(gdp.reformulate(given.model(), options).milp());
          assertThat(lines(gdp.reformulate(given.model(), options).milp()))
              .as("the second MILP with %s of %s", describe(options), given)
              .isEqualTo(first);
        });
  }

  private void checkMilps(List<Case> cases) {
    checkSome(cases, milpCheck((given, options) -> options));
  }

  private BiConsumer<Case, Options> milpCheck(BiFunction<Case, Options, Options> change) {
    GdpSolver gdp = with(formulation());
    Solver solver = withIndicators();
    return (given, plain) -> {
      Options options = change.apply(given, plain);
      Milp milp = gdp.reformulate(given.model(), options).milp();
      new MilpComparison(given, milp, column -> 0, solver, describe(options)).check();
    };
  }

  /** Runs a check, which must pass on some model that leaves the formulation something to write. */
  private void checkSome(List<Case> cases, BiConsumer<Case, Options> check) {
    List<String> refusals = run(cases, check);
    if (refusals.size() == cases.stream().filter(Case::hasChoice).count()) {
      fail("The formulation refused every model that has a choice of disjuncts: %s", refusals);
    }
  }

  /** Runs a check with each level of pruning in turn, and returns why choices were refused. */
  private List<String> run(List<Case> cases, BiConsumer<Case, Options> check) {
    Options options = Checks.EXACT.withMethod(formulation().name());
    List<String> refusals = new ArrayList<>();
    for (int n = 0; n < cases.size(); n++) {
      try {
        check.accept(cases.get(n), options.withPruning(PRUNINGS.get(n % PRUNINGS.size())));
      } catch (InvalidInputException refusal) {
        if (cases.get(n).hasChoice()) {
          refusals.add(String.valueOf(refusal.getMessage()));
        }
      }
    }
    return refusals;
  }

  private GdpSolver with(Formulation formulation) {
    return new GdpSolver(withIndicators(), Extensions.builtIn().with(formulation));
  }

  private Solver withIndicators() {
    Solver solver = solver();
    return solver.capabilities().contains(Capability.INDICATORS)
        ? solver
        : new Solver(new BranchingIndicators(solver));
  }

  private static String describe(Options options) {
    return "pruning "
        + options.pruning()
        + (options.steps().isEmpty() ? "" : " and the steps " + options.steps());
  }

  /** Returns all that a MILP holds, with a line for each column and row. */
  private static List<String> lines(Milp milp) {
    List<String> lines = new ArrayList<>(List.of(milp.maximize() + " " + milp.constant()));
    for (int j = 0; j < milp.columns(); j++) {
      lines.add(
          "%s in [%s, %s], cost %s, integer %s"
              .formatted(
                  milp.columnName(j),
                  milp.lower(j),
                  milp.upper(j),
                  milp.cost(j),
                  milp.isInteger(j)));
    }
    for (int r = 0; r < milp.rows(); r++) {
      lines.add(
          "%s: %s * %s in [%s, %s] if %s"
              .formatted(
                  milp.rowName(r),
                  Arrays.toString(milp.rowValues(r)),
                  Arrays.toString(milp.rowColumns(r)),
                  milp.rowLower(r),
                  milp.rowUpper(r),
                  milp.indicator(r)));
    }
    return lines;
  }

  /** A formulation that keeps the contexts that another is given. */
  private record Observed(Formulation formulation, List<FormulationContext> contexts)
      implements Formulation {
    @Override
    public String name() {
      return Checks.WRAPPER;
    }

    @Override
    public String about() {
      return formulation.about();
    }

    @Override
    public boolean takesGroups() {
      return formulation.takesGroups();
    }

    @Override
    public Consumer<Conjunct> writer(FormulationContext context) {
      contexts.add(context);
      return formulation.writer(context);
    }
  }
}
