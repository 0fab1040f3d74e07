package org.gdp4j.bench.families;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;

/**
 * The generator and the format of the size for each family of the command line and of sweeps. A
 * size and a seed must give the same instance on every machine and in every release.
 *
 * <p>The public {@code org.gdp4j.bench.Family} has only the first five. It takes no new constants,
 * because programs loop over its values with a size for each.
 */
public enum InstanceFamily {
  STRIP("RECTANGLES", "12", (size, random) -> StripPacking.generate(size[0], random)),

  JOBSHOP("JOBSxMACHINES", "8x5", (size, random) -> JobShop.generate(size[0], size[1], random)),

  NETWORK(
      "STAGESxPROCESSESxPERIODS",
      "4x4x6",
      (size, random) -> ProcessNetwork.generate(size[0], size[1], size[2], random)),

  UNITS(
      "UNITSxPERIODS", "5x12", (size, random) -> UnitCommitment.generate(size[0], size[1], random)),

  CLUSTER(
      "POINTSxCLUSTERS", "14x3", (size, random) -> Clustering.generate(size[0], size[1], random)),

  TARDINESS("JOBS", "13", (size, random) -> WeightedTardiness.generate(size[0], random)),

  FLEXIBLE(
      "JOBSxMACHINES", "7x5", (size, random) -> FlexibleJobShop.generate(size[0], size[1], random)),

  LAYOUT("UNITS", "7", (size, random) -> PlantLayout.generate(size[0], random)),

  CHANCE(
      "CUSTOMERSxSCENARIOS",
      "20x200",
      (size, random) -> ChanceConstrainedSupply.generate(size[0], size[1], random)),

  LOTS("PRODUCTSxPERIODS", "5x24", (size, random) -> LotSizing.generate(size[0], size[1], random)),

  CLASSIFIER(
      "POINTSxFEATURES",
      "70x4",
      (size, random) -> HardMarginClassifier.generate(size[0], size[1], random)),

  RELU(
      "INPUTSxWIDTHxLAYERS",
      "8x16x3",
      (size, random) -> ReluNetwork.generate(size[0], size[1], size[2], random)),

  TRANSPORT(
      "SOURCESxSINKSxPIECES",
      "7x7x6",
      (size, random) -> ConcaveTransport.generate(size[0], size[1], size[2], random));

  /**
   * A size that gives more than this many of the family's most numerous part is refused as a likely
   * mistake.
   */
  private static final int MAX_PARTS = 200_000;

  private final String sizeFormat;
  private final String example;

  @SuppressWarnings("ImmutableEnumChecker") // the functions have no state
  private final BiFunction<int[], Random, InstanceBuilder> generator;

  InstanceFamily(
      String sizeFormat, String example, BiFunction<int[], Random, InstanceBuilder> generator) {
    this.sizeFormat = sizeFormat;
    this.example = example;
    this.generator = generator;
  }

  /**
   * Returns the instance of a size, such as {@code "8x5"}, and a seed.
   *
   * @throws InvalidInputException if the size does not fit the family
   */
  public Instance generate(String size, long seed) {
    // Random's first values are nearly the same for small seeds, unless these are spread out.
    return generator
        .apply(numbers(size), new Random(seed * 0x9E3779B97F4A7C15L))
        .build(Text.word(this) + "-" + checkedSize(size) + "-seed" + seed);
  }

  /**
   * Returns a size as it stands in a model's name, such as {@code 8x5}, and makes no model.
   *
   * @throws InvalidInputException if the size does not fit the family
   */
  public String checkedSize(String size) {
    return Arrays.stream(numbers(size))
        .mapToObj(Integer::toString)
        .collect(Collectors.joining("x"));
  }

  private int[] numbers(String size) {
    String word = Text.word(this);
    String[] parts = size.strip().split("[xX×]", -1);
    if (parts.length != sizeFormat.split("x", -1).length
        || !Arrays.stream(parts).allMatch(part -> part.matches("0*[1-9]\\d{0,8}"))) {
      throw new InvalidInputException(
          "the size of %s is %s, each 1 or more, as in %s%s"
              .formatted(
                  word, sizeFormat, example, size.isEmpty() ? "" : "; not " + Text.quote(size)));
    }
    int[] numbers = Arrays.stream(parts).mapToInt(Integer::parseInt).toArray();
    checkLimits(numbers, word + " " + size);
    return numbers;
  }

  private void checkLimits(int[] size, String what) {
    double product = Arrays.stream(size).asDoubleStream().reduce(1, (a, b) -> a * b);
    switch (this) {
      case STRIP, JOBSHOP, TARDINESS, LAYOUT -> checkCount(product * size[0] / 2, what);
      case NETWORK, UNITS, CLUSTER, TRANSPORT -> checkCount(product, what);
      case FLEXIBLE -> checkCount(product * product / 2, "pairs of operations", what);
      case CHANCE -> checkCount(product, "demands", what);
      case LOTS -> checkCount(product * size[0], "rows", what);
      case CLASSIFIER -> checkCount(product, "coordinates", what);
      case RELU -> {
        checkCount(size[1] * (size[0] + (size[2] - 1.0) * size[1]), "weights", what);
        if (size[2] > ReluNetwork.MAX_LAYERS) {
          throw new InvalidInputException(
              "%s would have bounds too wide to solve with; take at most %s layers"
                  .formatted(what, ReluNetwork.MAX_LAYERS));
        }
      }
    }
  }

  static void checkCount(double count, String what) {
    checkCount(count, "choices", what);
  }

  private static void checkCount(double count, String parts, String what) {
    if (count > MAX_PARTS) {
      throw new InvalidInputException(
          what + " would have more than " + MAX_PARTS + " " + parts + "; take a smaller size");
    }
  }

  /**
   * Returns a uniform whole number from least to most. It uses {@link Random#nextInt(int)}, whose
   * algorithm is specified and so is the same in every Java.
   */
  static int between(Random random, int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  /** Returns a count of different whole numbers from least to most, in rising order. */
  static List<Integer> distinct(Random random, int count, int least, int most) {
    NavigableSet<Integer> drawn = new TreeSet<>();
    while (drawn.size() < count) {
      drawn.add(between(random, least, most));
    }
    return List.copyOf(drawn);
  }

  /**
   * Returns a rounded normal number. It uses {@link Random#nextGaussian()}, whose algorithm is
   * specified, unlike that of the method with a mean and a deviation.
   */
  static double normal(Random random, double mean, double deviation, int decimals) {
    return rounded(mean + deviation * random.nextGaussian(), decimals);
  }

  static double rounded(double value, int decimals) {
    double scale = StrictMath.pow(10, decimals);
    return Math.rint(value * scale) / scale;
  }
}
