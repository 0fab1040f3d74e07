package org.gdp4j.transform.program;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Between doubles and the decimals that people wrote. */
public final class Decimals {
  /** Any decimal of this many digits survives the trip through a double. */
  private static final int SAFE_DIGITS = 15;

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
