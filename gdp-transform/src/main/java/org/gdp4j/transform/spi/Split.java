package org.gdp4j.transform.spi;

import org.gdp4j.transform.indexed.Bounds;

/**
 * A branching on an integer column: one child has {@code column ≤ at} and the other {@code column ≥
 * at + 1}. Both must be smaller than the node.
 *
 * @param upFirst whether to search the second child first
 */
public record Split(int column, double at, boolean upFirst) {
  /** Returns the split of a Boolean that tries true first. */
  public static Split on(int bool) {
    return new Split(bool, 0, true);
  }

  /** Returns the split of an unfixed column next to a value, with the nearer child first. */
  public static Split near(int column, double value, Bounds bounds) {
    double at =
        Math.max(bounds.lower(column), Math.min(bounds.upper(column) - 1, Math.floor(value)));
    return new Split(column, at, value - at > 0.5);
  }
}
