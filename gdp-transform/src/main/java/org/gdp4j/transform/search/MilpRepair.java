package org.gdp4j.transform.search;

import java.util.Objects;
import java.util.Optional;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.conditioning.PreparedMilp;
import org.gdp4j.transform.formulation.FormulatedMilp;
import org.gdp4j.transform.formulation.FormulationBuilder;
import org.gdp4j.transform.program.Refusal;

/**
 * Solves a formulation, and goes on where its answer does not stand or could not be trusted. Any
 * solution often limits the variables far more than their declared bounds did, so the MILP is built
 * again within those limits. Branching on the disjunctions does what is then left.
 */
final class MilpRepair {
  /** A solver can stall on a MILP that cannot be trusted, so branching first gets these nodes. */
  private static final int FIRST_NODES = 1000;

  private final SolveContext whole;
  private final Incumbent incumbent;

  /** The context for the solutions that are no worse than {@link #cutoff}. */
  private SolveContext narrowed;

  private double cutoff = Double.POSITIVE_INFINITY;
  private boolean rebuilt;

  MilpRepair(SolveContext context) {
    whole = context;
    narrowed = context;
    incumbent = context.incumbent();
  }

  void run() {
    FormulatedMilp written = Objects.requireNonNull(whole.problem().milp());
    PreparedMilp first = new PreparedMilp(written.milp(), whole.model());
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
        BranchAndBound.with(narrowed, tree -> tree.run(Long.MAX_VALUE));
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
      BranchAndBound.with(whole, tree -> tree.findSolution(nodes));
    }
  }

  /** Seeks a solution. With a better one, solves the MILP within its bounds if that is trusted. */
  private boolean settlesAfter(Runnable seek) {
    seek.run();
    if (incumbent.isSettled() || incumbent.value() >= cutoff) {
      return incumbent.isSettled();
    }
    cutoff = incumbent.value();
    narrowed = new SolveContext(whole.problem().below(cutoff), whole.budget());
    Optional<PreparedMilp> milp = rebuild().filter(PreparedMilp::isTrusted);
    // This is set beforehand, since a limit may end the solve.
    rebuilt = milp.isPresent();
    rebuilt = rebuilt && settles(narrowed, milp.get());
    return rebuilt;
  }

  /** Returns the same kind of MILP within the narrowed bounds, if it is still valid there. */
  private Optional<PreparedMilp> rebuild() {
    try {
      Milp milp = narrowed.problem().plan().builder().write(FormulationBuilder.Use.EXACT).milp();
      return Optional.of(new PreparedMilp(milp, narrowed.model()));
    } catch (Refusal e) {
      return Optional.empty();
    }
  }

  /** Returns whether the MILP, and a second opinion if it needs one, left nothing more to do. */
  private boolean settles(SolveContext context, PreparedMilp milp) {
    Optional<MilpSolve.Claim> claim = new MilpSolve(context, milp).run();
    claim.ifPresent(c -> BranchAndBound.with(context, tree -> tree.confirm(c.bound(), c.nodes())));
    return claim.isPresent() || incumbent.isSettled();
  }
}
