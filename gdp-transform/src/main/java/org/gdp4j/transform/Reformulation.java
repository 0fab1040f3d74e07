package org.gdp4j.transform;

import java.util.List;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Solution;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.formulation.FormulationBuilder;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.jspecify.annotations.Nullable;

/**
 * A MILP with the same solutions as a GDP, or {@linkplain Options#withKeep if asked} only the same
 * optimum, and the way back. Its first columns are the model's, in the order of {@link Gdp#names},
 * so {@link Gdp#indexOf} gives a name's column.
 */
public final class Reformulation {
  private final Program program;
  private final Method method;
  private final String methodName;
  private final String steps;
  private final Milp milp;
  private final Size size;
  private final List<String> notes;

  private Reformulation(Planner planner, String steps, Planner.Formulated formulated) {
    this.steps = steps;
    program = planner.program();
    methodName = formulated.method();
    method = planner.selection().constant(methodName);
    milp = formulated.milp().milp();
    size = planner.size(formulated.milp());
    notes = List.copyOf(formulated.notes());
  }

  /**
   * Builds the MILP without a solver. No LP then seeks a missing bound or prunes a term, and what
   * only an LP can show to be valid is refused.
   *
   * @throws InvalidInputException if the steps are wrong, the method is invalid on this model, or
   *     the work is stopped
   */
  public static Reformulation of(Gdp model, Options options) {
    return build(model, options, null, Extensions.discover());
  }

  /**
   * Builds the MILP, and loads the solver only for LPs: to find a missing bound, to prune a group
   * that steps made, for MBIGM, or to check a given M.
   */
  public static Reformulation of(Gdp model, Options options, Solver solver) {
    return build(model, options, solver, Extensions.discover());
  }

  static Reformulation build(
      Gdp model, Options options, @Nullable Solver solver, Extensions extensions) {
    Selection selection =
        new Selection(extensions, options.methodOfBound(), options.values.without);
    Planner planner = new Planner(model, options, selection, solver);
    planner.requireFormulation();
    try {
      return new Reformulation(
          planner,
          options.steps(),
          planner.formulate(planner.presolveWhole(), FormulationBuilder.Use.EXACT, name -> {}));
    } catch (Budget.Spent e) {
      throw e.before("the formulation was built");
    }
  }

  /** Returns the MILP. */
  public Milp milp() {
    return milp;
  }

  /** Returns the method used, which is never AUTO. It is HYBRID for an added formulation. */
  public Method method() {
    return method;
  }

  /** Returns that method's name, which tells added formulations apart. */
  public String methodName() {
    return methodName;
  }

  /** Returns the basic steps used. */
  public String steps() {
    return steps;
  }

  /** Returns remarks for people on what AUTO chose. Their wording may change. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the MILP's size. */
  public Size size() {
    return size;
  }

  /**
   * Returns the model's part of a MILP solution, with Booleans and integers rounded. Ask it for its
   * {@link Solution#violations} before you trust it: solvers' tolerances let false ones through.
   */
  public Solution solution(double[] values) {
    if (values.length != milp().columns()) {
      throw new InvalidInputException(
          "the MILP has " + milp().columns() + " columns, not " + values.length);
    }
    return program.solution(values);
  }
}
