package org.gdp4j.transform.search;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import org.gdp4j.model.Solution;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.conditioning.PreparedMilp;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;

/**
 * One solve of a MILP, which takes nothing on trust. The solver's solution is polished and checked.
 * Its bound counts only if the MILP is well conditioned and no checked solution contradicts it.
 */
final class MilpSolve {
  /**
   * A bound that would settle the model, if branching does not refute it within some nodes.
   *
   * @param bound infinity for "infeasible"
   */
  record Claim(double bound, int nodes) {}

  /** The nodes of a second opinion on "infeasible" or a borderline MILP, and on any other. */
  private static final int THOROUGH_NODES = 1000;

  private static final int ROUTINE_NODES = 250;

  /** One on a bound gets fewer where the MILP has more entries than this. */
  private static final int SMALL_MILP = 500;

  /** Fewer nodes than this are not worth building their LP. */
  private static final int FEWEST_NODES = 25;

  private final SolveContext context;
  private final MilpMonitor monitor;
  private final Program program;
  private final PreparedMilp prepared;
  private final Solver solver;
  private final Incumbent incumbent;
  private final Budget budget;
  private final FixAndSolve fixAndSolve;

  MilpSolve(SolveContext context, PreparedMilp prepared, MilpMonitor.Restart restart) {
    this.context = context;
    monitor = new MilpMonitor(context, prepared, restart);
    this.prepared = prepared;
    program = context.model();
    solver = context.problem().milpSolver();
    incumbent = context.incumbent();
    budget = context.budget();
    fixAndSolve = context.fixAndSolve();
  }

  /** Solves the MILP and gives the incumbent what stands, unless that needs a second opinion. */
  Optional<Claim> run() {
    Milp milp = prepared.milp();
    boolean trusted = prepared.isTrusted();
    try (Instance instance = solver.load(milp)) {
      incumbent
          .best()
          .ifPresent(best -> instance.setStart(new MilpPoints(context, milp).partial(best)));
      incumbent.report(true);
      Limits limits = prepared.fit(budget.left());
      boolean presolve = trusted && context.problem().plan().suitsPresolve();
      Outcome outcome;
      Optional<Solution> preview;
      try {
        outcome = instance.solve(limits.withTrustedPresolve(presolve), monitor);
      } finally {
        preview = incumbent.endPreview(monitor);
      }
      if (incumbent.isSettled()) {
        return Optional.empty();
      }
      if (outcome.hasSolution()) {
        fixAndSolve.polish(solution(instance.values()));
      }
      preview.filter(incumbent::isBetter).ifPresent(fixAndSolve::polish);
      if (incumbent.best().isEmpty() && outcome.limit().isPresent()) {
        preview.ifPresent(incumbent::offer);
      }
      preview.ifPresent(incumbent::withdraw);
      double claimed = trusted ? incumbent.boundOf(outcome) : NEGATIVE_INFINITY;
      int nodes = secondOpinion(claimed);
      if (nodes >= FEWEST_NODES) {
        return Optional.of(new Claim(claimed, nodes));
      }
      incumbent.accept(claimed);
      if (incumbent.isSettled()) {
        return Optional.empty();
      }
      if (!outcome.limit().equals(Optional.of(Limit.INTERRUPT)) || budget.cancelled()) {
        Budget.throwIfStopped(outcome);
      }
      if (outcome.status() == Status.UNBOUNDED) {
        instance.setObjective(new double[milp.columns()], 0);
        Outcome any = instance.solve(budget.left(), WorkMeter.monitor(milp, budget));
        Budget.throwIfStopped(any);
        if (any.hasSolution()) {
          fixAndSolve.finish(solution(instance.values()), false);
        }
      }
      return Optional.empty();
    }
  }

  /** Returns whether the solve was stopped for a restart. */
  boolean wantsRestart() {
    return monitor.isRestarting();
  }

  /** Returns the nodes that branching gets to refute a bound. */
  private int secondOpinion(double claimed) {
    if (!incumbent.rulesOut(claimed) || incumbent.refutes(claimed) || incumbent.isSettled()) {
      return 0;
    }
    if (claimed == POSITIVE_INFINITY) {
      return THOROUGH_NODES;
    }
    return (prepared.isBorderline() ? THOROUGH_NODES : ROUTINE_NODES)
        * SMALL_MILP
        / Math.max(SMALL_MILP, prepared.milp().nonzeros());
  }

  private Solution solution(double[] values) {
    return program.solution(prepared.point(values));
  }
}
