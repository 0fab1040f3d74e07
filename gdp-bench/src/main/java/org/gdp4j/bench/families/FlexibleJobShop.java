package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.gdp4j.model.Bool;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/**
 * A job shop in which each operation chooses among up to three machines, with the least makespan. A
 * job has as many operations as there are machines. The plan is empty: a group that bounds the
 * makespan needs the machine choices of whole jobs, and so has too many terms.
 */
final class FlexibleJobShop {
  private static final int MAX_CHOICES = 3;

  /** {@code times} has the operation's time on each machine that can run it. */
  private record Operation(int job, int step, NavigableMap<Integer, Integer> times) {
    Bool on(int machine) {
      return new Bool(InstanceBuilder.name("on", job, step, machine));
    }
  }

  private FlexibleJobShop() {}

  static InstanceBuilder generate(int jobs, int machines, Random random) {
    List<Operation> operations = new ArrayList<>();
    for (int job = 0; job < jobs; job++) {
      for (int step = 0; step < machines; step++) {
        NavigableMap<Integer, Integer> times = new TreeMap<>();
        int choices = InstanceFamily.between(random, 1, Math.min(MAX_CHOICES, machines));
        for (int machine : InstanceFamily.distinct(random, choices, 0, machines - 1)) {
          times.put(machine, InstanceFamily.between(random, 2, 15));
        }
        operations.add(new Operation(job, step, times));
      }
    }
    int horizon = operations.stream().mapToInt(o -> Collections.max(o.times.values())).sum();

    InstanceBuilder builder = new InstanceBuilder();
    Variable makespan = builder.variable("makespan", horizon, 1);
    Variable[][] start = new Variable[jobs][machines];
    Variable[][] end = new Variable[jobs][machines];
    for (Operation o : operations) {
      start[o.job][o.step] = builder.variable(InstanceBuilder.name("s", o.job, o.step), horizon, 0);
      end[o.job][o.step] = builder.variable(InstanceBuilder.name("e", o.job, o.step), horizon, 0);
    }
    for (Operation o : operations) {
      Variable next = o.step + 1 < machines ? start[o.job][o.step + 1] : makespan;
      builder.row(InstanceBuilder.name("next", o.job, o.step), next.ge(end[o.job][o.step]));
      Linear length = end[o.job][o.step].minus(start[o.job][o.step]);
      builder.exactlyOne(
          InstanceBuilder.name("where", o.job, o.step),
          o.times.entrySet().stream()
              .map(time -> Disjunct.of(o.on(time.getKey()).name(), length.eq(time.getValue())))
              .toArray(Disjunct[]::new));
    }
    for (Operation a : operations) {
      for (Operation b : operations.subList((a.job + 1) * machines, operations.size())) {
        Constraint[] apart =
            a.times.keySet().stream()
                .filter(b.times::containsKey)
                .map(machine -> a.on(machine).plus(b.on(machine)).le(1))
                .toArray(Constraint[]::new);
        if (apart.length > 0) {
          int[] pair = {a.job, a.step, b.job, b.step};
          builder.exactlyOne(
              InstanceBuilder.name("clash", pair),
              Disjunct.of(
                  InstanceBuilder.name("ab", pair), start[b.job][b.step].ge(end[a.job][a.step])),
              Disjunct.of(
                  InstanceBuilder.name("ba", pair), start[a.job][a.step].ge(end[b.job][b.step])),
              Disjunct.of(InstanceBuilder.name("apart", pair), apart));
        }
      }
    }
    return builder;
  }
}
