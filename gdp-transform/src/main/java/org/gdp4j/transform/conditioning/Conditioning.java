package org.gdp4j.transform.conditioning;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.program.Program;

/**
 * Whether a solver's word on a MILP can be taken. Its tolerances are absolute: it accepts 1e-6 as a
 * binary's 0, and 1e-7 as a reduced cost of 0. A false solution is caught by the check; a false
 * bound or a false "infeasible" would not be.
 */
public final class Conditioning {
  /** A relaxation that must be reliable uses no bound larger than this. */
  public static final double MODERATE = 1e5;

  /**
   * The largest trusted {@linkplain CoefficientRange span}: a fiftieth of a step at a tolerance of
   * 1e-8. On random schedules, HiGHS 1.12 gave false bounds from a span of 4e6, even at 1e-9.
   */
  static final double MAX_SPAN = 2e6;

  /** The largest trusted ratio of two variables' coefficients in a row. */
  private static final double MAX_RATIO = 5e6;

  /** A solver may overlook a cost below this, which matters on a range above {@link #LONG}. */
  private static final double FAINT_COST = 1e-6;

  private static final double LONG = 1e3;

  /** A solver may take a shorter range for a point. */
  private static final double SHORT = 5e-4;

  private static final double RELATIVELY_SHORT = 1e-7;

  private Conditioning() {}

  /** Returns whether a problem is within all these limits as it stands. */
  public static boolean isTrusted(Milp milp, Program program) {
    return isWellScaled(milp, program) && new CoefficientRange(milp, program).span() <= MAX_SPAN;
  }

  /** Returns whether the costs, the ranges and the variables' coefficients are. */
  static boolean isWellScaled(Milp milp, Program program) {
    double largest =
        IntStream.range(0, milp.columns()).mapToDouble(j -> Math.abs(milp.cost(j))).max().orElse(0);
    double faint = FAINT_COST * Math.min(1, largest);
    for (int j = 0; j < milp.columns(); j++) {
      double cost = Math.abs(milp.cost(j));
      double range = range(milp, j);
      if ((cost > 0 && cost < faint && range > LONG)
          || (j < program.variables()
              && range > 0
              && range < Math.max(SHORT, RELATIVELY_SHORT * Math.abs(milp.lower(j))))) {
        return false;
      }
    }
    return IntStream.range(0, milp.rows()).allMatch(r -> isWellScaled(milp, r));
  }

  /**
   * No variable may dwarf another. A fixed variable counts too: a solver that does not presolve
   * scales the row by it.
   */
  private static boolean isWellScaled(Milp milp, int row) {
    double largest = 0;
    double smallest = POSITIVE_INFINITY;
    for (int e = milp.rowStart(row); e < milp.rowStart(row + 1); e++) {
      if (!isSwitch(milp, milp.entryColumn(e))) {
        largest = Math.max(largest, Math.abs(milp.entryValue(e)));
        smallest = Math.min(smallest, Math.abs(milp.entryValue(e)));
      }
    }
    return largest <= MAX_RATIO * smallest;
  }

  /** Returns whether a column is a binary, or a term's weight. */
  static boolean isSwitch(Milp milp, int column) {
    return milp.lower(column) >= 0
        && milp.upper(column) <= 1
        && (milp.isInteger(column) || range(milp, column) == 1);
  }

  static double range(Milp milp, int column) {
    return milp.upper(column) - milp.lower(column);
  }
}
