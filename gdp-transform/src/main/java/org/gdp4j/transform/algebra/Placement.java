package org.gdp4j.transform.algebra;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gdp4j.model.Constraint;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.regular.Group;
import org.gdp4j.transform.regular.Grouping;
import org.gdp4j.transform.regular.VariableBound;
import org.gdp4j.transform.terms.Term;

/**
 * Where each row and bound of a disjunctive program stands in one form (2.7): inside or outside.
 */
public final class Placement {
  private final ExtendedSpace space;
  private final Program program;
  private final Grouping grouping;
  private final List<Group> groups;
  private final boolean boxed;

  public Placement(ExtendedSpace space, Grouping grouping) {
    this.space = space;
    this.grouping = grouping;
    program = space.program();
    groups = grouping.groups();
    boxed = groups.stream().anyMatch(Group::boxed);
  }

  public List<Group> groups() {
    return groups;
  }

  /** Returns the rows and bounds that are inside each term of a group. */
  public Stream<Constraint> inside(Group group) {
    return Stream.concat(
        sharedRows(group),
        bounds(
            bound ->
                group.bounds().contains(bound)
                    || (boxed
                        && (bound.column() < program.variables() || group.owns(bound.column())))));
  }

  /** Returns the rows and bounds that are in no group. */
  public Stream<Constraint> outside() {
    return Stream.concat(outsideRows(), outsideBounds());
  }

  /** Returns a group's letter in Remark 2.1. */
  public char kind(Group group) {
    boolean product = group.disjunctions(program).size() > 1;
    if (boxed || inside(group).findAny().isPresent()) {
      return product ? 'd' : 'c';
    }
    return product ? 'b' : 'a';
  }

  public List<String> disjunctions(Group group) {
    return group.disjunctions(program).stream().map(IndexedDisjunction::name).toList();
  }

  private Stream<Constraint> sharedRows(Group group) {
    return group.sharedRows(program).stream().map(space::row);
  }

  private Stream<Constraint> outsideRows() {
    Set<Row> inside = new HashSet<>();
    groups.forEach(group -> inside.addAll(group.sums()));
    return Stream.concat(
            grouping.outside().stream().flatMap(s -> s.rows().stream()),
            program.structure().stream().filter(row -> !inside.contains(row)))
        .map(space::row);
  }

  private Stream<Constraint> outsideBounds() {
    Set<VariableBound> inside = new HashSet<>();
    groups.forEach(group -> inside.addAll(group.bounds()));
    return bounds(bound -> !inside.contains(bound) && !isBoxed(bound));
  }

  /** Returns whether (3.12) has put a bound inside. */
  private boolean isBoxed(VariableBound bound) {
    return boxed && (bound.column() < program.variables() || program.isDisjunct(bound.column()));
  }

  /** A subformula's coordinate has no bounds to step with: its own rows imply them. */
  private Stream<Constraint> bounds(Predicate<VariableBound> wanted) {
    return IntStream.range(0, program.model().names().size())
        .boxed()
        .flatMap(j -> space.bounds(j, wanted));
  }

  /** Lays the form out for printing; {@code terms} gives nothing for a group with too many. */
  public Layout layout(Function<Group, Optional<List<Term>>> terms) {
    List<Layout.Block> blocks = new ArrayList<>();
    for (Group group : groups) {
      Stream<Constraint> own =
          group.bounds().isEmpty()
              ? Stream.of()
              : bounds(bound -> group.bounds().contains(bound) && !isBoxed(bound));
      blocks.add(
          new Layout.Block(
              group.name(),
              kind(group),
              disjunctions(group),
              group.product(program),
              terms
                  .apply(group)
                  .map(listed -> listed.stream().map(term -> space.term(group, term)).toList()),
              Stream.concat(sharedRows(group), own).toList()));
    }
    return new Layout(
        space.objective(),
        (boxed ? outside() : outsideRows()).toList(),
        blocks,
        (boxed ? bounds(this::isBoxed) : outsideBounds()).toList(),
        boxed,
        space.integers(),
        space.names(),
        program.booleans().mapToObj(program::name).collect(Collectors.toSet()));
  }
}
