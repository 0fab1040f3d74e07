package org.gdp4j.transform.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;

/** A vector of rational numbers with one positive denominator. */
public final class RationalVector {
  private final BigDecimal[] numerators;
  private final BigDecimal denominator;

  public RationalVector(BigDecimal[] numerators, BigDecimal denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /**
   * Guesses the fractions that some numbers approximate, by continued fractions.
   *
   * @param error how far each may be from its fraction
   * @return nothing if that takes a larger denominator than {@code most}
   */
  public static Optional<RationalVector> near(
      BigDecimal[] values, BigDecimal error, BigDecimal most) {
    BigDecimal denominator = BigDecimal.ONE;
    for (BigDecimal value : values) {
      if (value.signum() != 0) {
        denominator =
            denominator.multiply(
                denominator(value.multiply(denominator), error.multiply(denominator)));
      }
      if (denominator.compareTo(most) > 0) {
        return Optional.empty();
      }
    }
    BigDecimal[] numerators = new BigDecimal[values.length];
    for (int i = 0; i < values.length; i++) {
      numerators[i] = values[i].multiply(denominator).setScale(0, RoundingMode.HALF_EVEN);
    }
    return Optional.of(new RationalVector(numerators, denominator));
  }

  /** Returns the denominator of the first convergent within the error. */
  private static BigDecimal denominator(BigDecimal value, BigDecimal error) {
    // Euclid's remainders are the distances from q * value to an integer.
    BigDecimal above = BigDecimal.ONE;
    BigDecimal rest = value.subtract(value.setScale(0, RoundingMode.FLOOR));
    BigDecimal before = BigDecimal.ZERO;
    BigDecimal q = BigDecimal.ONE;
    while (rest.compareTo(error.multiply(q)) > 0) {
      BigDecimal times = above.divide(rest, 0, RoundingMode.FLOOR);
      BigDecimal nextRest = above.subtract(times.multiply(rest));
      BigDecimal nextQ = before.add(times.multiply(q));
      above = rest;
      rest = nextRest;
      before = q;
      q = nextQ;
    }
    return q;
  }

  /** Returns the same numbers with the factors 2 and 5 of the denominator moved into decimals. */
  public RationalVector decimal() {
    BigInteger rest = denominator.toBigIntegerExact();
    for (BigInteger g = rest.gcd(BigInteger.TEN);
        !g.equals(BigInteger.ONE);
        g = rest.gcd(BigInteger.TEN)) {
      rest = rest.divide(g);
    }
    BigDecimal factor = new BigDecimal(rest).divide(denominator);
    return new RationalVector(
        Arrays.stream(numerators).map(factor::multiply).toArray(BigDecimal[]::new),
        new BigDecimal(rest));
  }

  /** Returns these numbers times a power of ten. */
  public RationalVector shifted(int digits) {
    return new RationalVector(
        Arrays.stream(numerators).map(n -> n.scaleByPowerOfTen(digits)).toArray(BigDecimal[]::new),
        denominator);
  }

  public BigDecimal numerator(int index) {
    return numerators[index];
  }

  public BigDecimal denominator() {
    return denominator;
  }

  BigDecimal[] numerators() {
    return numerators;
  }
}
