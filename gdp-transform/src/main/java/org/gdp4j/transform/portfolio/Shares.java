package org.gdp4j.transform.portfolio;
import java.util.List;
import static java.lang.Double.POSITIVE_INFINITY;

/**
 * The share of the cores that each search deserves. Its suitability sets the range, and its progress
 * the place in that range. The numbers were tuned on the models of the comparison with other solvers.
 */
final class Shares {
  /** A search that learns from conflicts shows no progress until it ends, so this never falls. */
  private static final double FAVOURITE = 8;

  private static final double LEAST_OF_MEDIUM = 1.0 / 3;
  private static final double FIRST_OF_LOW = 1.0 / 12;
  private static final double LEAST_OF_LOW = 1.0 / 32;

  /** A search for solutions has this share at first and after a success. */
  private static final double HEURISTIC = 0.25;

  /** The same while there is no solution at all. */
  private static final double FIRST_HEURISTIC = 2;

  /** After this much work in vain it has half of that, after twice as much a third, and so on. */
  private static final double PATIENCE = 0.1;

  /** An engine that can only find solutions sees a distorted model, and finds fewer. */
  private static final double ENGINE_AS_HEURISTIC = 0.2;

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

  double of(Entrant entrant, Progress progress) {
    double pace = Math.min(1, benchmark / progress.workToReach(best));
    return switch (entrant.suitability()) {
      case HIGH -> FAVOURITE;
      case MEDIUM -> Double.isNaN(pace) ? 1 : Math.max(LEAST_OF_MEDIUM, pace);
      case LOW -> Double.isNaN(pace) ? FIRST_OF_LOW : Math.max(LEAST_OF_LOW, pace);
      case SOLUTIONS_ONLY ->
          (best == POSITIVE_INFINITY ? FIRST_HEURISTIC : HEURISTIC)
              * (entrant.isEngine() ? ENGINE_AS_HEURISTIC : 1)
              / (1 + progress.workSinceImproved() / PATIENCE);
    };
  }
}
