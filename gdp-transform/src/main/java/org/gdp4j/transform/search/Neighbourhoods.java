package org.gdp4j.transform.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Program;

/**
 * Chooses which Booleans and integers a step of large-neighbourhood search may change. A unit of
 * choice is a disjunction, or an integer column that is in none.
 */
final class Neighbourhoods {
  enum Kind {
    /** Units drawn at random. */
    RANDOM,
    /** The units nearest to a random one, by way of the rows and disjunctions that they share. */
    CONNECTED,
    /** The disjunctions among variables of like value, such as a window of time in a schedule. */
    WINDOW
  }

  private final Program program;
  private final Random random;

  /** The columns of each unit. */
  private final List<int[]> units = new ArrayList<>();

  /** The columns that each unit ties together, its own included, and then those of each row. */
  private final List<int[]> links = new ArrayList<>();

  private final List<List<Integer>> linksOf = new ArrayList<>();

  Neighbourhoods(Program program, Random random) {
    this.program = program;
    this.random = random;
    for (IndexedDisjunction disjunction : program.disjunctions()) {
      int[] own = disjunction.disjuncts().stream().mapToInt(j -> j).toArray();
      units.add(own);
      links.add(
          Arrays.stream(own)
              .flatMap(
                  j ->
                      IntStream.concat(
                          IntStream.of(j), program.rowsOf(j).stream().flatMapToInt(Row::columns)))
              .distinct()
              .toArray());
    }
    IntStream.range(0, program.model().names().size())
        .filter(j -> program.isInteger(j) && !program.isDisjunct(j))
        .forEach(
            j -> {
              units.add(new int[] {j});
              links.add(new int[] {j});
            });
    program.globalRows().forEach(row -> links.add(row.columns().toArray()));
    IntStream.range(0, program.columns()).forEach(j -> linksOf.add(new ArrayList<>()));
    for (int link = 0; link < links.size(); link++) {
      for (int j : links.get(link)) {
        linksOf.get(j).add(link);
      }
    }
  }

  int units() {
    return units.size();
  }

  /** Returns the columns of about so many units around a point. */
  BitSet choose(Kind kind, int count, double[] point) {
    List<Integer> order =
        switch (kind) {
          case RANDOM -> shuffled();
          case CONNECTED -> connected(count);
          case WINDOW -> window(point);
        };
    BitSet free = new BitSet();
    order.stream().limit(count).forEach(unit -> Arrays.stream(units.get(unit)).forEach(free::set));
    return free;
  }

  private List<Integer> shuffled() {
    List<Integer> all = new ArrayList<>(IntStream.range(0, units.size()).boxed().toList());
    Collections.shuffle(all, random);
    return all;
  }

  /**
   * A breadth-first search in which a link is as long as it has columns, so long rows come last.
   */
  private List<Integer> connected(int count) {
    record Reached(int link, double distance) {}
    PriorityQueue<Reached> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
    BitSet seenLinks = new BitSet();
    BitSet seenColumns = new BitSet();
    List<Integer> found = new ArrayList<>();
    while (found.size() < count) {
      if (queue.isEmpty()) {
        int start = seenLinks.nextClearBit(random.nextInt(units.size()));
        start = start < units.size() ? start : seenLinks.nextClearBit(0);
        seenLinks.set(start);
        queue.add(new Reached(start, 0));
      }
      Reached next = queue.remove();
      if (next.link < units.size()) {
        found.add(next.link);
      }
      for (int j : links.get(next.link)) {
        for (int link : seenColumns.get(j) ? List.<Integer>of() : linksOf.get(j)) {
          if (!seenLinks.get(link)) {
            seenLinks.set(link);
            queue.add(
                new Reached(
                    link, next.distance + links.get(link).length * (1 + random.nextDouble())));
          }
        }
        seenColumns.set(j);
      }
    }
    return found;
  }

  /** Sorts the units by the farthest that their variables lie from those of a random unit. */
  private List<Integer> window(double[] point) {
    double centre = position(random.nextInt(units.size()), point).max().orElse(0);
    double[] distance = new double[units.size()];
    Arrays.setAll(
        distance,
        unit -> {
          DoubleSummaryStatistics span = position(unit, point).summaryStatistics();
          return span.getCount() == 0
              ? 0
              : Math.max(
                  Math.abs(span.getMax() - centre),
                  Math.abs(
                      position(unit, point)
                              .sorted()
                              .skip((span.getCount() - 1) * 2 / 3)
                              .findFirst()
                              .orElse(centre)
                          - centre));
        });
    List<Integer> all = shuffled();
    all.sort(Comparator.comparingDouble(unit -> distance[unit]));
    return all;
  }

  private DoubleStream position(int unit, double[] point) {
    return Arrays.stream(links.get(unit))
        .filter(j -> j < program.variables())
        .mapToDouble(j -> point[j]);
  }
}
