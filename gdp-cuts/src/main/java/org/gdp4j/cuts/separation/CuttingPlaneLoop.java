package org.gdp4j.cuts.separation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gdp4j.cuts.relaxation.ExactRegularForm;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.formulation.FormulatedMilp;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Findings;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Refusal;
import org.gdp4j.transform.program.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The cutting-plane method for big-M (Sawaya and Grossmann, 2005): solve the LP relaxation, add
 * cuts from the hull relaxation that its solution violates, and repeat.
 */
public final class CuttingPlaneLoop {
  /** The bound has tailed off once the last WINDOW rounds gave at most LITTLE of the whole gain. */
  private static final int WINDOW = 5;

  private static final double LITTLE = 0.05;

  /** A bound this near to the hull's has converged, if no cut gets it nearer. */
  private static final double ACCEPTED_GAP = 2e-6;

  /**
   * What is known after some rounds. The bounds are in the model's own sense, and not finite where
   * there is none.
   *
   * @param start big-M without the rows that have no M; null until it is built
   * @param unfit the reason why {@code start} is not a valid MILP for the model, or nothing if it
   *     is
   */
  public record State(
      Findings findings,
      double startBound,
      int rounds,
      CutPool cuts,
      @Nullable FormulatedMilp start,
      Optional<String> unfit) {

    /** Returns what is known before big-M is built. */
    public static State first(Program program, @Nullable Limit limit) {
      return new State(
          new Findings(Status.UNKNOWN, limit, null, Double.NaN, List.of()),
          Double.NaN,
          0,
          new CutPool(program, List.of()),
          null,
          Optional.of("the work was stopped before big-M was built; allow more time"));
    }
  }

  private final ExactRegularForm form;
  private final Solver solver;
  private final Extensions extensions;
  private final Budget budget;
  private final SeparationRule separation;
  private final Consumer<State> progress;
  private FormulatedMilp start;
  private Optional<String> noM = Optional.empty();
  private final List<Double> values = new ArrayList<>();
  private List<String> notes = List.of();
  private double startBound = Double.NaN;
  private int rounds;
  private boolean finishing;

  public CuttingPlaneLoop(
      ExactRegularForm form,
      Solver solver,
      Extensions extensions,
      Budget budget,
      SeparationRule separation,
      Consumer<State> progress) {
    this.form = form;
    this.solver = solver;
    this.extensions = extensions;
    this.budget = budget;
    this.separation = separation;
    this.progress = progress;
    try {
      start = form.bigM();
    } catch (Refusal e) {
      start = form.loose(Method.BIGM, "");
      noM = Optional.of(e.reason() + "; give that bound, or write the cuts to a model file");
    }
  }

  /**
   * Runs until the bound is the hull's, a limit is reached, or this many rounds have added cuts.
   */
  public State run(NormalisationRule normalisation, int maxRounds, int threads) {
    try (Workers workers = new Workers(threads, budget);
        MasterLp lp = new MasterLp(start.milp(), solver, budget);
        Separators separators =
            new Separators(
                new SeparationContext(
                    form,
                    form.outside(),
                    new ColumnRanges(form.program(), form.box()),
                    solver,
                    budget,
                    workers),
                normalisation)) {
      try {
        return loop(lp, separators, maxRounds);
      } catch (Budget.Spent e) {
        return state(lp, Status.UNKNOWN, e.limit());
      }
    }
  }

  private State loop(MasterLp lp, Separators separators, int maxRounds) {
    Status status = lp.solve();
    startBound = form.program().sign() * lp.bound();
    progress.accept(state(lp, Status.UNKNOWN, null));
    separators.prepare();
    notes = separators.notes();
    while (status == Status.OPTIMAL || status == Status.UNBOUNDED) {
      List<Cut> cuts =
          status == Status.OPTIMAL ? atPoint(lp, separators) : separate(separators, lp.vector(), 0);
      if (cuts.isEmpty()) {
        return status == Status.OPTIMAL ? converged(lp, separators) : unbounded(lp);
      }
      if (rounds == maxRounds) {
        return state(lp, Status.UNKNOWN, null);
      }
      rounds++;
      lp.add(cuts);
      status = lp.solve();
      progress.accept(state(lp, Status.UNKNOWN, null));
    }
    return status == Status.INFEASIBLE
        ? state(lp, status, null)
        : state(lp, Status.UNKNOWN, Limit.NUMERICS);
  }

  /**
   * Checks convergence against the hull's own LP, since a point very near the hull may still have a
   * far lower value.
   */
  private State converged(MasterLp lp, Separators separators) {
    return lp.isProved() && separators.objective().isReached(lp.value(), ACCEPTED_GAP)
        ? state(lp, Status.OPTIMAL, null)
        : state(lp, Status.UNKNOWN, Limit.NUMERICS);
  }

  /**
   * Asks the hull's own LP whether it is unbounded. A safe cut can leave a ray just outside the
   * hull, so failing to cut off a ray does not prove that.
   */
  private State unbounded(MasterLp lp) {
    Result hull = form.bound(new GdpSolver(solver, extensions));
    return hull.status() == Status.UNBOUNDED || hull.status() == Status.INFEASIBLE
        ? state(lp, hull.status(), null)
        : state(lp, Status.UNKNOWN, hull.limit().orElse(Limit.NUMERICS));
  }

  private List<Cut> atPoint(MasterLp lp, Separators separators) {
    boolean separating =
        separation != SeparationRule.AUTO && separation != SeparationRule.OBJECTIVE;
    if (!finishing
        && (separating || (separation == SeparationRule.AUTO && !tailsOff(lp.value())))) {
      List<Cut> cuts =
          separating
              ? separate(separators, lp.vector(), 1)
              : separators.byCheapBlocks(lp.vector(), 1);
      if (!cuts.isEmpty()) {
        return cuts;
      }
    }
    finishing = true;
    List<Cut> cuts = separators.objective().cuts(lp.value());
    return cuts.isEmpty() && !separators.objective().isReached(lp.value(), ACCEPTED_GAP)
        ? separate(separators, lp.vector(), 1)
        : cuts;
  }

  private List<Cut> separate(Separators separators, double[] point, double weight) {
    return separation == SeparationRule.TOGETHER || separation == SeparationRule.PROJECTION
        ? separators.together(separation, point, weight)
        : separators.byGroup(point, weight);
  }

  private boolean tailsOff(double value) {
    values.add(value);
    return values.size() > WINDOW
        && value - values.get(values.size() - 1 - WINDOW) <= LITTLE * (value - values.get(0));
  }

  private State state(MasterLp lp, Status status, @Nullable Limit limit) {
    double bound = status == Status.INFEASIBLE ? Double.NaN : form.program().sign() * lp.bound();
    List<String> remarks = new ArrayList<>(notes);
    if (limit == Limit.NUMERICS) {
      Box box = form.box();
      form.groups().stream()
          .flatMap(group -> form.columns(group).stream())
          .filter(j -> Double.isInfinite(box.upper(j) - box.lower(j)))
          .findFirst()
          .ifPresent(
              j ->
                  remarks.add(
                      Text.quote(form.program().name(j))
                          + " lacks a bound, so fewer cuts can be shown to be safe; give it both"));
    }
    return new State(
        new Findings(status, limit, null, bound, List.copyOf(remarks)),
        startBound,
        rounds,
        new CutPool(form.program(), lp.binding()),
        start,
        noM);
  }
}
