package org.gdp4j.transform.portfolio;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;

/**
 * The share of the cores that each search deserves. Its suitability sets the range, and its
 * progress the place in that range. The numbers were tuned on the models of the comparison with
 * other solvers.
 */
final class Shares {
  /** A search that learns from conflicts shows no progress until it ends, so this never falls. */
  private static final double FAVOURITE = 8;

  private static final double LEAST_OF_MEDIUM = 1.0 / 3;
  private static final double FIRST_OF_LOW = 1.0 / 12;
  private static final double LEAST_OF_LOW = 1.0 / 32;

  /** A quick start says little, so a search that is ill suited gets no more unless it is ahead. */
  private static final double MOST_OF_TRAILING_LOW = 1.0 / 6;

  /** A search for solutions has this share at first and after a success. */
  private static final double HEURISTIC = 0.25;

  /** The same while there is no solution at all. */
  private static final double FIRST_HEURISTIC = 2;

  /** After this much work in vain it has half of that, after twice as much a third, and so on. */
  private static final double PATIENCE = 0.1;

  /** An engine that can only find solutions sees a distorted model, and finds fewer. */
  private static final double ENGINE_AS_HEURISTIC = 0.2;

  private final double best;
  private final List<Progress> provers;
  private final int cores;

  /** Takes the best solution's value, and the progress of the searches that can prove it. */
  Shares(double best, List<Progress> provers, int cores) {
    this.best = best;
    this.provers = provers;
    this.cores = cores;
  }

  /**
   * Returns a search's pace against the slowest of the others that would fill the cores, or NaN.
   */
  private double pace(Progress progress) {
    return provers.stream()
        .filter(other -> !other.equals(progress))
        .mapToDouble(other -> Math.min(1, progress.paceAgainst(other, best)))
        .filter(pace -> !Double.isNaN(pace))
        .sorted()
        .skip(cores - 1L)
        .findFirst()
        .orElse(Double.NaN);
  }

  private boolean leads(Progress progress) {
    return provers.stream().allMatch(other -> other.bound() <= progress.bound());
  }

  double of(Entrant entrant, Progress progress) {
    double pace = pace(progress);
    return switch (entrant.suitability()) {
      case HIGH -> FAVOURITE;
      case MEDIUM -> Double.isNaN(pace) ? 1 : Math.max(LEAST_OF_MEDIUM, pace);
      case LOW ->
          Double.isNaN(pace)
              ? FIRST_OF_LOW
              : Math.max(LEAST_OF_LOW, pace * pace * (leads(progress) ? 1 : MOST_OF_TRAILING_LOW));
      case SOLUTIONS_ONLY ->
          (best == POSITIVE_INFINITY ? FIRST_HEURISTIC : HEURISTIC)
              * (entrant.isEngine() ? ENGINE_AS_HEURISTIC : 1)
              / (1 + progress.workSinceImproved() / PATIENCE);
    };
  }
}
