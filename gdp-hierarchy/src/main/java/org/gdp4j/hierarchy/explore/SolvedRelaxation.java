package org.gdp4j.hierarchy.explore;

import static java.lang.Double.POSITIVE_INFINITY;

import org.gdp4j.transform.Size;
import org.gdp4j.transform.formulation.FormulatedMilp;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;

/**
 * A hull relaxation that has been solved.
 *
 * @param bound as a minimisation; infinite if the LP is infeasible or unbounded
 */
public record SolvedRelaxation(double bound, Size size, DualPrices multipliers) {
  /** Returns the relaxation of a model that pruning has shown to have no solution. */
  public static SolvedRelaxation infeasible(Program program) {
    return new SolvedRelaxation(
        POSITIVE_INFINITY,
        FormulatedMilp.infeasible(program).size(program, Size::new),
        DualPrices.none(program));
  }

  /** Returns a column's value in the LP's solution, or 0 if there is none. */
  public double value(int column) {
    return multipliers.value(column);
  }

  /** Returns whether this bound is as high as another. */
  public boolean reaches(double other) {
    return bound >= other
        || (Double.isFinite(other)
            && other - bound <= Tolerances.LP_OBJECTIVE * Math.max(1, Math.abs(other)));
  }
}
