package org.gdp4j.cuts.relaxation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Decimals;
import org.gdp4j.transform.program.Program;

/**
 * The bounds of the columns as exact rows. A derived bound is computed in doubles, and may be false
 * for the decimals that they stand for: 0.3 - 0.1 - 0.2 is below 0 in doubles. So it is first
 * replaced by a weaker one that allows for such errors, and then by its exact value wherever a
 * single row or a single disjunction implies that value.
 */
final class ExactBounds {
  /** The digits that a bound keeps if its exact value is not found. */
  private static final MathContext OUTWARD = new MathContext(10, RoundingMode.FLOOR);

  /**
   * An exact bound that is tighter by more than this share is a different bound, and is not used.
   */
  private static final double SAME = 1e-6;

  /** Exact values are sought along chains of this many rows, and may have this many digits. */
  private static final int PASSES = 6;

  private static final int MAX_DIGITS = 15;

  /** The bound {@code sign * column ≥ value}. */
  private record Key(int column, int sign, double value) {}

  private final Program program;
  private final Box box;

  /**
   * For each derived bound, the exact value that replaces it, or nothing if it must be left out.
   */
  private final Map<Key, Optional<BigFraction>> derived = new HashMap<>();

  private final Map<Key, Halfspace> rows = new HashMap<>();

  /**
   * {@code safe} contains every feasible point, whether the data are read as doubles or decimals.
   */
  ExactBounds(Program program, Box box, Box safe) {
    this.program = program;
    this.box = box;
    Box declared = program.declared();
    for (int j = 0; j < program.variables(); j++) {
      for (int sign : new int[] {1, -1}) {
        Key key = key(box, j, sign);
        double value = key(safe, j, sign).value;
        if (key.value != key(declared, j, sign).value) {
          derived.put(
              key,
              Optional.of(value)
                  .filter(Double::isFinite)
                  .map(v -> DecimalFractions.of(Decimals.of(v).round(OUTWARD))));
        }
      }
    }
    int pass = 0;
    while (!derived.isEmpty() && pass < PASSES && sharpen()) {
      pass++;
    }
  }

  private static Key key(Box box, int column, int sign) {
    return new Key(column, sign, (sign > 0 ? box.lower(column) : -box.upper(column)) + 0.0);
  }

  private Optional<BigFraction> value(Key key) {
    Optional<BigFraction> known = derived.get(key);
    return known != null
        ? known
        : Optional.of(key.value)
            .filter(Double::isFinite)
            .map(v -> DecimalFractions.of(Decimals.of(v)));
  }

  /**
   * Tightens the derived bounds by each global row and each top-level disjunction, and returns
   * whether any bound changed.
   */
  private boolean sharpen() {
    Map<Key, BigFraction> found =
        implied(program.statements().stream().flatMap(s -> s.rows().stream()).toList());
    for (IndexedDisjunction disjunction : program.disjunctions()) {
      if (disjunction.parent() == Program.NONE) {
        disjunction.disjuncts().stream()
            .filter(j -> box.upper(j) > 0)
            .map(j -> implied(program.rowsOf(j)))
            .reduce(ExactBounds::weaker)
            .ifPresent(
                all -> all.forEach((key, bound) -> found.merge(key, bound, ExactBounds::max)));
      }
    }
    found.entrySet().removeIf(entry -> !isUsable(entry.getKey(), entry.getValue()));
    found.forEach((key, bound) -> derived.put(key, Optional.of(bound)));
    return !found.isEmpty();
  }

  /** Returns whether an exact value is the derived bound's, is short, and beats the known one. */
  private boolean isUsable(Key key, BigFraction bound) {
    Halfspace row = row(key, bound);
    BigDecimal coefficient = row.value(0).abs();
    return Decimals.quotient(row.bound(), coefficient)
            <= key.value + SAME * Math.max(1e-3, Math.abs(key.value))
        && Math.max(row.bound().precision(), coefficient.precision()) <= MAX_DIGITS
        && value(key).filter(known -> known.compareTo(bound) >= 0).isEmpty();
  }

  private static BigFraction max(BigFraction a, BigFraction b) {
    return a.compareTo(b) > 0 ? a : b;
  }

  private static Map<Key, BigFraction> weaker(Map<Key, BigFraction> a, Map<Key, BigFraction> b) {
    a.keySet().retainAll(b.keySet());
    a.replaceAll(
        (key, bound) -> Collections.min(List.of(bound, Objects.requireNonNull(b.get(key)))));
    return a;
  }

  /** Returns the values that some rows, one at a time, give to derived bounds. */
  private Map<Key, BigFraction> implied(List<Row> given) {
    Map<Key, BigFraction> found = new HashMap<>();
    for (Row row : given) {
      for (Halfspace side : Halfspace.of(row, RowSource.Kind.ROW)) {
        side.halves().forEach(half -> imply(half, found));
      }
    }
    return found;
  }

  private void imply(Halfspace row, Map<Key, BigFraction> found) {
    // This is the row's bound less the maximum of each term, leaving out the unbounded terms.
    BigFraction rest = DecimalFractions.of(row.bound());
    List<Optional<BigFraction>> ends = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      ends.add(value(key(box, row.column(i), -row.value(i).signum())));
      rest =
          ends.get(i).isEmpty()
              ? rest
              : rest.add(ends.get(i).get().multiply(DecimalFractions.of(row.value(i).abs())));
    }
    long open = ends.stream().filter(Optional::isEmpty).count();
    for (int i = 0; i < row.size(); i++) {
      Key key = key(box, row.column(i), row.value(i).signum());
      if (derived.containsKey(key) && open == (ends.get(i).isEmpty() ? 1 : 0)) {
        BigFraction size = DecimalFractions.of(row.value(i).abs());
        BigFraction others = rest.subtract(size.multiply(ends.get(i).orElse(BigFraction.ZERO)));
        found.merge(key, others.divide(size), ExactBounds::max);
      }
    }
  }

  /** Adds the rows for those of a column's bounds that are finite. */
  void add(int column, double lower, double upper, List<Halfspace> to) {
    for (Key key : List.of(new Key(column, 1, lower + 0.0), new Key(column, -1, -upper + 0.0))) {
      if (!rows.containsKey(key)) {
        value(key).ifPresent(bound -> rows.put(key, row(key, bound)));
      }
      Optional.ofNullable(rows.get(key)).ifPresent(to::add);
    }
  }

  /** Writes a bound with finite decimals only, so that x ≥ 1/3 becomes 3 x ≥ 1. */
  private Halfspace row(Key key, BigFraction bound) {
    BigInteger multiplier = DecimalFractions.multiplier(bound);
    String name = (key.sign > 0 ? "lower(" : "upper(") + program.name(key.column) + ")";
    return new Halfspace(
        new RowSource(RowSource.Kind.BOUND, name),
        new int[] {key.column},
        new BigDecimal[] {new BigDecimal(key.sign > 0 ? multiplier : multiplier.negate())},
        DecimalFractions.decimal(bound.multiply(multiplier)).stripTrailingZeros(),
        false,
        1);
  }
}
