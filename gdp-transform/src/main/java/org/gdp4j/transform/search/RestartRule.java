package org.gdp4j.transform.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.DoublePredicate;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;

/**
 * Says when a running MILP should be written again. A solution's value often limits the variables
 * far more than their bounds did, and the M's shrink with them, but a solver's tree keeps the old
 * ones.
 */
final class RestartRule implements DoublePredicate {
  /**
   * A MILP that is solved with less work is never restarted. Later, it looks as the work doubles.
   */
  private static final double FIRST_LOOK = 0.3;

  /** The ranges of the disjuncts' variables must shrink by this factor in the geometric mean. */
  private static final double LEAST_SHRINKAGE = 2;

  /** A variable that becomes fixed, or gets its first bound, counts as this factor. */
  private static final double MOST_SHRINKAGE = 100;

  private final SolveContext context;
  private double nextLook = FIRST_LOOK;
  private double lookedAt = POSITIVE_INFINITY;

  RestartRule(SolveContext context) {
    this.context = context;
  }

  @Override
  public boolean test(double work) {
    if (work < nextLook || context.budget().isSpent()) {
      return false;
    }
    double value = context.incumbent().valueShown();
    if (value >= lookedAt) {
      return false;
    }
    nextLook = 2 * work;
    lookedAt = value;
    Program program = context.model();
    Box box = context.problem().plan().box();
    Propagator below = new Propagator(program, box, PruningLevel.FULL);
    below.cutOff(value);
    return below.propagate()
        && program.disjunctions().stream()
                .flatMapToInt(program::variablesOf)
                .distinct()
                .filter(j -> !box.isFixed(j))
                .mapToDouble(j -> Math.log(shrinkage(box, below.box(), j)))
                .average()
                .orElse(0)
            >= Math.log(LEAST_SHRINKAGE);
  }

  private static double shrinkage(Box before, Box after, int column) {
    double left = after.upper(column) - after.lower(column);
    return left == POSITIVE_INFINITY
        ? 1
        : Math.min(MOST_SHRINKAGE, (before.upper(column) - before.lower(column)) / left);
  }
}
