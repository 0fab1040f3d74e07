package org.gdp4j.hierarchy;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.gdp4j.hierarchy.explore.RelaxationEvaluator;
import org.gdp4j.hierarchy.explore.SolvedRelaxation;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.transform.Steps;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Workers;
import org.gdp4j.transform.regular.Group;

/**
 * What a {@link Strategy} works with during one exploration. Several threads may use it at once.
 */
public final class Search {
  final Program program;
  final RelaxationEvaluator evaluator;
  private final Budget budget;
  private final int maxColumns;
  private final ParetoFrontier frontier;
  private final Point start;

  Search(
      Program program,
      RelaxationEvaluator evaluator,
      Budget budget,
      int maxColumns,
      ParetoFrontier frontier,
      Point start) {
    this.program = program;
    this.evaluator = evaluator;
    this.budget = budget;
    this.maxColumns = maxColumns;
    this.frontier = frontier;
    this.start = start;
  }

  /** Returns the model. */
  public Gdp model() {
    return program.model();
  }

  /** Returns the hull without steps. */
  public Point start() {
    return start;
  }

  /** Returns the most columns that a point may have. */
  public int maxColumns() {
    return maxColumns;
  }

  /**
   * Solves the relaxation at these steps, and puts it on the frontier if no other point beats it.
   *
   * @return nothing if it has too many columns or terms, or if rounding errors leave its bound open
   * @throws InvalidInputException if the steps are wrong
   */
  public Optional<Point> evaluate(List<Join> joins) {
    budget.check();
    Steps steps = Point.steps(joins);
    Optional<Point> point =
        (evaluator.columns(steps) > maxColumns
                ? Optional.<SolvedRelaxation>empty()
                : evaluator.solve(steps))
            .map(solved -> new Point(program, joins, solved));
    point.ifPresent(frontier::add);
    return point;
  }

  /**
   * Returns a gain in bound that one more group is sure to bring to a point, from the point's duals
   * and without writing the group out. The true gain may be far larger.
   *
   * @throws InvalidInputException unless the steps make exactly one group
   */
  public double estimate(Point at, Steps group) {
    List<Group> made = evaluator.groups(group);
    if (made.size() != 1) {
      throw new InvalidInputException(
          "an estimate is for one group, and these steps make " + made.size());
    }
    return evaluator.gain(at.relaxation, made.get(0));
  }

  int threads() {
    return Workers.usable(budget.left().threads());
  }

  /** Does the tasks 0 to count - 1, on as many threads as the options allow. */
  public void inParallel(int count, IntConsumer task) {
    try (Workers workers = new Workers(threads(), budget)) {
      workers.map(
          count,
          n -> {
            budget.check();
            task.accept(n);
            return n;
          });
    }
  }
}
