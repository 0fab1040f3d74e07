package org.gdp4j.transform.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.conditioning.PreparedMilp;
import org.gdp4j.transform.formulation.FormulatedMilp;
import org.gdp4j.transform.formulation.FormulationBuilder;
import org.gdp4j.transform.formulation.Plan;
import org.gdp4j.transform.program.Refusal;
import org.gdp4j.transform.strengthening.Reductions;
import org.jspecify.annotations.Nullable;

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
  private final @Nullable PreparedMilp first;

  /** The context for the solutions that are no worse than {@link #cutoff}. */
  private SolveContext narrowed;

  private double cutoff = POSITIVE_INFINITY;
  private boolean rebuilt;

  MilpRepair(SolveContext context) {
    whole = context;
    narrowed = context;
    incumbent = context.incumbent();
    FormulatedMilp milp = context.problem().milp();
    first = milp == null ? null : new PreparedMilp(milp.milp(), context.model());
  }

  /** Solves the MILP if its answer can be trusted, and returns whether that left nothing to do. */
  boolean runIfTrusted() {
    return first != null && first.isTrusted() && settlesWithRestarts(first);
  }

  private boolean settlesWithRestarts(PreparedMilp written) {
    DeferredStrengthenings deferred = whole.problem().deferred();
    SolveContext context = whole;
    PreparedMilp milp = written;
    Reductions used = deferred == null ? null : deferred.first();
    while (deferred != null && used != null) {
      RestartRule rule = new RestartRule(whole, deferred, used);
      MilpSolve solve = new MilpSolve(context, milp, rule);
      boolean settled = settles(context, solve);
      if (settled || !solve.wantsRestart()) {
        return settled;
      }
      used = rule.seen();
      Optional<PreparedMilp> tighter =
          narrow(whole.problem().plan().within(used.box()).withRows(used.rows()));
      if (tighter.isEmpty()) {
        break;
      }
      used.notes().forEach(incumbent::note);
      incumbent.note("restarted the MILP with what the strengthenings found while it ran");
      context = narrowed;
      milp = tighter.get();
    }
    return settles(context, milp);
  }

  void run() {
    if (runIfTrusted()) {
      return;
    }
    if (first == null) {
      settlesAfter(() -> findSolution(Long.MAX_VALUE));
      return;
    }
    PreparedMilp written = first;
    boolean trusted = written.isTrusted();
    try {
      boolean done =
          settlesAfter(() -> findSolution(FIRST_NODES))
              || (!trusted && settlesAfter(() -> settles(whole, written)))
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
    Optional<PreparedMilp> milp = narrow(whole.problem().plan());
    // This is set beforehand, since a limit may end the solve.
    rebuilt = milp.isPresent();
    if (rebuilt && first == null) {
      incumbent.note("the bounds that a solution implies gave the model a MILP");
    }
    rebuilt = rebuilt && settles(narrowed, milp.get());
    return rebuilt;
  }

  /**
   * Narrows the problem to what the best solution leaves, and returns its MILP if that is trusted.
   */
  private Optional<PreparedMilp> narrow(Plan from) {
    cutoff = incumbent.value();
    narrowed = new SolveContext(whole.problem().below(cutoff, from), whole.budget());
    return rebuild().filter(PreparedMilp::isTrusted);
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
    return settles(context, new MilpSolve(context, milp, (work, bound) -> false));
  }

  private boolean settles(SolveContext context, MilpSolve solve) {
    Optional<MilpSolve.Claim> claim = solve.run();
    claim.ifPresent(c -> BranchAndBound.with(context, tree -> tree.confirm(c.bound(), c.nodes())));
    return claim.isPresent() || incumbent.isSettled();
  }
}
