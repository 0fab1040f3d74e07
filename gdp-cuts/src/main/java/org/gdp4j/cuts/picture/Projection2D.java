package org.gdp4j.cuts.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.program.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The projection of one LP's feasible set on two columns, by the convex hull method in the plane:
 * optimising along the normal of an edge either confirms that edge or finds a new corner.
 */
final class Projection2D implements AutoCloseable {
  /** A corner must stand out by this share of the viewport to be drawn. */
  private static final double VISIBLE = 1e-6;

  record Point(double x, double y) {}

  private final Milp problem;
  private final int x;
  private final int y;
  private final Solver solver;
  private Instance lp;
  private @Nullable Viewport cutTo;
  private final Budget budget;

  Projection2D(Milp problem, int x, int y, Solver solver, Budget budget) {
    this.problem = problem;
    this.x = x;
    this.y = y;
    this.budget = budget;
    this.solver = solver;
    lp = solver.load(problem.relaxed());
  }

  /** Returns some point, unless the set is empty. */
  Optional<Point> any() {
    return farthest(0, 0);
  }

  /**
   * Returns the farthest point in a direction, or nothing if the set is empty or unbounded that
   * way.
   */
  Optional<Point> farthest(double dx, double dy) {
    double[] costs = new double[problem.columns()];
    double factor = (problem.maximize() ? 1 : -1) / Math.max(Double.MIN_NORMAL, Math.hypot(dx, dy));
    costs[x] = factor * dx;
    costs[y] = factor * dy;
    lp.setObjective(costs, 0);
    Outcome outcome = budget.solve(lp);
    if (outcome.status() == Status.UNKNOWN) {
      // The basis of an unbounded solve can make the next one fail, so the LP is loaded anew.
      lp.close();
      lp = solver.load(problem.relaxed());
      Optional.ofNullable(cutTo).ifPresent(this::cutTo);
      lp.setObjective(costs, 0);
      outcome = budget.solve(lp);
    }
    if (outcome.status() == Status.UNKNOWN) {
      throw new SolverException(
          "the solver could not settle an LP of the picture; rescale the model");
    }
    return outcome.hasSolution()
        ? Optional.of(new Point(lp.values()[x], lp.values()[y]))
        : Optional.empty();
  }

  private void cutTo(Viewport window) {
    cutTo = window;
    lp.addRow(new int[] {x}, new double[] {1}, window.left(), window.right());
    lp.addRow(new int[] {y}, new double[] {1}, window.bottom(), window.top());
  }

  /**
   * Returns the corners of the part in a viewport, counterclockwise. This adds the viewport's rows
   * to the LP for good, so call it last.
   */
  List<Point> polygon(Viewport window) {
    cutTo(window);
    double width = window.right() - window.left();
    double height = window.top() - window.bottom();
    List<Point> corners = new ArrayList<>();
    Stream.of(farthest(1, 0), farthest(0, 1), farthest(-1, 0), farthest(0, -1))
        .flatMap(Optional::stream)
        .forEach(corners::add);
    for (int i = 0; i < corners.size() && corners.size() > 1; ) {
      Point from = corners.get(i);
      Point to = corners.get((i + 1) % corners.size());
      double dx = (to.x - from.x) / width;
      double dy = (to.y - from.y) / height;
      double length = Math.hypot(dx, dy);
      if (length <= VISIBLE) {
        corners.remove(i);
        continue;
      }
      Optional<Point> beyond =
          farthest(dy / width, -dx / height)
              .filter(
                  p ->
                      dy * (p.x - from.x) / width - dx * (p.y - from.y) / height
                          > VISIBLE * length);
      if (beyond.isPresent()) {
        corners.add(i + 1, beyond.get());
      } else {
        i++;
      }
    }
    return corners;
  }

  @Override
  public void close() {
    lp.close();
  }
}
