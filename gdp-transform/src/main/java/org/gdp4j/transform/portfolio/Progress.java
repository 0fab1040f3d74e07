package org.gdp4j.transform.portfolio;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Map;
import java.util.TreeMap;

/** What one search has achieved for its work. */
final class Progress {
  /** Before this much work, a search is still in its presolve or at its root. */
  private static final double WARM_UP = 0.3;

  /** The bound is kept at most this often. */
  private static final double RESOLUTION = 0.02;

  private final TreeMap<Double, Double> bounds = new TreeMap<>();
  private double work;
  private double bound = NEGATIVE_INFINITY;
  private double lastImproved;

  synchronized void add(double units) {
    work += units;
  }

  synchronized double work() {
    return work;
  }

  synchronized void bounded(double value) {
    bound = value > bound ? value : bound;
    if (bounds.isEmpty() || work >= bounds.lastKey() + RESOLUTION) {
      bounds.put(work, bound);
    }
  }

  synchronized double bound() {
    return bound;
  }

  synchronized void improved() {
    lastImproved = work;
  }

  synchronized double workSinceImproved() {
    return work - lastImproved;
  }

  /**
   * Returns how much work another search would still need to reach a value, as a multiple of what
   * this one would. Bounds rise fastest at the start, so both are judged at the same work. It is
   * NaN if it is too soon to say.
   */
  double paceAgainst(Progress other, double value) {
    double at = Math.min(work(), other.work());
    return at < WARM_UP ? Double.NaN : other.toReach(value, at) / toReach(value, at);
  }

  /** Returns the gap that was left after some work, in gains of the latter half of that work. */
  private synchronized double toReach(double value, double at) {
    Map.Entry<Double, Double> halfway = bounds.floorEntry(at / 2);
    Map.Entry<Double, Double> then = bounds.floorEntry(at);
    if (halfway == null || then == null || halfway.getValue() == NEGATIVE_INFINITY) {
      return Double.NaN;
    }
    return Math.max(0, value - then.getValue()) / (then.getValue() - halfway.getValue());
  }
}
