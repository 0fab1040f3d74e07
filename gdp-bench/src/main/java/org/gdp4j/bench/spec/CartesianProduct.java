package org.gdp4j.bench.spec;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.gdp4j.io.json.JsonTree;

/**
 * The Cartesian product of some axes, with the last changing fastest. An element is made only when
 * it is read, so the product can be counted whatever its size.
 */
final class CartesianProduct<T> extends AbstractList<T> {
  /** One value of each axis. */
  static final class Point {
    private int rest;
    private int stride;

    private Point(int index, int size) {
      rest = index;
      stride = size;
    }

    /** Returns the value on an axis. The axes must be asked for in their order. */
    <V> V on(List<V> axis) {
      stride /= axis.size();
      V value = axis.get(rest / stride);
      rest %= stride;
      return value;
    }
  }

  private final int size;
  private final Function<Point, T> element;

  /**
   * A product with more elements than a sweep may have cells is refused with an error at {@code
   * place}.
   */
  CartesianProduct(List<List<?>> axes, Function<Point, T> element, JsonTree place) {
    double count = axes.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    if (count > Spec.MAX_CELLS) {
      throw place.fault(Spec.tooMany());
    }
    size = (int) count;
    this.element = element;
  }

  @Override
  public T get(int index) {
    return element.apply(new Point(Objects.checkIndex(index, size), size));
  }

  @Override
  public int size() {
    return size;
  }
}
