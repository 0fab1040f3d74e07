package org.gdp4j.transform.program;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Between doubles and the decimals that people wrote. */
public final class Decimals {
  /** Any decimal of this many digits survives the trip through a double. */
  private static final int SAFE_DIGITS = 15;

  /** A coefficient of this many digits is taken for a rounded quotient. */
  public static final int COEFFICIENT_DIGITS = 13;

  /** The same for a bound, where dates with decimals are long and still exact. */
  public static final int BOUND_DIGITS = SAFE_DIGITS;

  private Decimals() {}

  /** Returns the shortest decimal that reads as this double: 0.9, and not 0.90000000000000002. */
  public static BigDecimal of(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return BigDecimal.valueOf((long) value);
    }
    BigDecimal binary = new BigDecimal(value);
    for (int digits = SAFE_DIGITS; ; digits++) {
      BigDecimal decimal = binary.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (decimal.doubleValue() == value) {
        return decimal.stripTrailingZeros();
      }
    }
  }

  /**
   * Returns how far a number may be from the one that was meant: 0 for a whole number or a decimal
   * of fewer digits than these, and a unit in the last place for the likes of 1 / 3.
   */
  public static double uncertainty(double value, int digits) {
    return value == Math.rint(value) || of(value).precision() < digits ? 0 : Math.ulp(value);
  }

  /** Returns the nearest double. */
  public static double quotient(BigDecimal a, BigDecimal b) {
    return a.divide(b, MathContext.DECIMAL128).doubleValue() + 0.0;
  }

  /** Returns a double that, read by {@link #of}, is at most a / b, for b > 0. */
  public static double quotientDown(BigDecimal a, BigDecimal b) {
    double value = quotient(a, b);
    while (of(value).multiply(b).compareTo(a) > 0) {
      value = Math.nextDown(value);
    }
    return value;
  }
}
