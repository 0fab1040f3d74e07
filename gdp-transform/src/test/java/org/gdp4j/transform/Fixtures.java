package org.gdp4j.transform;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.assertj.core.data.Offset;
import org.gdp4j.enumeration.BranchingIndicators;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Objective;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverPlugin;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.conditioning.PreparedMilp;
import org.gdp4j.transform.formulation.FormulationBuilder;

/** What the tests of this module share. */
public final class Fixtures {
  public static final int MODELS = Integer.getInteger("gdp.models", 100);
  public static final double INF = POSITIVE_INFINITY;
  public static final Solver HIGHS = Solvers.discover().named("highs");
  public static final GdpSolver SOLVER = new GdpSolver(HIGHS);
  static final GdpSolver WITH_INDICATORS = new GdpSolver(new Solver(new BranchingIndicators()));
  public static final Options EXACT = Options.DEFAULT.withLimits(Limits.DEFAULT.withGap(0));
  public static final Options PAPER = EXACT.withPruning(Pruning.NONE);
  public static final Path ROOT = Path.of(System.getProperty("gdp.root", ".."));

  private Fixtures() {}

  public static Gdp processNetwork() {
    return ModelFiles.read(ROOT.resolve("examples/process-network.json"));
  }

  /** Returns one of the models on which floating point misleads. */
  public static Gdp numerics(String file) {
    return ModelFiles.read(ROOT.resolve("gdp-transform/src/test/resources/numerics").resolve(file));
  }

  public static Offset<Double> near(double value) {
    return within(1e-6 * Math.max(1, Math.abs(value)));
  }

  public static void assertOptimum(Result result, double optimum) {
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective().orElseThrow()).isCloseTo(optimum, near(optimum));
    assertThat(result.solution().orElseThrow().violations()).isEmpty();
  }

  /** Returns a solver with HiGHS's capabilities, whose instances the test makes. */
  static Solver over(Function<Milp, Instance> load) {
    return new Solver(
        new SolverPlugin() {
          @Override
          public String name() {
            return "altered";
          }

          @Override
          public String version() {
            return "1";
          }

          @Override
          public Set<Capability> capabilities() {
            return HIGHS.capabilities();
          }

          @Override
          public Instance load(Milp problem) {
            return load.apply(problem);
          }
        });
  }

  /** Returns HiGHS, or for the one method that it lacks, a solver built on it. */
  static GdpSolver solverFor(Method method) {
    return method == Method.INDICATOR ? WITH_INDICATORS : SOLVER;
  }

  /** Returns whether a method may refuse a model whose rows imply no bounds. */
  static boolean needsBounds(Method method) {
    return !List.of(Method.AUTO, Method.BRANCH, Method.INDICATOR).contains(method);
  }

  public static int sign(Gdp model) {
    return model.objective().sense() == Objective.Sense.MAX ? -1 : 1;
  }

  public static String describe(Gdp model, Object how) {
    return how + " on " + ModelFiles.toJson(model);
  }

  /** Returns an LP bound as a minimisation, infinite if the LP is infeasible or unbounded. */
  public static double bound(Gdp model, Options options) {
    Result result = SOLVER.bound(model, options);
    if (result.bound().isPresent()) {
      return sign(model) * result.bound().getAsDouble();
    }
    return result.status() == Status.INFEASIBLE ? INF : -INF;
  }

  /**
   * Returns HiGHS's own bound on a model's MILP, as a minimisation and without any check. There is
   * none if the MILP is refused or not trusted, or if the solver fails and says so.
   */
  static OptionalDouble bareBound(Gdp model, Options options, Limits limits) {
    Selection selection = new Selection(Extensions.builtIn(), options.methodOfSolve(), Set.of());
    Planner planner = new Planner(model, options, selection, HIGHS).centred();
    PreparedMilp milp;
    try {
      Planner.Formulated written =
          planner.formulate(
              planner.presolveForSolve(false), FormulationBuilder.Use.EXACT, name -> {});
      milp = new PreparedMilp(written.milp().milp(), planner.program());
    } catch (InvalidInputException refused) {
      return OptionalDouble.empty();
    }
    if (!milp.isTrusted()) {
      return OptionalDouble.empty();
    }
    try (Instance instance = HIGHS.load(milp.milp())) {
      Outcome outcome = instance.solve(milp.fit(limits), Monitor.NONE);
      double bound = outcome.status() == Status.INFEASIBLE ? INF : sign(model) * outcome.bound();
      return Double.isNaN(bound) ? OptionalDouble.empty() : OptionalDouble.of(bound);
    }
  }

  static void assertRising(Gdp model, double... values) {
    for (int i = 1; i < values.length; i++) {
      double slack = Double.isFinite(values[i]) ? 1e-6 * Math.max(1, Math.abs(values[i])) : 0;
      assertThat(values[i - 1])
          .as(() -> describe(model, Arrays.toString(values)))
          .isLessThanOrEqualTo(values[i] + slack);
    }
  }

  /** Checks a property on seeded random models. {@code -Dgdp.models=N} sets how many. */
  public static void forModels(RandomModels.Shape shape, BiConsumer<Long, Gdp> property) {
    LongStream.range(0, MODELS)
        .parallel()
        .forEach(seed -> property.accept(seed, RandomModels.model(seed, shape)));
  }

  /** Returns a MILP's rows as text. */
  static List<String> rows(Milp milp) {
    List<String> rows = new ArrayList<>();
    for (int r = 0; r < milp.rows(); r++) {
      Map<String, Double> terms = new LinkedHashMap<>();
      for (int e = milp.rowStart(r); e < milp.rowStart(r + 1); e++) {
        terms.put(milp.columnName(milp.entryColumn(e)), milp.entryValue(e));
      }
      rows.add(
          (milp.indicator(r).isPresent()
                  ? milp.columnName(milp.indicator(r).getAsInt()) + " -> "
                  : "")
              + Linear.of(terms, 0)
                  .between(milp.rowLower(r), milp.rowUpper(r))
                  .named(milp.rowName(r))
                  .toString());
    }
    return rows;
  }

  /** Jobs of length 1, 2, ... on one machine, with the least sum of start times. */
  public static Gdp oneMachine(int jobs, double horizon) {
    Gdp.Builder model = Gdp.builder("one-machine");
    List<Variable> start =
        IntStream.range(0, jobs).mapToObj(j -> model.continuous("t" + j, 0, horizon)).toList();
    for (int i = 0; i < jobs; i++) {
      for (int j = i + 1; j < jobs; j++) {
        model.exactlyOne(
            "apart[" + i + "," + j + "]",
            Disjunct.of(i + " before " + j, start.get(i).plus(i + 1).le(start.get(j))),
            Disjunct.of(j + " before " + i, start.get(j).plus(j + 1).le(start.get(i))));
      }
    }
    return model.minimize(Linear.sum(start)).build();
  }
}
