package org.gdp4j.extension.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Expression;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/** Models whose disjunctions are linked by global rows on their variables. */
final class RowLinkedModels {
  private RowLinkedModels() {}

  /**
   * Lot sizing, with lots that are switched in each way that models have, start-ups, safety stock,
   * returns, purchases, and balances that are only inequalities.
   */
  static Gdp.Builder lots(Gdp.Builder model, Random random) {
    int style = random.nextInt(4);
    double least = style == 3 ? 0 : random.nextInt(2);
    // Quarters add up without rounding, which the exact answer would take at its word.
    double unit = random.nextBoolean() ? 1 : 0.25;
    List<Linear> costs = new ArrayList<>();
    Expression before = Linear.of(random.nextInt(3) * 4 * unit);
    Expression ran = Linear.of(0);
    for (int t = 0; t < 4; t++) {
      Variable lot = model.continuous("lot" + t, least, 10 + random.nextInt(30));
      Variable stock = model.continuous("stock" + t, random.nextInt(4) == 0 ? 1 : 0, 40);
      Expression runs = switched(model, lot, style, random);
      Linear balance = lot.times(random.nextInt(4) == 0 ? 0.5 : 1).plus(before).minus(stock);
      if (random.nextInt(6) == 0) {
        Variable bought = model.continuous("bought" + t, 0, 3);
        balance = balance.plus(bought.times(random.nextBoolean() ? 1 : -1));
        costs.add(bought.times(random.nextInt(9) - 2));
      }
      double demand = unit * (random.nextInt(12) - 2) + least;
      model.require(random.nextInt(4) == 0 ? balance.ge(demand) : balance.times(-1).eq(-demand));
      if (random.nextInt(5) > 0) {
        Variable start = model.continuous("start" + t, random.nextInt(8) == 0 ? -1 : 0, 1);
        model.require(start.ge(random.nextInt(8) == 0 ? ran.minus(runs) : runs.minus(ran)));
        costs.add(start.times(random.nextInt(30)));
      }
      costs.addAll(List.of(stock.times(1 + random.nextInt(3)), runs.times(random.nextInt(20))));
      before = stock;
      ran = runs;
    }
    return model.minimize(Linear.sum(costs));
  }

  /** Lets a lot exceed its lower bound only while the expression that is returned is 1. */
  private static Expression switched(Gdp.Builder model, Variable lot, int style, Random random) {
    String name = lot.name();
    if (style == 3) {
      Variable on = model.binary(name + ".on");
      model.require(lot.le(on.times(lot.upper())));
      return on;
    }
    Disjunct off = Disjunct.of(name + ".off", lot.le(lot.lower()));
    Disjunct on = Disjunct.of(name + ".on", lot.ge(random.nextInt(5)));
    if (style == 2) {
      model.exactlyOne(name, off, on.with(lot.le(6)), Disjunct.of(name + ".fast", lot.ge(7)));
    } else if (random.nextInt(8) == 0) {
      model.atLeastOne(name, off, on);
    } else {
      model.exactlyOne(name, off, on);
    }
    return style == 0 ? on : off.times(-1).plus(1);
  }

  /** Points that must keep apart in some direction, and pay for their distances. */
  static Gdp.Builder distances(Gdp.Builder model, Random random) {
    List<Variable> x =
        IntStream.range(0, 3)
            .mapToObj(i -> model.continuous("x" + i, -random.nextInt(4), 6 + random.nextInt(6)))
            .toList();
    List<Linear> costs = new ArrayList<>(List.of(x.get(0).times(random.nextInt(3) - 1)));
    for (int i = 1; i < 3; i++) {
      Linear offset = x.get(i).minus(x.get(i - 1).times(random.nextInt(4) == 0 ? 0.7 : 1));
      Variable up = model.continuous("up" + i, 0, 4 + random.nextInt(12));
      Variable down = random.nextBoolean() ? up : model.continuous("down" + i, 0, 15);
      model.require(up.ge(offset)).require(down.plus(offset).ge(random.nextInt(2)));
      costs.addAll(List.of(up.times(1 + random.nextInt(5)), down.times(random.nextInt(5))));
      Disjunction apart =
          Disjunction.exactlyOne(
              "apart" + i,
              Disjunct.of("right" + i, offset.ge(random.nextInt(70) / 10.0)),
              Disjunct.of("left" + i, offset.le(-1 - random.nextInt(5))),
              Disjunct.of("corner" + i, x.get(i).le(1), x.get(i - 1).ge(random.nextInt(5)))
                  .withCost(random.nextInt(9)));
      if (random.nextInt(4) == 0) {
        model.exactlyOne(
            "used" + i, Disjunct.of("in" + i).with(apart), Disjunct.of("out" + i).withCost(9));
      } else {
        model.add(apart);
      }
    }
    Linear sum = Linear.sum(costs);
    return random.nextBoolean() ? model.minimize(sum) : model.maximize(sum.times(-1));
  }

  /** A ReLU network of two layers, with bounds that are far too wide. */
  static Gdp.Builder layers(Gdp.Builder model, Random random) {
    List<Variable> inputs = List.of(model.continuous("a", -1, 1), model.continuous("b", -1, 1));
    for (int layer = 0; layer < 2; layer++) {
      List<Variable> outputs = new ArrayList<>();
      for (int n = 0; n < 2; n++) {
        String name = layer + "." + n;
        Variable z = model.continuous("z" + name, -50, 50);
        Variable h = model.continuous("h" + name, 0, 50);
        model.require(z.eq(weighted(inputs, random).plus(random.nextInt(11) / 10.0 - 0.5)));
        model.exactlyOne(
            "relu" + name,
            Disjunct.of("on" + name, h.eq(z), z.ge(0)),
            Disjunct.of("off" + name, h.eq(0), z.le(0)));
        outputs.add(h);
      }
      inputs = outputs;
    }
    return model.maximize(weighted(inputs, random));
  }

  private static Linear weighted(List<Variable> inputs, Random random) {
    return Linear.sum(inputs.stream().map(x -> x.times((random.nextInt(41) - 20) / 10.0)).toList());
  }
}
