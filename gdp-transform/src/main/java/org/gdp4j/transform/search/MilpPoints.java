package org.gdp4j.transform.search;

import java.util.Arrays;
import java.util.Optional;
import org.gdp4j.model.Solution;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Outcome;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;

/** Writes solutions of the model as points of one of its MILPs. */
final class MilpPoints {
  private final SolveContext context;
  private final Milp milp;

  MilpPoints(SolveContext context, Milp milp) {
    this.context = context;
    this.milp = milp;
  }

  /** Returns the values of the model's Booleans and integers, with NaN for a solver to fill in. */
  double[] partial(Solution solution) {
    Program program = context.model();
    int named = program.model().names().size();
    double[] values = new double[milp.columns()];
    Arrays.setAll(
        values, j -> j < named && milp.isInteger(j) ? program.value(solution, j) : Double.NaN);
    return values;
  }

  /** Returns a value for every column, from the MILP's rows with the known values fixed. */
  Optional<double[]> whole(Solution solution) {
    double[] known = partial(solution);
    Milp.Builder fixed = Milp.builder(milp.name()).objective(milp.maximize(), milp.constant());
    for (int j = 0; j < milp.columns(); j++) {
      boolean open = Double.isNaN(known[j]);
      if (known[j] < milp.lower(j) || known[j] > milp.upper(j)) {
        return Optional.empty();
      }
      fixed.addColumn(
          () -> "",
          open ? milp.lower(j) : known[j],
          open ? milp.upper(j) : known[j],
          milp.cost(j),
          open && milp.isInteger(j));
    }
    for (int r = 0; r < milp.rows(); r++) {
      if (milp.indicator(r).stream().allMatch(indicator -> known[indicator] == 1)) {
        for (int e = milp.rowStart(r); e < milp.rowStart(r + 1); e++) {
          fixed.add(milp.entryColumn(e), milp.entryValue(e));
        }
        fixed.endRow(() -> "", milp.rowLower(r), milp.rowUpper(r));
      }
    }
    Budget budget = context.budget();
    try (Instance rest = context.problem().solver().load(fixed.build())) {
      // The solver that takes the point checks it, so nothing rests on this presolve.
      Outcome outcome = rest.solve(budget.left().withTrustedPresolve(true), budget);
      return outcome.hasSolution() ? Optional.of(rest.values()) : Optional.empty();
    }
  }
}
