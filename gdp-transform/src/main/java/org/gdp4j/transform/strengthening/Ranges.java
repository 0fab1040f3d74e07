package org.gdp4j.transform.strengthening;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;

/** The variables that give the M's their size, and a measure of how much their ranges shrink. */
public final class Ranges {
  /** A variable that becomes fixed, or gets its first bound, counts as this factor. */
  private static final double MOST_SHRINKAGE = 100;

  private final BitSet columns = new BitSet();

  /** Takes the variables of the disjuncts' rows that a box leaves open. */
  public Ranges(Program program, Box box) {
    program.disjunctions().stream()
        .flatMapToInt(program::variablesOf)
        .filter(j -> !box.isFixed(j))
        .forEach(columns::set);
  }

  BitSet columns() {
    return columns;
  }

  /** Returns the factor by which their ranges shrink, in the geometric mean. */
  public double shrinkage(Bounds before, Bounds after) {
    return Math.exp(
        columns.stream()
            .mapToDouble(j -> Math.log(shrinkage(before, after, j)))
            .average()
            .orElse(0));
  }

  private static double shrinkage(Bounds before, Bounds after, int column) {
    double had = before.upper(column) - before.lower(column);
    double left = after.upper(column) - after.lower(column);
    return left == POSITIVE_INFINITY || had == 0 ? 1 : Math.min(MOST_SHRINKAGE, had / left);
  }
}
