package org.gdp4j.cuts.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gdp4j.cuts.relaxation.ExactRegularForm;
import org.gdp4j.model.Gdp;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Steps;
import org.gdp4j.transform.program.Budget;

/** Projects a model's feasible set and its relaxations on two names. */
public final class Picture {
  /** If a set is unbounded, the viewport extends this share beyond the bounded ones. */
  private static final double BEYOND = 0.25;

  private final ExactRegularForm form;
  private final String across;
  private final String up;
  private final Solver solver;
  private final Budget budget;

  public Picture(ExactRegularForm form, String across, String up, Solver solver, Budget budget) {
    this.form = form;
    this.across = across;
    this.up = up;
    this.solver = solver;
    this.budget = budget;
  }

  /** Draws big-M, the hull, the hull after each of these steps, and the feasible set. */
  public String svg(List<Steps> prefixes) {
    List<Milp> pieces = FeasiblePolyhedra.of(form.program(), form.box(), budget);
    List<String> labels = new ArrayList<>(List.of("big-M", "hull"));
    List<Milp> levels =
        new ArrayList<>(
            List.of(form.loose(Method.BIGM, "").milp(), form.loose(Method.HULL, "").milp()));
    for (Steps steps : prefixes) {
      labels.add(steps.lastChain().toString());
      levels.add(form.loose(Method.HULL, steps.toString()).milp());
    }
    Viewport window = window(levels, pieces);
    List<SvgWriter.Layer> layers = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      layers.add(new SvgWriter.Layer(labels.get(i), polygon(levels.get(i), window)));
    }
    return new SvgWriter(window, across, up)
        .draw(
            form.program().model().name(),
            layers,
            pieces.stream().map(piece -> polygon(piece, window)).toList());
  }

  private Projection2D projected(Milp lp) {
    Gdp model = form.program().model();
    return new Projection2D(lp, model.indexOf(across), model.indexOf(up), solver, budget);
  }

  private List<Projection2D.Point> polygon(Milp lp, Viewport window) {
    try (Projection2D projected = projected(lp)) {
      return projected.polygon(window);
    }
  }

  /**
   * Returns a viewport that contains every bounded set, with a margin to show the unbounded ones.
   */
  private Viewport window(List<Milp> levels, List<Milp> pieces) {
    List<Projection2D.Point> seen = new ArrayList<>();
    boolean open = false;
    for (Milp level : levels) {
      open |= !look(level, seen);
    }
    if (open) {
      pieces.forEach(piece -> look(piece, seen));
    }
    double[] x = span(seen, Projection2D.Point::x);
    double[] y = span(seen, Projection2D.Point::y);
    return new Viewport(x[0], x[1], y[0], y[1]).widened(open ? BEYOND : BEYOND / 8);
  }

  /** Collects a set's outermost points, and returns whether its projection is bounded. */
  private boolean look(Milp lp, List<Projection2D.Point> seen) {
    try (Projection2D projected = projected(lp)) {
      Optional<Projection2D.Point> any = projected.any();
      List<Projection2D.Point> ends =
          Stream.of(
                  projected.farthest(1, 0),
                  projected.farthest(0, 1),
                  projected.farthest(-1, 0),
                  projected.farthest(0, -1))
              .flatMap(Optional::stream)
              .toList();
      any.ifPresent(seen::add);
      seen.addAll(ends);
      return any.isEmpty() || ends.size() == 4;
    }
  }

  private static double[] span(
      List<Projection2D.Point> points, ToDoubleFunction<Projection2D.Point> axis) {
    double least = points.stream().mapToDouble(axis).min().orElse(0);
    double most = points.stream().mapToDouble(axis).max().orElse(0);
    double pad =
        most - least > 1e-9 * Math.max(1e-3, Math.abs(most))
            ? 0
            : Math.max(1, 1e-3 * Math.abs(most));
    return new double[] {least - pad, most + pad};
  }
}
