package org.gdp4j.transform.indexed;

/**
 * Arithmetic that rounds in a chosen direction, so that a derived bound or an M errs on the valid
 * side. An exact result stays exact.
 */
public final class DirectedRounding {
  private DirectedRounding() {}

  /** Returns the least double at or above a + b. */
  public static double addUp(double a, double b) {
    double sum = a + b;
    double partOfB = sum - a;
    double lost = (a - (sum - partOfB)) + (b - partOfB);
    return lost > 0 ? Math.nextUp(sum) : sum;
  }

  /** Returns the least double at or above a * b. */
  public static double timesUp(double a, double b) {
    double product = a * b;
    return Math.fma(a, b, -product) > 0 ? Math.nextUp(product) : product;
  }

  /** Returns the least double at or above a / b, for b > 0. */
  public static double overUp(double a, double b) {
    double quotient = a / b;
    return Math.fma(quotient, b, -a) < 0 ? Math.nextUp(quotient) : quotient;
  }

  /** Returns the greatest double at or below a + b. */
  public static double addDown(double a, double b) {
    return 0 - addUp(-a, -b);
  }
}
