package org.gdp4j.extension.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Formula;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/** Tasks and rectangles that must not overlap. */
final class ResourceModels {
  private ResourceModels() {}

  /**
   * Tasks that may be left out, with a makespan or with deadlines. Their presence enters the pairs
   * by big-M terms, by a third disjunct or by logic.
   */
  static Gdp.Builder optionalTasks(Gdp.Builder model, Random random) {
    int style = random.nextInt(3);
    boolean hasSpan = random.nextBoolean();
    double unit = random.nextBoolean() ? 1 : 0.7;
    Variable span = model.continuous("span", 0, 40);
    List<Linear> costs = new ArrayList<>(List.of(span.times(hasSpan ? 1 : 0)));
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Variable start = model.continuous("s" + i, random.nextInt(4), 30);
      double length = unit * (1 + random.nextInt(6));
      Disjunct in = Disjunct.of("in" + i);
      Disjunct out = Disjunct.of("out" + i).withCost(random.nextInt(12));
      Linear end = start.plus(length);
      if (random.nextInt(3) == 0) {
        end = model.continuous("e" + i, 0, 40).linear();
        in = in.with(end.minus(start).between(length, length + 2));
        out = out.with(end.minus(start).eq(random.nextInt(2)));
      }
      if (hasSpan) {
        model.require(span.ge(end.plus(random.nextInt(3))));
      } else {
        in = in.with(end.le(7 + random.nextInt(5))).with(start.ge(random.nextInt(5)));
      }
      if (random.nextInt(4) == 0) {
        model.exactlyOne("do" + i, in);
      } else {
        model.exactlyOne("do" + i, in, out);
      }
      Task task = new Task(start, end, in);
      tasks.forEach(other -> keepApart(model, other, task, style));
      tasks.add(task);
    }
    return model.minimize(Linear.sum(costs));
  }

  private record Task(Variable start, Linear end, Disjunct in) {}

  private static void keepApart(Gdp.Builder model, Task a, Task b, int style) {
    String pair = a.start.name() + b.start.name();
    Linear absent = a.in.plus(b.in).minus(2).times(style == 0 ? 100 : 0);
    Disjunct first = Disjunct.of(pair + ".ab", b.start.ge(a.end.plus(absent)));
    Disjunct second = Disjunct.of(pair + ".ba", a.start.ge(b.end.plus(absent)));
    Disjunct neither = Disjunct.of(pair + ".none");
    if (style == 0) {
      model.exactlyOne(pair, first, second);
    } else if (style == 1) {
      model.exactlyOne(pair, first, second, neither.with(a.in.plus(b.in).le(1)));
    } else {
      model.exactlyOne(pair, first, second, neither);
      model.require(Formula.atMost(2, a.in, b.in, neither));
    }
  }

  /** A strip of three rectangles, which are often too tall to stack all at once. */
  static Gdp.Builder rectangles(Gdp.Builder model, Random random) {
    double unit = List.of(1.0, 2.0, 0.3).get(random.nextInt(3));
    double[] lengths = random.ints(3, 1, 6).mapToDouble(n -> tenths(unit * n)).toArray();
    double[] heights = random.ints(3, 2, 5).mapToDouble(n -> tenths(unit * n)).toArray();
    double width = unit * (5 + random.nextInt(5));
    Variable span = model.continuous("span", 0, 50);
    Variable[] x = new Variable[3];
    Variable[] y = new Variable[3];
    for (int i = 0; i < 3; i++) {
      x[i] = model.continuous("x" + i, random.nextInt(2), 40);
      y[i] = model.continuous("y" + i, 0, tenths(width - heights[i]));
      model.require(span.ge(x[i].plus(tenths(lengths[i] + random.nextInt(2)))));
      for (int k = 0; k < i; k++) {
        String pair = k + "," + i;
        model.exactlyOne(
            "apart" + pair,
            Disjunct.of("left" + pair, x[i].ge(x[k].plus(lengths[k]))),
            Disjunct.of("right" + pair, x[k].ge(x[i].plus(lengths[i]))),
            Disjunct.of("below" + pair, y[i].ge(y[k].plus(heights[k]))),
            Disjunct.of("above" + pair, y[k].ge(y[i].plus(heights[i]))));
      }
    }
    return model.minimize(span);
  }

  /** The exact answer would take 0.6 - 1e-16 at its word, where a solve allows for rounding. */
  private static double tenths(double value) {
    return Math.rint(10 * value) / 10;
  }

  /** One machine with release dates, and weighted starts or tails. Time may run backwards. */
  static Gdp.Builder releases(Gdp.Builder model, Random random) {
    int sign = random.nextInt(3) == 0 ? -1 : 1;
    int[] lengths = random.ints(4, 1, 7).toArray();
    Linear span = model.continuous("span", -60, 60).times(sign);
    List<Linear> costs = new ArrayList<>(List.of(span));
    List<Linear> starts = new ArrayList<>();
    for (int i = 0; i < lengths.length; i++) {
      int release = random.nextInt(9);
      Linear start =
          (sign > 0
                  ? model.continuous("s" + i, release, 40)
                  : model.continuous("s" + i, -40, -release))
              .times(sign);
      model.require(span.ge(start.plus(lengths[i] + random.nextInt(7))));
      costs.add(start.times(random.nextInt(3)));
      for (int k = 0; k < i; k++) {
        model.exactlyOne(
            "apart" + k + i,
            Disjunct.of(k + "<" + i, start.ge(starts.get(k).plus(lengths[k]))),
            Disjunct.of(i + "<" + k, starts.get(k).ge(start.plus(lengths[i]))));
      }
      starts.add(start);
    }
    return model.minimize(Linear.sum(costs));
  }
}
