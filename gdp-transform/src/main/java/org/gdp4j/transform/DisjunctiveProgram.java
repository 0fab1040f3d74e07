package org.gdp4j.transform;

import java.util.List;
import java.util.Map;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Objective;
import org.gdp4j.model.Solution;
import org.gdp4j.transform.algebra.ExtendedSpace;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;

/**
 * A GDP as the disjunctive program (2.5), over z = (x, λ, c). Immutable.
 *
 * <p>Each Boolean becomes a λ in [0, 1] of the same name, logic becomes H λ ≥ h, and an exclusive
 * disjunction {@code d} with fixed charges gets a cost {@code c[d]}. What (1.3) lacks is added so:
 * a subformula may get a coordinate equal to its value, and {@link #integers} must be whole.
 */
public final class DisjunctiveProgram {
  private final ExtendedSpace space;

  private DisjunctiveProgram(Gdp model) {
    space = new ExtendedSpace(new Program(model, Map.of()));
  }

  /** Converts a model, in time linear in its size. */
  public static DisjunctiveProgram of(Gdp model) {
    return new DisjunctiveProgram(model);
  }

  /** Returns the model. */
  public Gdp model() {
    return space.program().model();
  }

  /** Returns the names of z's coordinates, starting with {@link Gdp#names}. */
  public List<String> coordinates() {
    return space.names();
  }

  /**
   * Returns the coordinates that must be whole as well: integer variables, free Booleans, and
   * counts nested in a formula. The disjuncts' λ need no such condition.
   */
  public List<String> integers() {
    return space.integers();
  }

  /** Returns the objective over z. */
  public Objective objective() {
    return space.objective();
  }

  /** Returns the form (2.6): each disjunction by itself, with every other row and bound outside. */
  public RegularForm base() {
    return new RegularForm(this, space, Steps.BASE);
  }

  /**
   * Returns the form (3.12), with the bounds inside each disjunction. Steps start here by default.
   */
  public RegularForm leeGrossmann() {
    return new RegularForm(this, space, Steps.NONE);
  }

  /**
   * Returns the point that corresponds to a solution (Proposition 2.2). It has the same objective,
   * and is feasible exactly if the solution is.
   */
  public Map<String, Double> point(Solution solution) {
    if (!solution.model().equals(model())) {
      throw new InvalidInputException("the solution is one of another model");
    }
    return space.point(solution);
  }

  /**
   * Returns the solution that corresponds to a point: the inverse of {@link #point}. A λ within
   * 1e-6 of 0 or 1 is taken as that; any other makes a solution with {@link Solution#violations}.
   */
  public Solution solution(Map<String, Double> point) {
    List<String> names = model().names();
    double[] values = new double[names.size()];
    for (int j = 0; j < values.length; j++) {
      double value = DisjunctiveSet.coordinate(point, names.get(j));
      boolean whole =
          j >= model().variables().size()
              && Math.abs(value - Math.rint(value)) <= Tolerances.FRACTIONAL;
      values[j] = whole ? Math.rint(value) : value;
    }
    return new Solution(model(), values);
  }

  @Override
  public String toString() {
    return base().toString();
  }
}
