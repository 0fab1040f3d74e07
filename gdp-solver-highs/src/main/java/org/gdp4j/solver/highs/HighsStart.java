package org.gdp4j.solver.highs;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Gives HiGHS a start in which every integer column has a whole value.
 *
 * <p>HiGHS would complete any other start by a search with the whole values fixed, and its callback
 * does not tell the bounds of that restricted MIP from the problem's. So the search is run from
 * here, where it is known whose bounds they are.
 */
final class HighsStart {
  /** A value this near a whole number stands for it, as at HiGHS's default tolerance. */
  private static final double WHOLE = 1e-6;

  private static final String NODE_LIMIT = "mip_max_nodes";

  private final Pointer highs;
  private final int[] integers;

  HighsStart(Pointer highs, int[] integers) {
    this.highs = highs;
    this.integers = integers;
  }

  /** Passes a start, after completing it by {@code search}, which runs HiGHS, if that is needed. */
  void pass(double[] start, Runnable search) {
    int[] whole =
        Arrays.stream(integers)
            .filter(j -> Math.abs(start[j] - Math.rint(start[j])) <= WHOLE)
            .toArray();
    if (whole.length == integers.length) {
      set(start);
    } else if (whole.length > 0) {
      completed(start, whole, search).ifPresent(this::set);
    }
  }

  private Optional<double[]> completed(double[] start, int[] fixed, Runnable search) {
    HighsColumns columns = HighsColumns.of(highs, start.length);
    double[] lower = at(columns.lower(), fixed);
    double[] upper = at(columns.upper(), fixed);
    double[] values = Arrays.stream(at(start, fixed)).map(Math::rint).toArray();
    if (IntStream.range(0, fixed.length)
        .anyMatch(i -> values[i] < lower[i] || values[i] > upper[i])) {
      return Optional.empty();
    }
    int nodes = option(NODE_LIMIT);
    try {
      HighsApi.Highs_clearSolver(highs);
      HighsApi.Highs_setIntOptionValue(highs, NODE_LIMIT, option("mip_max_start_nodes"));
      HighsApi.Highs_changeColsBoundsBySet(highs, fixed.length, fixed, values, values);
      search.run();
      if (!HighsApi.hasFeasibleSolution(highs)) {
        return Optional.empty();
      }
      double[] solution = new double[start.length];
      HighsApi.Highs_getSolution(highs, solution, null, null, null);
      return Optional.of(solution);
    } finally {
      HighsApi.Highs_changeColsBoundsBySet(highs, fixed.length, fixed, lower, upper);
      HighsApi.Highs_setIntOptionValue(highs, NODE_LIMIT, nodes);
      HighsApi.Highs_clearSolver(highs);
    }
  }

  private void set(double[] start) {
    double[] rounded = start.clone();
    Arrays.stream(integers).forEach(j -> rounded[j] = Math.rint(start[j]));
    int[] known = IntStream.range(0, start.length).filter(j -> !Double.isNaN(start[j])).toArray();
    // HiGHS reports an error for a start outside the bounds, which we are to ignore.
    HighsApi.Highs_setSparseSolution(highs, known.length, known, at(rounded, known));
  }

  private int option(String name) {
    int[] value = new int[1];
    HighsApi.Highs_getIntOptionValue(highs, name, value);
    return value[0];
  }

  private static double[] at(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(j -> values[j]).toArray();
  }
}
