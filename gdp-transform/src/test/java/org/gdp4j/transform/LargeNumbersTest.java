package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.LongStream;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Limits;
import org.gdp4j.transform.LargeNumberModels.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every method against exact enumeration, where the last digits of large numbers decide. {@code
 * -Dgdp.large=N} sets the models a shape, and {@code -Dgdp.firstSeed=S} where they begin.
 */
class LargeNumbersTest {
  private static final int MODELS = Integer.getInteger("gdp.large", 40);
  private static final long FIRST_SEED = Long.getLong("gdp.firstSeed", 0);

  /** This only ends a search that would never end, and such a search counts as open. */
  private static final Limits LIMITS = Limits.DEFAULT.withGap(0).withSeconds(20);

  private final Map<String, Integer> counts = new ConcurrentSkipListMap<>();
  private final Map<String, String> remarks = new ConcurrentSkipListMap<>();

  @ParameterizedTest
  @EnumSource(Shape.class)
  void noMethodGivesAWrongAnswer(Shape shape) {
    LongStream.range(FIRST_SEED, FIRST_SEED + MODELS)
        .parallel()
        .forEach(seed -> compare(seed, shape));
    System.out.println(shape + ": " + MODELS + " models, " + new TreeMap<>(counts));
    remarks.forEach((solve, remark) -> System.out.println("  " + solve + ": " + remark));
    int solves = MODELS * (Method.values().length + 1);
    assertThat(count("wrong")).as(remarks.toString()).isZero();
    assertThat(count("feasible") + count("unknown"))
        .as(remarks.toString())
        .isLessThanOrEqualTo(solves / 200);
    assertThat(count("optimal")).isGreaterThan(solves / 2);
  }

  /**
   * Branching would hide a false bound on models this small, so here the MILP is solved bare. Among
   * some ten thousand, HiGHS 1.12 still fails one that is well scaled, such as seed 508919.
   */
  @Test
  void aMilpThatIsTrustedHasATrueBound() {
    long trusted =
        LongStream.range(FIRST_SEED, FIRST_SEED + 4L * MODELS)
            .parallel()
            .filter(LargeNumbersTest::isTrustedAndTrue)
            .count();
    System.out.println("bare: " + 4 * MODELS + " MILPs, " + trusted + " trusted");
    assertThat(trusted).isBetween((long) MODELS, 4L * MODELS - 1);
  }

  /** HiGHS 1.12 gives these a false bound, though its tolerance times their span is below 0.01. */
  @ParameterizedTest
  @ValueSource(longs = {208_216, 302_360, 304_224})
  void aMilpOfTooWideASpanIsNotTrusted(long seed) {
    assertThat(isTrustedAndTrue(seed)).isFalse();
  }

  private static boolean isTrustedAndTrue(long seed) {
    LargeNumberModels.Case given = LargeNumberModels.of(seed, Shape.HORIZON);
    Options options = Fixtures.EXACT.withMethod(seed % 3 == 0 ? Method.BIGM : Method.HULL);
    OptionalDouble bound = Fixtures.bareBound(given.model(), options, LIMITS);
    if (bound.isPresent()) {
      double least = given.answer().least(given.model());
      assertThat(bound.getAsDouble())
          .as("seed " + seed)
          .isLessThanOrEqualTo(least + 1e-5 + 1e-6 * Math.abs(least));
    }
    return bound.isPresent();
  }

  /** HiGHS 1.12 cuts off the optimum of the first two; the others have rows that nearly tie. */
  @ParameterizedTest
  @ValueSource(longs = {324, 542, 169, 1098})
  void hardIntegerModelsAreSolved(long seed) {
    compare(seed, Shape.INTEGERS);
    assertThat(counts.keySet()).as(remarks.toString()).containsExactly("optimal");
  }

  @Test
  void theSecondOpinionCatchesAFalseBoundOnAWellScaledSchedule() {
    compare(508_919, Shape.HORIZON);
    assertThat(counts.keySet()).as(remarks.toString()).containsExactly("optimal");
  }

  private int count(String outcome) {
    return counts.getOrDefault(outcome, 0);
  }

  private void compare(long seed, Shape shape) {
    LargeNumberModels.Case given = LargeNumberModels.of(seed, shape);
    Gdp model = given.model();
    BruteForce.Answer answer = given.answer();
    Options base = Options.DEFAULT.withLimits(LIMITS).withParts(1 + (int) (seed % 3));
    List<Options> runs = new ArrayList<>();
    for (Method method : Method.values()) {
      // AUTO has its own searches only under full pruning.
      Pruning pruning = method == Method.AUTO || seed % 4 > 0 ? Pruning.FULL : Pruning.NONE;
      Options options = base.withMethod(method).withPruning(pruning);
      runs.add(method == Method.HYBRID ? options.withSteps(step(model)) : options);
    }
    // These models are solved before a head start would end.
    runs.add(base.withMethod(Method.AUTO).withLimits(LIMITS.withThreads(2)).withoutHeadStart());
    for (Options options : runs) {
      String solve =
          "seed %d, %s, %d threads"
              .formatted(seed, options.methodOfSolve(), options.limits().threads());
      counts.merge(outcome(model, answer, options, solve), 1, Integer::sum);
    }
  }

  private static String step(Gdp model) {
    return model.disjunctions().get(0).name() + " & globals";
  }

  private String outcome(Gdp model, BruteForce.Answer answer, Options options, String solve) {
    Result result;
    try {
      result = Fixtures.WITH_INDICATORS.solve(model, options);
    } catch (InvalidInputException e) {
      assertThat(
              Fixtures.needsBounds(
                  Method.valueOf(options.methodOfSolve().toUpperCase(Locale.ROOT))))
          .as(solve)
          .isTrue();
      assertThat(e).as(solve).hasMessageContaining("--method branch");
      return "refused";
    }
    boolean right = LargeNumberModels.isRight(model, answer, result);
    if (!right || result.limit().isPresent()) {
      remarks.put(solve, result + " " + result.limit() + " for " + answer);
    }
    return right ? Text.word(result.status()) : "wrong";
  }
}
