package org.gdp4j.enumeration;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/**
 * Small seeded models in which tasks must be put in order, written in the ways that people write
 * them, and with the near misses that must not be taken for an ordering.
 */
public final class OrderingModels {
  private static final int MAX_BOOLEANS = 13;

  private final Random random;
  private final Gdp.Builder model;
  private final int direction;
  private final BigDecimal unit;
  private final List<Disjunct> disjuncts = new ArrayList<>();

  private OrderingModels(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    model = Gdp.builder("ordering-" + seed);
    direction = chance(25) ? -1 : 1;
    unit =
        new BigDecimal(List.of("1", "1", "0.1", "2.5", "0.000013", "700").get(random.nextInt(6)));
  }

  public static Gdp model(long seed) {
    return new OrderingModels(seed).build();
  }

  private Gdp build() {
    int count = 3 + random.nextInt(2);
    int horizon = chance(25) ? 100_000 : 12 + random.nextInt(30);
    int[] length = random.ints(count, 1, 9).toArray();
    // Each variable is its task's start, centre or end.
    int place = random.nextInt(3);
    double[] shift = Arrays.stream(length).mapToDouble(p -> p * place / 2.0).toArray();
    Variable end = variable("end", 0, chance(30) ? POSITIVE_INFINITY : horizon + 20);
    List<Variable> times = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      times.add(variable("t" + i, shift[i] + random.nextInt(4) - 1, horizon));
      if (chance(93)) {
        model.require(
            after(times.get(i), end, length[i] - shift[i] + random.nextInt(3)).named("tail" + i));
      }
    }
    int pairsLeft = count * (count - 1) / 2;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        List<Disjunct> ways = new ArrayList<>();
        for (int[] order : new int[][] {{i, j}, {j, i}}) {
          double gap =
              length[order[0]]
                  - shift[order[0]]
                  + shift[order[1]]
                  + (chance(15) ? random.nextInt(9) - 5 : 0);
          ways.add(
              Disjunct.of(
                  order[0] + "<" + order[1], after(times.get(order[0]), times.get(order[1]), gap)));
        }
        pairsLeft--;
        if (chance(20) && disjuncts.size() + 3 + 2 * pairsLeft <= MAX_BOOLEANS) {
          ways.add(third("other" + i + j, times.get(i), times.get(j), horizon));
        }
        Collections.shuffle(ways, random);
        disjuncts.addAll(ways);
        model.add(new Disjunction("pair" + i + j, ways, chance(90)));
      }
    }
    if (chance(25)) {
      model.require(any().implies(any()));
    }
    if (chance(15)) {
      model.require(after(times.get(0), times.get(1), random.nextInt(14) - 8));
    }
    Linear cost = end.times(direction * (1 + random.nextInt(3))).plus(random.nextInt(5));
    if (chance(40)) {
      cost =
          cost.plus(
              Linear.sum(
                  times.stream().map(t -> t.times(direction * (random.nextInt(5) - 1))).toList()));
    }
    return (chance(50) ? model.minimize(cost) : model.maximize(cost.times(-1))).build();
  }

  /**
   * Returns a disjunct that is impossible, that is one more order, or that lets the two overlap.
   */
  private Disjunct third(String name, Variable a, Variable b, int horizon) {
    return Disjunct.of(
        name,
        switch (random.nextInt(3)) {
          case 0 -> after(a, b, 2 * horizon);
          case 1 -> after(a, b, 1 + random.nextInt(9));
          default -> a.times(direction).ge(scaled(random.nextInt(8)));
        });
  }

  private Variable variable(String name, double earliest, double latest) {
    return direction > 0
        ? model.continuous(name, scaled(earliest), scaled(latest))
        : model.continuous(name, -scaled(latest), -scaled(earliest));
  }

  private Constraint after(Variable first, Variable second, double gap) {
    int factor = chance(80) ? 1 : 2 + random.nextInt(3);
    Linear difference = second.minus(first).times(direction * factor);
    double least = scaled(factor * gap + (factor == 3 && chance(30) ? 1 : 0));
    return chance(50) ? difference.ge(least) : difference.times(-1).le(-least);
  }

  private double scaled(double value) {
    return Double.isInfinite(value)
        ? value
        : BigDecimal.valueOf(value).multiply(unit).doubleValue();
  }

  private Disjunct any() {
    return disjuncts.get(random.nextInt(disjuncts.size()));
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }
}
