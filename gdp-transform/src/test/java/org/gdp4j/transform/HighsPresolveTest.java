package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.OrderingModels;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * HiGHS with its presolve against enumeration, on the kinds of MILP for which a solve turns it on.
 * The MILPs are solved bare, since the checks of a solve would hide a false bound on models this
 * small. {@code -Dgdp.large=N} sets the models of each kind, and {@code -Dgdp.firstSeed=S} where
 * they begin.
 */
class HighsPresolveTest {
  private static final int MODELS = Integer.getInteger("gdp.large", 12);
  private static final long FIRST_SEED = Long.getLong("gdp.firstSeed", 0);
  private static final int SETTINGS = 4;
  private static final Limits LIMITS =
      Limits.DEFAULT.withGap(0).withSeconds(20).withTrustedPresolve(true);
  private static final List<String> METHODS =
      List.of("bigm", "hull", "auto", "mbigm", "psplit", "reaggregated");

  private final Map<String, Integer> solved = new ConcurrentSkipListMap<>();
  private final Map<String, Double> wrong = new ConcurrentSkipListMap<>();

  @ParameterizedTest
  @ValueSource(strings = {"BOUNDED", "OPEN", "SCALED", "ORDERING", "HORIZON", "INTEGERS"})
  void noFormulationWithoutStepsGetsAFalseBound(String kind) {
    LongStream.range(FIRST_SEED, FIRST_SEED + MODELS).parallel().forEach(seed -> check(kind, seed));
    System.out.println(kind + ": " + MODELS + " models, " + solved + " " + wrong);
    assertThat(wrong).isEmpty();
    assertThat(solved.values().stream().mapToInt(n -> n).sum()).isGreaterThan(MODELS / 2);
  }

  /** Branching gives the solver the integers that are left once every Boolean is fixed. */
  @ParameterizedTest
  @ValueSource(strings = {"BOUNDED", "SCALED"})
  void noMilpOfFixedBooleansGetsAFalseBound(String kind) {
    LongStream.range(FIRST_SEED, FIRST_SEED + MODELS)
        .parallel()
        .forEach(seed -> checkFixed(kind, seed));
    System.out.println(kind + ", fixed: " + MODELS + " models, " + solved + " " + wrong);
    assertThat(wrong).isEmpty();
    assertThat(solved).isNotEmpty();
  }

  private void check(String kind, long seed) {
    LargeNumberModels.Case given = model(kind, seed);
    double least = given.answer().least(given.model());
    for (String method : METHODS) {
      Pruning pruning = method.equals("auto") || seed % 2 == 0 ? Pruning.FULL : Pruning.NONE;
      compare(given.model(), Fixtures.EXACT.withMethod(method).withPruning(pruning), least, seed);
    }
  }

  private void checkFixed(String kind, long seed) {
    Gdp model = model(kind, seed).model();
    if (model.variables().stream().allMatch(x -> x.type() == Variable.Type.CONTINUOUS)) {
      return;
    }
    BruteForce.leaves(model).stream()
        .map(
            leaf ->
                leaf.assignment().entrySet().stream()
                    .filter(one -> model.indexOf(one.getKey()) >= model.variables().size())
                    .collect(Collectors.toMap(Map.Entry::getKey, one -> one.getValue() == 1)))
        .distinct()
        .limit(SETTINGS)
        .forEach(
            booleans -> {
              Options options = Fixtures.PAPER.withMethod(Method.BIGM);
              for (Map.Entry<String, Boolean> one : booleans.entrySet()) {
                options = options.withFixed(one.getKey(), one.getValue());
              }
              compare(model, options, BruteForce.solve(model, booleans).least(model), seed);
            });
  }

  private void compare(Gdp model, Options options, double least, long seed) {
    Fixtures.bareBound(model, options, LIMITS)
        .ifPresent(
            bound -> {
              solved.merge(options.methodOfSolve(), 1, Integer::sum);
              if (bound > least + 1e-5 + 1e-6 * Math.abs(least)) {
                wrong.put("seed " + seed + ", " + options.methodOfSolve() + ", " + least, bound);
              }
            });
  }

  private static LargeNumberModels.Case model(String kind, long seed) {
    if (kind.equals("HORIZON") || kind.equals("INTEGERS")) {
      return LargeNumberModels.of(seed, LargeNumberModels.Shape.valueOf(kind));
    }
    Gdp model =
        kind.equals("ORDERING")
            ? OrderingModels.model(seed)
            : RandomModels.model(seed, RandomModels.Shape.valueOf(kind));
    return new LargeNumberModels.Case(model, model);
  }
}
