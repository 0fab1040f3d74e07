package org.gdp4j.hierarchy.explore;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Chooses the next kind of repair, so that each kind gets time in proportion to the largest gain
 * that it has made. It plays the part of the operator weights in adaptive large neighbourhood
 * search (Ropke and Pisinger, 2006).
 */
final class NeighbourhoodScheduler {
  /** A kind that has gained nothing still gets this share of the time of the best. */
  private static final double LEAST_SHARE = 0.05;

  private final Map<RepairOperator.Kind, Double> seconds = new HashMap<>();
  private final Map<RepairOperator.Kind, Double> gains = new HashMap<>();
  private double most = Double.MIN_NORMAL;

  synchronized RepairOperator.Kind next(Set<RepairOperator.Kind> open) {
    return Collections.min(
        open,
        Comparator.comparingDouble(
            kind ->
                seconds.getOrDefault(kind, 0.0)
                    / (LEAST_SHARE + gains.getOrDefault(kind, 0.0) / most)));
  }

  synchronized void record(RepairOperator.Kind kind, double took, double gain) {
    seconds.merge(kind, took, Double::sum);
    most = Math.max(most, gains.merge(kind, Double.isFinite(gain) ? gain : 1, Math::max));
  }
}
