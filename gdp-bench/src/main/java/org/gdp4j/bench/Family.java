package org.gdp4j.bench;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;

/** A kind of model. A size and a seed give the same one on every machine and in every release. */
public enum Family {
  /** Rectangles in a strip of width 10, as short as can be. The size is their number. */
  STRIP("RECTANGLES", "12", (size, random) -> Strip.generate(size[0], random)),

  /** Jobs that each visit every machine, with the least makespan. The size is jobs x machines. */
  JOBSHOP("JOBSxMACHINES", "8x5", (size, random) -> JobShop.generate(size[0], size[1], random)),

  /** Processes to build and to run, stage by stage. The size is stages x processes x periods. */
  NETWORK(
      "STAGESxPROCESSESxPERIODS",
      "4x4x6",
      (size, random) -> Network.generate(size[0], size[1], size[2], random)),

  /** Unit commitment with ramps, starts and three modes. The size is units x periods. */
  UNITS("UNITSxPERIODS", "5x12", (size, random) -> Units.generate(size[0], size[1], random)),

  /**
   * Points in the plane, with the least 1-norm distance to their centres. The size is points x
   * clusters.
   */
  CLUSTER("POINTSxCLUSTERS", "14x3", (size, random) -> Cluster.generate(size[0], size[1], random));

  /** Beyond this many disjunctions, or disjuncts of clustering, a size is taken for a slip. */
  private static final int LARGEST = 200_000;

  private final String form;
  private final String example;

  @SuppressWarnings("ImmutableEnumChecker") // the functions have no state
  private final BiFunction<int[], Random, Draft> generator;

  Family(String form, String example, BiFunction<int[], Random, Draft> generator) {
    this.form = form;
    this.example = example;
    this.generator = generator;
  }

  /**
   * Returns a model and its plan.
   *
   * @param size such as {@code "8x5"}
   * @throws InvalidInputException if the size does not fit the family
   */
  public Problem generate(String size, long seed) {
    // Random's first values are nearly the same for small seeds, unless these are spread out.
    return generator
        .apply(numbers(size), new Random(seed * 0x9E3779B97F4A7C15L))
        .named(Text.word(this) + "-" + checkedSize(size) + "-seed" + seed);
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
    if (parts.length != form.split("x", -1).length
        || !Arrays.stream(parts).allMatch(part -> part.matches("0*[1-9]\\d{0,8}"))) {
      throw new InvalidInputException(
          "the size of %s is %s, each 1 or more, as in %s%s"
              .formatted(word, form, example, size.isEmpty() ? "" : "; not " + Text.quote(size)));
    }
    int[] numbers = Arrays.stream(parts).mapToInt(Integer::parseInt).toArray();
    double product = Arrays.stream(numbers).asDoubleStream().reduce(1, (a, b) -> a * b);
    checkCount(
        this == STRIP || this == JOBSHOP ? product * numbers[0] / 2 : product, word + " " + size);
    return numbers;
  }

  static void checkCount(double count, String what) {
    if (count > LARGEST) {
      throw new InvalidInputException(
          what + " would have more than " + LARGEST + " choices; take a smaller size");
    }
  }

  /** Returns a whole number from least to most, by the one method whose results Java fixes. */
  static int between(Random random, int least, int most) {
    return least + random.nextInt(most - least + 1);
  }
}
