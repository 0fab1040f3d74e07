package org.gdp4j.transform.pricing;

import java.util.List;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;

/**
 * A point of one of a group's terms, or a direction in which one is unbounded. A hull is made of
 * these.
 *
 * @param values those of the group's columns
 */
public record Generator(List<Double> values, boolean ray) {
  /**
   * A value below this share of 1, or of a shorter range, is rounding error. Left in, it would
   * upset the master's scaling.
   */
  private static final double SPECK = 1e-8;

  /** The same for a ray. It is smaller, since a long step along a ray magnifies what is dropped. */
  private static final double RAY_SPECK = 1e-12;

  /** Takes a solution of an LP whose first columns are the group's. */
  static Generator of(double[] values, Milp lp, boolean ray) {
    return new Generator(
        IntStream.range(0, values.length)
            .mapToObj(
                k -> {
                  double reach = Math.max(Math.abs(lp.lower(k)), Math.abs(lp.upper(k)));
                  return Math.abs(values[k]) <= (ray ? RAY_SPECK : SPECK * Math.min(1, reach))
                      ? 0
                      : values[k];
                })
            .toList(),
        ray);
  }

  public double value(double[] costs) {
    double sum = 0;
    for (int k = 0; k < costs.length; k++) {
      sum += costs[k] * values.get(k);
    }
    return sum;
  }
}
