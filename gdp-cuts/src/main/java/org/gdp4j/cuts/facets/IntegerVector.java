package org.gdp4j.cuts.facets;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gdp4j.cuts.relaxation.Halfspace;
import org.gdp4j.transform.exact.DecimalLp;
import org.jspecify.annotations.Nullable;

/**
 * A vector of integers with no common factor, in homogeneous coordinates. As a point it is (t, z)
 * for z / t, or with t = 0 a direction. As a row it is (-b, a) for a z ≥ b.
 */
public final class IntegerVector {
  /** Doubles give the right sign of a sum that exceeds this share of its terms' absolute values. */
  private static final double CLEAR = 1e-12;

  /** Doubles add and multiply integers exactly up to this size. */
  private static final double EXACT = 0x1p52;

  private final BigInteger[] values;
  private final double[] rounded;

  /** Divides the values by their common factor. */
  IntegerVector(BigInteger[] given) {
    BigInteger common = BigInteger.ZERO;
    for (int i = 0; i < given.length && !common.equals(BigInteger.ONE); i++) {
      common = common.gcd(given[i]);
    }
    values = given;
    rounded = new double[given.length];
    for (int i = 0; i < given.length; i++) {
      values[i] = common.compareTo(BigInteger.ONE) > 0 ? given[i].divide(common) : given[i];
      rounded[i] = values[i].doubleValue();
    }
  }

  /** Returns a positive multiple of some decimals. */
  static IntegerVector of(BigDecimal[] values) {
    int scale = Arrays.stream(values).mapToInt(BigDecimal::scale).max().orElse(0);
    return new IntegerVector(
        Arrays.stream(values)
            .map(value -> value.scaleByPowerOfTen(scale).toBigIntegerExact())
            .toArray(BigInteger[]::new));
  }

  /** Returns a row with this many entries, given the entry of each of its columns. */
  static IntegerVector of(Halfspace row, int size, IntUnaryOperator entry) {
    BigDecimal[] values = DecimalLp.zeros(size);
    values[0] = row.bound().negate();
    for (int i = 0; i < row.size(); i++) {
      values[entry.applyAsInt(row.column(i))] = row.value(i);
    }
    return of(values);
  }

  static IntegerVector unit(int size, int entry) {
    return from(size, i -> i == entry ? BigInteger.ONE : BigInteger.ZERO);
  }

  static IntegerVector from(int size, IntFunction<BigInteger> value) {
    return new IntegerVector(IntStream.range(0, size).mapToObj(value).toArray(BigInteger[]::new));
  }

  public int size() {
    return values.length;
  }

  public BigInteger get(int entry) {
    return values[entry];
  }

  IntegerVector negated() {
    return from(size(), i -> values[i].negate());
  }

  /** Returns this row or its negative, whichever has a positive first coefficient. */
  public IntegerVector oriented() {
    int first =
        IntStream.range(1, size())
            .map(i -> values[i].signum())
            .filter(s -> s != 0)
            .findFirst()
            .orElse(1);
    return first > 0 ? this : negated();
  }

  BigInteger dot(IntegerVector other) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < values.length; i++) {
      if (rounded[i] != 0 && other.rounded[i] != 0) {
        sum = sum.add(values[i].multiply(other.values[i]));
      }
    }
    return sum;
  }

  /** Returns the exact sign of the dot product, mostly without big numbers. */
  int sign(IntegerVector other) {
    double sum = 0;
    double size = 0;
    for (int i = 0; i < rounded.length; i++) {
      double part = rounded[i] * other.rounded[i];
      sum += part;
      size += Math.abs(part);
    }
    return size < EXACT || Math.abs(sum) > CLEAR * size
        ? (int) Math.signum(sum)
        : dot(other).signum();
  }

  /**
   * Returns a positive multiple of this plus a multiple of {@code by}, orthogonal to {@code
   * normal}.
   */
  IntegerVector cancelled(IntegerVector by, IntegerVector normal) {
    BigInteger mine = dot(normal);
    if (mine.signum() == 0) {
      return this;
    }
    BigInteger other = by.dot(normal);
    BigInteger times = other.signum() > 0 ? mine : mine.negate();
    return from(
        size(), i -> values[i].multiply(other.abs()).subtract(by.values[i].multiply(times)));
  }

  /** Returns how many entries after the first are not 0. */
  int terms() {
    return (int) Arrays.stream(rounded).skip(1).filter(value -> value != 0).count();
  }

  /** Returns the machine words of the longest entry. */
  int words() {
    return 1 + Arrays.stream(values).mapToInt(BigInteger::bitLength).max().orElse(0) / Integer.SIZE;
  }

  BigInteger length() {
    return Arrays.stream(values).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IntegerVector that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
