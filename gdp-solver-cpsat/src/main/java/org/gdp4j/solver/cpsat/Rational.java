package org.gdp4j.solver.cpsat;

import static java.lang.Math.addExact;
import static java.lang.Math.multiplyExact;

import org.jspecify.annotations.Nullable;

/**
 * A fraction in lowest terms with a positive denominator. Its parts are longs, since those are
 * quick and CP-SAT takes nothing larger. Overflow is an {@link ArithmeticException}.
 */
record Rational(long numerator, long denominator) {
  static final Rational ZERO = new Rational(0, 1);
  static final Rational ONE = new Rational(1, 1);

  /** A decimal with more digits than this has is taken for a rounded quotient. */
  private static final double LONGEST_DECIMAL = 1e13;

  private static final long LARGEST_DENOMINATOR = 100_000;

  /** A few operations on doubles stay within this many units in the last place. */
  private static final int ULPS = 8;

  private static final double LARGEST_ERROR = 1e-9;

  static Rational of(long numerator, long denominator) {
    if (denominator == 1) {
      return new Rational(numerator, 1);
    }
    long common = gcd(numerator, denominator) * Long.signum(denominator);
    return new Rational(numerator / common, denominator / common);
  }

  /** Returns the short decimal or the simple fraction that a double stands for, if there is one. */
  static @Nullable Rational near(double value) {
    if (value == Math.rint(value)) {
      return Math.abs(value) < 0x1p53 ? new Rational((long) value, 1) : null;
    }
    long power = 1;
    for (int decimals = 1; decimals <= 18; decimals++) {
      power *= 10;
      double digits = Math.rint(value * (double) power);
      if (Math.abs(digits) < LONGEST_DECIMAL && digits / (double) power == value) {
        return of((long) digits, power);
      }
    }
    return convergent(value);
  }

  /** Walks along the continued fraction, whose convergents are the best approximations. */
  private static @Nullable Rational convergent(double value) {
    double error = Math.min(LARGEST_ERROR, ULPS * Math.ulp(value));
    double rest = Math.abs(value);
    double before = 0;
    double denominator = 1;
    while (denominator <= LARGEST_DENOMINATOR) {
      double numerator = Math.rint(value * denominator);
      if (Math.abs(numerator) < 0x1p53 && Math.abs(numerator / denominator - value) <= error) {
        return of((long) numerator, (long) denominator);
      }
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * denominator + before;
      before = denominator;
      denominator = next;
    }
    return null;
  }

  Rational minus(Rational other) {
    long common = lcm(denominator, other.denominator);
    return of(
        addExact(
            multiplyExact(numerator, common / denominator),
            multiplyExact(other.numerator, -(common / other.denominator))),
        common);
  }

  Rational times(Rational other) {
    if (denominator == 1 && other.denominator == 1) {
      return new Rational(multiplyExact(numerator, other.numerator), 1);
    }
    long first = gcd(numerator, other.denominator);
    long second = gcd(other.numerator, denominator);
    return new Rational(
        multiplyExact(numerator / first, other.numerator / second),
        multiplyExact(denominator / second, other.denominator / first));
  }

  Rational over(Rational other) {
    return times(of(/* numerator= */ other.denominator, /* denominator= */ other.numerator));
  }

  Rational abs() {
    return numerator < 0 ? new Rational(Math.negateExact(numerator), denominator) : this;
  }

  /** Returns the largest number of which both are whole multiples, or 0 if both are 0. */
  Rational gcd(Rational other) {
    return new Rational(gcd(numerator, other.numerator), lcm(denominator, other.denominator));
  }

  private static long gcd(long first, long second) {
    long a = Math.absExact(first);
    long b = Math.absExact(second);
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return a;
  }

  private static long lcm(long a, long b) {
    return a == b ? a : multiplyExact(a / gcd(a, b), b);
  }

  boolean isZero() {
    return numerator == 0;
  }

  double value() {
    return multiple(1);
  }

  double multiple(long count) {
    return (double) count * (double) numerator / (double) denominator;
  }

  // The methods that a record gets by default take longer to link than a small analysis runs.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator == that.numerator
        && denominator == that.denominator;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(31 * numerator + denominator);
  }
}
