package org.gdp4j.hierarchy;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The points that no other beats in both bound and columns. Several threads may add to it. */
final class ParetoFrontier {
  private final Consumer<ParetoFrontier> listener;
  private volatile List<Point> points = List.of();
  private final AtomicInteger evaluated = new AtomicInteger();

  ParetoFrontier(Consumer<ParetoFrontier> listener) {
    this.listener = listener;
  }

  synchronized void add(Point point) {
    evaluated.incrementAndGet();
    if (points.stream().noneMatch(other -> covers(other, point))) {
      points =
          Stream.concat(points.stream().filter(other -> !covers(point, other)), Stream.of(point))
              .sorted(Comparator.comparingInt(kept -> kept.size().columns()))
              .toList();
    }
    listener.accept(this);
  }

  private static boolean covers(Point a, Point b) {
    return a.size().columns() <= b.size().columns() && !b.isTighterThan(a);
  }

  /** Returns them from the smallest to the tightest. */
  List<Point> points() {
    return points;
  }

  Optional<Point> best() {
    return points.stream().reduce((smaller, larger) -> larger);
  }

  int evaluated() {
    return evaluated.get();
  }
}
