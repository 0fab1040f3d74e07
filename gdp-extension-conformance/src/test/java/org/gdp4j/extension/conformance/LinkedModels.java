package org.gdp4j.extension.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/** Models whose disjunctions bound the same variables, and are linked by counts. */
final class LinkedModels {

  private LinkedModels() {}

  /** Scenarios with demands, of which only so much weight may be missed. */
  static Gdp.Builder chance(Gdp.Builder model, Random random) {
    int variant = random.nextInt(6);
    Variable x = model.continuous("x", -5, 30);
    Variable y = variant % 3 == 0 ? model.integer("y", 0, 4) : model.continuous("y", 0, 4);
    model.require(x.plus(y).le(20 + random.nextInt(15)));
    List<Linear> missed = new ArrayList<>();
    double total = 0;
    for (int s = 0; s < 6; s++) {
      Disjunct met =
          Disjunct.of("met" + s, x.ge(random.nextInt(50) / 2.0), y.le(random.nextInt(9) / 2.0));
      Disjunct miss = Disjunct.of("missed" + s).withCost(random.nextInt(3));
      model.exactlyOne("scenario" + s, met, miss);
      double weight = variant % 2 == 0 ? 1 : (1 + random.nextInt(3)) / 4.0;
      total += weight;
      missed.add(random.nextBoolean() ? miss.times(weight) : met.times(-weight).plus(weight));
    }
    double most = Math.rint(0.4 * total * random.nextInt(7)) / 4;
    Linear risk = Linear.sum(missed);
    model.require(random.nextBoolean() ? risk.le(most) : risk.times(-1).ge(-most));
    return model.minimize(x.minus(y.times(random.nextInt(4))));
  }

  /** A plant that must stop on some days. Stops keep their distance, and limit the days around. */
  static Gdp.Builder stops(Gdp.Builder model, Random random) {
    int variant = random.nextInt(6);
    int sign = variant % 2 == 0 ? 1 : -1;
    List<Variable> output =
        IntStream.range(0, 5)
            .mapToObj(
                t -> model.continuous("x" + t, Math.min(0, 10 * sign), Math.max(0, 10 * sign)))
            .toList();
    List<Disjunct> stops = new ArrayList<>();
    for (int t = 0; t + 1 < output.size(); t++) {
      stops.add(
          Disjunct.of(
              "stop" + t,
              output.get(t).times(sign).le(random.nextInt(10) / 2.0),
              output.get(t + 1).times(sign).le(random.nextInt(10) / 2.0)));
      model.exactlyOne("day" + t, stops.get(t), Disjunct.of("run" + t));
      if (t > 0 && random.nextInt(4) > 0) {
        model.require(stops.get(t).plus(stops.get(t - 1)).le(1));
      }
    }
    model.require(Linear.sum(stops).ge(1 + random.nextInt(2)));
    return model.maximize(
        Linear.sum(output.stream().map(x -> x.times(sign * (1 + random.nextInt(9)))).toList()));
  }

  /**
   * Binaries that are off, or else limit a variable. Some disjuncts have costs or are in the logic.
   */
  static Gdp.Builder switches(Gdp.Builder model, Random random) {
    int variant = random.nextInt(6);
    Variable x = model.continuous("x", 0, 10);
    List<Linear> objective = new ArrayList<>(List.of(x.times(random.nextInt(5) - 2)));
    for (int n = 0; n < 3; n++) {
      Variable z = model.binary("z" + n);
      Constraint fixing =
          List.of(z.eq(0), z.eq(1), z.le(0.5), z.times(-2).le(-1)).get(random.nextInt(4));
      Disjunct off =
          Disjunct.of("off" + n, fixing)
              .withCost(random.nextInt(3) == 0 ? random.nextInt(7) - 3 : 0);
      Disjunct on = Disjunct.of("on" + n, x.between(random.nextInt(5), 4 + random.nextInt(6)));
      model.exactlyOne("switch" + n, off, on);
      if (random.nextInt(4) == 0) {
        model.require(x.le(on.times(5).plus(3)));
      }
      objective.add(z.times(random.nextInt(9) - 4));
    }
    Linear sum = Linear.sum(objective);
    return (variant % 2 == 0 ? model.minimize(sum) : model.maximize(sum));
  }

  /** A line that must keep points on their sides, and pays for each that it misses. */
  static Gdp.Builder outliers(Gdp.Builder model, Random random) {
    Variable slope = model.continuous("slope", -20, 20);
    Variable offset =
        random.nextInt(4) == 0
            ? model.integer("offset", -2, 2)
            : model.continuous("offset", -20, 20);
    if (random.nextBoolean()) {
      model.require(slope.plus(offset).le(random.nextInt(9)));
    }
    for (int n = 0; n < 6; n++) {
      Linear side =
          slope.times((random.nextInt(41) - 20) / 10.0).plus(offset).times(n % 2 == 0 ? 1 : -1);
      model.exactlyOne(
          "point" + n,
          Disjunct.of("kept" + n, side.ge(random.nextInt(3))),
          Disjunct.of("missed" + n).withCost(1 + random.nextInt(5)));
    }
    return model.minimize(slope.times((random.nextInt(5) - 2) / 10.0));
  }
}
