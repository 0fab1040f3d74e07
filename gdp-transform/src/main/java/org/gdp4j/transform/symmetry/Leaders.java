package org.gdp4j.transform.symmetry;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Program;

/** Chooses which columns to order next. Any choice is valid, and this one prunes most. */
final class Leaders {
  private final Program program;
  private final Bounds bounds;

  /** For each variable, the disjunctions that use it. */
  private final int[] uses;

  Leaders(Program program, Bounds bounds) {
    this.program = program;
    this.bounds = bounds;
    uses = new int[program.variables()];
    program.disjunctions().stream().flatMapToInt(program::variablesOf).forEach(j -> uses[j]++);
  }

  /** Returns open columns that share a colour, with their leader first, or none. */
  List<Integer> next(Colouring colouring) {
    return colouring.cells().stream()
        .filter(cell -> cell.size() > 1)
        .map(
            cell ->
                cell.stream()
                    .filter(literal -> literal % 2 == 0)
                    .map(literal -> literal / 2)
                    .toList())
        .filter(columns -> columns.size() > 1 && columns.stream().allMatch(this::isOpen))
        .max(
            Comparator.comparingInt(this::rank)
                .thenComparingInt(List::size)
                .thenComparingInt(
                    columns -> columns.get(0) < uses.length ? uses[columns.get(0)] : 0))
        .orElse(List.of());
  }

  /**
   * A choice among several identical units is fixed outright. Variables come next, since their
   * values seldom tie, so that one row for each block leaves little symmetry.
   */
  private int rank(List<Integer> columns) {
    int leader = columns.get(0);
    if (columns.stream().skip(1).allMatch(other -> areSiblings(leader, other))) {
      return columns.size() > 2 ? 3 : 1;
    }
    return leader < program.variables() && !isBinary(leader) ? 2 : 0;
  }

  /** Returns whether a column is undecided, and is an integer or matters to a disjunct. */
  boolean isOpen(int column) {
    return bounds.lower(column) < bounds.upper(column)
        && column < program.model().names().size()
        && (program.isInteger(column) || uses[column] > 0);
  }

  boolean isBinary(int column) {
    return program.isInteger(column) && program.isWithinUnit(column);
  }

  /** Returns whether two columns are disjuncts of one disjunction, of which at most one is true. */
  boolean areSiblings(int first, int second) {
    return first != second
        && program.isDisjunct(first)
        && program.disjunctionOf(first).exclusive()
        && program.disjunctionOf(first).disjuncts().contains(second);
  }

  /**
   * Puts those disjuncts first that a search is likely to decide first: the ones whose rows ask for
   * most, and whose variables are tied to the largest costs.
   */
  Comparator<Integer> byImportance() {
    Map<List<Integer>, Double> prices = new HashMap<>();
    for (Row row : program.globalRows()) {
      List<Integer> free =
          row.columns().filter(j -> program.cost(j) == 0).sorted().boxed().toList();
      prices.merge(
          free, row.columns().mapToDouble(j -> Math.abs(program.cost(j))).sum(), Math::max);
    }
    return Comparator.comparingDouble(
        disjunct ->
            -program.rowsOf(disjunct).stream()
                .flatMap(row -> row.sides().stream())
                .mapToDouble(
                    side ->
                        Math.abs(side.limit())
                            * (1
                                + prices.getOrDefault(
                                    side.row().columns().sorted().boxed().toList(), 0.0)))
                .sum());
  }
}
