package org.gdp4j.hierarchy;

import java.util.List;
import java.util.OptionalDouble;
import org.gdp4j.hierarchy.explore.SolvedRelaxation;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Size;
import org.gdp4j.transform.Steps;
import org.gdp4j.transform.program.Program;

/**
 * Some steps, with the bound and the size that {@link GdpSolver#bound} gives for them. Immutable.
 */
public final class Point {
  private final Program program;
  private final List<Join> joins;
  final SolvedRelaxation relaxation;

  Point(Program program, List<Join> joins, SolvedRelaxation relaxation) {
    this.program = program;
    this.joins = List.copyOf(joins);
    this.relaxation = relaxation;
  }

  static Steps steps(List<Join> joins) {
    return joins.stream().map(Join::steps).reduce(Steps.NONE, Steps::then);
  }

  /** Returns the steps of all the groups, in order. */
  public Steps steps() {
    return steps(joins);
  }

  /** Returns each group's steps, with the reason for it. */
  public List<Join> joins() {
    return joins;
  }

  /** Returns the status of the LP: OPTIMAL, INFEASIBLE or UNBOUNDED. */
  public Status status() {
    if (Double.isFinite(relaxation.bound())) {
      return Status.OPTIMAL;
    }
    return relaxation.bound() > 0 ? Status.INFEASIBLE : Status.UNBOUNDED;
  }

  /** Returns the LP's value, in the model's own sense. */
  public OptionalDouble bound() {
    return status() == Status.OPTIMAL
        ? OptionalDouble.of(program.sign() * relaxation.bound() + 0.0)
        : OptionalDouble.empty();
  }

  /** Returns the size of the hull formulation. */
  public Size size() {
    return relaxation.size();
  }

  /** Returns a variable's or a Boolean's value in the LP's solution, or 0 if there is none. */
  public double value(String name) {
    return relaxation.value(program.model().indexOf(name));
  }

  /** Returns whether this bound is tighter than another, by more than rounding. */
  public boolean isTighterThan(Point other) {
    return !other.relaxation.reaches(relaxation.bound());
  }
}
