package org.gdp4j.transform.indexed;

/**
 * A lower and an upper bound for each column of an {@link IndexedModel}. Either may be infinite.
 */
public interface Bounds {
  /** Returns a column's lower bound. A Boolean whose lower bound is 1 is true. */
  double lower(int column);

  /** Returns a column's upper bound. A Boolean whose upper bound is 0 is false. */
  double upper(int column);
}
