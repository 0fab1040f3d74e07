package org.gdp4j.cuts.separation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.gdp4j.model.Constraint;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.formulation.FormulatedMilp;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Statement;

/** Cuts for one model, in the forms that users ask for. */
public final class CutPool {
  private final Program program;
  private final List<Cut> cuts;
  private final List<String> names = new ArrayList<>();

  CutPool(Program program, List<Cut> cuts) {
    this.program = program;
    this.cuts = cuts;
    Set<String> taken = new HashSet<>();
    program.statements().stream().map(Statement::name).filter(Objects::nonNull).forEach(taken::add);
    program.disjunctions().forEach(disjunction -> taken.add(disjunction.name()));
    for (int n = 1; names.size() < cuts.size(); n++) {
      if (!taken.contains("cut" + n)) {
        names.add("cut" + n);
      }
    }
  }

  public int size() {
    return cuts.size();
  }

  /** Returns the cuts as rows with names that the model does not use. */
  public List<Constraint> rows() {
    return IntStream.range(0, size())
        .mapToObj(i -> cuts.get(i).named(names.get(i), program))
        .toList();
  }

  /** Returns a formulation with the cuts after its own rows. */
  public FormulatedMilp addedTo(FormulatedMilp formulation) {
    Milp.Builder milp = MasterLp.copy(formulation.milp());
    IntStream.range(0, size()).forEach(i -> cuts.get(i).row(names.get(i)).addTo(milp));
    return new FormulatedMilp(milp.build(), formulation.terms());
  }
}
