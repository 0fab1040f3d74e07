package org.gdp4j.bench.families;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;

/**
 * The generator and the format of the size for each constant of {@code org.gdp4j.bench.Family}. A
 * size and a seed must give the same instance on every machine and in every release.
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
      "POINTSxCLUSTERS", "14x3", (size, random) -> Clustering.generate(size[0], size[1], random));

  /**
   * A size that gives more disjunctions than this (disjuncts, in clustering) is refused as a likely
   * mistake.
   */
  private static final int MAX_CHOICES = 200_000;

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
    double product = Arrays.stream(numbers).asDoubleStream().reduce(1, (a, b) -> a * b);
    checkCount(
        this == STRIP || this == JOBSHOP ? product * numbers[0] / 2 : product, word + " " + size);
    return numbers;
  }

  static void checkCount(double count, String what) {
    if (count > MAX_CHOICES) {
      throw new InvalidInputException(
          what + " would have more than " + MAX_CHOICES + " choices; take a smaller size");
    }
  }

  /**
   * Returns a uniform whole number from least to most. It uses {@link Random#nextInt(int)}, whose
   * algorithm is specified and so is the same in every Java.
   */
  static int between(Random random, int least, int most) {
    return least + random.nextInt(most - least + 1);
  }
}
