package org.gdp4j.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gdp4j.transform.formulation.BigM;
import org.gdp4j.transform.formulation.FormulationSpec;
import org.gdp4j.transform.formulation.Hull;
import org.gdp4j.transform.formulation.Reaggregated;
import org.gdp4j.transform.formulation.VariableSharing;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.regular.Grouping;
import org.gdp4j.transform.spi.Formulation;

/**
 * A choice of formulation. That of the method auto follows from the model's coefficients alone,
 * never from names or the clock.
 *
 * @param method a formulation's name, or hybrid
 * @param hulls under hybrid, the disjunctions that get a hull although no step names them
 * @param reaggregated the disjunctions whose hulls are written without copies
 */
record AutoConfiguration(String method, Set<String> hulls, Set<String> reaggregated) {
  /** Returns the choice of one method, as it was asked for. */
  static AutoConfiguration named(String method) {
    return new AutoConfiguration(method, Set.of(), Set.of());
  }

  /** Chooses between big-M and hull, for the whole model or for each disjunction. */
  static AutoConfiguration of(
      Program program, Grouping form, boolean byDisjunction, Selection selection) {
    if (!form.isStepped() && !(selection.allows(Hull.NAME) && selection.allows(BigM.NAME))) {
      return uniform(selection.allows(Hull.NAME));
    }
    if (!byDisjunction) {
      return uniform(VariableSharing.prefersHull(program, form));
    }
    Set<String> hulls =
        program.disjunctions().stream()
            .filter(new VariableSharing(program)::prefersHull)
            .map(IndexedDisjunction::name)
            .collect(Collectors.toSet());
    boolean all = hulls.size() == program.disjunctions().size();
    return all || hulls.isEmpty()
        ? uniform(all)
        : new AutoConfiguration(Selection.HYBRID, hulls, Set.of());
  }

  private static AutoConfiguration uniform(boolean hull) {
    return named(hull ? Hull.NAME : BigM.NAME);
  }

  /** Returns the same choice with no copies in the hulls that are as tight without them. */
  AutoConfiguration reaggregating(Program program, Bounds bounds) {
    return new AutoConfiguration(
        method,
        hulls,
        program.disjunctions().stream()
            .filter(one -> method.equals(Hull.NAME) || hulls.contains(one.name()))
            .filter(one -> Reaggregated.isHull(one, program, bounds))
            .map(IndexedDisjunction::name)
            .collect(Collectors.toSet()));
  }

  /** Returns what to try where this choice is invalid on the model. */
  AutoConfiguration other() {
    return uniform(!method.equals(Hull.NAME));
  }

  FormulationSpec spec(Specs specs) {
    FormulationSpec plain = specs.of(method);
    Formulation hull = specs.formulation(Hull.NAME);
    Formulation withoutCopies = new Reaggregated();
    return plain.with(
        own ->
            reaggregated.contains(own.name())
                ? withoutCopies
                : hulls.contains(own.name()) ? hull : plain.unstepped().apply(own));
  }

  /** Returns what was chosen, for people, where the method's name does not say it. */
  List<String> notes(Program program) {
    List<String> notes = new ArrayList<>();
    if (!hulls.isEmpty()) {
      notes.add(
          "hull for the %d of %d disjunctions that share their variables least, and big-M for the rest"
              .formatted(hulls.size(), program.disjunctions().size()));
    }
    if (!reaggregated.isEmpty()) {
      notes.add(
          "reaggregated the hulls of %d of %d disjunctions, which are as tight without copies"
              .formatted(reaggregated.size(), program.disjunctions().size()));
    }
    return notes;
  }
}
