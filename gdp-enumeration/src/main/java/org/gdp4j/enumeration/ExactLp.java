package org.gdp4j.enumeration;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** A tiny LP solved without rounding, by Fourier-Motzkin elimination with Chernikov's rule. */
final class ExactLp {
  /** Σ form[i] x[i] + form[n] + weight * z ≤ 0, derived from the rows in {@code origin}. */
  private record Inequality(List<BigDecimal> form, BigDecimal weight, long origin) {}

  private final int n;
  private final List<Inequality> rows = new ArrayList<>();

  ExactLp(int variables) {
    n = variables;
  }

  void requireAtMostZero(BigDecimal[] form) {
    add(form, BigDecimal.ZERO);
  }

  private void add(BigDecimal[] form, BigDecimal weight) {
    // Beyond 64 rows some share a bit. Chernikov's rule then drops fewer, which is still exact.
    rows.add(new Inequality(List.of(form), weight, 1L << (rows.size() % Long.SIZE)));
  }

  /** Returns the least value of the form: infinity if infeasible, minus infinity if unbounded. */
  double minimum(BigDecimal[] objective) {
    add(objective, BigDecimal.ONE.negate());
    List<Inequality> system = rows;
    for (int j = 0; j < n && system.stream().noneMatch(this::isContradiction); j++) {
      system = eliminate(system, j);
    }
    if (system.stream().anyMatch(this::isContradiction)) {
      return POSITIVE_INFINITY;
    }
    return system.stream()
        .filter(row -> row.weight.signum() != 0)
        .mapToDouble(
            row ->
                row.form.get(n).divide(row.weight.negate(), MathContext.DECIMAL128).doubleValue())
        .max()
        .orElse(NEGATIVE_INFINITY);
  }

  private boolean isContradiction(Inequality row) {
    return row.weight.signum() == 0
        && row.form.get(n).signum() > 0
        && row.form.subList(0, n).stream().allMatch(a -> a.signum() == 0);
  }

  private List<Inequality> eliminate(List<Inequality> system, int j) {
    List<Inequality> next = new ArrayList<>();
    for (Inequality p : system) {
      BigDecimal a = p.form.get(j);
      if (a.signum() == 0) {
        next.add(p);
      }
      for (Inequality q : a.signum() > 0 ? system : List.<Inequality>of()) {
        if (q.form.get(j).signum() < 0 && Long.bitCount(p.origin | q.origin) <= j + 2) {
          BigDecimal b = q.form.get(j).negate();
          List<BigDecimal> sum = new ArrayList<>();
          for (int i = 0; i <= n; i++) {
            sum.add(p.form.get(i).multiply(b).add(q.form.get(i).multiply(a)));
          }
          next.add(
              new Inequality(
                  sum, p.weight.multiply(b).add(q.weight.multiply(a)), p.origin | q.origin));
        }
      }
    }
    return next;
  }
}
