package org.gdp4j.cuts.separation;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.math.BigDecimal;
import java.util.Arrays;
import org.gdp4j.cuts.relaxation.Halfspace;
import org.gdp4j.cuts.relaxation.Polyhedron;
import org.gdp4j.transform.exact.RationalVector;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.program.Decimals;

/**
 * A safe dual bound (Neumaier and Shcherbina, 2004) on β z over one term, from any multipliers θ:
 *
 * <pre>  β z ≥ θ a + Σ_j least of (β - θ A)_j z_j within its bounds.</pre>
 *
 * Nothing that the solver claims is trusted. Poor multipliers give a weak bound, never a false one.
 * Every rounding is charged to the safe side, since the result becomes the right-hand side of a
 * cut; {@code lp.SafeDualBound} forgives rounding errors, since it only confirms a solver's value.
 */
final class TermSafeDualBound {
  /** The largest relative error of one operation, or of reading one decimal as a double. */
  private static final double EPSILON = Math.ulp(1.0);

  /** Multipliers that are this near to simple fractions are also tried as those fractions. */
  private static final BigDecimal SNAP = new BigDecimal("1e-9");

  private static final BigDecimal SIMPLE = new BigDecimal("1e7");

  private final Polyhedron polyhedron;
  private final ColumnRanges ranges;
  private final double[] theta;

  /** The entries of θ A by position, and a bound on the error of each. */
  private final double[] sums;

  private final double[] errors;
  private double constant;

  /** Takes one multiplier for each of the polyhedron's rows, times a positive factor. */
  TermSafeDualBound(
      Polyhedron polyhedron, double[] multipliers, double factor, ColumnRanges ranges) {
    this.polyhedron = polyhedron;
    this.ranges = ranges;
    theta = new double[multipliers.length];
    sums = new double[polyhedron.size()];
    errors = new double[sums.length];
    for (int r = 0; r < theta.length; r++) {
      Halfspace row = polyhedron.rows().get(r);
      theta[r] = multipliers[r] > 0 || row.isEquality() ? multipliers[r] * factor : 0;
      for (int i = 0; i < row.size() && theta[r] != 0; i++) {
        int k = polyhedron.position(row.column(i));
        double part = theta[r] * row.roundedValue(i);
        sums[k] += part;
        errors[k] += EPSILON * (2 * Math.abs(part) + Math.abs(sums[k]));
      }
      constant = plus(constant, theta[r] * row.roundedBound());
    }
  }

  /** Returns a lower bound on sum + part, where the part came from a few rounded operations. */
  private static double plus(double sum, double part) {
    return part == 0 ? sum : -DirectedRounding.addUp(-sum, 4 * EPSILON * Math.abs(part) - part);
  }

  private double end(int position, int sign) {
    Halfspace bound = polyhedron.bound(position, sign);
    return bound == null
        ? ranges.end(polyhedron.column(position), sign)
        : sign * bound.roundedBound();
  }

  /**
   * Returns how far a coefficient must move in one direction so that its column's missing bound
   * does not make the result infinite. It is 0 or less if the coefficient need not move.
   */
  double tilt(int position, double beta, int direction) {
    return Double.isFinite(end(position, -direction))
        ? 0
        : errors[position] - direction * (beta - sums[position]);
  }

  /** Returns a bound that holds whether the data are read as decimals or as doubles. */
  double least(double[] beta) {
    double least = constant;
    for (int k = 0; k < beta.length; k++) {
      double rest = beta[k] - sums[k];
      double error = errors[k] + EPSILON * (Math.abs(beta[k]) + Math.abs(rest));
      least = plus(least, Math.min(lowest(k, rest - error), lowest(k, rest + error)));
      if (least == NEGATIVE_INFINITY) {
        break;
      }
    }
    return least;
  }

  private double lowest(int position, double coefficient) {
    return coefficient == 0 ? 0 : coefficient * end(position, coefficient > 0 ? 1 : -1);
  }

  /**
   * Returns the bound in exact arithmetic, with the multipliers rounded to simple fractions, or
   * minus infinity if no such fractions are near. This loses nothing to rounding, and needs no
   * bound on a column that cancels.
   */
  double exactLeast(double[] beta) {
    BigDecimal[] near =
        Arrays.stream(theta).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    RationalVector simple = RationalVector.near(near, SNAP, SIMPLE).orElse(null);
    if (simple == null) {
      return NEGATIVE_INFINITY;
    }
    BigDecimal[] multipliers = new BigDecimal[theta.length];
    Arrays.setAll(multipliers, simple::numerator);
    BigDecimal least = BigDecimal.ZERO;
    for (int r = 0; r < theta.length; r++) {
      least = least.add(multipliers[r].multiply(polyhedron.rows().get(r).bound()));
    }
    BigDecimal[] target = new BigDecimal[beta.length];
    Arrays.setAll(target, k -> Decimals.of(beta[k]).multiply(simple.denominator()));
    BigDecimal[] rest = polyhedron.residual(target, multipliers);
    for (int k = 0; k < rest.length; k++) {
      int sign = rest[k].signum();
      Halfspace bound = sign == 0 ? null : polyhedron.bound(k, sign);
      if (bound != null) {
        least = least.add(rest[k].abs().multiply(bound.bound()));
      } else if (sign != 0) {
        double end = plus(0, sign * end(k, sign));
        if (Double.isInfinite(end)) {
          return NEGATIVE_INFINITY;
        }
        least = least.add(rest[k].abs().multiply(new BigDecimal(end)));
      }
    }
    return Decimals.quotientDown(least, simple.denominator());
  }
}
