package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gdp4j.model.Bool;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/**
 * Unit commitment with ramp limits, start-up costs and three modes for each unit. The plan joins
 * the units of each period with its demand row.
 */
public final class UnitCommitment {
  private UnitCommitment() {}

  static InstanceBuilder generate(int units, int periods, Random random) {
    InstanceBuilder builder = new InstanceBuilder();
    Variable[][] power = new Variable[periods][units];
    double total = 0;
    for (int u = 0; u < units; u++) {
      int tenth = InstanceFamily.between(random, 8, 30);
      int rate = InstanceFamily.between(random, 15, 35);
      int idle = 10 * tenth * InstanceFamily.between(random, 3, 9);
      int startCost = 10 * tenth * InstanceFamily.between(random, 5, 22);
      total += 10 * tenth;
      for (int t = 0; t < periods; t++) {
        Variable p = builder.variable(InstanceBuilder.name("p", u, t), 10 * tenth, 0);
        Variable fuel = builder.variable(InstanceBuilder.name("fuel", u, t), 10 * tenth * rate, 1);
        Variable start = builder.variable(InstanceBuilder.name("start", u, t), 1, startCost);
        power[t][u] = p;
        builder.exactlyOne(
            InstanceBuilder.name("mode", u, t),
            Disjunct.of(InstanceBuilder.name("off", u, t), p.le(0)),
            Disjunct.of(
                    InstanceBuilder.name("part", u, t),
                    p.between(3 * tenth, 6 * tenth),
                    fuel.ge(p.times(rate)))
                .withCost(idle),
            Disjunct.of(
                    InstanceBuilder.name("full", u, t),
                    p.between(7 * tenth, 10 * tenth),
                    fuel.ge(p.times(rate - 6)))
                .withCost(idle + 40 * tenth));
        if (t > 0) {
          builder.row(
              InstanceBuilder.name("ramp", u, t),
              p.minus(power[t - 1][u]).between(-5 * tenth, 5 * tenth));
          builder.row(
              InstanceBuilder.name("up", u, t),
              start.ge(
                  new Bool(InstanceBuilder.name("off", u, t - 1))
                      .minus(new Bool(InstanceBuilder.name("off", u, t)))));
        }
      }
    }
    for (int t = 0; t < periods; t++) {
      double load =
          0.55
              + 0.2 * StrictMath.cos(StrictMath.PI * t / 6)
              + InstanceFamily.between(random, -30, 30) / 1000.0;
      List<String> group = new ArrayList<>();
      for (int u = 0; u < units; u++) {
        group.add(InstanceBuilder.name("mode", u, t));
      }
      group.add(
          builder.row(
              InstanceBuilder.name("demand", t),
              Linear.sum(List.of(power[t])).eq(Math.rint(load * total))));
      builder.group(group);
    }
    return builder;
  }
}
