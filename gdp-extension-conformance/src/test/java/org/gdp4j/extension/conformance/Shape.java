package org.gdp4j.extension.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.gdp4j.model.Gdp;

/** The kinds of small seeded model that the built-in strengthenings act on. */
enum Shape {
  CHANCE(LinkedModels::chance),
  STOPS(LinkedModels::stops),
  SWITCHES(LinkedModels::switches),
  OUTLIERS(LinkedModels::outliers),
  LOTS(RowLinkedModels::lots),
  DISTANCES(RowLinkedModels::distances),
  LAYERS(RowLinkedModels::layers),
  BLOCKS(SymmetricModels::blocks),
  MIRRORS(SymmetricModels::mirrors),
  OPTIONAL_TASKS(ResourceModels::optionalTasks),
  RECTANGLES(ResourceModels::rectangles),
  RELEASES(ResourceModels::releases);

  /** {@code -Dgdp.large=400} gives 200 models of each shape. */
  private static final int MODELS = Integer.getInteger("gdp.large", 16) / 2;

  private static final long FIRST_SEED = Long.getLong("gdp.firstSeed", 0);

  @SuppressWarnings("ImmutableEnumChecker") // each is a reference to a static method
  private final BiFunction<Gdp.Builder, Random, Gdp.Builder> shape;

  Shape(BiFunction<Gdp.Builder, Random, Gdp.Builder> shape) {
    this.shape = shape;
  }

  List<Gdp> models() {
    return LongStream.range(FIRST_SEED, FIRST_SEED + MODELS)
        .mapToObj(
            seed ->
                shape
                    .apply(Gdp.builder(this + "-" + seed), new Random(seed * 0x9E3779B97F4A7C15L))
                    .build())
        .toList();
  }

  static List<Gdp> models(Shape... shapes) {
    return Arrays.stream(shapes).flatMap(shape -> shape.models().stream()).toList();
  }
}
