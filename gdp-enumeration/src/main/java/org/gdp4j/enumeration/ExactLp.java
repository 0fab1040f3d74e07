package org.gdp4j.enumeration;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A small LP solved without rounding. It runs the simplex method with Bland's rule on the dual, in
 * whole numbers by Edmonds's fraction-free pivots. It shares no code with the solvers that it
 * checks.
 */
final class ExactLp {
  private final int n;

  /** Each is Σ form[i] x[i] + form[n] ≤ 0. */
  private final List<BigInteger[]> rows = new ArrayList<>();

  ExactLp(int variables) {
    n = variables;
  }

  void requireAtMostZero(BigDecimal[] form) {
    rows.add(whole(form));
  }

  private static int decimals(BigDecimal[] form) {
    return Arrays.stream(form).mapToInt(BigDecimal::scale).reduce(0, Math::max);
  }

  private static BigInteger[] whole(BigDecimal[] form) {
    int decimals = decimals(form);
    return Arrays.stream(form)
        .map(a -> a.movePointRight(decimals).toBigIntegerExact())
        .toArray(BigInteger[]::new);
  }

  /** Returns the least value of the form: infinity if infeasible, minus infinity if unbounded. */
  double minimum(BigDecimal[] objective) {
    Dual dual = new Dual(whole(objective));
    if (!dual.findFeasible()) {
      BigDecimal[] zero = new BigDecimal[n + 1];
      Arrays.fill(zero, BigDecimal.ZERO);
      return minimum(zero) == POSITIVE_INFINITY ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
    }
    return dual.maximise(n)
        ? new BigDecimal(dual.table[n][rows.size()].negate(), decimals(objective))
            .divide(new BigDecimal(dual.determinant), MathContext.DECIMAL128)
            .doubleValue()
        : POSITIVE_INFINITY;
  }

  /**
   * The multipliers λ ≥ 0 of the rows that cancel the objective. The table has an equation for each
   * variable, then the dual's objective, and then that of the first phase. Its last column holds
   * the right sides, and all entries are over the determinant.
   */
  private final class Dual {
    final BigInteger[][] table = new BigInteger[n + 2][rows.size() + 1];
    BigInteger determinant = BigInteger.ONE;

    /** Each equation's basic column, which is negative for an artificial one. */
    private final int[] basis = IntStream.range(-n, 0).toArray();

    private final int last = rows.size();

    Dual(BigInteger[] objective) {
      Arrays.fill(table[n + 1], BigInteger.ZERO);
      for (int i = 0; i <= n; i++) {
        for (int k = 0; k < last; k++) {
          table[i][k] = rows.get(k)[i];
        }
        table[i][last] = objective[i].negate();
        if (i < n && table[i][last].signum() < 0) {
          negate(i);
        }
        for (int k = 0; k <= last && i < n; k++) {
          table[n + 1][k] = table[n + 1][k].add(table[i][k]);
        }
      }
    }

    private void negate(int equation) {
      Arrays.setAll(table[equation], k -> table[equation][k].negate());
    }

    boolean findFeasible() {
      if (!maximise(n + 1) || table[n + 1][last].signum() != 0) {
        return false;
      }
      for (int i = 0; i < n; i++) {
        for (int k = 0; k < last && basis[i] < 0; k++) {
          if (table[i][k].signum() < 0) {
            negate(i);
          }
          if (table[i][k].signum() > 0) {
            pivot(i, k);
          }
        }
      }
      return true;
    }

    /** Returns whether the objective in one line of the table is bounded. */
    boolean maximise(int line) {
      for (int k = 0; k < last; k++) {
        if (table[line][k].signum() > 0) {
          int leaving = leaving(k);
          if (leaving < 0) {
            return false;
          }
          pivot(leaving, k);
          k = -1;
        }
      }
      return true;
    }

    private int leaving(int column) {
      int best = -1;
      for (int i = 0; i < n; i++) {
        if (table[i][column].signum() > 0) {
          int order =
              best < 0
                  ? -1
                  : table[i][last]
                      .multiply(table[best][column])
                      .compareTo(table[best][last].multiply(table[i][column]));
          best = order < 0 || (order == 0 && basis[i] < basis[best]) ? i : best;
        }
      }
      return best;
    }

    private void pivot(int equation, int column) {
      BigInteger[] chosen = table[equation];
      for (int i = 0; i < table.length; i++) {
        BigInteger factor = table[i][column];
        for (int k = 0; k <= last && i != equation; k++) {
          table[i][k] =
              table[i][k]
                  .multiply(chosen[column])
                  .subtract(factor.multiply(chosen[k]))
                  .divide(determinant);
        }
      }
      determinant = chosen[column];
      basis[equation] = column;
    }
  }
}
