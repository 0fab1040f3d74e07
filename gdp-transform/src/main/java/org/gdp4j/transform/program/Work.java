package org.gdp4j.transform.program;

import static java.lang.Double.POSITIVE_INFINITY;

import org.gdp4j.solver.Milp;

/**
 * What common operations cost, in the units of a {@link Turn}. The figures are seconds on one core,
 * fitted roughly on the generated families.
 */
public final class Work {
  private static final double LP = 3e-4;
  private static final double LP_PER_ENTRY = 3e-6;
  private static final double PROPAGATION_PER_ENTRY = 5e-8;

  private Work() {}

  /** Returns the work of loading a problem and solving its LP from cold. */
  public static double ofColdLp(Milp problem) {
    return LP + LP_PER_ENTRY * (problem.nonzeros() + problem.columns());
  }

  /** Returns the work of solving an LP again after a few bounds have changed. */
  public static double ofWarmLp(Milp problem) {
    return ofColdLp(problem) / 8;
  }

  /** Returns the work of reading so many entries of rows, as propagation does. */
  public static double ofPropagation(long entries) {
    return PROPAGATION_PER_ENTRY * entries;
  }

  /** Refuses an amount of work that an extension reports, unless it makes sense. */
  public static double checked(double units) {
    if (!(units >= 0 && units < POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("work must be finite and 0 or more, not " + units);
    }
    return units;
  }
}
