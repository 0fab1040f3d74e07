package org.gdp4j.solver.cpsat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/** Seeded schedules and packings, written in several ways and with some near misses. */
final class ResourceModels {
  enum Style {
    /** Each task is one variable. */
    STARTS,
    /** Each task has a start, an end, and a choice of two durations. */
    MODES,
    /** A third disjunct says that the two tasks are not both on the first machine. */
    ALTERNATIVE_MACHINES,
    /** Big-M terms switch off the rows of a task that is left out. */
    OPTIONAL_BY_BIG_M,
    /** A proposition asks for one of two orders if both tasks are present. */
    OPTIONAL_BY_LOGIC,
    RECTANGLES
  }

  private record Task(Variable start, Variable end, int length, Disjunct present) {}

  private final Random random;
  private final Style style;
  private final boolean flawed;
  private final int horizon;
  private final Gdp.Builder model;
  private final List<Linear> costs = new ArrayList<>();
  private final List<Disjunct> orders = new ArrayList<>();

  private ResourceModels(long seed, Style style, int count, boolean flawed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L + style.name().hashCode());
    this.style = style;
    this.flawed = flawed;
    horizon = 8 * count;
    model = Gdp.builder(style + "-" + seed);
  }

  /** With flaws, some tasks are empty, some gaps are odd, and some orders have costs or logic. */
  static Gdp model(long seed, Style style, int count, boolean flawed) {
    return new ResourceModels(seed, style, count, flawed).build(count);
  }

  private Gdp build(int count) {
    Variable makespan = model.continuous("makespan", 0, 2 * horizon);
    costs.add(makespan.linear());
    List<Task> tasks = new ArrayList<>();
    List<Task> heights = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Task task = task("t" + i, horizon);
      model.require(makespan.minus(task.end).ge(task.length + random.nextInt(3)));
      costs.add(task.start.times(random.nextInt(4) - (flawed ? 1 : 0)));
      if (style == Style.RECTANGLES) {
        heights.add(task("h" + i, flawed ? 4 + random.nextInt(6) : 12));
      }
      for (int j = 0; j < i; j++) {
        Task other = tasks.get(j);
        List<Disjunct> ways = new ArrayList<>(List.of(order(task, other), order(other, task)));
        if (style == Style.RECTANGLES) {
          ways.add(order(heights.get(i), heights.get(j)));
          ways.add(order(heights.get(j), heights.get(i)));
        }
        separate("pair" + i + "," + j, task, other, ways);
      }
      tasks.add(task);
    }
    if (flaw(25)) {
      model.require(orders.get(random.nextInt(orders.size())).implies(orders.get(0)));
    }
    return model.minimize(Linear.sum(costs)).build();
  }

  private Task task(String name, int latest) {
    Variable start = model.continuous(name, random.nextInt(3), latest);
    if (style == Style.STARTS || style == Style.RECTANGLES) {
      return new Task(start, start, length(), null);
    }
    boolean spans = style == Style.MODES || style == Style.ALTERNATIVE_MACHINES;
    Variable end = spans ? model.continuous(name + ".end", 0, latest + 8) : start;
    Disjunct first = Disjunct.of(name + ".first");
    Disjunct second = Disjunct.of(name + ".second").withCost(random.nextInt(15));
    if (spans) {
      first = first.with(flaw(20) ? end.minus(start).ge(length()) : end.minus(start).eq(length()));
      second = second.with(end.minus(start).eq(length()));
    }
    model.exactlyOne(name + ".mode", first, second);
    return new Task(start, end, spans ? 0 : length(), first);
  }

  private Disjunct order(Task first, Task second) {
    Linear gap = second.start.minus(first.end);
    int least = first.length + (flaw(10) ? random.nextInt(7) - 3 : 0);
    if (style == Style.OPTIONAL_BY_BIG_M) {
      int m = flaw(15) ? 3 : 100;
      gap = gap.plus(Linear.of(2).minus(first.present).minus(second.present).times(m));
    }
    Constraint row = gap.ge(least);
    Disjunct order = Disjunct.of(first.start.name() + "<" + second.start.name(), row);
    order = flaw(5) ? order.withCost(random.nextInt(9) - 3) : order;
    order = flaw(5) ? order.with(first.start.ge(4)) : order;
    orders.add(order);
    return order;
  }

  private void separate(String name, Task a, Task b, List<Disjunct> ways) {
    if (flaw(8)) {
      model.require(b.start.minus(a.end).ge(a.length - random.nextInt(2)));
    } else if (style == Style.OPTIONAL_BY_LOGIC) {
      model.require(a.present.and(b.present).implies(ways.get(0).or(ways.get(1))));
    }
    if (style == Style.OPTIONAL_BY_LOGIC) {
      ways.add(Disjunct.of(name + ".free"));
    } else if (style == Style.ALTERNATIVE_MACHINES) {
      ways.add(Disjunct.of(name + ".apart", a.present.plus(b.present).le(flaw(10) ? 0 : 1)));
    } else if (flaw(8)) {
      ways.add(Disjunct.of(name + ".waived").withCost(2));
    }
    Collections.shuffle(ways, random);
    model.add(new Disjunction(name, ways, ways.size() > 2 || !flaw(15)));
  }

  private int length() {
    return flaw(12) ? 0 : 1 + random.nextInt(7);
  }

  private boolean flaw(int percent) {
    return flawed && random.nextInt(100) < percent;
  }
}
