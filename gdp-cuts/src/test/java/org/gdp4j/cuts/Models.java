package org.gdp4j.cuts;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.transform.Fixtures;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Pruning;

/** What the tests of this module share. */
final class Models {
  private static final CuttingPlanes DEFAULT = new CuttingPlanes(Fixtures.HIGHS);

  /** Every separation and every normalisation, with the default first. */
  static final List<CuttingPlanes> PLANES =
      Stream.concat(
              Arrays.stream(Separation.values()).map(DEFAULT::withSeparation),
              Stream.of(Normalisation.MAX, Normalisation.STANDARD, Normalisation.POLAR)
                  .map(DEFAULT.withSeparation(Separation.GROUPS)::withNormalisation))
          .toList();

  private Models() {}

  /** Returns the model that minimises a sum and has no fixed charges. */
  static Gdp minimizing(Linear sum, Gdp model) {
    Gdp.Builder copy = Gdp.builder(model.name());
    model.variables().forEach(copy::add);
    model.booleans().forEach(bool -> copy.bool(bool.name()));
    model.constraints().forEach(copy::require);
    model.disjunctions().forEach(disjunction -> copy.add(free(disjunction)));
    model.logic().forEach(copy::require);
    return copy.minimize(sum).build();
  }

  private static Disjunction free(Disjunction disjunction) {
    return new Disjunction(
        disjunction.name(),
        disjunction.disjuncts().stream()
            .map(
                d ->
                    new Disjunct(
                        d.name(),
                        0,
                        d.constraints(),
                        d.disjunctions().stream().map(Models::free).toList(),
                        d.logic()))
            .toList(),
        disjunction.exclusive());
  }

  /** Returns a sum of some of a model's names. */
  static Linear randomSum(Gdp model, Random random) {
    Map<String, Double> terms = new LinkedHashMap<>();
    for (int n = 0; n < 4; n++) {
      int from = random.nextBoolean() ? model.variables().size() : model.names().size();
      terms.put(model.names().get(random.nextInt(from)), (double) random.nextInt(-5, 6));
    }
    return Linear.of(terms, 0);
  }

  /** Returns a row in doubles. */
  static Constraint rounded(ExactRow row) {
    Map<String, Double> terms = new LinkedHashMap<>();
    row.terms().forEach((name, value) -> terms.put(name, value.doubleValue()));
    return Linear.of(terms, 0)
        .between(
            row.lower() == null ? -Fixtures.INF : row.lower().doubleValue(),
            row.upper() == null ? Fixtures.INF : row.upper().doubleValue());
  }

  /** Returns options with seeded steps and pruning. */
  static Options options(long seed, Gdp model) {
    return Fixtures.EXACT
        .withSteps(seed % 5 == 0 ? "" : RandomModels.steps(seed, model))
        .withPruning(List.of(Pruning.values()).get((int) (seed % 3)));
  }

  /** Two boxes in the plane, [0, 1]² and [3, 4] × [2, 3], inside [0, 5]². */
  static Gdp twoBoxes(String across, String up) {
    Gdp.Builder model = Gdp.builder("two boxes");
    Variable x = model.continuous(across, 0, 5);
    Variable y = model.continuous(up, 0, 5);
    model.exactlyOne(
        "box",
        Disjunct.of("low", x.le(1), y.le(1)),
        Disjunct.of("high", x.between(3, 4), y.between(2, 3)));
    return model.minimize(x.minus(y.times(2))).build();
  }
}
