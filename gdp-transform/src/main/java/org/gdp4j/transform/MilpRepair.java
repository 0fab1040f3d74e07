package org.gdp4j.transform;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.conditioning.PreparedMilp;
import org.gdp4j.transform.formulation.Formulation;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.search.BranchAndBound;
import org.gdp4j.transform.search.Incumbent;
import org.gdp4j.transform.search.MilpSearch;

/**
 * Solves a formulation, and goes on where its answer does not stand. Any solution often limits the
 * variables far more than their declared bounds did, so the MILP is built again within those limits
 * and solved once more. Branching on the disjunctions does what is then left.
 */
final class MilpRepair {
  private static final String BRANCHED = "; went on by branching on the disjunctions";

  private final Solver solver;
  private final Incumbent incumbent;
  private final Budget budget;

  MilpRepair(Solver solver, Incumbent incumbent, Budget budget) {
    this.solver = solver;
    this.incumbent = incumbent;
    this.budget = budget;
  }

  void run(Plan plan, Formulation formulation) {
    PreparedMilp first = new PreparedMilp(formulation.milp(), plan.program());
    if (settles(plan, first)) {
      return;
    }
    String cause =
        first.isTrusted()
            ? "the MILP's answer did not stand up to the check against the model"
            : "the bounds or coefficients span too much for the MILP's answer to be trusted";
    String remedy = BRANCHED;
    try {
      if (incumbent.best().isEmpty()) {
        branch(plan, BranchAndBound::findSolution);
      }
      if (incumbent.isSettled() || incumbent.best().isEmpty()) {
        return;
      }
      Plan narrowed = plan.below(incumbent.value());
      Optional<PreparedMilp> second =
          narrowed
              .rebuilt()
              .map(rebuilt -> new PreparedMilp(rebuilt.milp(), narrowed.program()))
              .filter(PreparedMilp::isTrusted);
      if (second.isPresent()) {
        remedy = "; solved again within the bounds that a solution implies";
        if (settles(narrowed, second.get())) {
          return;
        }
      }
      remedy = BRANCHED;
      branch(narrowed, BranchAndBound::run);
    } finally {
      incumbent.note(cause + remedy);
    }
  }

  /** Returns whether the MILP, and a second opinion if it needs one, left nothing more to do. */
  private boolean settles(Plan plan, PreparedMilp milp) {
    OptionalDouble claim = new MilpSearch(plan.program(), milp, solver, incumbent, budget).run();
    claim.ifPresent(bound -> branch(plan, tree -> tree.confirm(bound)));
    return claim.isPresent() || incumbent.isSettled();
  }

  private void branch(Plan plan, Consumer<BranchAndBound> work) {
    plan.branch(solver, incumbent, budget, work);
  }
}
