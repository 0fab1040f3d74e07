package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Variable;

/**
 * The k-medians clustering problem: each point is assigned to a centre, so that the sum of the
 * 1-norm distances is least. The plan joins the points four at a time, with the rows that order the
 * centres.
 */
public final class Clustering {
  private static final int SIDE = 100;
  private static final int PLANNED = 4;

  private Clustering() {}

  static InstanceBuilder generate(int points, int clusters, Random random) {
    InstanceBuilder builder = new InstanceBuilder();
    Variable[][] centres = new Variable[clusters][];
    List<String> orders = new ArrayList<>();
    for (int k = 0; k < clusters; k++) {
      centres[k] = pair(builder, "c", k, 0);
      if (k > 0) {
        orders.add(
            builder.row(InstanceBuilder.name("order", k - 1), centres[k][0].ge(centres[k - 1][0])));
      }
    }
    List<String> group = new ArrayList<>();
    for (int i = 0; i < points; i++) {
      Variable[] distance = pair(builder, "d", i, 1);
      int[] at = {InstanceFamily.between(random, 0, SIDE), InstanceFamily.between(random, 0, SIDE)};
      Disjunct[] homes = new Disjunct[clusters];
      for (int k = 0; k < clusters; k++) {
        homes[k] = Disjunct.of(InstanceBuilder.name("in", i, k));
        for (int axis = 0; axis < at.length; axis++) {
          homes[k] =
              homes[k]
                  .with(distance[axis].plus(centres[k][axis]).ge(at[axis]))
                  .with(distance[axis].minus(centres[k][axis]).ge(-at[axis]));
        }
      }
      group.add(builder.exactlyOne(InstanceBuilder.name("join", i), homes));
      if (group.size() == PLANNED || i + 1 == points) {
        group.addAll(orders);
        builder.group(group);
        group.clear();
      }
    }
    return builder;
  }

  private static Variable[] pair(InstanceBuilder builder, String stem, int index, double cost) {
    return new Variable[] {
      builder.variable(InstanceBuilder.name(stem, index, 0), SIDE, cost),
      builder.variable(InstanceBuilder.name(stem, index, 1), SIDE, cost)
    };
  }
}
