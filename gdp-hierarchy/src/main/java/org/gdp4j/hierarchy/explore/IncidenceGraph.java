package org.gdp4j.hierarchy.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.gdp4j.transform.Steps;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Statement;
import org.gdp4j.transform.regular.Operand;

/**
 * Records which disjunctions and global rows use each column, to find a group's neighbours. It also
 * writes the steps that form a group from its {@link GroupMembers}.
 */
public final class IncidenceGraph {
  /** A longer row would bring too many columns into every term. */
  private static final int SHORT_ROW = 4;

  private final Program program;
  private final List<BitSet> disjunctionColumns = new ArrayList<>();
  private final List<BitSet> statementColumns = new ArrayList<>();
  private final Map<Integer, List<Integer>> disjunctionsOn = new HashMap<>();
  private final Map<Integer, List<Integer>> statementsOn = new HashMap<>();
  private final Map<String, Integer> positions = new HashMap<>();

  public IncidenceGraph(Program program) {
    this.program = program;
    for (IndexedDisjunction disjunction : program.disjunctions()) {
      positions.put(disjunction.name(), disjunctionColumns.size());
      index(
          disjunction.disjuncts().stream()
              .flatMapToInt(
                  j ->
                      IntStream.concat(
                          IntStream.of(j), program.rowsOf(j).stream().flatMapToInt(Row::columns))),
          disjunctionColumns,
          disjunctionsOn);
    }
    program
        .statements()
        .forEach(
            s ->
                index(
                    s.rows().stream().flatMapToInt(Row::columns), statementColumns, statementsOn));
  }

  private static void index(
      IntStream used, List<BitSet> columns, Map<Integer, List<Integer>> users) {
    BitSet own = new BitSet();
    used.forEach(own::set);
    own.stream()
        .forEach(j -> users.computeIfAbsent(j, column -> new ArrayList<>()).add(columns.size()));
    columns.add(own);
  }

  int position(IndexedDisjunction disjunction) {
    return Objects.requireNonNull(positions.get(disjunction.name()));
  }

  private BitSet columns(GroupMembers block) {
    BitSet columns = new BitSet();
    block.disjunctions().forEach(c -> columns.or(disjunctionColumns.get(c)));
    block.statements().forEach(s -> columns.or(statementColumns.get(s)));
    return columns;
  }

  private static List<Integer> users(BitSet columns, Map<Integer, List<Integer>> on) {
    return columns.stream()
        .boxed()
        .flatMap(j -> on.getOrDefault(j, List.of()).stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns the other disjunctions that share a column with these disjunctions and rows. */
  public List<Integer> disjunctionsNear(
      Collection<Integer> disjunctions, Collection<Integer> statements) {
    return users(columns(GroupMembers.of(disjunctions, statements)), disjunctionsOn).stream()
        .filter(c -> !disjunctions.contains(c))
        .toList();
  }

  /** Returns the other global rows and propositions that share a column with these. */
  public List<Integer> statementsNear(
      Collection<Integer> disjunctions, Collection<Integer> statements) {
    return users(columns(GroupMembers.of(disjunctions, statements)), statementsOn).stream()
        .filter(s -> !statements.contains(s))
        .toList();
  }

  /**
   * Adds the named global rows that use only the group's columns, and so add no column to its hull.
   */
  GroupMembers withInnerRows(GroupMembers block) {
    BitSet columns = columns(block);
    return block.with(
        List.of(),
        users(columns, statementsOn).stream()
            .filter(
                s ->
                    program.statements().get(s).name() != null
                        && statementColumns.get(s).stream().allMatch(columns::get))
            .toList());
  }

  private List<Integer> shortRowsOn(BitSet columns) {
    return users(columns, statementsOn).stream()
        .filter(s -> program.statements().get(s).name() != null)
        .filter(s -> statementColumns.get(s).cardinality() <= SHORT_ROW)
        .toList();
  }

  /** Adds the short named rows on the group's columns whose other columns are in no disjunction. */
  GroupMembers withOwnRows(GroupMembers block) {
    BitSet columns = columns(block);
    return block.with(
        List.of(),
        shortRowsOn(columns).stream()
            .filter(
                s ->
                    statementColumns.get(s).stream()
                        .allMatch(j -> columns.get(j) || !disjunctionsOn.containsKey(j)))
            .toList());
  }

  /**
   * Returns the other disjunctions that a short row links to one, or two such rows by way of a
   * column that is in no disjunction.
   */
  List<Integer> disjunctionsLinkedTo(int disjunction) {
    BitSet reached = new BitSet();
    shortRowsOn(disjunctionColumns.get(disjunction))
        .forEach(s -> reached.or(statementColumns.get(s)));
    BitSet between = new BitSet();
    reached.stream().filter(j -> !disjunctionsOn.containsKey(j)).forEach(between::set);
    shortRowsOn(between).forEach(s -> reached.or(statementColumns.get(s)));
    return users(reached, disjunctionsOn).stream().filter(c -> c != disjunction).toList();
  }

  /**
   * Adds the disjunctions that use only the group's variables, which completes a clique, and then
   * the rows that use only its columns, or that are its own.
   */
  GroupMembers closed(GroupMembers block) {
    BitSet columns = columns(GroupMembers.of(block.disjunctions(), List.of()));
    columns.clear(program.variables(), program.columns());
    return withOwnRows(
        withInnerRows(
            block.with(
                users(columns, disjunctionsOn).stream()
                    .filter(
                        c ->
                            program
                                .variablesOf(program.disjunctions().get(c))
                                .allMatch(columns::get))
                    .toList(),
                List.of())));
  }

  /**
   * Returns the chain of steps that forms one group. A row without a name cannot be chosen alone,
   * so it brings in all global rows, or all logic.
   *
   * @param copied the disjunctions that are in an earlier group, and must stay there
   */
  public Steps chain(
      Collection<Integer> disjunctions, Collection<Integer> statements, Set<Integer> copied) {
    Set<String> operands = new LinkedHashSet<>();
    for (int c : disjunctions) {
      operands.add(
          Operand.literal(
                  copied.contains(c) ? Operand.Kind.COPY : Operand.Kind.NAME,
                  program.disjunctions().get(c).name())
              .toString());
    }
    for (int s : statements) {
      Statement statement = program.statements().get(s);
      String name = statement.name();
      operands.add(
          name != null
              ? Operand.literal(Operand.Kind.NAME, name).toString()
              : statement.proposition() ? "logic" : "globals");
    }
    return Steps.parse(String.join(" & ", operands));
  }

  /** Returns a chain for each of some groups, which may overlap. */
  List<Steps> chains(List<CandidateGroup> groups) {
    Set<Integer> taken = new HashSet<>();
    List<Steps> chains = new ArrayList<>();
    for (CandidateGroup group : groups) {
      chains.add(chain(group.block().disjunctions(), group.block().statements(), taken));
      taken.addAll(group.block().disjunctions());
    }
    return chains;
  }
}
