package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gdp4j.enumeration.BranchingIndicators;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.OtherUnits;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.enumeration.RandomModels.Shape;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Linear;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded properties against exact enumeration. {@code -Dgdp.models=N} sets the models a shape. */
class RandomModelsTest {
  private static final int MODELS = Fixtures.MODELS;
  private static final List<Method> RARER =
      List.of(Method.HYBRID, Method.MBIGM, Method.PSPLIT, Method.INDICATOR);

  @ParameterizedTest
  @EnumSource(Shape.class)
  void everyMethodAgreesWithBruteForce(Shape shape) {
    int models = shape == Shape.BOUNDED || shape == Shape.OPEN ? Math.max(500, MODELS) : MODELS;
    Map<Status, Long> seen =
        LongStream.range(0, models)
            .parallel()
            .mapToObj(seed -> compare(seed, shape))
            .collect(Collectors.groupingBy(status -> status, Collectors.counting()));
    assertThat(seen.get(Status.OPTIMAL)).isGreaterThan(models / 3);
    assertThat(seen.get(Status.INFEASIBLE)).isGreaterThan(models / 20);
    assertThat(seen.containsKey(Status.UNBOUNDED)).isEqualTo(shape == Shape.OPEN);
  }

  private static Status compare(long seed, Shape shape) {
    Gdp model = RandomModels.model(seed, shape);
    BruteForce.Answer answer = BruteForce.solve(model);
    Pruning pruning = List.of(Pruning.values()).get((int) (seed % 3));
    for (Method method : Method.values()) {
      // Every method meets every bounded model; in the other shapes the rarer ones take turns.
      int turn = RARER.indexOf(method);
      if (shape != Shape.BOUNDED && turn >= 0 && turn != seed / 4 % RARER.size()) {
        continue;
      }
      Options options = Fixtures.EXACT.withMethod(method).withParts(1 + (int) (seed % 4));
      boolean mayRefuse = shape == Shape.OPEN && Fixtures.needsBounds(method);
      if (method != Method.HYBRID) {
        check(model, answer, mayRefuse, options.withPruning(pruning), method + " " + pruning);
      }
      if (method == Method.HYBRID
          || (List.of(Method.AUTO, Method.HULL, Method.BRANCH).contains(method) && seed % 4 == 0)) {
        options = options.withEncoding(seed % 8 < 4 ? Encoding.DISJUNCTS : Encoding.TERMS);
        String steps = RandomModels.steps(seed, model);
        check(
            model,
            answer,
            mayRefuse,
            options.withPruning(pruning).withSteps(steps),
            method + " " + pruning + " " + steps);
      }
    }
    return answer.status();
  }

  private static void check(
      Gdp model, BruteForce.Answer answer, boolean mayRefuse, Options options, String how) {
    String what = Fixtures.describe(model, how);
    Result result;
    try {
      result = Fixtures.WITH_INDICATORS.solve(model, options);
    } catch (InvalidInputException e) {
      assertThat(mayRefuse).as(e.getMessage() + what).isTrue();
      assertThat(e).hasMessageContaining("--method branch");
      return;
    }
    assertAnswer(model, answer, result, what);
  }

  private static void assertAnswer(
      Gdp model, BruteForce.Answer answer, Result result, String what) {
    assertThat(result.status()).as(what).isEqualTo(answer.status());
    if (answer.status() == Status.OPTIMAL) {
      Linear objective = model.objective().expression();
      double unit =
          IntStream.range(0, objective.size())
              .mapToDouble(i -> Math.abs(objective.coefficient(i)))
              .sum();
      double tolerance = 1e-5 * Math.max(unit == 0 ? 1 : unit, Math.abs(answer.optimum()));
      assertThat(result.objective().orElseThrow())
          .as(what)
          .isCloseTo(answer.optimum(), within(tolerance));
      assertThat(result.bound().orElseThrow())
          .as(what)
          .isCloseTo(answer.optimum(), within(20 * tolerance));
    }
  }

  /** Units cannot change the answer. They may leave it open, but only rarely. */
  @ParameterizedTest
  @EnumSource(names = {"BOUNDED", "OPEN"})
  void otherUnitsForTheVariablesNeverGiveAnotherAnswer(Shape shape) {
    AtomicInteger open = new AtomicInteger();
    LongStream.range(0, MODELS)
        .parallel()
        .forEach(
            seed -> {
              Gdp original = RandomModels.model(seed, shape);
              BruteForce.Answer answer = BruteForce.solve(original);
              Gdp model = OtherUnits.of(original, seed);
              Options options = seed % 2 == 0 ? Fixtures.PAPER : Fixtures.EXACT;
              options =
                  seed % 3 == 0 ? options.withSteps(RandomModels.steps(seed, model)) : options;
              for (Method method : List.of(Method.AUTO, Method.BRANCH)) {
                Result result = Fixtures.SOLVER.solve(model, options.withMethod(method));
                if (result.limit().isEmpty()) {
                  assertAnswer(original, answer, result, Fixtures.describe(model, method));
                } else {
                  open.incrementAndGet();
                }
              }
            });
    assertThat(open.get()).isLessThanOrEqualTo(MODELS / 25);
  }

  /** The repair would hide a formulation that admits false solutions, so these are solved bare. */
  @ParameterizedTest
  @EnumSource(names = {"BOUNDED", "OPEN"})
  void eachFormulationIsValidByItself(Shape shape) {
    AtomicInteger solved = new AtomicInteger();
    Fixtures.forModels(
        shape,
        (seed, model) -> {
          BruteForce.Answer answer = BruteForce.solve(model);
          Options base = seed % 2 == 0 ? Fixtures.PAPER : Fixtures.EXACT;
          Options stepped = base.withSteps(RandomModels.steps(seed, model));
          Options perTerm = stepped.withEncoding(Encoding.TERMS);
          Set<Integer> binaries = new HashSet<>();
          for (Options options :
              List.of(
                  base.withMethod(Method.BIGM),
                  base,
                  stepped,
                  perTerm,
                  stepped.withMethod(Method.HYBRID),
                  base.withMethod(Method.MBIGM),
                  base.withMethod(Method.PSPLIT).withParts(1 + (int) (seed % 3)),
                  mixed(base, seed, model),
                  base.withSteps("base(); lower(*) & each; " + stepped.steps()))) {
            Reformulation milp;
            try {
              milp = Reformulation.of(model, options, Fixtures.HIGHS);
            } catch (InvalidInputException e) {
              assertThat(shape == Shape.OPEN || options.steps().startsWith("base"))
                  .as(e.getMessage())
                  .isTrue();
              continue;
            }
            solveBare(milp, answer, Fixtures.describe(model, milp.method() + " " + milp.steps()));
            if (options != perTerm) {
              binaries.add(milp.milp().integers());
            }
            solved.incrementAndGet();
          }
          assertThat(binaries).hasSizeLessThan(2);
        });
    assertThat(solved.get()).isGreaterThan(4 * MODELS);
  }

  /** Returns options with a random method for each disjunction, at every depth. */
  private static Options mixed(Options options, long seed, Gdp model) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<Method> methods =
        List.of(Method.BIGM, Method.HULL, Method.MBIGM, Method.PSPLIT, Method.INDICATOR);
    for (String name : RandomModels.disjunctions(model.disjunctions())) {
      options = options.withMethod(name, methods.get(random.nextInt(methods.size())));
    }
    return options;
  }

  private static void solveBare(Reformulation milp, BruteForce.Answer answer, String what) {
    try (Instance instance = new Solver(new BranchingIndicators()).load(milp.milp())) {
      Outcome outcome = instance.solve(Limits.DEFAULT.withGap(0), Monitor.NONE);
      assertThat(outcome.status()).as(what).isEqualTo(answer.status());
      if (outcome.hasSolution()) {
        assertThat(milp.solution(instance.values()).objective())
            .as(what)
            .isCloseTo(answer.optimum(), within(1e-3));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void modelsSurviveJson(Shape shape) {
    StringBuilder all = new StringBuilder();
    for (long seed = 0; seed < MODELS; seed++) {
      Gdp model = RandomModels.model(seed, shape);
      String text = ModelFiles.toJson(model);
      assertThat(ModelFiles.fromJson(text)).isEqualTo(model);
      all.append(text);
    }
    // The generator really does use every feature of the format.
    for (String word :
        "integer binary booleans constant max cost exclusive not and or implies iff xor atleast atmost exactly"
            .split(" ", -1)) {
      assertThat(all.indexOf('"' + word + '"') >= 0)
          .as(word)
          .isEqualTo(shape != Shape.SCALED || !word.equals("cost"));
    }
    for (String pattern :
        List.of(
            "], \"disjunctions\"",
            "], \"logic\"",
            "\"terms\": \\{\"[Yb]",
            "\"terms\": \\{}",
            "true[],]",
            "\\{\"name\": \"Y\\d+\"}")) {
      assertThat(Pattern.compile(pattern).matcher(all).find()).as(pattern).isTrue();
    }
  }
}
