package org.gdp4j.transform.portfolio;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.gdp4j.transform.spi.Suitability;

/**
 * The share of the cores that each search deserves. Its suitability sets the range, and its
 * progress the place in that range. The numbers were tuned on the generated families.
 */
final class Shares {
  /** A search that learns from conflicts shows no progress until it ends, so this never falls. */
  private static final double FAVOURITE = 8;

  private static final double LEAST_OF_MEDIUM = 1.0 / 4;
  private static final double LEAST_OF_LOW = 1.0 / 24;

  /** A search for solutions has this share, which halves with each {@link #PATIENCE} in vain. */
  private static final double MOST_OF_HEURISTIC = 1.0 / 3;

  private static final double LEAST_OF_HEURISTIC = 1.0 / 32;
  private static final double PATIENCE = 0.1;

  private final double best;

  /** The work left to the slowest of the searches that would fill the cores. */
  private final double benchmark;

  /** Takes the best solution's value, and the progress of the searches that can prove it. */
  Shares(double best, List<Progress> provers, int cores) {
    this.best = best;
    double[] estimates =
        provers.stream()
            .mapToDouble(progress -> progress.workToReach(best))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    benchmark =
        estimates.length == 0 ? Double.NaN : estimates[Math.min(cores, estimates.length) - 1];
  }

  double of(Suitability suitability, Progress progress) {
    double pace = Math.min(1, benchmark / progress.workToReach(best));
    return switch (suitability) {
      case HIGH -> FAVOURITE;
      case MEDIUM -> Double.isNaN(pace) ? 1 : Math.max(LEAST_OF_MEDIUM, pace);
      case LOW -> Double.isNaN(pace) ? LEAST_OF_LOW : Math.max(LEAST_OF_LOW, pace);
      case SOLUTIONS_ONLY ->
          best == POSITIVE_INFINITY
              ? FAVOURITE / (1 + progress.work())
              : Math.max(
                  LEAST_OF_HEURISTIC,
                  MOST_OF_HEURISTIC * Math.pow(0.5, progress.workSinceImproved() / PATIENCE));
    };
  }
}
