package org.gdp4j.solver.cpsat;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is known so far of the columns' values at a vertex: a step that divides each, and a size.
 */
final class Lattice {
  private final Problem problem;
  private final @Nullable Rational[] steps;
  private final double[] magnitudes;

  /** Starts with the integer columns. */
  Lattice(Problem problem) {
    this.problem = problem;
    steps = new Rational[problem.model().columns()];
    magnitudes = new double[steps.length];
    for (int j = 0; j < steps.length; j++) {
      if (!problem.isContinuous(j)) {
        set(j, Rational.ONE, Double.POSITIVE_INFINITY);
      }
    }
  }

  boolean has(int column) {
    return steps[column] != null;
  }

  /** Returns the step, which is 0 for a column that is 0 at every vertex. */
  Rational step(int column) {
    return Objects.requireNonNull(steps[column]);
  }

  double magnitude(int column) {
    return magnitudes[column];
  }

  void set(int column, Rational step, double magnitude) {
    steps[column] = step.abs();
    magnitudes[column] = Math.min(magnitude, problem.magnitude(column));
  }
}
