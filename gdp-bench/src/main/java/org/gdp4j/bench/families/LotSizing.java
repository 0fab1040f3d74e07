package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gdp4j.model.Bool;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Expression;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/**
 * Lot sizing on a line that makes at most one product in a period, with costs for running, for
 * changeovers and for stock. The plan joins each period's disjunction with its balance rows.
 */
final class LotSizing {
  private static final int MIN_LOT = 30;
  private static final int MAX_LOT = 100;
  private static final int MAX_STOCK = 1000;
  private static final int RUNNING_COST = 40;
  private static final double ORDER_CHANCE = 0.5;

  /** Full lots that are made at most this many periods early always fit in the stock. */
  private static final int MAX_LEAD = MAX_STOCK / MAX_LOT - 1;

  private LotSizing() {}

  static InstanceBuilder generate(int products, int periods, Random random) {
    InstanceBuilder builder = new InstanceBuilder();
    int[][] demand = demands(products, periods, random);
    Variable[][] made = new Variable[periods][products];
    for (int p = 0; p < products; p++) {
      int holding = InstanceFamily.between(random, 1, 4);
      int changeover = InstanceFamily.between(random, 150, 500);
      Expression stockBefore = Linear.of(0);
      Expression ranBefore = Linear.of(0);
      for (int t = 0; t < periods; t++) {
        made[t][p] = builder.variable(InstanceBuilder.name("make", p, t), MAX_LOT, 0);
        Variable stock = builder.variable(InstanceBuilder.name("stock", p, t), MAX_STOCK, holding);
        Variable switched = builder.variable(InstanceBuilder.name("switch", p, t), 1, changeover);
        Bool runs = new Bool(InstanceBuilder.name("runs", p, t));
        builder.row(
            InstanceBuilder.name("balance", p, t),
            made[t][p].minus(stock).plus(stockBefore).eq(demand[p][t]));
        builder.row(InstanceBuilder.name("change", p, t), switched.ge(runs.minus(ranBefore)));
        stockBefore = stock;
        ranBefore = runs;
      }
    }
    for (int t = 0; t < periods; t++) {
      addLine(builder, t, made[t]);
    }
    return builder;
  }

  private static void addLine(InstanceBuilder builder, int t, Variable[] made) {
    Constraint[] idle = Arrays.stream(made).map(lot -> lot.eq(0)).toArray(Constraint[]::new);
    Disjunct[] modes = new Disjunct[made.length + 1];
    List<String> group = new ArrayList<>(List.of(InstanceBuilder.name("line", t)));
    for (int p = 0; p < made.length; p++) {
      Constraint[] rows = idle.clone();
      rows[p] = made[p].between(MIN_LOT, MAX_LOT);
      modes[p] = Disjunct.of(InstanceBuilder.name("runs", p, t), rows).withCost(RUNNING_COST);
      group.add(InstanceBuilder.name("balance", p, t));
    }
    modes[made.length] = Disjunct.of(InstanceBuilder.name("rests", t), idle);
    builder.exactlyOne(InstanceBuilder.name("line", t), modes);
    builder.group(group);
  }

  /**
   * Draws orders, which begin after one period for each product. A schedule of full lots is built
   * alongside, and an order that it cannot serve is dropped, so that the model is feasible.
   */
  private static int[][] demands(int products, int periods, Random random) {
    int[][] demand = new int[products][periods];
    int[] stock = new int[products];
    boolean[] busy = new boolean[periods];
    for (int t = products; t < periods; t++) {
      for (int p = 0; p < products; p++) {
        int order = random.nextDouble() < ORDER_CHANCE ? InstanceFamily.between(random, 10, 60) : 0;
        if (order > stock[p] && reserve(busy, t)) {
          stock[p] += MAX_LOT;
        }
        if (order <= stock[p]) {
          demand[p][t] = order;
          stock[p] -= order;
        }
      }
    }
    return demand;
  }

  /** Takes the latest free period for a lot, and returns whether there was one. */
  private static boolean reserve(boolean[] busy, int due) {
    for (int t = due; t >= Math.max(0, due - MAX_LEAD); t--) {
      if (!busy[t]) {
        busy[t] = true;
        return true;
      }
    }
    return false;
  }
}
