package org.gdp4j.cuts.separation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.gdp4j.cuts.relaxation.Halfspace;
import org.gdp4j.cuts.relaxation.RowSource;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Linear;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.program.Decimals;
import org.gdp4j.transform.program.Program;

/** The row {@code Σ value * column ≥ bound}, which every feasible point satisfies. */
final class Cut {
  /** The cut that says that there is no feasible point. */
  static final Cut CONTRADICTION = new Cut(new int[0], new double[0], 1, 1);

  /** A point must miss a cut by this much, so that a solver cannot overlook it. */
  private static final double VIOLATED = 3e-7;

  private final int[] columns;
  private final double[] values;
  private final double bound;

  /** The power of two that makes a solver's absolute tolerances suit the row. */
  private final double factor;

  /** {@code norm} is the most that one column can add to the row within a length of 1. */
  Cut(int[] columns, double[] values, double bound, double norm) {
    this.columns = columns;
    this.values = values;
    this.bound = bound;
    factor = Math.scalb(1.0, -Math.getExponent(norm));
  }

  /** Returns by how much a point meets the cut, scaled; with t = 0, a direction. */
  double slack(double[] point, double t) {
    double sum = -bound * t;
    for (int i = 0; i < columns.length; i++) {
      sum += values[i] * point[columns[i]];
    }
    return sum * factor;
  }

  boolean isViolated(double[] point, double t) {
    return slack(point, t) < -VIOLATED;
  }

  /** Returns the multiple of this cut that is nearest to another row's coefficients. */
  double multipleIn(IntToDoubleFunction coefficients) {
    double product = 0;
    double square = 0;
    for (int i = 0; i < columns.length; i++) {
      product += values[i] * coefficients.applyAsDouble(columns[i]);
      square += values[i] * values[i];
    }
    return square == 0 ? 1 : product / square;
  }

  void addScaled(Instance lp) {
    lp.addRow(
        columns,
        Arrays.stream(values).map(a -> a * factor).toArray(),
        bound * factor,
        POSITIVE_INFINITY);
  }

  void add(Milp.Builder milp, String name, boolean scaled) {
    double times = scaled ? factor : 1;
    for (int i = 0; i < columns.length; i++) {
      milp.add(columns[i], values[i] * times);
    }
    milp.endRow(() -> name, bound * times, POSITIVE_INFINITY);
  }

  Halfspace exact() {
    return new Halfspace(
        new RowSource(RowSource.Kind.GROUP, "cut"),
        columns,
        Arrays.stream(values).mapToObj(Decimals::of).toArray(BigDecimal[]::new),
        Decimals.of(bound),
        false,
        1);
  }

  Constraint named(String name, Program program) {
    Map<String, Double> terms = new LinkedHashMap<>();
    for (int i = 0; i < columns.length; i++) {
      terms.put(program.name(columns[i]), values[i]);
    }
    return new Constraint(name, Linear.of(terms, 0), bound, POSITIVE_INFINITY);
  }
}
