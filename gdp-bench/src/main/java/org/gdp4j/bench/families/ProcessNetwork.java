package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/**
 * Multi-period synthesis of a process network: each process is built or not, and in each period
 * runs or is idle. The plan joins each investment's disjunction with those of its periods.
 */
public final class ProcessNetwork {
  private static final double MAX_FLOW = 500;

  private record Flows(Variable in, Variable out) {}

  private ProcessNetwork() {}

  static InstanceBuilder generate(int stages, int processes, int periods, Random random) {
    InstanceBuilder builder = new InstanceBuilder();
    Flows[][][] flows = new Flows[stages][periods][processes];

    int[] demand = new int[periods];
    Arrays.setAll(demand, t -> InstanceFamily.between(random, 24, 48));
    for (int s = 0; s < stages; s++) {
      for (int p = 0; p < processes; p++) {
        Flows[] own = addProcess(builder, s, p, periods, random);
        for (int t = 0; t < periods; t++) {
          flows[s][t][p] = own[t];
        }
      }
    }
    for (int t = 0; t < periods; t++) {
      for (int s = 0; s + 1 < stages; s++) {
        builder.row(
            InstanceBuilder.name("balance", s, t),
            sum(flows[s][t], Flows::out).eq(sum(flows[s + 1][t], Flows::in)));
      }
      builder.row(
          InstanceBuilder.name("demand", t), sum(flows[stages - 1][t], Flows::out).ge(demand[t]));
    }
    return builder;
  }

  private static Flows[] addProcess(
      InstanceBuilder builder, int s, int p, int periods, Random random) {
    double price =
        (s == 0 ? InstanceFamily.between(random, 35, 50) : InstanceFamily.between(random, 5, 25))
            / 10.0;
    double conversion = InstanceFamily.between(random, 80, 98) / 100.0;
    int capacity = InstanceFamily.between(random, 25, 70);
    int running = InstanceFamily.between(random, 10, 40);
    Flows[] flows = new Flows[periods];
    Arrays.setAll(
        flows,
        t ->
            new Flows(
                builder.variable(InstanceBuilder.name("in", s, p, t), MAX_FLOW, price),
                builder.variable(InstanceBuilder.name("out", s, p, t), MAX_FLOW, 0)));
    List<String> group = new ArrayList<>();
    group.add(
        builder.exactlyOne(
            InstanceBuilder.name("invest", s, p),
            Disjunct.of(InstanceBuilder.name("built", s, p))
                .withCost(InstanceFamily.between(random, 170, 430)),
            Disjunct.of(
                InstanceBuilder.name("absent", s, p),
                Arrays.stream(flows).map(f -> f.in.le(0)).toArray(Constraint[]::new))));
    for (int t = 0; t < periods; t++) {
      Flows f = flows[t];
      group.add(
          builder.exactlyOne(
              InstanceBuilder.name("operate", s, p, t),
              Disjunct.of(
                      InstanceBuilder.name("on", s, p, t),
                      f.out.eq(f.in.times(conversion)),
                      f.in.between(capacity >> 1, capacity))
                  .withCost(running),
              Disjunct.of(InstanceBuilder.name("idle", s, p, t), f.in.eq(0), f.out.eq(0))));
    }
    builder.group(group);
    return flows;
  }

  private static Linear sum(Flows[] stage, Function<Flows, Variable> side) {
    return Linear.sum(Arrays.stream(stage).map(side).toList());
  }
}
