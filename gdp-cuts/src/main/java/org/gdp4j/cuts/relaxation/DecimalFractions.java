package org.gdp4j.cuts.relaxation;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** Converts between fractions and finite decimals without rounding. */
public final class DecimalFractions {
  private DecimalFractions() {}

  /** Returns the fraction that a decimal stands for. */
  public static BigFraction of(BigDecimal value) {
    int places = Math.max(0, value.scale());
    return BigFraction.of(value.setScale(places).unscaledValue(), BigInteger.TEN.pow(places));
  }

  /** Returns the least positive integer whose product with a fraction is a finite decimal. */
  public static BigInteger multiplier(BigFraction value) {
    // A BigFraction may keep its sign in the denominator.
    BigInteger denominator = value.getDenominator().abs();
    return denominator.divide(denominator.gcd(BigInteger.TEN.pow(denominator.bitLength())));
  }

  /**
   * Returns the decimal that equals a fraction.
   *
   * @throws ArithmeticException if there is no finite one
   */
  public static BigDecimal decimal(BigFraction value) {
    return new BigDecimal(value.getNumerator()).divide(new BigDecimal(value.getDenominator()));
  }
}
