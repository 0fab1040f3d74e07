package org.gdp4j.cuts.parse;

import java.math.BigDecimal;
import java.math.BigInteger;

/** A rational number in lowest terms, with a positive denominator. */
record Fraction(BigInteger numerator, BigInteger denominator) {
  static final Fraction ZERO = of(BigDecimal.ZERO);
  static final Fraction ONE = of(BigDecimal.ONE);

  Fraction {
    BigInteger common = numerator.gcd(denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  static Fraction of(BigDecimal value) {
    int places = Math.max(0, value.scale());
    return new Fraction(value.setScale(places).unscaledValue(), BigInteger.TEN.pow(places));
  }

  Fraction negate() {
    return new Fraction(numerator.negate(), denominator);
  }

  Fraction plus(Fraction other) {
    return new Fraction(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  Fraction times(Fraction other) {
    return new Fraction(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  Fraction inverse() {
    return new Fraction(denominator, numerator);
  }

  /** Returns the least whole number whose product with this is a finite decimal. */
  Fraction decimalScale() {
    BigInteger tens = BigInteger.TEN.pow(denominator.bitLength());
    return new Fraction(denominator.divide(denominator.gcd(tens)), BigInteger.ONE);
  }

  /** Returns the exact decimal, which must be finite. */
  BigDecimal decimal() {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator));
  }
}
