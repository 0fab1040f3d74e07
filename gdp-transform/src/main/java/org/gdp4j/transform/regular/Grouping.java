package org.gdp4j.transform.regular;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Statement;

/**
 * The index sets of the form (2.7): which disjunctions share a group, and which rows are inside.
 */
public final class Grouping {

  /**
   * A group, and for one that no step named, where it comes from.
   *
   * @param nested the disjunctions whose groups contain this one, and so make its hull needless
   */
  record Entry(Group group, IndexedDisjunction disjunction, List<IndexedDisjunction> nested) {}

  private final List<Entry> entries;
  private final Set<String> stepped;
  private final List<Statement> outside;

  Grouping(List<Entry> entries, Set<String> stepped, List<Statement> outside) {
    this.entries = entries;
    this.stepped = stepped;
    this.outside = outside;
  }

  /**
   * Applies a steps text to (3.12), the form in which each disjunction is a group.
   *
   * @throws InvalidInputException if the text is malformed or names what the model lacks
   */
  public static Grouping of(Program program, String steps) {
    BasicSteps form = new BasicSteps(program);
    StepsParser.parse(steps).forEach(form::apply);
    return form.result();
  }

  /** Returns the groups. */
  public List<Group> groups() {
    return groups(disjunction -> true);
  }

  /** Returns the groups that steps named, and those of the disjunctions that are wanted as well. */
  public List<Group> groups(Predicate<IndexedDisjunction> wanted) {
    Predicate<IndexedDisjunction> grouped = wanted.or(this::isStepped);
    return entries.stream()
        .filter(
            e ->
                e.group.stepped()
                    || (wanted.test(e.disjunction) && e.nested.stream().noneMatch(grouped)))
        .map(Entry::group)
        .toList();
  }

  /** Returns the global rows and propositions that are in no group. */
  public List<Statement> outside() {
    return outside;
  }

  /** Returns a text that is the same for two forms of a program just if their groups are. */
  public String signature() {
    return groups().stream().map(Group::signature).sorted().collect(Collectors.joining(";"));
  }

  /** Returns whether any step was taken. */
  public boolean isStepped() {
    return !stepped.isEmpty();
  }

  /** Returns whether a step named the group that holds a disjunction. */
  public boolean isStepped(IndexedDisjunction disjunction) {
    return stepped.contains(disjunction.name());
  }
}
