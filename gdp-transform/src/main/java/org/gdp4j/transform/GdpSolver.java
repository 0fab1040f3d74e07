package org.gdp4j.transform;

import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverException;

/**
 * Solves GDPs and bounds them. It keeps no state, so one can be shared between threads.
 *
 * <p>Its methods throw {@link InvalidInputException} if the steps are wrong or the method is
 * invalid on the model, and {@link SolverException} if the solver is missing or fails.
 */
public final class GdpSolver {
  private final Solver solver;

  /** Uses this solver for every LP and MILP. */
  public GdpSolver(Solver solver) {
    this.solver = solver;
  }

  /** Solves with the default options. */
  public Result solve(Gdp model) {
    return solve(model, Options.DEFAULT);
  }

  /** Solves the model. The solution is checked against the model itself before it is returned. */
  public Result solve(Gdp model, Options options) {
    Plan plan =
        new Plan(model, options, solver, options.steps().isEmpty() ? Method.AUTO : Method.HULL);
    return new SolveRun(plan.centred(), solver, options.values.progress).run();
  }

  /**
   * Solves the LP relaxation of the formulation: (4.1), (4.2) or (4.3). The result has a status and
   * a bound, and no solution. A hull relaxation is valid even where the hull is not a valid MILP.
   *
   * <p>A group too large to write out is priced, and the result then has no size. If a limit stops
   * that, the status is UNKNOWN and the bound is the best proved so far.
   */
  public Result bound(Gdp model, Options options) {
    return new BoundRun(
            new Plan(model, options, solver, Method.HULL), solver, options.values.progress)
        .run();
  }
}
