package org.gdp4j.transform.strengthening;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gdp4j.transform.conditioning.Conditioning;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Finds chains of balance rows, as in lot sizing. Each period is one side of a global row, read as
 *
 * <pre>  stock before + Σ inflows ≥ demand + stock after,</pre>
 *
 * with every variable counted from its lower bound. A stock is a variable that stands in just two
 * global rows, and that no disjunct switches off.
 */
final class BalanceChains {
  /** A binary, or its negation, as {@code constant + sign * column}. */
  record Literal(int column, int sign) {
    double constant() {
      return sign > 0 ? 0 : 1;
    }

    double at(double[] point) {
      return constant() + sign * point[column];
    }
  }

  /**
   * The term {@code factor * (column - lower)}.
   *
   * @param on if known, the term is 0 unless this is true
   */
  record Inflow(int column, double factor, double lower, @Nullable Literal on) {
    double at(double[] point) {
      return factor * (point[column] - lower);
    }
  }

  /**
   * One balance.
   *
   * @param stock the inflow that the period before leaves, unless this is the first
   * @param startUp a column that is never negative, and at least 1 if the one inflow is on and that
   *     of the period before is not; or NONE
   */
  record Period(@Nullable Inflow stock, List<Inflow> inflows, double demand, int startUp) {}

  private static final int MAX_ENTRIES = 12;

  private final Program program;
  private final Bounds bounds;
  private final Map<Integer, Literal> switches = new HashMap<>();
  private final Map<List<Literal>, Integer> startUps = new HashMap<>();
  private final Map<Integer, List<Side>> sidesOn = new HashMap<>();
  private final int[] uses;

  BalanceChains(Program program, Bounds bounds) {
    this.program = program;
    this.bounds = bounds;
    uses = new int[program.columns()];
    program.disjunctions().forEach(this::readSwitches);
  }

  /** Returns the chains of two periods or more in which some inflow can be switched off. */
  List<List<Period>> find() {
    List<Side> sides = new ArrayList<>();
    for (Statement statement : program.statements()) {
      for (Row row : statement.rows()) {
        row.columns().forEach(j -> uses[j]++);
        if (row.size() <= MAX_ENTRIES) {
          sides.addAll(row.sides());
        }
      }
    }
    sides.forEach(this::readVariableBound);
    if (switches.isEmpty()) {
      return List.of();
    }
    sides.forEach(this::readStartUp);
    sides.removeIf(side -> !isBalance(side));
    for (Side side : sides) {
      side.row()
          .columns()
          .forEach(j -> sidesOn.computeIfAbsent(j, any -> new ArrayList<>()).add(side));
    }
    Set<Side> followers = new HashSet<>();
    sides.forEach(side -> next(side).ifPresent(link -> followers.add(link.getValue())));
    return sides.stream()
        .filter(side -> !followers.contains(side))
        .map(this::follow)
        .filter(chain -> chain.size() > 1)
        .filter(
            chain ->
                chain.stream().flatMap(one -> one.inflows.stream()).anyMatch(one -> one.on != null))
        .toList();
  }

  /** A variable is switched if all disjuncts but one, or else one, hold it at its lower bound. */
  private void readSwitches(IndexedDisjunction disjunction) {
    Map<Integer, Set<Integer>> offIn = new TreeMap<>();
    for (int disjunct : disjunction.disjuncts()) {
      for (Row row : program.rowsOf(disjunct)) {
        for (Side side : row.size() == 1 ? row.sides() : List.<Side>of()) {
          int j = row.column(0);
          if (side.value(0) > 0
              && DirectedRounding.overUp(side.limit(), side.value(0)) <= bounds.lower(j)) {
            offIn.computeIfAbsent(j, any -> new TreeSet<>()).add(disjunct);
          }
        }
      }
    }
    offIn.forEach(
        (j, off) -> {
          List<Integer> on =
              disjunction.disjuncts().stream().filter(k -> !off.contains(k)).toList();
          if (on.size() == 1 && disjunction.parent() == Program.NONE) {
            switches.put(j, new Literal(on.get(0), 1));
          } else {
            switches.putIfAbsent(j, new Literal(off.iterator().next(), -1));
          }
        });
  }

  /** Reads x ≤ capacity * binary. */
  private void readVariableBound(Side side) {
    Row row = side.row();
    for (int i = 0; i < 2 && row.size() == 2 && side.limit() == 0; i++) {
      if (side.value(i) > 0
          && bounds.lower(row.column(i)) == 0
          && side.value(1 - i) < 0
          && isBinary(row.column(1 - i))) {
        switches.putIfAbsent(row.column(i), new Literal(row.column(1 - i), 1));
      }
    }
  }

  private boolean isBinary(int column) {
    return program.isInteger(column) && bounds.lower(column) >= 0 && bounds.upper(column) <= 1;
  }

  /** Reads z ≥ on - on before, with both as they stand or both negated. */
  private void readStartUp(Side side) {
    Row row = side.row();
    if (row.size() != 3
        || side.limit() > 0
        || IntStream.range(0, 3).anyMatch(i -> Math.abs(row.value(i)) != row.norm())) {
      return;
    }
    for (int z = 0; z < 3; z++) {
      for (int rising : new int[] {(z + 1) % 3, (z + 2) % 3}) {
        int falling = 3 - z - rising;
        if (side.value(z) < 0
            && side.value(rising) > 0
            && side.value(falling) < 0
            && bounds.lower(row.column(z)) >= 0) {
          int a = row.column(rising);
          int b = row.column(falling);
          startUps.put(List.of(new Literal(b, 1), new Literal(a, 1)), row.column(z));
          startUps.put(List.of(new Literal(a, -1), new Literal(b, -1)), row.column(z));
        }
      }
    }
  }

  private boolean isBalance(Side side) {
    return side.row().columns().allMatch(j -> Math.abs(bounds.lower(j)) <= Conditioning.MODERATE);
  }

  /** Returns the stock that a side leaves, with the side that takes it in. */
  private Optional<Map.Entry<Integer, Side>> next(Side side) {
    for (int i = 0; i < side.row().size(); i++) {
      int j = side.row().column(i);
      if (side.value(i) > 0
          && j < program.variables()
          && uses[j] == 2
          && !switches.containsKey(j)) {
        for (Side other : sidesOn.getOrDefault(j, List.of())) {
          if (!other.row().equals(side.row())
              && other.terms().getOrDefault(j, 0.0) == -side.value(i)) {
            return Optional.of(Map.entry(j, other));
          }
        }
      }
    }
    return Optional.empty();
  }

  private List<Period> follow(Side first) {
    List<Period> chain = new ArrayList<>();
    Set<Row> seen = new HashSet<>();
    Map.Entry<Integer, Side> link = Map.entry(Program.NONE, first);
    while (link != null && seen.add(link.getValue().row())) {
      List<Inflow> before = chain.isEmpty() ? List.of() : chain.get(chain.size() - 1).inflows;
      chain.add(period(link.getValue(), link.getKey(), before));
      link = next(link.getValue()).orElse(null);
    }
    return chain;
  }

  /**
   * The side's negative terms flow in. Its positive ones flow out, and are at least their bounds.
   */
  private Period period(Side side, int stockColumn, List<Inflow> before) {
    List<Inflow> inflows = new ArrayList<>();
    Inflow stock = null;
    double surplus = side.limit();
    for (int i = 0; i < side.row().size(); i++) {
      int j = side.row().column(i);
      double lower = bounds.lower(j);
      surplus = DirectedRounding.addUp(surplus, DirectedRounding.timesUp(-side.value(i), lower));
      Inflow inflow = new Inflow(j, -side.value(i), lower, switches.get(j));
      if (j == stockColumn) {
        stock = inflow;
      } else if (inflow.factor > 0 && lower < bounds.upper(j)) {
        inflows.add(inflow);
      }
    }
    Literal was = before.size() == 1 ? before.get(0).on : null;
    Literal is = inflows.size() == 1 ? inflows.get(0).on : null;
    return new Period(
        stock,
        inflows,
        -surplus,
        was == null || is == null
            ? Program.NONE
            : startUps.getOrDefault(List.of(was, is), Program.NONE));
  }
}
