package org.gdp4j.solver.scip;

import org.gdp4j.solver.scip.Problem.Bounded;
import org.gdp4j.solver.scip.Problem.Column;
import org.gdp4j.solver.scip.Problem.Row;

/**
 * Checks an LP's answer against the problem, in the sense of a minimisation. SCIP does not take its
 * LP solver's word either, but those checks lie above the interface that we call.
 */
final class LpCertificates {
  /** The error that is allowed in a sum, as a share of the size of its terms. */
  private static final double ROUNDING = 1e-9;

  private final Problem problem;
  private final double tolerance;

  /** Takes the absolute error that is allowed in a bound or a reduced cost. */
  LpCertificates(Problem problem, double tolerance) {
    this.problem = problem;
    this.tolerance = tolerance;
  }

  /** Returns whether the point is feasible and the duals prove its value. */
  boolean isOptimal(double[] point, double[] duals) {
    double value = 0;
    double size = 1;
    for (int j = 0; j < point.length; j++) {
      double term = problem.sign * problem.columns.get(j).cost * point[j];
      value += term;
      size += Math.abs(term);
    }
    return isInside(point, false) && value - dualBound(problem.sign, duals) <= tolerance * size;
  }

  /** Returns whether the multipliers, of which the largest is 1 in size, prove infeasibility. */
  boolean isFarkasProof(double[] multipliers) {
    return dualBound(0, multipliers) > 0;
  }

  /** Returns whether a direction, whose largest entry is 1 in size, is feasible and improves. */
  boolean isImprovingRay(double[] ray) {
    double slope = 0;
    for (int j = 0; j < ray.length; j++) {
      slope += problem.sign * problem.columns.get(j).cost * ray[j];
    }
    return slope < 0 && isInside(ray, true);
  }

  private boolean isInside(double[] point, boolean direction) {
    for (int j = 0; j < point.length; j++) {
      if (!isWithin(problem.columns.get(j), point[j], Math.abs(point[j]), direction)) {
        return false;
      }
    }
    for (Row row : problem.rows) {
      double activity = 0;
      double size = 0;
      for (int i = 0; i < row.size; i++) {
        double term = row.values[i] * point[row.columns[i]];
        activity += term;
        size += Math.abs(term);
      }
      if (!isWithin(row, activity, size, direction)) {
        return false;
      }
    }
    return true;
  }

  private boolean isWithin(Bounded line, double value, double size, boolean direction) {
    double lower = direction && Double.isFinite(line.lower) ? 0 : line.lower;
    double upper = direction && Double.isFinite(line.upper) ? 0 : line.upper;
    double slack = tolerance + ROUNDING * size;
    return value >= lower - slack && value <= upper + slack;
  }

  /** Returns the least value of weight * costs that the multipliers prove, by weak duality. */
  private double dualBound(int weight, double[] multipliers) {
    double[] reduced = new double[problem.columns.size()];
    double[] sizes = new double[reduced.length];
    double bound = 0;
    for (int r = 0; r < multipliers.length; r++) {
      if (multipliers[r] != 0) {
        Row row = problem.rows.get(r);
        bound += least(row, multipliers[r], 0);
        for (int i = 0; i < row.size; i++) {
          double term = multipliers[r] * row.values[i];
          reduced[row.columns[i]] -= term;
          sizes[row.columns[i]] += Math.abs(term);
        }
      }
    }
    for (int j = 0; j < reduced.length; j++) {
      Column column = problem.columns.get(j);
      double factor = weight * column.cost + reduced[j];
      // What rounding leaves of a zero would count for much on a column with a long range.
      if (!(Math.abs(factor) <= 1e-14 * sizes[j])) {
        bound += least(column, factor, sizes[j]);
      }
    }
    return bound;
  }

  private double least(Bounded line, double factor, double size) {
    double end = factor > 0 ? line.lower : line.upper;
    boolean negligible = Math.abs(factor) <= tolerance + ROUNDING * size;
    return Double.isInfinite(end) && negligible ? 0 : factor * end;
  }
}
