package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Variable;

/**
 * Jobs with release and due dates on one machine, with the least total weighted tardiness. The plan
 * takes the jobs three at a time in order of release, and joins their pairs with their due rows.
 */
final class WeightedTardiness {
  private static final int GROUP = 3;

  private WeightedTardiness() {}

  static InstanceBuilder generate(int jobs, Random random) {
    InstanceBuilder builder = new InstanceBuilder();
    int[] time = new int[jobs];
    Arrays.setAll(time, j -> InstanceFamily.between(random, 2, 20));
    int total = Arrays.stream(time).sum();
    // Any order fits in this horizon, since the last release is within a third of the total time.
    int horizon = total + total / 2;
    Variable[] start = new Variable[jobs];
    for (int j = 0; j < jobs; j++) {
      int release = InstanceFamily.between(random, 0, total / 3);
      int due = release + time[j] + InstanceFamily.between(random, 0, total / 4);
      start[j] = builder.variable(InstanceBuilder.name("s", j), release, horizon, 0);
      Variable late =
          builder.variable(
              InstanceBuilder.name("late", j), horizon, InstanceFamily.between(random, 1, 9));
      builder.row(InstanceBuilder.name("due", j), late.minus(start[j]).ge(time[j] - due));
    }
    for (int i = 0; i < jobs; i++) {
      for (int j = i + 1; j < jobs; j++) {
        String pair = InstanceBuilder.name("o", i, j);
        builder.exactlyOne(
            pair,
            Disjunct.of(pair + ".ab", start[j].minus(start[i]).ge(time[i])),
            Disjunct.of(pair + ".ba", start[i].minus(start[j]).ge(time[j])));
      }
    }
    addPlan(builder, start);
    return builder;
  }

  private static void addPlan(InstanceBuilder builder, Variable[] start) {
    List<Integer> byRelease =
        IntStream.range(0, start.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> start[j].lower()))
            .toList();
    for (int first = 0; first < start.length; first += GROUP) {
      List<Integer> jobs = byRelease.subList(first, Math.min(first + GROUP, start.length));
      List<String> group = new ArrayList<>();
      for (int i : jobs) {
        jobs.stream().filter(j -> i < j).forEach(j -> group.add(InstanceBuilder.name("o", i, j)));
      }
      jobs.forEach(j -> group.add(InstanceBuilder.name("due", j)));
      builder.group(group);
    }
  }
}
