package org.gdp4j.cuts.separation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gdp4j.cuts.relaxation.Halfspace;
import org.gdp4j.cuts.relaxation.RowSource;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Linear;
import org.gdp4j.solver.Instance;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;

/** The row {@code Σ value * column ≥ bound}, which every feasible point satisfies. */
final class Cut {
  /** The cut that says that there is no feasible point. */
  static final Cut CONTRADICTION = new Cut(new int[0], new double[0], 1, 1);

  private final Row row;

  /** The power of two that makes a solver's absolute tolerances suit the row. */
  private final int power;

  /** {@code norm} is the most that one column can add to the row when it moves by up to 1. */
  Cut(int[] columns, double[] values, double bound, double norm) {
    row = Row.of("cut", columns, values, bound, POSITIVE_INFINITY);
    power = -Math.getExponent(norm);
  }

  /** Returns the cut as a row with this name. */
  Row row(String name) {
    return row.with(name, row.lower(), row.upper());
  }

  /** Returns the row as a solver should get it. */
  Row scaled() {
    return row.scaled(power);
  }

  /** Returns the scaled slack of the cut at a point if t is 1, or along a direction if t is 0. */
  double slack(double[] point, double t) {
    double sum = -row.lower() * t;
    for (int i = 0; i < row.size(); i++) {
      sum += row.value(i) * point[row.column(i)];
    }
    return Math.scalb(sum, power);
  }

  boolean isViolated(double[] point, double t) {
    return slack(point, t) < -Tolerances.CUT_VIOLATION;
  }

  /** Returns the multiple of this cut that is nearest to another row's coefficients. */
  double multipleIn(IntToDoubleFunction coefficients) {
    double product = 0;
    double square = 0;
    for (int i = 0; i < row.size(); i++) {
      product += row.value(i) * coefficients.applyAsDouble(row.column(i));
      square += row.value(i) * row.value(i);
    }
    return square == 0 ? 1 : product / square;
  }

  void addScaled(Instance lp) {
    Row scaled = scaled();
    lp.addRow(
        scaled.columns().toArray(),
        IntStream.range(0, scaled.size()).mapToDouble(scaled::value).toArray(),
        scaled.lower(),
        scaled.upper());
  }

  Halfspace exact() {
    return Halfspace.of(row, RowSource.Kind.GROUP).get(0);
  }

  Constraint named(String name, Program program) {
    Map<String, Double> terms = new LinkedHashMap<>();
    for (int i = 0; i < row.size(); i++) {
      terms.put(program.name(row.column(i)), row.value(i));
    }
    return new Constraint(name, Linear.of(terms, 0), row.lower(), row.upper());
  }
}
