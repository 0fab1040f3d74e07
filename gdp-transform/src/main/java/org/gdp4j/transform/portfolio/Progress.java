package org.gdp4j.transform.portfolio;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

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

  synchronized void improved() {
    lastImproved = work;
  }

  synchronized double workSinceImproved() {
    return work - lastImproved;
  }

  /**
   * Returns the work that its bound would need to reach a value, at the rate of the latter half of
   * its work so far. That is infinite if the bound stands still, and NaN if it is too soon to say.
   */
  synchronized double workToReach(double value) {
    Map.Entry<Double, Double> halfway = bounds.floorEntry(work / 2);
    if (work < WARM_UP
        || value == POSITIVE_INFINITY
        || halfway == null
        || halfway.getValue() == NEGATIVE_INFINITY) {
      return Double.NaN;
    }
    double gain = bound - halfway.getValue();
    return gain > 0 ? Math.max(RESOLUTION, (value - bound) / gain * work / 2) : POSITIVE_INFINITY;
  }
}
