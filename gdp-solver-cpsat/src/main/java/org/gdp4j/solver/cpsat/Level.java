package org.gdp4j.solver.cpsat;

import java.util.List;
import org.gdp4j.transform.indexed.IndexedModel;

/**
 * The values that a {@link Form} takes where one row is tight: a constant plus any multiple of a
 * period, which comes from the row's discrete columns.
 *
 * @param magnitude no such value is larger in size
 * @param guard the disjunct that must be true, or {@link IndexedModel#NONE}
 * @param source the row or bound, as a message names it
 */
record Level(Rational constant, Rational period, double magnitude, int guard, String source) {
  /** Returns the largest number that divides all the values. */
  Rational step() {
    return constant.gcd(period);
  }

  Level over(Rational divisor) {
    return new Level(
        constant.over(divisor),
        period.over(divisor).abs(),
        magnitude / Math.abs(divisor.value()),
        guard,
        source);
  }

  /** Returns one level with all the values of these, and perhaps more. */
  static Level covering(List<Level> levels) {
    Rational step = Rational.ZERO;
    double magnitude = 0;
    for (Level level : levels) {
      step = step.gcd(level.step());
      magnitude = Math.max(magnitude, level.magnitude);
    }
    return new Level(Rational.ZERO, step, magnitude, IndexedModel.NONE, levels.get(0).source);
  }
}
