package org.gdp4j.cuts.separation;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gdp4j.cuts.relaxation.Polyhedron;
import org.gdp4j.transform.exact.RationalVector;
import org.gdp4j.transform.lp.SafeDualBound;

/**
 * Makes a numerically safe cut from an LP's coefficients β. The coefficients are cleaned first. The
 * right-hand side is then derived anew, as the least bound that {@link TermSafeDualBound} proves
 * over all terms.
 */
final class SafeCut {
  /**
   * A coefficient is dropped if it is below this share of the largest, and its effect is too. The
   * effect is the coefficient times its column's range.
   */
  private static final double NEGLIGIBLE = 1e-8;

  /**
   * A coefficient whose effect is below this share of the largest is dropped, whatever its size.
   */
  private static final double NOISE = 1e-11;

  /**
   * A cut is badly scaled if the ratio of its coefficients exceeds MAX_SPAN, or the ratio of its
   * right-hand side to its norm exceeds MAX_BOUND.
   */
  private static final double MAX_SPAN = 1e10;

  private static final double MAX_BOUND = 1e13;

  /**
   * Coefficients become integers if their ratios are within SNAP of fractions whose common
   * denominator is at most SIMPLE.
   */
  private static final BigDecimal SNAP = new BigDecimal("1e-9");

  private static final BigDecimal SIMPLE = BigDecimal.valueOf(1000);

  /** Larger denominators need a closer match, since they are more often near by chance. */
  private static final BigDecimal FINE_SNAP = new BigDecimal("1e-14");

  private static final BigDecimal FINE = BigDecimal.valueOf(1_000_000);

  /**
   * On a column with only one bound, a coefficient is moved to the safe side by its rounding error,
   * and by this share of itself. If it ends near 0, it becomes the smallest that MAX_SPAN allows.
   */
  private static final double TILT = 1e-14;

  /**
   * Where the terms were priced to a tolerance, it is moved by this share of the largest
   * coefficient instead.
   */
  private static final double INEXACT_TILT = 2e-9;

  /** One term, and a multiplier for each of its rows. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Support(Polyhedron term, double[] multipliers) {}

  private final List<Integer> columns;
  private final List<Support> supports;
  private final ColumnRanges ranges;

  SafeCut(List<Integer> columns, List<Support> supports, ColumnRanges ranges) {
    this.columns = columns;
    this.supports = supports;
    this.ranges = ranges;
  }

  /**
   * Returns the cut, unless it says nothing or is badly scaled.
   *
   * @param exact whether the terms' rows are exact, so that the coefficients need no margin for a
   *     tolerance
   */
  Optional<Cut> derive(double[] coefficients, boolean exact) {
    double[] beta = cleaned(coefficients);
    double smallest = Arrays.stream(beta).map(Math::abs).filter(a -> a > 0).min().orElse(0);
    if (smallest == 0) {
      return least(termBounds(1), beta, false) > 0
          ? Optional.of(Cut.CONTRADICTION)
          : Optional.empty();
    }
    BigDecimal[] ratios =
        Arrays.stream(beta)
            .mapToObj(a -> BigDecimal.valueOf(a / smallest))
            .toArray(BigDecimal[]::new);
    Optional<RationalVector> simple =
        exact
            ? RationalVector.near(ratios, SNAP, SIMPLE)
                .or(() -> RationalVector.near(ratios, FINE_SNAP, FINE))
            : Optional.empty();
    if (simple.isPresent()) {
      double[] whole = new double[beta.length];
      Arrays.setAll(whole, k -> simple.get().numerator(k).doubleValue());
      double least =
          least(termBounds(simple.get().denominator().doubleValue() / smallest), whole, true);
      if (least > NEGATIVE_INFINITY) {
        return cut(whole, least);
      }
    }
    double factor = 1 / norm(beta);
    List<TermSafeDualBound> termBounds = termBounds(factor);
    double[] tilted = tilted(Arrays.stream(beta).map(a -> a * factor).toArray(), termBounds, exact);
    return cut(tilted, least(termBounds, tilted, false));
  }

  private double[] cleaned(double[] beta) {
    double largest = SafeDualBound.largest(beta);
    double effect =
        IntStream.range(0, beta.length).mapToDouble(k -> effect(beta, k)).max().orElse(0);
    return IntStream.range(0, beta.length)
        .mapToDouble(
            k ->
                effect(beta, k)
                        <= (Math.abs(beta[k]) <= NEGLIGIBLE * largest ? NEGLIGIBLE : NOISE) * effect
                    ? 0
                    : beta[k])
        .toArray();
  }

  private double effect(double[] beta, int position) {
    return Math.abs(beta[position]) * ranges.unit(columns.get(position));
  }

  private double norm(double[] beta) {
    return IntStream.range(0, beta.length)
        .mapToDouble(k -> Math.min(Math.abs(beta[k]), effect(beta, k)))
        .max()
        .orElse(0);
  }

  private List<TermSafeDualBound> termBounds(double factor) {
    return supports.stream()
        .map(s -> new TermSafeDualBound(s.term, s.multipliers, factor, ranges))
        .toList();
  }

  private double[] tilted(double[] beta, List<TermSafeDualBound> termBounds, boolean exact) {
    double largest = SafeDualBound.largest(beta);
    double[] tilted = beta.clone();
    int[] moved = new int[beta.length];
    for (int k = 0; k < beta.length; k++) {
      int direction = Double.isFinite(ranges.end(columns.get(k), 1)) ? 1 : -1;
      double need = 0;
      for (TermSafeDualBound term : termBounds) {
        need = Math.max(need, term.tilt(k, beta[k], direction));
      }
      double margin = exact ? TILT * (Math.abs(beta[k]) + need) : INEXACT_TILT * largest;
      moved[k] = need > 0 ? direction : 0;
      tilted[k] += moved[k] * (need + margin);
    }
    double least = 2 * SafeDualBound.largest(tilted) / MAX_SPAN;
    for (int k = 0; k < beta.length; k++) {
      if (moved[k] != 0 && Math.abs(tilted[k]) < least) {
        tilted[k] = moved[k] * least;
      }
    }
    return tilted;
  }

  /** Exact arithmetic is spent only on the terms that would otherwise set the bound. */
  private static double least(List<TermSafeDualBound> termBounds, double[] beta, boolean exactly) {
    double least = POSITIVE_INFINITY;
    for (TermSafeDualBound term : termBounds) {
      double bound = term.least(beta);
      least =
          Math.min(
              least, exactly && bound < least ? Math.max(bound, term.exactLeast(beta)) : bound);
    }
    return least;
  }

  private Optional<Cut> cut(double[] beta, double least) {
    if (least == POSITIVE_INFINITY) {
      return Optional.of(Cut.CONTRADICTION);
    }
    int[] used = IntStream.range(0, beta.length).filter(k -> beta[k] != 0).toArray();
    double smallest = Arrays.stream(used).mapToDouble(k -> Math.abs(beta[k])).min().orElse(0);
    if (!(Math.abs(least) <= MAX_BOUND * norm(beta))
        || SafeDualBound.largest(beta) > MAX_SPAN * smallest) {
      return Optional.empty();
    }
    return Optional.of(
        new Cut(
            Arrays.stream(used).map(columns::get).toArray(),
            Arrays.stream(used).mapToDouble(k -> beta[k]).toArray(),
            least,
            norm(beta)));
  }
}
