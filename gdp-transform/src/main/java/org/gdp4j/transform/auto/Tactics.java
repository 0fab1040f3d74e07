package org.gdp4j.transform.auto;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.ordering.Ordering;
import org.gdp4j.transform.ordering.Orderings;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Choice;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Row;

/**
 * The formulation that AUTO chooses. It follows from the model's coefficients alone, never from
 * names or the clock.
 *
 * @param hulls the disjunctions that get a hull; the others get big-M
 * @param rows inequalities of group hulls, which every solution satisfies
 * @param bound on the objective as a minimisation
 */
public record Tactics(Set<String> hulls, List<Row> rows, double bound, List<String> remarks) {
  /** Orderings get rows while these have no more entries than this for each disjunct. */
  private static final int ENTRIES_A_DISJUNCT = 4;

  /** Studies a model within its derived bounds. */
  public static Tactics of(Program program, Box box, Budget budget) {
    Sharing sharing = new Sharing(program);
    Set<String> hulls =
        program.choices().stream()
            .filter(choice -> Ingredient.CHOICE.isOn() && sharing.of(choice) == Method.HULL)
            .map(Choice::name)
            .collect(Collectors.toSet());
    List<String> notes = new ArrayList<>();

    List<Row> rows = new ArrayList<>();
    Orderings orderings = new Orderings(program, box, budget);
    long entriesLeft =
        Ingredient.ROWS.isOn() ? ENTRIES_A_DISJUNCT * program.disjuncts().count() : 0;
    int sets = 0;
    for (Ordering ordering : orderings.all()) {
      List<Row> own = entriesLeft > 0 ? ordering.rows(program, "order" + (sets + 1)) : List.of();
      entriesLeft -= own.stream().mapToInt(Row::size).sum();
      sets += rows.addAll(own) ? 1 : 0;
    }
    if (sets > 0) {
      notes.add(
          "the MILP has %s for %s of variables that must be put in order"
              .formatted(count(rows.size(), "row"), count(sets, "set")));
    }
    return new Tactics(
        hulls, rows, Ingredient.BOUND.isOn() ? orderings.bound() : NEGATIVE_INFINITY, notes);
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public Method method(Choice choice) {
    return hulls.contains(choice.name()) ? Method.HULL : Method.BIGM;
  }

  /** Returns the same without the choice by disjunction, where that turned out to be invalid. */
  public Tactics withOneMethod() {
    return new Tactics(Set.of(), rows, bound, remarks);
  }

  /** Returns the same without the rows, for a program whose columns have moved. */
  public Tactics withoutRows() {
    return new Tactics(hulls, List.of(), bound, remarks);
  }

  /** Returns what was chosen, for people. */
  public List<String> notes(Program program) {
    List<String> notes = new ArrayList<>(remarks);
    if (method(program) == Method.HYBRID) {
      notes.add(
          0,
          "hull for the %d of %d disjunctions that share their variables least, and big-M for the rest"
              .formatted(hulls.size(), program.choices().size()));
    }
    return notes;
  }

  /** Returns HULL, BIGM, or HYBRID for some of each. */
  public Method method(Program program) {
    if (hulls.size() == program.choices().size()) {
      return Method.HULL;
    }
    return hulls.isEmpty() ? Method.BIGM : Method.HYBRID;
  }
}
