package org.gdp4j.transform.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.program.Tolerances;

/**
 * The GCD test: an equation in integers has no solution unless the greatest common divisor of its
 * coefficients divides its right side. Continuous columns are first eliminated between the
 * equations. No branching can prove this, as the LP stays feasible on ever smaller ranges.
 *
 * <p>Only rows of whole numbers take part, and the arithmetic is exact.
 */
public final class Divisibility {
  /** Elimination is cubic at worst, so more equations than this are not tried. */
  private static final int MAX_EQUATIONS = 200;

  /** The multipliers grow with each elimination, and past this size no miss would count. */
  private static final int MAX_BITS = 128;

  /** Beyond this a whole double may be a rounded number. */
  private static final double LARGEST = 1e14;

  /**
   * An equation must miss by more than this share of its rows' multipliers, or a point within the
   * rows' tolerance could still satisfy them.
   */
  private static final double MARGIN = 10 * Tolerances.FEASIBILITY;

  /** Σ terms = side, as a sum of rows with multipliers whose sizes add up to {@code weight}. */
  private record Equation(Map<Integer, BigInteger> terms, BigInteger side, BigInteger weight) {
    Equation without(int column, Equation pivot) {
      BigInteger own = terms.get(column);
      if (own == null) {
        return this;
      }
      BigInteger divisor = own.gcd(pivot.terms.getOrDefault(column, BigInteger.ONE));
      BigInteger mine = pivot.terms.getOrDefault(column, BigInteger.ONE).divide(divisor);
      BigInteger theirs = own.divide(divisor).negate();
      Map<Integer, BigInteger> sum = new TreeMap<>();
      terms.forEach((j, a) -> sum.put(j, a.multiply(mine)));
      pivot.terms.forEach((j, a) -> sum.merge(j, a.multiply(theirs), BigInteger::add));
      sum.values().removeIf(a -> a.signum() == 0);
      return new Equation(
          sum,
          side.multiply(mine).add(pivot.side.multiply(theirs)),
          weight.multiply(mine.abs()).add(pivot.weight.multiply(theirs.abs())));
    }

    boolean isImpossible() {
      BigInteger divisor = terms.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
      BigInteger rest = divisor.signum() == 0 ? side.abs() : side.mod(divisor);
      BigInteger miss = divisor.signum() == 0 ? rest : rest.min(divisor.subtract(rest));
      return miss.doubleValue() > MARGIN * weight.doubleValue();
    }
  }

  private Divisibility() {}

  /** Returns whether the equations of a problem without indicator rows leave it no solution. */
  public static boolean refutes(Milp problem) {
    List<Equation> open = new ArrayList<>();
    for (int r = 0; r < problem.rows() && open.size() < MAX_EQUATIONS; r++) {
      equation(problem, r).ifPresent(open::add);
    }
    while (!open.isEmpty()) {
      Equation next = open.remove(open.size() - 1);
      if (next.weight.bitLength() > MAX_BITS) {
        return false;
      }
      // An integer that the equation fixes, or gives in terms of the others, may go too.
      Optional<Integer> pivot =
          next.terms.keySet().stream().filter(j -> !problem.isInteger(j)).findFirst();
      if (pivot.isEmpty() && next.isImpossible()) {
        return true;
      }
      pivot
          .or(() -> next.terms.keySet().stream().filter(j -> isUnit(next, j)).findFirst())
          .ifPresent(column -> open.replaceAll(other -> other.without(column, next)));
    }
    return false;
  }

  private static boolean isUnit(Equation equation, int column) {
    return equation.terms.getOrDefault(column, BigInteger.ZERO).abs().equals(BigInteger.ONE);
  }

  /** Returns a row if it is an equation of whole numbers, with its fixed columns taken out. */
  private static Optional<Equation> equation(Milp problem, int row) {
    if (problem.rowLower(row) != problem.rowUpper(row) || !isWhole(problem.rowLower(row))) {
      return Optional.empty();
    }
    Map<Integer, BigInteger> terms = new TreeMap<>();
    BigInteger side = whole(problem.rowLower(row));
    BigInteger weight = BigInteger.ONE;
    for (int e = problem.rowStart(row); e < problem.rowStart(row + 1); e++) {
      int j = problem.entryColumn(e);
      if (!isWhole(problem.entryValue(e))) {
        return Optional.empty();
      }
      BigInteger value = whole(problem.entryValue(e));
      if (problem.lower(j) == problem.upper(j) && isWhole(problem.lower(j))) {
        side = side.subtract(value.multiply(whole(problem.lower(j))));
        weight = weight.add(value.abs());
      } else {
        terms.put(j, value);
      }
    }
    return Optional.of(new Equation(terms, side, weight));
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) < LARGEST;
  }

  private static BigInteger whole(double value) {
    return BigInteger.valueOf((long) value);
  }
}
