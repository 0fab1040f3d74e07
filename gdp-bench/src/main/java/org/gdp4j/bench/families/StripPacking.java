package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Variable;

/**
 * Two-dimensional strip packing, as the GDP of Sawaya and Grossmann (2005): of each pair of
 * rectangles, one lies left of or below the other. The plan joins the longest set of at most four
 * rectangles of which no two fit above each other.
 */
public final class StripPacking {
  private static final int WIDTH = 10;
  private static final int PLANNED = 4;

  private record Rectangle(int number, int length, int height, Variable x, Variable y) {}

  private StripPacking() {}

  static InstanceBuilder generate(int count, Random random) {
    int[][] sizes = new int[count][];
    Arrays.setAll(
        sizes,
        i ->
            new int[] {InstanceFamily.between(random, 1, 8), InstanceFamily.between(random, 1, 9)});
    int horizon = Arrays.stream(sizes).mapToInt(size -> size[0]).sum();
    InstanceBuilder builder = new InstanceBuilder();
    Variable end = builder.variable("lt", horizon, 1);
    List<Rectangle> all = new ArrayList<>();
    for (int[] size : sizes) {
      int i = all.size() + 1;
      Variable x = builder.variable(InstanceBuilder.name("x", i), horizon - size[0], 0);
      all.add(
          new Rectangle(
              i,
              size[0],
              size[1],
              x,
              builder.variable(InstanceBuilder.name("y", i), WIDTH - size[1], 0)));
      builder.row(InstanceBuilder.name("end", i), end.minus(x).ge(size[0]));
    }
    for (Rectangle a : all) {
      for (Rectangle b : all.subList(a.number, count)) {
        builder.exactlyOne(
            InstanceBuilder.name("apart", a.number, b.number),
            left(a, b),
            left(b, a),
            below(a, b),
            below(b, a));
      }
    }
    List<Integer> set =
        all.stream()
            .map(lowest -> unstackable(lowest, all))
            .max(Comparator.comparingInt(some -> some.stream().mapToInt(Rectangle::length).sum()))
            .orElseThrow()
            .stream()
            .map(Rectangle::number)
            .sorted()
            .toList();
    List<String> group = new ArrayList<>();
    set.forEach(
        i ->
            set.stream()
                .filter(k -> k > i)
                .forEach(k -> group.add(InstanceBuilder.name("apart", i, k))));
    set.forEach(i -> group.add(InstanceBuilder.name("end", i)));
    builder.group(group);
    return builder;
  }

  /**
   * Returns the longest set of rectangles that cannot be stacked, in which the given one has the
   * least height.
   */
  private static List<Rectangle> unstackable(Rectangle lowest, List<Rectangle> all) {
    return Stream.concat(
            Stream.of(lowest),
            all.stream()
                .filter(
                    r ->
                        r.number != lowest.number
                            && r.height >= lowest.height
                            && r.height + lowest.height > WIDTH)
                .sorted(Comparator.comparingInt(r -> -r.length)))
        .limit(PLANNED)
        .toList();
  }

  private static Disjunct left(Rectangle a, Rectangle b) {
    return Disjunct.of(
        InstanceBuilder.name("left", a.number, b.number), b.x.minus(a.x).ge(a.length));
  }

  private static Disjunct below(Rectangle a, Rectangle b) {
    return Disjunct.of(
        InstanceBuilder.name("below", a.number, b.number), b.y.minus(a.y).ge(a.height));
  }
}
