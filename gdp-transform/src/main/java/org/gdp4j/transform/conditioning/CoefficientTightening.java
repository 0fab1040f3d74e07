package org.gdp4j.transform.conditioning;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Decimals;
import org.gdp4j.transform.program.Program;

/**
 * Savelsbergh's (1994) coefficient tightening, for M's that a modeller wrote. If the columns'
 * bounds let a row a x ≤ b be exceeded by at most e, no binary needs a coefficient larger than e.
 * The integer solutions stay the same.
 */
public final class CoefficientTightening {
  /** A program keeps a row as written unless one of its M's is this many times too large. */
  private static final double WORTHWHILE = 10;

  private CoefficientTightening() {}

  /** Tightens a program's own rows within its declared bounds, so that every search gains. */
  public static Program of(Program program) {
    Box box = program.declared();
    IntPredicate binary = j -> program.isInteger(j) && box.lower(j) == 0 && box.upper(j) == 1;
    return program.rewritten(
        row -> {
          if (row.norm() < WORTHWHILE
              || row.scale() != 1
              || row.sides().size() != 1
              || row.columns().noneMatch(binary)) {
            return row;
          }
          Side side = row.sides().get(0);
          int[] columns = row.columns().toArray();
          double[] values = IntStream.range(0, row.size()).mapToDouble(row::value).toArray();
          double eased = tighten(box, binary, columns, values, side.sign(), side.limit());
          if (IntStream.range(0, row.size())
              .allMatch(i -> Math.abs(row.value(i)) < WORTHWHILE * Math.abs(values[i]))) {
            return row;
          }
          double limit = inDecimals(side, values).orElse(eased);
          return side.sign() > 0
              ? Row.of(row.name(), columns, values, NEGATIVE_INFINITY, limit)
              : Row.of(row.name(), columns, values, -limit, POSITIVE_INFINITY);
        });
  }

  /** Returns the new limit as the modeller would have written it, unless a number was rounded. */
  private static OptionalDouble inDecimals(Side side, double[] tightened) {
    boolean exact = Decimals.uncertainty(side.limit(), Decimals.BOUND_DIGITS) == 0;
    BigDecimal limit = Decimals.of(side.limit());
    for (int i = 0; i < tightened.length; i++) {
      double a = side.value(i);
      if (a > Math.abs(tightened[i])) {
        exact &= Decimals.uncertainty(a, Decimals.COEFFICIENT_DIGITS) == 0;
        limit = limit.subtract(Decimals.of(a)).add(Decimals.of(Math.abs(tightened[i])));
      }
    }
    return exact ? OptionalDouble.of(limit.doubleValue()) : OptionalDouble.empty();
  }

  static Milp of(Milp milp) {
    Bounds bounds =
        new Bounds() {
          @Override
          public double lower(int column) {
            return milp.lower(column);
          }

          @Override
          public double upper(int column) {
            return milp.upper(column);
          }
        };
    IntPredicate binary = j -> milp.isInteger(j) && milp.lower(j) == 0 && milp.upper(j) == 1;
    Milp.Builder tight = ScaledMilp.withColumns(milp, j -> 1);
    for (int r = 0; r < milp.rows(); r++) {
      double lower = milp.rowLower(r);
      double upper = milp.rowUpper(r);
      double[] values = milp.rowValues(r);
      int[] columns = milp.rowColumns(r);
      if (lower == NEGATIVE_INFINITY && upper != POSITIVE_INFINITY) {
        upper = tighten(bounds, binary, columns, values, 1, upper);
      } else if (lower != NEGATIVE_INFINITY && upper == POSITIVE_INFINITY) {
        lower = -tighten(bounds, binary, columns, values, -1, -lower);
      }
      for (int i = 0; i < columns.length; i++) {
        tight.add(columns[i], values[i]);
      }
      ScaledMilp.endRow(tight, milp, r, lower, upper);
    }
    return tight.build();
  }

  /** Tightens the values of {@code sign * values ≤ limit} in place, and returns the new limit. */
  private static double tighten(
      Bounds bounds, IntPredicate binary, int[] columns, double[] values, int sign, double limit) {
    // A limit such as 1e9 - 0.1 was rounded when it was read, by more than the new row would be.
    double eased = limit == Math.rint(limit) ? limit : Math.nextUp(limit);
    double excess = -eased;
    for (int i = 0; i < columns.length; i++) {
      double a = sign * values[i];
      excess =
          DirectedRounding.addUp(
              excess,
              DirectedRounding.timesUp(
                  a, a > 0 ? bounds.upper(columns[i]) : bounds.lower(columns[i])));
    }
    // A row that the bounds imply keeps coefficients of 1, and is still implied.
    double most = Math.max(1, Math.ceil(excess));
    for (int i = 0; i < columns.length; i++) {
      int j = columns[i];
      double a = sign * values[i];
      if (Math.abs(a) > most && binary.test(j)) {
        values[i] = Math.copySign(most, values[i]);
        eased = a > 0 ? DirectedRounding.addUp(DirectedRounding.addUp(eased, -a), most) : eased;
        limit = eased;
      }
    }
    return limit;
  }
}
