package org.gdp4j.transform.cdcl;

/**
 * The statement "view ≥ bound", packed in a long. Variable v has the views 2v for itself and 2v + 1
 * for its negative, so every bound is a lower one. A Boolean is a variable from 0 to 1.
 */
final class Literal {
  private Literal() {}

  static long of(int view, int bound) {
    return (long) view << 32 | Integer.toUnsignedLong(bound);
  }

  static long isTrue(int variable) {
    return of(2 * variable, 1);
  }

  static int view(long literal) {
    return (int) (literal >> 32);
  }

  static int bound(long literal) {
    return (int) literal;
  }

  static long not(long literal) {
    return of(view(literal) ^ 1, 1 - bound(literal));
  }
}
