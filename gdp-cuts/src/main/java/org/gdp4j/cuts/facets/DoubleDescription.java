package org.gdp4j.cuts.facets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The double description method (Motzkin, Raiffa, Thompson and Thrall, 1953). It keeps the lines
 * and extreme rays of the cone {@code A x ≥ 0} as the rows of A are added one at a time. Given a
 * polyhedron's rows it lists the vertices. Given points it lists the facets of their hull, as in
 * Proposition 5.2.
 */
final class DoubleDescription {
  /** Making a ray counts as this many steps for each entry. */
  private static final int STEPS_AN_ENTRY = 150;

  /** Comparing two rays counts as this many steps, plus one for each word of their bit sets. */
  private static final int STEPS_A_LOOK = 12;

  /**
   * An extreme ray, and the rows that are tight at it. Rows that cut nothing off are not counted.
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Ray(IntegerVector vector, long[] tight) {}

  private final int size;
  private final EnumerationLimits limits;
  private final List<IntegerVector> lines = new ArrayList<>();
  private List<Ray> rays = new ArrayList<>();
  private int rows;

  /** The number of equations that removed a line, each of which lowered the dimension by one. */
  private int equations;

  /** Starts as the whole space. */
  DoubleDescription(int size, EnumerationLimits limits) {
    this.size = size;
    this.limits = limits;
    IntStream.range(0, size).forEach(i -> lines.add(IntegerVector.unit(size, i)));
  }

  List<IntegerVector> lines() {
    return List.copyOf(lines);
  }

  /** Returns vectors that span the cone with weights of 0 or more: the rays, then the lines. */
  List<IntegerVector> spanning() {
    List<IntegerVector> vectors = new ArrayList<>(rays());
    lines.forEach(line -> vectors.addAll(List.of(line, line.negated())));
    return vectors;
  }

  List<IntegerVector> rays() {
    return rays.stream().map(Ray::vector).toList();
  }

  /** Requires {@code row x ≥ 0}, or {@code row x = 0}. */
  void add(IntegerVector row, boolean equation) {
    limits.spend((long) size * (rays.size() + lines.size()));
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).sign(row) != 0) {
        splitLine(lines.remove(i), row, equation);
        return;
      }
    }
    cut(row, equation);
  }

  private void splitLine(IntegerVector line, IntegerVector row, boolean equation) {
    limits.spend((long) STEPS_AN_ENTRY * size * rays.size());
    lines.replaceAll(other -> other.cancelled(line, row));
    rays.replaceAll(
        ray ->
            new Ray(ray.vector.cancelled(line, row), equation ? ray.tight : with(ray.tight, rows)));
    if (equation) {
      equations++;
      return;
    }
    BitSet earlier = new BitSet();
    earlier.set(0, rows++);
    rays.add(new Ray(line.sign(row) > 0 ? line : line.negated(), earlier.toLongArray()));
  }

  private void cut(IntegerVector row, boolean equation) {
    int[] signs = rays.stream().mapToInt(ray -> ray.vector.sign(row)).toArray();
    int[] inside = IntStream.range(0, signs.length).filter(i -> signs[i] > 0).toArray();
    int[] outside = IntStream.range(0, signs.length).filter(i -> signs[i] < 0).toArray();
    if (outside.length == 0 && (!equation || inside.length == 0)) {
      return;
    }
    List<Ray> next = new ArrayList<>();
    for (int i = 0; i < signs.length; i++) {
      Ray ray = rays.get(i);
      if (signs[i] == 0 || (signs[i] > 0 && !equation)) {
        next.add(signs[i] == 0 ? new Ray(ray.vector, with(ray.tight, rows)) : ray);
      }
    }
    for (int o : outside) {
      Ray lost = rays.get(o);
      for (Ray kept : neighbours(o, signs)) {
        next.add(new Ray(lost.vector.cancelled(kept.vector, row), with(common(lost, kept), rows)));
        limits.spend((long) STEPS_AN_ENTRY * size * lost.vector.words() * kept.vector.words());
      }
      limits.checkRays(next.size());
    }
    rays = next;
    rows++;
  }

  /**
   * Returns the rays that satisfy the new row strictly and are adjacent to a given ray. This is the
   * combinatorial test: two rays are adjacent if no third is tight at all the rows that they share.
   */
  private List<Ray> neighbours(int index, int[] signs) {
    Ray ray = rays.get(index);
    int needed = size - equations - lines.size() - 2;
    int[] near = new int[signs.length];
    int found = 0;
    for (int i = 0; i < signs.length; i++) {
      if (i != index && count(ray.tight, rays.get(i).tight) >= needed) {
        near[found++] = i;
      }
    }
    List<Ray> neighbours = new ArrayList<>();
    long looks = signs.length;
    for (int a = 0; a < found; a++) {
      boolean alone = signs[near[a]] > 0;
      for (int b = 0; b < found && alone; b++, looks++) {
        alone = a == b || !covers(rays.get(near[b]).tight, ray.tight, rays.get(near[a]).tight);
      }
      if (alone) {
        neighbours.add(rays.get(near[a]));
      }
    }
    limits.spend(looks * (STEPS_A_LOOK + ray.tight.length));
    return neighbours;
  }

  private static int count(long[] a, long[] b) {
    int count = 0;
    for (int i = Math.min(a.length, b.length) - 1; i >= 0; i--) {
      count += Long.bitCount(a[i] & b[i]);
    }
    return count;
  }

  private static long[] common(Ray a, Ray b) {
    long[] both = Arrays.copyOf(b.tight, a.tight.length);
    Arrays.setAll(both, i -> both[i] & a.tight[i]);
    return both;
  }

  /** Returns whether a set of bits has all that two others share. */
  private static boolean covers(long[] whole, long[] a, long[] b) {
    for (int i = Math.min(a.length, b.length) - 1; i >= 0; i--) {
      if ((a[i] & b[i] & ~(i < whole.length ? whole[i] : 0)) != 0) {
        return false;
      }
    }
    return true;
  }

  private static long[] with(long[] bits, int bit) {
    long[] more = Arrays.copyOf(bits, bit / Long.SIZE + 1);
    more[bit / Long.SIZE] |= 1L << bit;
    return more;
  }
}
