package org.gdp4j.transform.presolve;

/**
 * Which rows presolve and the listing of terms may use. These are the constants of the exported
 * {@code Pruning}, which lies in a higher layer.
 */
public enum PruningLevel {
  /** Only the rows that say how many disjuncts are true. */
  NONE,
  /** The logic too. */
  LOGIC,
  /** All rows. */
  FULL;

  /** Returns the level that has the name of a {@code Pruning}. */
  public static PruningLevel of(Enum<?> pruning) {
    return valueOf(pruning.name());
  }
}
