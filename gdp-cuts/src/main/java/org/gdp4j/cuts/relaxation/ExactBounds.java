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
import org.gdp4j.transform.exact.RationalVector;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Decimals;
import org.gdp4j.transform.program.Program;

/**
 * A box as exact rows. A derived bound comes from doubles, and may be false for the decimals that
 * they stand for: 0.3 - 0.1 - 0.2 is below 0 in doubles. So it is replaced by one derived with room
 * for that, and then, where one row or one disjunction shows it, by its exact value.
 */
final class ExactBounds {
  /** The digits that a bound keeps if its exact value is not found. */
  private static final MathContext OUTWARD = new MathContext(10, RoundingMode.FLOOR);

  /** An exact bound that is tighter by more than this share is not the one that was derived. */
  private static final double SAME = 1e-6;

  /** Exact values are sought along chains of this many rows, and may have this many digits. */
  private static final int PASSES = 6;

  private static final int MAX_DIGITS = 15;

  /** The bound {@code sign * column ≥ value}. */
  private record Key(int column, int sign, double value) {}

  /** A fraction with a positive denominator. */
  private record Ratio(BigDecimal above, BigDecimal below) implements Comparable<Ratio> {
    static Ratio of(BigDecimal value) {
      return new Ratio(value, BigDecimal.ONE);
    }

    Ratio plus(BigDecimal times, Ratio other) {
      return new Ratio(
          above.multiply(other.below).add(times.multiply(other.above).multiply(below)),
          below.multiply(other.below));
    }

    /** Returns the same over the least whole number that leaves a decimal above. */
    Ratio reduced() {
      int scale = Math.max(above.scale(), below.scale());
      BigInteger top = above.scaleByPowerOfTen(scale).toBigIntegerExact();
      BigInteger bottom = below.scaleByPowerOfTen(scale).toBigIntegerExact();
      BigInteger common = top.gcd(bottom);
      RationalVector lowest =
          new RationalVector(
                  new BigDecimal[] {new BigDecimal(top.divide(common))},
                  new BigDecimal(bottom.divide(common)))
              .decimal();
      return new Ratio(lowest.numerator(0).stripTrailingZeros(), lowest.denominator());
    }

    @Override
    public int compareTo(Ratio other) {
      return above.multiply(other.below).compareTo(other.above.multiply(below));
    }
  }

  private final Program program;
  private final Box box;

  /** For each derived bound, what stands in for it; nothing if it must be left out. */
  private final Map<Key, Optional<Ratio>> derived = new HashMap<>();

  private final Map<Key, Halfspace> rows = new HashMap<>();

  /** {@code safe} holds every feasible point, whichever way the data are read. */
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
                  .map(v -> Ratio.of(Decimals.of(v).round(OUTWARD))));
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

  private Optional<Ratio> value(Key key) {
    Optional<Ratio> known = derived.get(key);
    return known != null
        ? known
        : Optional.of(key.value).filter(Double::isFinite).map(v -> Ratio.of(Decimals.of(v)));
  }

  /**
   * Takes what each global row and each top-level disjunction implies, and returns whether any did.
   */
  private boolean sharpen() {
    Map<Key, Ratio> found =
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
    found.replaceAll((key, bound) -> bound.reduced());
    found
        .entrySet()
        .removeIf(
            entry -> {
              Ratio bound = entry.getValue();
              double given = entry.getKey().value;
              return Decimals.quotient(bound.above, bound.below)
                      > given + SAME * Math.max(1e-3, Math.abs(given))
                  || Math.max(bound.above.precision(), bound.below.precision()) > MAX_DIGITS
                  || value(entry.getKey()).filter(known -> known.compareTo(bound) >= 0).isPresent();
            });
    found.forEach((key, bound) -> derived.put(key, Optional.of(bound)));
    return !found.isEmpty();
  }

  private static Ratio max(Ratio a, Ratio b) {
    return a.compareTo(b) > 0 ? a : b;
  }

  private static Map<Key, Ratio> weaker(Map<Key, Ratio> a, Map<Key, Ratio> b) {
    a.keySet().retainAll(b.keySet());
    a.replaceAll(
        (key, bound) -> Collections.min(List.of(bound, Objects.requireNonNull(b.get(key)))));
    return a;
  }

  /** Returns the values that some rows, one at a time, give to derived bounds. */
  private Map<Key, Ratio> implied(List<Row> given) {
    Map<Key, Ratio> found = new HashMap<>();
    for (Row row : given) {
      for (Halfspace side : Halfspace.of(row, RowSource.Kind.ROW)) {
        side.halves().forEach(half -> imply(half, found));
      }
    }
    return found;
  }

  private void imply(Halfspace row, Map<Key, Ratio> found) {
    // The row's bound, less the most that each term can be; a term without a most is left out.
    Ratio rest = Ratio.of(row.bound());
    List<Optional<Ratio>> ends = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      ends.add(value(key(box, row.column(i), -row.value(i).signum())));
      rest = ends.get(i).isEmpty() ? rest : rest.plus(row.value(i).abs(), ends.get(i).get());
    }
    long open = ends.stream().filter(Optional::isEmpty).count();
    for (int i = 0; i < row.size(); i++) {
      Key key = key(box, row.column(i), row.value(i).signum());
      if (derived.containsKey(key) && open == (ends.get(i).isEmpty() ? 1 : 0)) {
        BigDecimal size = row.value(i).abs();
        Ratio others = rest.plus(size.negate(), ends.get(i).orElse(Ratio.of(BigDecimal.ZERO)));
        found.merge(key, new Ratio(others.above, others.below.multiply(size)), ExactBounds::max);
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

  private Halfspace row(Key key, Ratio bound) {
    String name = (key.sign > 0 ? "lower(" : "upper(") + program.name(key.column) + ")";
    return new Halfspace(
        new RowSource(RowSource.Kind.BOUND, name),
        new int[] {key.column},
        new BigDecimal[] {key.sign > 0 ? bound.below : bound.below.negate()},
        bound.above,
        false,
        1);
  }
}
