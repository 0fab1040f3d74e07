package org.gdp4j.bench.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gdp4j.model.InvalidInputException;

/**
 * Generates sequences that join operands in every way or at random, identically on every machine.
 */
final class StepCombinations {
  /**
   * Random sampling gives up after this many duplicates in a row, plus 20 for each sequence found
   * so far.
   */
  private static final int ATTEMPTS = 100;

  private final List<String> names;
  private final String with;
  private final Supplier<StepSequences.TooMany> tooMany;

  /** {@code with} is a chain of operands that is joined to each group, or is empty. */
  StepCombinations(List<String> names, String with, Supplier<StepSequences.TooMany> tooMany) {
    if (names.size() < 2) {
      throw new InvalidInputException("there are fewer than two disjunctions to join");
    }
    this.names = names;
    this.with = with.isEmpty() ? "" : " & " + with;
    this.tooMany = tooMany;
  }

  private String chain(List<String> group) {
    return String.join(" & ", group) + with;
  }

  /** Returns the chain of all the operands. If it is valid for a model, so is every sequence. */
  String all() {
    return chain(names);
  }

  private void checkCount(double count) {
    if (!(count <= Spec.MAX_CELLS)) {
      throw tooMany.get();
    }
  }

  /** Returns how many {@link #groups} there are. */
  double countGroups(int size) {
    double count = 0;
    for (int k = 2; k <= Math.min(size, names.size()); k++) {
      count += binomial(names.size(), k);
      checkCount(count);
    }
    return count;
  }

  /** Returns each single group of 2 to {@code size} operands, the smaller first. */
  List<String> groups(int size) {
    checkCount(countGroups(size));
    int most = Math.min(size, names.size());
    List<String> sequences = new ArrayList<>();
    for (int k = 2; k <= most; k++) {
      subsets(names, k, new ArrayList<>(), group -> sequences.add(chain(group)));
    }
    return sequences;
  }

  /** Returns how many {@link #groupings} there are. */
  double countGroupings(int size) {
    double[] count = new double[names.size() + 1];
    count[0] = 1;
    for (int n = 1; n < count.length; n++) {
      for (int k = 1; k <= Math.min(size, n); k++) {
        count[n] += binomial(n - 1, k - 1) * count[n - k];
      }
      checkCount(count[n]);
    }
    return count[names.size()];
  }

  /** Returns each way to divide all the operands into groups of at most {@code size}. */
  List<String> groupings(int size) {
    checkCount(countGroupings(size));
    List<String> sequences = new ArrayList<>();
    divide(names, size, "", sequences);
    return sequences;
  }

  private void divide(List<String> left, int size, String before, List<String> sequences) {
    if (left.isEmpty()) {
      sequences.add(before);
      return;
    }
    for (int k = 1; k <= Math.min(size, left.size()); k++) {
      subsets(
          left.subList(1, left.size()),
          k,
          new ArrayList<>(left.subList(0, 1)),
          group ->
              divide(
                  left.stream().filter(name -> !group.contains(name)).toList(),
                  size,
                  group.size() == 1
                      ? before
                      : (before.isEmpty() ? "" : before + "; ") + chain(group),
                  sequences));
    }
  }

  private static void subsets(
      List<String> from, int size, List<String> chosen, Consumer<List<String>> each) {
    if (chosen.size() == size) {
      each.accept(chosen);
      return;
    }
    for (int i = 0; i < from.size(); i++) {
      chosen.add(from.get(i));
      subsets(from.subList(i + 1, from.size()), size, chosen, each);
      chosen.remove(chosen.size() - 1);
    }
  }

  private static double binomial(int n, int k) {
    double value = 1;
    for (int i = 1; i <= k; i++) {
      value = value * (n - k + i) / i;
    }
    return value;
  }

  /**
   * Returns a lower bound on the number of {@link #random} sequences, as each link may join any two
   * groups.
   */
  double countRandom(int count, int length) {
    double ways = 1;
    for (int link = 0; link < Math.min(length, names.size() - 1) && ways < count; link++) {
      ways *= binomial(names.size() - link, 2);
    }
    return Math.min(count, ways);
  }

  /**
   * Returns different sequences, in which each link joins two operands that are not yet in one
   * group. They are fewer or shorter than asked only if the operands run out.
   */
  List<String> random(int count, int length, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Set<String> sequences = new LinkedHashSet<>();
    int misses = 0;
    while (sequences.size() < count && misses < ATTEMPTS + 20L * sequences.size()) {
      misses = sequences.add(draw(random, Math.min(length, names.size() - 1))) ? 0 : misses + 1;
    }
    return List.copyOf(sequences);
  }

  private String draw(Random random, int links) {
    int[] group = IntStream.range(0, names.size()).toArray();
    List<String> chains = new ArrayList<>();
    while (chains.size() < links) {
      int first = random.nextInt(names.size());
      int second = random.nextInt(names.size());
      int kept = group[first];
      int merged = group[second];
      if (kept != merged) {
        Arrays.setAll(group, i -> group[i] == merged ? kept : group[i]);
        chains.add(
            chain(List.of(names.get(Math.min(first, second)), names.get(Math.max(first, second)))));
      }
    }
    return String.join("; ", chains);
  }
}
