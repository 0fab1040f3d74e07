package org.gdp4j.bench.families;

import static org.gdp4j.bench.families.InstanceBuilder.name;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/**
 * Solves tiny instances from the statement of each problem, with no LP. Only the data, such as
 * times and prices, are read from the model.
 */
final class BruteForce {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final Linear objective;
  private final Map<String, Variable> variables = new HashMap<>();
  private final Map<String, Constraint> rows = new HashMap<>();
  private final Map<String, Disjunct> disjuncts = new HashMap<>();

  BruteForce(Gdp model) {
    objective = model.objective().expression();
    model.variables().forEach(v -> variables.put(v.name(), v));
    model.constraints().forEach(row -> rows.put(Objects.requireNonNull(row.name()), row));
    model.disjunctions().forEach(d -> d.disjuncts().forEach(t -> disjuncts.put(t.name(), t)));
  }

  /** Tries every order of the jobs that are left, on a machine that is free from a time. */
  double tardiness(List<Integer> left, double free) {
    double best = left.isEmpty() ? 0 : NONE;
    for (int j : left) {
      double start = Math.max(free, variable("s", j).lower());
      double time = rowOf(j == 0 ? "o[0,1].ab" : name("o", 0, j) + ".ba", 0).lower();
      double cost = price("late", j) * Math.max(0, start + row("due", j).lower());
      best =
          Math.min(
              best, cost + tardiness(left.stream().filter(k -> k != j).toList(), start + time));
    }
    return best;
  }

  /** Appends any job's next operation to any of its machines. */
  double flexible(int[] done, double[] jobFree, double[] machineFree) {
    double best = NONE;
    for (int j = 0; j < done.length; j++) {
      for (int m = 0; m < machineFree.length; m++) {
        String choice = name("on", j, done[j], m);
        if (disjuncts.containsKey(choice)) {
          int[] steps = done.clone();
          double[] jobs = jobFree.clone();
          double[] machines = machineFree.clone();
          double end = Math.max(jobs[j], machines[m]) + rowOf(choice, 0).lower();
          steps[j]++;
          jobs[j] = end;
          machines[m] = end;
          best = Math.min(best, Math.max(end, flexible(steps, jobs, machines)));
        }
      }
    }
    return best == NONE ? 0 : best;
  }

  /** Three units: each pair is apart along one axis or the other, and the axes are independent. */
  double layout() {
    double best = NONE;
    for (int pairs = 0; pairs < 8; pairs++) {
      best = Math.min(best, layoutAlong("x", pairs) + layoutAlong("y", ~pairs));
    }
    return best;
  }

  private double layoutAlong(String axis, int pairsApart) {
    double[] half = IntStream.range(0, 3).mapToDouble(i -> variable(axis, i).lower()).toArray();
    double[] prices = {price("d" + axis, 0, 1), price("d" + axis, 0, 2), price("d" + axis, 1, 2)};
    int floor = 26;
    double best = NONE;
    for (int code = 0; code < floor * floor * floor; code++) {
      int[] at = {code % floor, code / floor % floor, code / floor / floor};
      double cost = 0;
      for (int i = 0; i < 3; i++) {
        cost += at[i] < half[i] || at[i] > floor - half[i] ? NONE : 0;
        for (int j = i + 1; j < 3; j++) {
          int distance = Math.abs(at[i] - at[j]);
          boolean overlap = (pairsApart >> (i + j - 1) & 1) == 1 && distance < half[i] + half[j];
          cost += overlap ? NONE : prices[i + j - 1] * distance;
        }
      }
      best = Math.min(best, cost);
    }
    return best;
  }

  /** One customer, 20 scenarios: the cheapest sources send the third largest demand, 17 each. */
  double chance() {
    double left =
        IntStream.range(0, 20)
            .mapToDouble(k -> rowOf(name("met", k), 0).lower())
            .sorted()
            .toArray()[17];
    double cost = 0;
    for (double price :
        IntStream.range(0, 10).mapToDouble(s -> price("x", s, 0)).sorted().toArray()) {
      cost += price * Math.min(left, 17);
      left -= Math.min(left, 17);
    }
    return cost;
  }

  /** Two products: tries every schedule of the line, whose digits in base 3 name the products. */
  double lots(int periods) {
    double best = NONE;
    for (int schedule = 0; schedule < Math.pow(3, periods); schedule++) {
      String digits = Integer.toString(schedule + (int) Math.pow(3, periods), 3).substring(1);
      best = Math.min(best, lotsOf(0, digits) + lotsOf(1, digits));
    }
    return best;
  }

  /** Makes as little as the later demands allow in each period that the product has. */
  private double lotsOf(int product, String schedule) {
    double[] needed = new double[schedule.length() + 1];
    for (int t = schedule.length() - 1; t >= 0; t--) {
      double most = schedule.charAt(t) - '0' == product ? 100 : 0;
      needed[t] = Math.max(0, needed[t + 1] + row("balance", product, t).lower() - most);
    }
    double cost = needed[0] > 0 ? NONE : 0;
    double stock = 0;
    for (int t = 0; t < schedule.length(); t++) {
      stock -= row("balance", product, t).lower();
      if (schedule.charAt(t) - '0' == product) {
        stock += Math.max(30, needed[t + 1] - stock);
        boolean continues = t > 0 && schedule.charAt(t - 1) == schedule.charAt(t);
        cost += 40 + (continues ? 0 : price("switch", product, t));
      }
      cost += stock * price("stock", product, t);
    }
    return cost;
  }

  /** One feature: either the weight is 0, or two points with opposite labels are on the margin. */
  double classifier(int points) {
    record Point(double x, double label) {}
    List<Point> all = new ArrayList<>();
    for (int p = 0; p < points; p++) {
      Linear score = rowOf(name("right", p), 0).terms();
      double label = coefficient(score, "b");
      all.add(new Point(label * coefficient(score, "w[0]"), label));
    }
    double best = NONE;
    for (Point a : all) {
      for (Point b : all) {
        double weight = a.x == b.x ? 0 : (a.label - b.label) / (a.x - b.x);
        double bias = a.label - weight * a.x;
        long outliers =
            all.stream().filter(p -> p.label * (weight * p.x + bias) < 1 - 1e-9).count();
        best = Math.min(best, Math.abs(weight) + 5.0 * outliers);
      }
    }
    return best;
  }

  /** One input: evaluates the network on a grid that has both ends of the input's range. */
  double relu(int width, int layers) {
    double best = -NONE;
    for (int step = -1000; step <= 1000; step++) {
      Map<String, Double> values = new HashMap<>(Map.of("x[0]", step / 1000.0));
      for (int layer = 0; layer < layers; layer++) {
        for (int neuron = 0; neuron < width; neuron++) {
          Constraint sum = row("sum", layer, neuron);
          values.put(
              name("h", layer, neuron), Math.max(0, value(sum.terms(), values) - sum.lower()));
        }
      }
      best = Math.max(best, value(objective, values));
    }
    return best;
  }

  /** Two sources and two sinks: the flow on one arc settles the others. */
  double transport() {
    double best = NONE;
    for (int flow = 0; flow <= row("supply", 0).lower(); flow++) {
      double across = row("supply", 0).lower() - flow;
      double back = row("demand", 0).lower() - flow;
      double last = row("supply", 1).lower() - back;
      best =
          Math.min(best, arc(0, 0, flow) + arc(0, 1, across) + arc(1, 0, back) + arc(1, 1, last));
    }
    return best;
  }

  /** Adds up the slopes, and so does not rely on the model's intercepts. */
  private double arc(int i, int j, double flow) {
    double cost = flow < 0 ? NONE : 0;
    for (int k = 0; disjuncts.containsKey(name("piece", i, j, k)); k++) {
      Constraint range = rowOf(name("piece", i, j, k), 0);
      double slope = -coefficient(rowOf(name("piece", i, j, k), 1).terms(), name("f", i, j));
      cost += slope * Math.max(0, Math.min(flow, range.upper()) - range.lower());
    }
    return cost;
  }

  private Variable variable(String stem, int... indices) {
    return Objects.requireNonNull(variables.get(name(stem, indices)));
  }

  private Constraint row(String stem, int... indices) {
    return Objects.requireNonNull(rows.get(name(stem, indices)));
  }

  private Constraint rowOf(String disjunct, int index) {
    return Objects.requireNonNull(disjuncts.get(disjunct)).constraints().get(index);
  }

  private double price(String stem, int... indices) {
    return coefficient(objective, name(stem, indices));
  }

  private static double coefficient(Linear terms, String name) {
    return value(terms, Map.of(name, 1.0));
  }

  private static double value(Linear terms, Map<String, Double> values) {
    double sum = 0;
    for (int i = 0; i < terms.size(); i++) {
      sum += terms.coefficient(i) * values.getOrDefault(terms.name(i), 0.0);
    }
    return sum;
  }
}
