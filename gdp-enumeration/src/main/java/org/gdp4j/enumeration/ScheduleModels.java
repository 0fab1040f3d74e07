package org.gdp4j.enumeration;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/**
 * Small seeded schedules of short tasks in a horizon of any length. The tasks gather at its start,
 * at its end, or at both, on one machine or on a choice of two.
 */
public final class ScheduleModels {
  private final Random random;
  private final Gdp.Builder model;
  private final long horizon;
  private final int decimals;
  private final Variable.Type type;
  private final List<Variable> starts = new ArrayList<>();
  private final List<Integer> lengths = new ArrayList<>();

  /** For each task, the time near which its windows lie. */
  private final List<Long> anchors = new ArrayList<>();

  private ScheduleModels(long seed, long horizon, int decimals, Variable.Type type) {
    random = new Random(seed * 0x9E3779B97F4A7C15L + 1);
    model = Gdp.builder("schedule-" + seed);
    this.horizon = horizon;
    this.decimals = decimals;
    this.type = type;
  }

  /**
   * Returns a schedule whose times are multiples of 10 to the power of minus {@code decimals}. All
   * rows are differences, so with whole data the type of the times does not change the optimum.
   *
   * @param horizon in those multiples
   */
  public static Gdp model(long seed, long horizon, int decimals, Variable.Type type) {
    return new ScheduleModels(seed, horizon, decimals, type).build();
  }

  private Gdp build() {
    int place = random.nextInt(5);
    for (int i = 0, count = chance(60) ? 3 : 4; i < count; i++) {
      boolean late = place == 0 || (place == 1 && chance(50));
      anchors.add(late ? horizon - 400 : 0);
      lengths.add(1 + random.nextInt(chance(50) ? 9 : 99));
      starts.add(time("s" + i, chance(70) ? 0 : scaled(random.nextInt(80) - 40), scaled(horizon)));
    }
    for (int i = 0; i < starts.size(); i++) {
      window(i);
    }
    List<Disjunct> first = chance(45) ? assign() : List.of();
    for (int i = 0; i < starts.size(); i++) {
      for (int j = 0; j < i; j++) {
        separate(i, j, first);
      }
    }
    Linear cost = cost(place).plus(chance(50) ? 0 : random.nextInt(100));
    return (chance(70) ? model.minimize(cost) : model.maximize(cost.times(-1))).build();
  }

  /** Gives a task a deadline, a release, a break that it must avoid, or none. */
  private void window(int task) {
    Variable start = starts.get(task);
    long at = anchors.get(task) + random.nextInt(150);
    switch (random.nextInt(7)) {
      case 0 -> model.require(start.le(scaled(at + 30)));
      case 1 -> model.require(start.ge(scaled(at - 100)));
      case 2 ->
          model.exactlyOne(
              "break" + task,
              Disjunct.of("before" + task, start.le(scaled(at - lengths.get(task)))),
              Disjunct.of("after" + task, start.ge(scaled(at + 1 + random.nextInt(60)))));
      default -> {}
    }
  }

  /** Puts each task on one of two machines, and returns the disjuncts of the first. */
  private List<Disjunct> assign() {
    List<Disjunct> first = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      Constraint ready = starts.get(i).ge(scaled(anchors.get(i) + random.nextInt(90)));
      first.add(Disjunct.of("A" + i));
      model.exactlyOne(
          "machine" + i,
          first.get(i),
          Disjunct.of("B" + i, ready).withCost(chance(85) ? 0 : scaled(random.nextInt(30))));
    }
    return first;
  }

  private void separate(int i, int j, List<Disjunct> first) {
    List<Disjunct> ways = new ArrayList<>(List.of(order(i, j), order(j, i)));
    String pair = "pair" + i + j;
    if (first.isEmpty()) {
      model.add(new Disjunction(pair, ways, chance(85)));
      return;
    }
    Disjunct apart = Disjunct.of("apart" + i + j);
    if (chance(50)) {
      ways =
          new ArrayList<>(
              List.of(
                  Disjunct.of("same" + i + j)
                      .with(new Disjunction("order" + i + j, ways, chance(85)))));
    }
    ways.add(apart);
    model.add(new Disjunction(pair, ways, true));
    model.require(first.get(i).xor(first.get(j)).iff(apart));
  }

  private Disjunct order(int before, int after) {
    int setup = chance(70) ? 0 : random.nextInt(20);
    return Disjunct.of(
        before + "<" + after,
        gap(starts.get(before), starts.get(after), lengths.get(before) + setup));
  }

  private Constraint gap(Variable from, Variable to, long least) {
    int factor = chance(80) ? 1 : 2 + random.nextInt(3);
    return to.minus(from).times(factor).ge(scaled(factor * least));
  }

  private Linear cost(int place) {
    int weight = 1 + random.nextInt(4);
    if (chance(35)) {
      List<Linear> parts = new ArrayList<>();
      for (int i = 0; i < starts.size(); i++) {
        int pull = (anchors.get(i) > 0 ? -1 : 1) * (1 + random.nextInt(5));
        parts.add(starts.get(i).minus(scaled(anchors.get(i))).times(pull));
      }
      return Linear.sum(parts);
    }
    if (place == 0 && chance(70)) {
      Variable launch = time("launch", chance(50) ? 0 : NEGATIVE_INFINITY, POSITIVE_INFINITY);
      starts.forEach(start -> model.require(gap(launch, start, random.nextInt(20))));
      return launch.minus(scaled(horizon)).times(-weight);
    }
    Variable end =
        time(
            "end",
            chance(50) ? 0 : NEGATIVE_INFINITY,
            chance(50) ? scaled(horizon) : POSITIVE_INFINITY);
    for (int i = 0; i < starts.size(); i++) {
      model.require(gap(starts.get(i), end, lengths.get(i)));
    }
    return end.times(weight);
  }

  private Variable time(String name, double earliest, double latest) {
    return model.add(new Variable(name, earliest, latest, type));
  }

  private double scaled(long ticks) {
    return BigDecimal.valueOf(ticks, decimals).doubleValue();
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }
}
