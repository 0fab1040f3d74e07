package org.gdp4j.transform.regular;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;

/**
 * One proper conjunct of a regular form: a union of terms, one for each way to set its disjuncts.
 *
 * @param disjuncts its own Booleans, by rising column; with a nested one come those it is nested in
 * @param statements the positions in {@link Program#statements} of what is inside every term
 * @param sums the rows Σ y = 1 that steps put inside every term
 * @param boxed whether every bound is inside every term, as in (3.12)
 * @param bounds otherwise, those that are
 * @param stepped whether a step named it
 */
public record Group(
    String name,
    List<Integer> disjuncts,
    List<Integer> statements,
    List<Row> sums,
    boolean boxed,
    Set<VariableBound> bounds,
    boolean stepped) {

  /** An inclusive disjunction has 2ⁿ - 1 terms, so a longer one starts as n groups. */
  private static final int MAX_UNSPLIT_INCLUSIVE = 4;

  /** Returns one disjunction by itself, without those around it. */
  public static Group of(IndexedDisjunction disjunction) {
    return new Group(
        disjunction.name(), disjunction.disjuncts(), List.of(), List.of(), true, Set.of(), false);
  }

  /** Returns whether a disjunction starts as one group "this disjunct or not" for each disjunct. */
  static boolean isSplit(IndexedDisjunction disjunction) {
    return !disjunction.exclusive() && disjunction.disjuncts().size() > MAX_UNSPLIT_INCLUSIVE;
  }

  /** Returns a disjunct of each group in which a disjunction starts. */
  static List<Integer> seeds(IndexedDisjunction disjunction) {
    return isSplit(disjunction) ? disjunction.disjuncts() : disjunction.disjuncts().subList(0, 1);
  }

  /** Returns the disjuncts of the group in which one starts: with its own, those around it. */
  static List<Integer> around(Program program, int disjunct) {
    List<Integer> around = new ArrayList<>();
    for (int j = disjunct; j != Program.NONE; j = program.disjunctionOf(j).parent()) {
      IndexedDisjunction disjunction = program.disjunctionOf(j);
      around.addAll(isSplit(disjunction) ? List.of(j) : disjunction.disjuncts());
    }
    Collections.sort(around);
    return List.copyOf(around);
  }

  /** Returns the groups of which this one is the product, each with the same bounds inside. */
  public List<Group> factors(Program program) {
    return disjunctions(program).stream()
        .flatMap(disjunction -> seeds(disjunction).stream())
        .filter(this::owns)
        .map(j -> new Group(name, around(program, j), List.of(), List.of(), boxed, bounds, false))
        .toList();
  }

  /** Returns all but the name, in an order that the steps do not affect. */
  String signature() {
    return List.of(
            disjuncts,
            statements,
            sums.stream()
                .map(row -> row.columns().boxed().toList() + " " + row.lower() + " " + row.upper())
                .sorted()
                .toList(),
            boxed
                ? "boxed"
                : bounds.stream()
                    .map(bound -> bound.column() + " " + bound.upper())
                    .sorted()
                    .toList(),
            stepped)
        .toString();
  }

  public boolean owns(int column) {
    return Collections.binarySearch(disjuncts, column) >= 0;
  }

  /** Returns the disjunctions with a disjunct here, each before those nested in it. */
  public List<IndexedDisjunction> disjunctions(Program program) {
    Map<String, IndexedDisjunction> disjunctions = new LinkedHashMap<>();
    disjuncts.forEach(
        j -> disjunctions.putIfAbsent(program.disjunctionOf(j).name(), program.disjunctionOf(j)));
    return List.copyOf(disjunctions.values());
  }

  /**
   * Returns whether this is one exclusive disjunction as written, so that its disjuncts are its
   * terms.
   */
  public boolean isPlain(Program program) {
    IndexedDisjunction first = program.disjunctionOf(disjuncts.get(0));
    return !stepped && first.exclusive() && first.disjuncts().size() == disjuncts.size();
  }

  /** Returns the number of terms before any pruning, without listing them. */
  public BigInteger product(Program program) {
    // The ways to settle what is nested in each true disjunct, and in NONE.
    Map<Integer, BigInteger> ways = new HashMap<>();
    List<IndexedDisjunction> disjunctions = disjunctions(program);
    for (int k = disjunctions.size() - 1; k >= 0; k--) {
      IndexedDisjunction disjunction = disjunctions.get(k);
      List<BigInteger> each =
          disjunction.disjuncts().stream()
              .filter(this::owns)
              .map(j -> ways.getOrDefault(j, BigInteger.ONE))
              .toList();
      BigInteger none =
          each.size() == disjunction.disjuncts().size() ? BigInteger.ONE : BigInteger.ZERO;
      BigInteger count =
          disjunction.exclusive()
              ? each.stream().reduce(BigInteger.ZERO, BigInteger::add)
              : each.stream()
                  .map(BigInteger.ONE::add)
                  .reduce(BigInteger.ONE, BigInteger::multiply)
                  .subtract(none);
      ways.merge(disjunction.parent(), count, BigInteger::multiply);
    }
    return ways.getOrDefault(Program.NONE, BigInteger.ONE);
  }

  /** Returns the rows that are inside every term. */
  public List<Row> sharedRows(Program program) {
    return Stream.concat(
            statements.stream().flatMap(s -> program.statements().get(s).rows().stream()),
            sums.stream())
        .toList();
  }

  /** Returns the rows Σ y = 1 on the group's own Booleans alone, which every term satisfies. */
  public List<Row> ownSums(Program program) {
    return disjunctions(program).stream()
        .flatMap(disjunction -> disjunction.sums().stream())
        .filter(row -> row.columns().allMatch(this::owns))
        .toList();
  }

  /** Returns, in rising order, the columns other than its own that the group's rows use. */
  public int[] foreignColumns(Program program) {
    return Stream.concat(
            disjuncts.stream().flatMap(j -> program.rowsOf(j).stream()),
            sharedRows(program).stream())
        .flatMapToInt(Row::columns)
        .filter(column -> !owns(column))
        .distinct()
        .sorted()
        .toArray();
  }

  /** Returns a column's lower bound inside the terms. As in (4.3), a Boolean's always is inside. */
  public double lower(Program program, Box box, int column) {
    return holds(program, column, false) ? box.lower(column) : NEGATIVE_INFINITY;
  }

  public double upper(Program program, Box box, int column) {
    return holds(program, column, true) ? box.upper(column) : POSITIVE_INFINITY;
  }

  private boolean holds(Program program, int column, boolean upper) {
    return boxed
        || column >= program.variables()
        || bounds.contains(new VariableBound(column, upper));
  }

  /** Names the group in a message, by its first few disjunctions. */
  public String describe(Program program) {
    List<String> names = disjunctions(program).stream().map(IndexedDisjunction::name).toList();
    String first = names.stream().limit(3).map(Text::quote).collect(Collectors.joining(" & "));
    if (names.size() == 1) {
      return "disjunction " + first;
    }
    return "the group " + first + (names.size() > 3 ? " and " + (names.size() - 3) + " more" : "");
  }
}
