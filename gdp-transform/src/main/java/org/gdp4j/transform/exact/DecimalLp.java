package org.gdp4j.transform.exact;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gdp4j.solver.Milp;
import org.jspecify.annotations.Nullable;

/** The rows {@code a x ≥ 0} or {@code a x = 0} and the column bounds of an LP, held exactly. */
public final class DecimalLp {
  private record Entry(int column, BigDecimal value) {}

  private final List<@Nullable BigDecimal> lower = new ArrayList<>();
  private final List<@Nullable BigDecimal> upper = new ArrayList<>();
  private final List<List<Entry>> rows = new ArrayList<>();
  private final BitSet equalities = new BitSet();
  private List<Entry> open = new ArrayList<>();

  /** Adds a column and returns its index. A null bound is none. */
  public int addColumn(@Nullable BigDecimal least, @Nullable BigDecimal most) {
    lower.add(least);
    upper.add(most);
    return lower.size() - 1;
  }

  public void setBounds(int column, @Nullable BigDecimal least, @Nullable BigDecimal most) {
    lower.set(column, least);
    upper.set(column, most);
  }

  /** Adds a term to the open row, which must not have that column yet. */
  public DecimalLp add(int column, BigDecimal value) {
    if (value.signum() != 0) {
      open.add(new Entry(column, value));
    }
    return this;
  }

  public DecimalLp add(int column, long value) {
    return add(column, BigDecimal.valueOf(value));
  }

  /** Closes the open row and returns its index. */
  public int endRow(boolean equality) {
    equalities.set(rows.size(), equality);
    rows.add(open);
    open = new ArrayList<>();
    return rows.size() - 1;
  }

  public int columns() {
    return lower.size();
  }

  public int rows() {
    return rows.size();
  }

  public @Nullable BigDecimal lower(int column) {
    return lower.get(column);
  }

  public @Nullable BigDecimal upper(int column) {
    return upper.get(column);
  }

  /** Gives each inequality a slack column, after which all rows are equations. */
  void addSlacks() {
    for (int r = equalities.nextClearBit(0); r < rows(); r = equalities.nextClearBit(r)) {
      rows.get(r).add(new Entry(addColumn(BigDecimal.ZERO, null), BigDecimal.ONE.negate()));
      equalities.set(r);
    }
  }

  Map<Integer, BigDecimal> row(int row) {
    return rows.get(row).stream().collect(Collectors.toMap(Entry::column, Entry::value));
  }

  /** Returns A x. */
  BigDecimal[] activities(BigDecimal[] x) {
    BigDecimal[] sums = zeros(rows());
    for (int r = 0; r < sums.length; r++) {
      for (Entry entry : rows.get(r)) {
        if (x[entry.column].signum() != 0) {
          sums[r] = sums[r].add(entry.value.multiply(x[entry.column]));
        }
      }
    }
    return sums;
  }

  /** Returns {@code factor * costs - y A}. */
  BigDecimal[] reducedCosts(BigDecimal[] costs, BigDecimal factor, BigDecimal[] y) {
    BigDecimal[] reduced = Arrays.stream(costs).map(factor::multiply).toArray(BigDecimal[]::new);
    for (int r = 0; r < y.length; r++) {
      for (Entry entry : y[r].signum() == 0 ? List.<Entry>of() : rows.get(r)) {
        reduced[entry.column] = reduced[entry.column].subtract(entry.value.multiply(y[r]));
      }
    }
    return reduced;
  }

  public static BigDecimal[] zeros(int size) {
    BigDecimal[] zeros = new BigDecimal[size];
    Arrays.fill(zeros, BigDecimal.ZERO);
    return zeros;
  }

  /** Returns the nearest LP in doubles, without costs. */
  public Milp rounded() {
    Milp.Builder milp = Milp.builder("lifted");
    for (int j = 0; j < columns(); j++) {
      BigDecimal least = lower.get(j);
      BigDecimal most = upper.get(j);
      milp.addColumn(
          () -> "v",
          least == null ? NEGATIVE_INFINITY : least.doubleValue(),
          most == null ? POSITIVE_INFINITY : most.doubleValue(),
          0,
          false);
    }
    for (int r = 0; r < rows(); r++) {
      rows.get(r).forEach(entry -> milp.add(entry.column, entry.value.doubleValue()));
      milp.endRow(() -> "row", 0, equalities.get(r) ? 0 : POSITIVE_INFINITY);
    }
    return milp.build();
  }
}
