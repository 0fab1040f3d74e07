package org.gdp4j.transform.lp;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.exact.DecimalLp;
import org.gdp4j.transform.exact.IterativeRefinement;
import org.gdp4j.transform.exact.RationalVector;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * Solves an LP in exact arithmetic, with its numbers read as decimals.
 *
 * <p>Each column is counted from its allowed value nearest to 0, and each row becomes
 *
 * <pre>  a x - s - c t = 0,</pre>
 *
 * with a slack s whose range holds 0 and a column t that is fixed at 1. With t free in [0, 1] the
 * origin is feasible, so the LP has a solution just if t can reach 1.
 */
final class RationalLp implements AutoCloseable {
  /**
   * What was proved.
   *
   * @param value the least of the objective, if OPTIMAL
   * @param vector the optimal point, or if UNBOUNDED the best direction, which may gain nothing
   * @param duals the rows' multipliers, if OPTIMAL
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Answer(Status status, double value, double[] vector, double[] duals) {}

  private static final double[] NONE = {};

  private final SafeDualBound data;
  private final double[] estimate;
  private final DecimalLp lp = new DecimalLp();
  private final BigDecimal[] origin;
  private final int t;
  private final IterativeRefinement refinement;

  /**
   * Takes the entries of {@code matrix}, and the bounds that {@code data} has now.
   *
   * @param estimate the point that floating point found, or zeros
   */
  RationalLp(Milp matrix, SafeDualBound data, double[] estimate, Solver solver, Budget budget) {
    this.data = data;
    this.estimate = estimate;
    origin = new BigDecimal[matrix.columns()];
    Arrays.setAll(origin, j -> addColumn(data.lower[j], data.upper[j], BigDecimal.ZERO));
    t = lp.addColumn(BigDecimal.ONE, BigDecimal.ONE);
    for (int r = 0; r < matrix.rows(); r++) {
      BigDecimal atOrigin = BigDecimal.ZERO;
      for (int e = matrix.rowStart(r); e < matrix.rowStart(r + 1); e++) {
        BigDecimal a = Decimals.of(matrix.entryValue(e));
        lp.add(matrix.entryColumn(e), a);
        atOrigin = atOrigin.add(a.multiply(origin[matrix.entryColumn(e)]));
      }
      BigDecimal nearest = addColumn(data.rowLower[r], data.rowUpper[r], atOrigin);
      lp.add(lp.columns() - 1, -1).add(t, atOrigin.subtract(nearest)).endRow(true);
    }
    refinement = new IterativeRefinement(lp, solver, budget);
  }

  /** Adds a column that is counted from its allowed value nearest to a target, and returns that. */
  private BigDecimal addColumn(double lower, double upper, BigDecimal target) {
    BigDecimal nearest = Double.isFinite(lower) ? target.max(Decimals.of(lower)) : target;
    nearest = Double.isFinite(upper) ? nearest.min(Decimals.of(upper)) : nearest;
    lp.addColumn(distance(lower, nearest), distance(upper, nearest));
    return nearest;
  }

  private static @Nullable BigDecimal distance(double bound, BigDecimal from) {
    return Double.isFinite(bound) ? Decimals.of(bound).subtract(from) : null;
  }

  /** Minimises an objective, once. Returns nothing if that takes too much work. */
  Optional<Answer> minimize(double[] objective, double constant) {
    // The solver sees costs near 1, whatever the caller's units.
    double largest = SafeDualBound.largest(objective);
    int digits = largest == 0 ? 0 : (int) Math.floor(Math.log10(largest));
    Map<Integer, BigDecimal> costs = new HashMap<>();
    IntStream.range(0, objective.length)
        .filter(j -> objective[j] != 0)
        .forEach(j -> costs.put(j, Decimals.of(objective[j]).scaleByPowerOfTen(-digits)));
    return refinement
        .find(costs)
        .map(found -> optimal(found, objective, constant, digits))
        .or(() -> withoutOptimum(costs));
  }

  private Answer optimal(
      IterativeRefinement.Optimum found, double[] objective, double constant, int digits) {
    BigDecimal over = found.primal().denominator();
    BigDecimal value = Decimals.of(constant).multiply(over);
    double[] point = new double[origin.length];
    for (int j = 0; j < point.length; j++) {
      BigDecimal x = found.primal().numerator(j).add(origin[j].multiply(over));
      value = value.add(x.multiply(Decimals.of(objective[j])));
      point[j] = Decimals.quotient(x, over);
    }
    return new Answer(
        Status.OPTIMAL,
        Decimals.quotient(value, over),
        point,
        rounded(found.dual().shifted(digits), lp.rows()));
  }

  /** A contradiction counts only if it is larger than the rounding of the data could explain. */
  private Optional<Answer> withoutOptimum(Map<Integer, BigDecimal> costs) {
    lp.setBounds(t, BigDecimal.ZERO, BigDecimal.ONE);
    IterativeRefinement.Optimum nearest =
        refinement.find(Map.of(t, BigDecimal.ONE.negate())).orElse(null);
    if (nearest == null) {
      return Optional.empty();
    }
    BigDecimal over = nearest.primal().denominator();
    double miss = Decimals.quotient(over.subtract(nearest.primal().numerator(t)), over);
    if (miss == 0) {
      return alongRay(costs);
    }
    double[] duals = rounded(nearest.dual(), lp.rows());
    return miss > data.dataError(duals) + data.entryError(duals, estimate)
        ? Optional.of(new Answer(Status.INFEASIBLE, Double.NaN, NONE, NONE))
        : Optional.empty();
  }

  /** Seeks the best direction of the recession cone within the unit cube. */
  private Optional<Answer> alongRay(Map<Integer, BigDecimal> costs) {
    for (int j = 0; j < lp.columns(); j++) {
      BigDecimal reach = j < t ? BigDecimal.ONE : null;
      lp.setBounds(
          j,
          lp.lower(j) != null ? BigDecimal.ZERO : reach == null ? null : reach.negate(),
          lp.upper(j) != null ? BigDecimal.ZERO : reach);
    }
    return refinement
        .find(costs)
        .map(
            found ->
                new Answer(
                    Status.UNBOUNDED, Double.NaN, rounded(found.primal(), origin.length), NONE));
  }

  private static double[] rounded(RationalVector values, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> Decimals.quotient(values.numerator(i), values.denominator()))
        .toArray();
  }

  @Override
  public void close() {
    refinement.close();
  }
}
