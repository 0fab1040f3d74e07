package org.gdp4j.extension.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Formula;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/** Symmetric models, and ones in which a single number spoils the symmetry. */
final class SymmetricModels {
  private SymmetricModels() {}

  /** Copies of one random block, which share a row, or a ring of rows. */
  static Gdp.Builder blocks(Gdp.Builder model, Random random) {
    int copies = 2 + random.nextInt(2);
    long seed = random.nextLong();
    int flaw = random.nextInt(14);
    boolean whole = random.nextInt(4) == 0;
    List<Variable> outputs = new ArrayList<>();
    List<Linear> costs = new ArrayList<>();
    for (int n = 0; n < copies; n++) {
      Random same = new Random(seed);
      int own = n == 0 ? flaw : -1;
      // Each copy has its own origin, which a symmetry must see through.
      int origin = n * same.nextInt(2);
      int most = origin + (whole ? 3 : 8) - (own == 0 ? 1 : 0);
      Variable x =
          whole ? model.integer("x" + n, origin, most) : model.continuous("x" + n, origin, most);
      Linear output = x.minus(origin);
      Variable fuel = model.continuous("fuel" + n, 0, 30);
      Disjunct low =
          Disjunct.of(
                  "low" + n,
                  output.between(same.nextInt(2), 2 + (own == 1 ? 1 : 0)),
                  fuel.ge(output.times(same.nextInt(30) / 10.0 + (own == 2 ? 1 : 0))))
              .withCost(same.nextInt(5) - (own == 3 ? 2 : 0));
      Disjunct high = Disjunct.of("high" + n, output.ge(3), fuel.ge(output.plus(same.nextInt(4))));
      Disjunct off = Disjunct.of("off" + n, output.le(0));
      if (same.nextInt(6) == 0) {
        model.atLeastOne("mode" + n, low, high);
      } else {
        model.exactlyOne("mode" + n, low, high, off);
      }
      if (own == 4) {
        model.require(Formula.atMost(0, high));
      }
      costs.add(
          fuel.times(1 + same.nextInt(3) + (own == 5 ? 1 : 0))
              .minus(output.times(same.nextInt(3))));
      outputs.add(x);
    }
    int origins = outputs.stream().mapToInt(x -> (int) x.lower()).sum();
    model.require(Linear.sum(outputs).ge(origins + 1 + random.nextInt(3 * copies)));
    for (int n = 0, ring = random.nextInt(3); n < copies && ring == 0; n++) {
      Variable x = outputs.get(n);
      Variable next = outputs.get((n + 1) % copies);
      model.require(x.minus(x.lower()).times(2).minus(next.minus(next.lower())).le(4));
    }
    return model.minimize(Linear.sum(costs));
  }

  /** Items on a line that can be mirrored, or on identical machines. Some items are alike. */
  static Gdp.Builder mirrors(Gdp.Builder model, Random random) {
    int[] sizes = random.ints(3, 1, 4).toArray();
    if (random.nextInt(3) == 0) {
      return machines(model, sizes, random);
    }
    double unit = random.nextBoolean() ? 1 : 0.3;
    int flaw = random.nextInt(8);
    List<Variable> x = new ArrayList<>();
    List<Linear> costs = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      x.add(model.continuous("x" + i, 0, unit * (12 - sizes[i] - (flaw == i ? 5 : 0))));
      for (int k = 0; k < i; k++) {
        String pair = k + "," + i;
        Linear offset = x.get(i).minus(x.get(k));
        model.exactlyOne(
            "apart" + pair,
            Disjunct.of("after" + pair, offset.ge(unit * sizes[k])),
            Disjunct.of("before" + pair, offset.le(-unit * sizes[i])).withCost(flaw == 3 ? -k : 0),
            Disjunct.of("above" + pair).withCost(3 + random.nextInt(2) * 9));
        Variable distance = model.continuous("d" + pair, 0, 12);
        Linear centres = offset.plus(unit * (sizes[i] - sizes[k]) / 2);
        model.require(distance.ge(centres)).require(distance.plus(centres).ge(0));
        costs.add(distance.times(1 + random.nextInt(2)));
      }
    }
    return model.minimize(Linear.sum(costs));
  }

  private static Gdp.Builder machines(Gdp.Builder model, int[] sizes, Random random) {
    Variable span = model.continuous("span", 0, 20);
    List<List<Linear>> loads = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    boolean slow = random.nextInt(3) == 0;
    for (int i = 0; i < sizes.length; i++) {
      Disjunct[] on = new Disjunct[loads.size()];
      for (int m = 0; m < on.length; m++) {
        on[m] = Disjunct.of("on" + i + "," + m);
        loads.get(m).add(on[m].times(sizes[i] * (slow && m == 0 ? 2 : 1)));
      }
      model.exactlyOne("where" + i, on);
    }
    loads.forEach(load -> model.require(span.ge(Linear.sum(load))));
    return model.minimize(span);
  }
}
