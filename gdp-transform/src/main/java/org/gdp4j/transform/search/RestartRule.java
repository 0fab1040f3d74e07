package org.gdp4j.transform.search;

import java.util.function.DoublePredicate;
import org.gdp4j.transform.program.Box;

/**
 * Says when a running MILP should be written again. {@link OptimalityBounds} often limit the
 * variables far more than their own bounds did, and the M's shrink with them, but a solver's tree
 * keeps the old ones.
 */
final class RestartRule implements DoublePredicate {
  /** The ranges must shrink by this factor, and by it again for each unit of work that is lost. */
  private static final double LEAST_SHRINKAGE = 1.2;

  private final SolveContext context;
  private final OptimalityBounds bounds;

  /** The bounds from which the MILP was written, and the latest that were compared with them. */
  private final Box written;

  private Box seen;

  RestartRule(SolveContext context, OptimalityBounds bounds, Box written) {
    this.context = context;
    this.bounds = bounds;
    this.written = written;
    seen = written;
  }

  /** Returns the bounds for the restart. */
  Box box() {
    return seen;
  }

  /** Takes the work that the MILP has had. */
  @Override
  public boolean test(double work) {
    bounds.update(context, work);
    Box latest = bounds.box();
    if (latest.equals(seen)) {
      return false;
    }
    seen = latest;
    return bounds.shrinkage(written, latest) >= Math.pow(LEAST_SHRINKAGE, 1 + work);
  }
}
