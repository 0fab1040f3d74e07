package org.gdp4j.transform.conditioning;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.gdp4j.solver.Milp;
import org.gdp4j.transform.indexed.DirectedRounding;

/**
 * Savelsbergh's (1994) coefficient tightening, for M's that a modeller wrote. If the columns'
 * bounds let a row a x ≤ b be exceeded by at most e, no binary needs a coefficient larger than e.
 * The integer solutions stay the same.
 */
final class CoefficientTightening {
  private CoefficientTightening() {}

  static Milp of(Milp milp) {
    Milp.Builder tight = ScaledMilp.withColumns(milp, j -> 1);
    for (int r = 0; r < milp.rows(); r++) {
      double lower = milp.rowLower(r);
      double upper = milp.rowUpper(r);
      double[] values = milp.rowValues(r);
      int[] columns = milp.rowColumns(r);
      if (lower == NEGATIVE_INFINITY && upper != POSITIVE_INFINITY) {
        upper = tighten(milp, columns, values, 1, upper);
      } else if (lower != NEGATIVE_INFINITY && upper == POSITIVE_INFINITY) {
        lower = -tighten(milp, columns, values, -1, -lower);
      }
      for (int i = 0; i < columns.length; i++) {
        tight.add(columns[i], values[i]);
      }
      ScaledMilp.endRow(tight, milp, r, lower, upper);
    }
    return tight.build();
  }

  /** Tightens the values of {@code sign * values ≤ limit} in place, and returns the new limit. */
  private static double tighten(Milp milp, int[] columns, double[] values, int sign, double limit) {
    // A limit such as 1e9 - 0.1 was rounded when it was read, by more than the new row would be.
    double eased = limit == Math.rint(limit) ? limit : Math.nextUp(limit);
    double excess = -eased;
    for (int i = 0; i < columns.length; i++) {
      double a = sign * values[i];
      excess =
          DirectedRounding.addUp(
              excess,
              DirectedRounding.timesUp(a, a > 0 ? milp.upper(columns[i]) : milp.lower(columns[i])));
    }
    // A row that the bounds imply keeps coefficients of 1, and is still implied.
    double most = Math.max(1, Math.ceil(excess));
    for (int i = 0; i < columns.length; i++) {
      int j = columns[i];
      double a = sign * values[i];
      if (Math.abs(a) > most && milp.isInteger(j) && milp.lower(j) == 0 && milp.upper(j) == 1) {
        values[i] = Math.copySign(most, values[i]);
        eased = a > 0 ? DirectedRounding.addUp(DirectedRounding.addUp(eased, -a), most) : eased;
        limit = eased;
      }
    }
    return limit;
  }
}
