package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/**
 * A balanced transportation problem with a concave, piecewise linear cost on each arc. The plan
 * joins the arcs of each source with its supply row.
 */
final class ConcaveTransport {
  private ConcaveTransport() {}

  static InstanceBuilder generate(int sources, int sinks, int pieces, Random random) {
    // Supplies and demands are the totals of a random flow, which is therefore feasible.
    int[] supply = new int[sources];
    int[] demand = new int[sinks];
    for (int i = 0; i < sources; i++) {
      for (int j = 0; j < sinks; j++) {
        int amount = InstanceFamily.between(random, 1, 12);
        supply[i] += amount;
        demand[j] += amount;
      }
    }
    InstanceBuilder builder = new InstanceBuilder();
    Variable[][] flow = new Variable[sources][sinks];
    for (int i = 0; i < sources; i++) {
      List<String> group = new ArrayList<>();
      for (int j = 0; j < sinks; j++) {
        flow[i][j] = addArc(builder, i, j, Math.min(supply[i], demand[j]), pieces, random);
        group.add(InstanceBuilder.name("cost", i, j));
      }
      group.add(builder.row(InstanceBuilder.name("supply", i), Linear.sum(flow[i]).eq(supply[i])));
      builder.group(group);
    }
    for (int j = 0; j < sinks; j++) {
      builder.row(
          InstanceBuilder.name("demand", j), InstanceBuilder.columnSum(flow, j).eq(demand[j]));
    }
    return builder;
  }

  /** Returns the arc's flow. Breakpoints are whole, so a small capacity gives fewer pieces. */
  private static Variable addArc(
      InstanceBuilder builder, int i, int j, int capacity, int wanted, Random random) {
    int pieces = Math.min(wanted, capacity);
    List<Integer> breaks = new ArrayList<>(List.of(0));
    breaks.addAll(InstanceFamily.distinct(random, pieces - 1, 1, capacity - 1));
    breaks.add(capacity);
    List<Integer> slopes = new ArrayList<>();
    for (int k = 0; k < pieces; k++) {
      slopes.add(InstanceFamily.between(random, 1, 40));
    }
    slopes.sort(Comparator.reverseOrder());
    int[] costAt = new int[pieces + 1];
    for (int k = 0; k < pieces; k++) {
      costAt[k + 1] = costAt[k] + slopes.get(k) * (breaks.get(k + 1) - breaks.get(k));
    }
    Variable flow = builder.variable(InstanceBuilder.name("f", i, j), capacity, 0);
    Variable cost = builder.variable(InstanceBuilder.name("c", i, j), costAt[pieces], 1);
    Disjunct[] segments = new Disjunct[pieces];
    Arrays.setAll(
        segments,
        k ->
            Disjunct.of(
                InstanceBuilder.name("piece", i, j, k),
                flow.between(breaks.get(k), breaks.get(k + 1)),
                cost.minus(flow.times(slopes.get(k)))
                    .eq(costAt[k] - slopes.get(k) * breaks.get(k))));
    builder.exactlyOne(InstanceBuilder.name("cost", i, j), segments);
    return flow;
  }
}
