package org.gdp4j.transform;

import java.util.Optional;
import java.util.function.Consumer;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.conditioning.PreparedMilp;
import org.gdp4j.transform.formulation.Formulation;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.search.BranchAndBound;
import org.gdp4j.transform.search.Incumbent;
import org.gdp4j.transform.search.MilpSearch;

/**
 * Solves a formulation, and goes on where its answer does not stand or could not be trusted. Any
 * solution often limits the variables far more than their declared bounds did, so the MILP is built
 * again within those limits. Branching on the disjunctions does what is then left.
 */
final class MilpRepair {
  /** A solver can stall on a MILP that cannot be trusted, so branching first gets these nodes. */
  private static final int FIRST_NODES = 1000;

  private final Solver solver;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Plan whole;

  /** The plan for the solutions that are no worse than {@link #cutoff}. */
  private Plan narrowed;

  private double cutoff = Double.POSITIVE_INFINITY;
  private boolean rebuilt;

  MilpRepair(Plan plan, Solver solver, Incumbent incumbent, Budget budget) {
    whole = plan;
    narrowed = plan;
    this.solver = solver;
    this.incumbent = incumbent;
    this.budget = budget;
  }

  void run(Formulation formulation) {
    PreparedMilp first = new PreparedMilp(formulation.milp(), whole.program());
    boolean trusted = first.isTrusted();
    if (trusted && settles(whole, first)) {
      return;
    }
    try {
      boolean done =
          settlesAfter(() -> findSolution(FIRST_NODES))
              || (!trusted && settlesAfter(() -> settles(whole, first)))
              || settlesAfter(() -> findSolution(Long.MAX_VALUE));
      if (!done && incumbent.best().isPresent()) {
        branch(narrowed, BranchAndBound::run);
      }
    } finally {
      incumbent.note(
          (trusted
                  ? "the MILP's answer did not stand up to the check against the model"
                  : "the bounds or coefficients span too much for the MILP's answer to be trusted")
              + (rebuilt
                  ? "; solved it within the bounds that a solution implies"
                  : "; went on by branching on the disjunctions"));
    }
  }

  private void findSolution(long nodes) {
    if (incumbent.best().isEmpty()) {
      branch(whole, tree -> tree.findSolution(nodes));
    }
  }

  /** Seeks a solution. With a better one, solves the MILP within its bounds if that is trusted. */
  private boolean settlesAfter(Runnable seek) {
    seek.run();
    if (incumbent.isSettled() || incumbent.value() >= cutoff) {
      return incumbent.isSettled();
    }
    cutoff = incumbent.value();
    narrowed = whole.below(cutoff);
    Optional<PreparedMilp> milp =
        narrowed
            .rebuilt()
            .map(formulation -> new PreparedMilp(formulation.milp(), narrowed.program()))
            .filter(PreparedMilp::isTrusted);
    // Set beforehand, since a limit may end the solve.
    rebuilt = milp.isPresent();
    rebuilt = rebuilt && settles(narrowed, milp.get());
    return rebuilt;
  }

  /** Returns whether the MILP, and a second opinion if it needs one, left nothing more to do. */
  private boolean settles(Plan plan, PreparedMilp milp) {
    Optional<MilpSearch.Claim> claim =
        new MilpSearch(plan.program(), milp, solver, incumbent, budget).run();
    claim.ifPresent(c -> branch(plan, tree -> tree.confirm(c.bound(), c.nodes())));
    return claim.isPresent() || incumbent.isSettled();
  }

  private void branch(Plan plan, Consumer<BranchAndBound> work) {
    plan.branch(solver, incumbent, budget, work);
  }
}
