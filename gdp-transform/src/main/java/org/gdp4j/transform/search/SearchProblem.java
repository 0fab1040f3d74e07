package org.gdp4j.transform.search;

import java.util.List;
import java.util.function.Consumer;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.formulation.FormulatedMilp;
import org.gdp4j.transform.formulation.Plan;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.spi.BranchingRule;
import org.gdp4j.transform.spi.PrimalHeuristic;
import org.jspecify.annotations.Nullable;

/**
 * What the searches of one solve share.
 *
 * @param allSolutions bounds that hold every solution, where the plan's may hold only an optimum
 * @param milp the plan's MILP, if it has been written
 * @param milpSolver solves that MILP, while {@code solver} solves the LPs
 * @param deferred what a running MILP may be restarted with, if it may
 * @param nodeLpListener hears of the LP that a branch and bound builds
 */
public record SearchProblem(
    Plan plan,
    Box allSolutions,
    @Nullable FormulatedMilp milp,
    Solver milpSolver,
    Solver solver,
    @Nullable DeferredStrengthenings deferred,
    Incumbent incumbent,
    List<BranchingRule> rules,
    List<PrimalHeuristic> heuristics,
    Consumer<FormulatedMilp> nodeLpListener) {

  /** Returns the problem of the solutions that are no worse than a value, from a newer plan. */
  SearchProblem below(double value, Plan from) {
    Plan narrowed = from.below(value);
    return new SearchProblem(
        narrowed,
        narrowed.box(),
        null,
        milpSolver,
        solver,
        deferred,
        incumbent,
        rules,
        heuristics,
        nodeLpListener);
  }

  /** Returns the same problem with another solver and formulation for its MILP. */
  SearchProblem withMilp(Solver other, Plan otherPlan, FormulatedMilp written) {
    return new SearchProblem(
        otherPlan,
        allSolutions,
        written,
        other,
        solver,
        deferred,
        incumbent,
        rules,
        heuristics,
        lp -> {});
  }
}
