package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/**
 * The cheapest shipments from ten sources that meet every customer's demand in all but a tenth of
 * the scenarios. The plan is empty, since the risk row binds only in a group with more than a tenth
 * of the scenarios.
 */
final class ChanceConstrainedSupply {
  private static final int SOURCES = 10;
  private static final int MAX_SHIPMENT = 200;
  private static final int MAX_RECEIVED = 400;

  /** The sources can send this much to every customer at once, so every scenario can be met. */
  private static final int MAX_DEMAND = 165;

  private ChanceConstrainedSupply() {}

  static InstanceBuilder generate(int customers, int scenarios, Random random) {
    InstanceBuilder builder = new InstanceBuilder();
    Variable[][] shipped = new Variable[SOURCES][customers];
    for (int s = 0; s < SOURCES; s++) {
      for (int c = 0; c < customers; c++) {
        shipped[s][c] =
            builder.variable(
                InstanceBuilder.name("x", s, c),
                MAX_SHIPMENT,
                InstanceFamily.between(random, 5, 40));
      }
    }
    List<Variable> received = new ArrayList<>();
    for (int c = 0; c < customers; c++) {
      Variable got = builder.variable(InstanceBuilder.name("got", c), MAX_RECEIVED, 0);
      received.add(got);
      builder.row(InstanceBuilder.name("sum", c), InstanceBuilder.columnSum(shipped, c).eq(got));
    }
    double capacity = Math.ceil((double) MAX_DEMAND * customers / SOURCES);
    for (int s = 0; s < SOURCES; s++) {
      builder.row(InstanceBuilder.name("cap", s), Linear.sum(shipped[s]).le(capacity));
    }
    Disjunct[] missed = new Disjunct[scenarios];
    for (int k = 0; k < scenarios; k++) {
      Constraint[] demands = new Constraint[customers];
      Arrays.setAll(demands, c -> received.get(c).ge(demand(random)));
      missed[k] = Disjunct.of(InstanceBuilder.name("missed", k));
      builder.exactlyOne(
          InstanceBuilder.name("scenario", k),
          Disjunct.of(InstanceBuilder.name("met", k), demands),
          missed[k]);
    }
    int mayMiss = scenarios / 10;
    builder.row("risk", Linear.sum(missed).le(mayMiss));
    return builder;
  }

  private static double demand(Random random) {
    return Math.max(0, Math.min(MAX_DEMAND, InstanceFamily.normal(random, 100, 18, 0)));
  }
}
