package org.gdp4j.hierarchy;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The points that no other beats in both bound and columns. Several threads may add to it. */
final class ParetoFrontier {
  private final Consumer<ParetoFrontier> listener;
  private volatile List<Point> points = List.of();
  private final AtomicInteger evaluated = new AtomicInteger();

  /** A bound from before the first point, in the model's own sense. */
  private volatile OptionalDouble early = OptionalDouble.empty();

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

  /** Takes a bound that the hull's LP would reach too, for the case that it is never solved. */
  synchronized void setEarlyBound(double bound) {
    if (Double.isFinite(bound)) {
      early = OptionalDouble.of(bound + 0.0);
      listener.accept(this);
    }
  }

  OptionalDouble earlyBound() {
    return early;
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
