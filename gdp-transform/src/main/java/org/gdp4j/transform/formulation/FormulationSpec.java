package org.gdp4j.transform.formulation;

import java.util.List;
import java.util.function.Function;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.regular.Group;
import org.gdp4j.transform.regular.Grouping;
import org.gdp4j.transform.spi.Formulation;

/**
 * What to write for each disjunction.
 *
 * @param unstepped gives the formulation of a disjunction that no step names
 * @param stepped that of the groups that steps made
 * @param binaryTerms whether a group's weights are binary (Theorem 3.3) in place of its disjuncts
 * @param rows further rows, from strengthenings
 */
public record FormulationSpec(
    Function<IndexedDisjunction, Formulation> unstepped,
    Formulation stepped,
    PruningLevel pruning,
    int maxTerms,
    boolean binaryTerms,
    List<Row> rows) {

  /** Returns the hull, or else big-M, for every disjunction that no step names. */
  public static FormulationSpec plain(boolean hulls, PruningLevel pruning, int maxTerms) {
    Formulation hull = new Hull(pruning == PruningLevel.FULL);
    Formulation rest = hulls ? hull : new BigM();
    return new FormulationSpec(disjunction -> rest, hull, pruning, maxTerms, false, List.of());
  }

  /** Returns the groups of a form that are written as groups. */
  public List<Group> groups(Grouping form) {
    return form.groups(disjunction -> unstepped.apply(disjunction).takesGroups());
  }

  /** Returns a group's formulation. Without a step, that is its innermost disjunction's. */
  Formulation of(Group group, Program program) {
    if (group.stepped()) {
      return stepped;
    }
    List<IndexedDisjunction> nest = group.disjunctions(program);
    return unstepped.apply(nest.get(nest.size() - 1));
  }

  public FormulationSpec with(Function<IndexedDisjunction, Formulation> others) {
    return new FormulationSpec(others, stepped, pruning, maxTerms, binaryTerms, rows);
  }

  public FormulationSpec withRows(List<Row> others) {
    return new FormulationSpec(unstepped, stepped, pruning, maxTerms, binaryTerms, others);
  }

  FormulationSpec withoutGivenM() {
    Formulation least = new BigM();
    return with(unstepped.andThen(own -> own instanceof GivenBigM ? least : own));
  }
}
