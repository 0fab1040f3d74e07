package org.gdp4j.transform.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gdp4j.transform.program.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The primal simplex method in whole numbers, for the LPs on which a floating-point solver fails.
 * It is slow, and so has a limit on its work.
 *
 * <p>The rows of a {@link DecimalLp} have no constants, so it starts from 0, with a basis of one
 * column for each row that is fixed there. Their reduced costs are the multipliers. A column whose
 * bounds exclude 0 must be fixed.
 */
final class RationalSimplex {
  /** The most machine words to compute. */
  private static final long MAX_WORK = 150_000_000;

  /** After this many pivots for each row, Bland's rule makes sure of an end. */
  private static final int FREE_PIVOTS = 10;

  /** The equation Σ value * column = 0, in which the basic column's value is positive. */
  private static final class Equation {
    final SortedMap<Integer, BigInteger> values = new TreeMap<>();
    int basic;

    Equation(Map<Integer, BigDecimal> others, int basic) {
      int scale = Math.max(0, others.values().stream().mapToInt(BigDecimal::scale).max().orElse(0));
      others.forEach(
          (j, a) -> values.put(j, a.negate().scaleByPowerOfTen(scale).toBigIntegerExact()));
      values.values().removeIf(a -> a.signum() == 0);
      values.put(basic, BigInteger.TEN.pow(scale));
      this.basic = basic;
    }

    BigInteger get(int column) {
      return values.getOrDefault(column, BigInteger.ZERO);
    }
  }

  /**
   * A row that stops a move after {@code length / over}, with its basic column at {@code bound}.
   */
  private record Stop(
      @Nullable Equation row, BigDecimal length, BigDecimal over, BigDecimal bound) {}

  private final DecimalLp lp;
  private final Budget budget;
  private final List<Equation> rows = new ArrayList<>();

  /** The columns that are not basic and not 0. */
  private final Map<Integer, BigDecimal> raised = new HashMap<>();

  /** The column that stands for the objective. */
  private final int goal;

  private boolean reachesZero = true;
  private long work;

  /** Takes an LP whose rows are all equations. */
  RationalSimplex(DecimalLp lp, Budget budget) {
    this.lp = lp;
    this.budget = budget;
    goal = lp.columns() + lp.rows();
    IntStream.range(0, lp.rows()).forEach(r -> rows.add(new Equation(lp.row(r), lp.columns() + r)));
  }

  long work() {
    return work;
  }

  /** Returns the optimum; nothing if there is none, or it takes too much work. */
  Optional<IterativeRefinement.Optimum> minimize(Map<Integer, BigDecimal> costs) {
    // First each column that is fixed away from 0 is taken there.
    Map<Integer, BigDecimal> away = new HashMap<>();
    for (int j = 0; j < lp.columns(); j++) {
      if (start(j).signum() != 0) {
        away.put(j, BigDecimal.valueOf(-start(j).signum()));
      }
    }
    Equation objective = new Equation(costs, goal);
    Equation first = new Equation(away, goal);
    if (!run(first, List.of(first, objective))) {
      return Optional.empty();
    }
    RationalVector x = primal();
    reachesZero = false;
    if (away.keySet().stream()
            .anyMatch(j -> x.numerator(j).compareTo(start(j).multiply(x.denominator())) != 0)
        || !run(objective, List.of(objective))) {
      return Optional.empty();
    }
    BigDecimal[] y = new BigDecimal[lp.rows()];
    Arrays.setAll(y, r -> new BigDecimal(objective.get(lp.columns() + r).negate()));
    return Optional.of(
        new IterativeRefinement.Optimum(
            primal(), new RationalVector(y, new BigDecimal(objective.get(goal)))));
  }

  /** Returns the value nearest to 0 that a column may have. */
  private BigDecimal start(int column) {
    BigDecimal lower = lp.lower(column);
    BigDecimal upper = lp.upper(column);
    return lower != null && lower.signum() > 0
        ? lower
        : upper != null && upper.signum() < 0 ? upper : BigDecimal.ZERO;
  }

  /** Returns where a column ends in a direction, or null. */
  private @Nullable BigDecimal end(int column, int direction) {
    if (column >= lp.columns()) {
      return BigDecimal.ZERO;
    }
    BigDecimal start = start(column);
    if (reachesZero && start.signum() != 0) {
      return start.signum() == direction ? start : BigDecimal.ZERO;
    }
    return direction > 0 ? lp.upper(column) : lp.lower(column);
  }

  /** Pivots until an objective is least, and returns whether it got there. */
  private boolean run(Equation objective, List<Equation> kept) {
    Random random = new Random(0);
    for (long pivots = 0; work < MAX_WORK; pivots++) {
      budget.check();
      List<Integer> gaining =
          objective.values.keySet().stream()
              .filter(j -> canMove(j, objective.get(j).signum()))
              .toList();
      if (gaining.isEmpty()) {
        return true;
      }
      boolean bland = pivots > (long) FREE_PIVOTS * rows.size();
      int column = gaining.get(bland ? 0 : random.nextInt(gaining.size()));
      Stop stop = firstStop(column, objective.get(column).signum(), bland);
      if (stop == null) {
        return false;
      }
      Equation row = stop.row;
      raised.remove(column);
      raised.put(row == null ? column : row.basic, stop.bound);
      raised.values().removeIf(value -> value.signum() == 0);
      if (row != null) {
        row.basic = column;
        BigInteger sign = BigInteger.valueOf(row.get(column).signum());
        row.values.replaceAll((j, a) -> a.multiply(sign));
        Stream.concat(rows.stream(), kept.stream())
            .filter(other -> other != row)
            .forEach(other -> eliminate(other, row));
      }
    }
    return false;
  }

  private boolean canMove(int column, int direction) {
    BigDecimal end = end(column, direction);
    return end == null || end.compareTo(raised.getOrDefault(column, BigDecimal.ZERO)) != 0;
  }

  private @Nullable Stop firstStop(int column, int direction, boolean bland) {
    BigDecimal own = end(column, direction);
    Stop first =
        own == null
            ? null
            : new Stop(
                null,
                own.subtract(raised.getOrDefault(column, BigDecimal.ZERO)).abs(),
                BigDecimal.ONE,
                own);
    work += rows.size();
    for (Equation row : rows) {
      int moves = -direction * row.get(column).signum();
      BigDecimal end = moves == 0 ? null : end(row.basic, moves);
      if (end != null) {
        BigDecimal room = end.multiply(new BigDecimal(row.get(row.basic))).subtract(rest(row));
        Stop stop = new Stop(row, room.abs(), new BigDecimal(row.get(column).abs()), end);
        int order =
            first == null
                ? -1
                : stop.length.multiply(first.over).compareTo(first.length.multiply(stop.over));
        Equation rival = first == null ? null : first.row;
        if (order < 0
            || (order == 0
                && rival != null
                && (bland ? row.basic < rival.basic : row.values.size() < rival.values.size()))) {
          first = stop;
        }
      }
    }
    return first;
  }

  /** Returns the basic column's value, times its coefficient. */
  private BigDecimal rest(Equation row) {
    return raised.entrySet().stream()
        .map(at -> at.getValue().multiply(new BigDecimal(row.get(at.getKey()))))
        .reduce(BigDecimal.ZERO, BigDecimal::subtract);
  }

  private void eliminate(Equation from, Equation pivot) {
    BigInteger times = from.get(pivot.basic);
    if (times.signum() == 0) {
      return;
    }
    BigInteger factor = pivot.get(pivot.basic);
    from.values.replaceAll((j, a) -> a.multiply(factor));
    pivot.values.forEach(
        (j, a) -> from.values.merge(j, a.multiply(times).negate(), BigInteger::add));
    from.values.values().removeIf(a -> a.signum() == 0);
    BigInteger common =
        from.values.values().stream()
            .reduce(BigInteger.ZERO, (g, a) -> g.equals(BigInteger.ONE) ? g : g.gcd(a));
    from.values.replaceAll((j, a) -> a.divide(common));
    work += from.values.size() * (5L + from.get(from.basic).bitLength() / Byte.SIZE);
  }

  private RationalVector primal() {
    Map<Equation, BigDecimal> basics = new LinkedHashMap<>();
    rows.forEach(row -> basics.put(row, rest(row)));
    basics.values().removeIf(value -> value.signum() == 0);
    BigInteger common =
        basics.keySet().stream()
            .map(row -> row.get(row.basic))
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
    BigDecimal[] x = DecimalLp.zeros(lp.columns());
    raised.forEach((j, value) -> x[j] = value.multiply(new BigDecimal(common)));
    basics.forEach(
        (row, value) ->
            x[row.basic] = value.multiply(new BigDecimal(common.divide(row.get(row.basic)))));
    return new RationalVector(x, new BigDecimal(common));
  }
}
