package org.gdp4j.transform;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gdp4j.transform.formulation.BigM;
import org.gdp4j.transform.formulation.FormulationSpec;
import org.gdp4j.transform.formulation.Hull;
import org.gdp4j.transform.formulation.VariableSharing;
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
 */
record AutoConfiguration(String method, Set<String> hulls) {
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
    return all || hulls.isEmpty() ? uniform(all) : new AutoConfiguration(Selection.HYBRID, hulls);
  }

  private static AutoConfiguration uniform(boolean hull) {
    return new AutoConfiguration(hull ? Hull.NAME : BigM.NAME, Set.of());
  }

  /** Returns what to try where this choice is invalid on the model. */
  AutoConfiguration other() {
    return uniform(!method.equals(Hull.NAME));
  }

  FormulationSpec spec(Specs specs) {
    FormulationSpec plain = specs.of(method);
    Formulation hull = specs.formulation(Hull.NAME);
    return hulls.isEmpty()
        ? plain
        : plain.with(own -> hulls.contains(own.name()) ? hull : plain.unstepped().apply(own));
  }

  /** Returns what was chosen, for people, where the method's name does not say it. */
  List<String> notes(Program program) {
    return hulls.isEmpty()
        ? List.of()
        : List.of(
            "hull for the %d of %d disjunctions that share their variables least, and big-M for the rest"
                .formatted(hulls.size(), program.disjunctions().size()));
  }
}
