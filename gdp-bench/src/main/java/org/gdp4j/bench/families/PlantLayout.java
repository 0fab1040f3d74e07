package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/**
 * Rectangular units on a square floor, with the least cost of pipes between their centres in the
 * 1-norm. The plan joins the disjunction of each connected pair with the rows of its distance.
 */
final class PlantLayout {
  private static final int MAX_HALF_SIDE = 5;
  private static final int SPARE_FLOOR = 6;
  private static final double CONNECTED_SHARE = 0.6;

  /** The units' centres and half sides along one axis. */
  private record Axis(String name, List<Variable> centres, List<Integer> halves) {
    Axis(String name) {
      this(name, new ArrayList<>(), new ArrayList<>());
    }

    Disjunct before(int i, int j) {
      return Disjunct.of(
          InstanceBuilder.name(name + "before", i, j),
          centres.get(j).minus(centres.get(i)).ge(halves.get(i) + halves.get(j)));
    }
  }

  private PlantLayout() {}

  static InstanceBuilder generate(int units, Random random) {
    InstanceBuilder builder = new InstanceBuilder();
    // The floor holds a square grid with a cell of the largest size for each unit.
    int floor = 2 * MAX_HALF_SIDE * (int) Math.ceil(Math.sqrt(units)) + SPARE_FLOOR;
    Axis x = new Axis("x");
    Axis y = new Axis("y");
    for (int i = 0; i < units; i++) {
      for (Axis axis : List.of(x, y)) {
        int half = InstanceFamily.between(random, 1, MAX_HALF_SIDE);
        axis.halves.add(half);
        axis.centres.add(
            builder.variable(InstanceBuilder.name(axis.name, i), half, floor - half, 0));
      }
    }
    // The number of pipes is fixed, because a seed that drew few of them would be far easier.
    int pairs = units * (units - 1) / 2;
    Set<Integer> connected =
        Set.copyOf(
            InstanceFamily.distinct(
                random, (int) Math.round(CONNECTED_SHARE * pairs), 0, pairs - 1));
    int pair = 0;
    for (int i = 0; i < units; i++) {
      for (int j = i + 1; j < units; j++) {
        List<String> group = new ArrayList<>();
        group.add(
            builder.exactlyOne(
                InstanceBuilder.name("apart", i, j),
                x.before(i, j),
                x.before(j, i),
                y.before(i, j),
                y.before(j, i)));
        if (connected.contains(pair++)) {
          int price = InstanceFamily.between(random, 1, 30);
          for (Axis axis : List.of(x, y)) {
            Variable distance =
                builder.variable(InstanceBuilder.name("d" + axis.name, i, j), floor, price);
            Linear offset = axis.centres.get(i).minus(axis.centres.get(j));
            for (int sign : new int[] {1, -1}) {
              group.add(
                  builder.row(distance.name() + sign, distance.plus(offset.times(sign)).ge(0)));
            }
          }
        }
        builder.group(group);
      }
    }
    return builder;
  }
}
