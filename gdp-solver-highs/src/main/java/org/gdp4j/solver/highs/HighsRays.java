package org.gdp4j.solver.highs;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.Optional;

/** The rays of an LP that has been solved. HiGHS may solve it again to find one. */
final class HighsRays {
  private HighsRays() {}

  static Optional<double[]> dual(Pointer highs) {
    HighsScheduler.current().attach(highs);
    int[] found = new int[1];
    double[] ray = new double[HighsApi.Highs_getNumRow(highs)];
    return HighsApi.Highs_getDualRay(highs, found, ray) == HighsApi.ERROR || found[0] == 0
        ? Optional.empty()
        : Optional.of(ray);
  }

  static Optional<double[]> primal(Pointer highs, int columns) {
    HighsScheduler.current().attach(highs);
    int[] found = new int[1];
    double[] ray = new double[columns];
    return HighsApi.Highs_getPrimalRay(highs, found, ray) == HighsApi.ERROR || found[0] == 0
        ? withoutEntries(highs, columns)
        : Optional.of(ray);
  }

  /** HiGHS solves an LP whose rows are all empty without the simplex method, and so has no ray. */
  private static Optional<double[]> withoutEntries(Pointer highs, int columns) {
    if (HighsApi.Highs_getNumNz(highs) > 0) {
      return Optional.empty();
    }
    int[] sense = new int[1];
    HighsApi.Highs_getObjectiveSense(highs, sense);
    HighsColumns held = HighsColumns.of(highs, columns);
    double[] ray = new double[columns];
    for (int j = 0; j < columns; j++) {
      double better = -sense[0] * Math.signum(held.cost()[j]);
      ray[j] = Double.isInfinite(better > 0 ? held.upper()[j] : held.lower()[j]) ? better : 0;
    }
    return Optional.of(ray).filter(any -> Arrays.stream(any).anyMatch(x -> x != 0));
  }
}
