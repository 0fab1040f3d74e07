package org.gdp4j.transform.strengthening;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.extension.ExtensionCalls;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.spi.Strengthening;
import org.jspecify.annotations.Nullable;

/** Applies the strengthenings of one call: most of them at first, and the deferred ones later. */
public final class Strengthener {
  /** The work that each strengthening, and the rounds of cuts, may do before a solve starts. */
  private static final double FIRST_WORK = 0.3;

  /** The same for the deferred ones in a reformulation, which cannot know how hard the model is. */
  private static final double LAST_WORK = 1;

  private final List<Strengthening> keepingAll = new ArrayList<>();
  private final List<Strengthening> keepingOptimum = new ArrayList<>();
  private final List<Strengthening> deferred = new ArrayList<>();
  private final Function<Reductions, Milp> relaxation;
  private final @Nullable Solver solver;

  /** {@code relaxation} writes a relaxation of the MILP of what is left. */
  public Strengthener(
      List<Strengthening> strengthenings,
      Function<Reductions, Milp> relaxation,
      @Nullable Solver solver) {
    this.relaxation = relaxation;
    this.solver = solver;
    for (Strengthening one : strengthenings) {
      if (ExtensionCalls.get(one, one::keeps) == Strengthening.Keeps.AN_OPTIMUM) {
        keepingOptimum.add(one);
      } else {
        (ExtensionCalls.get(one, one::isDeferred) ? deferred : keepingAll).add(one);
      }
    }
  }

  /** Returns whether {@link #later} would have anything to apply. */
  public boolean hasMoreFor(Reductions left) {
    return !deferred.isEmpty() || !left.unfinished().isEmpty();
  }

  /** Applies those that are not deferred, beginning with those that keep every solution. */
  public Reductions first(Reductions from, Budget budget) {
    Round round = new Round(from, POSITIVE_INFINITY, FIRST_WORK, relaxation, solver, budget);
    round.apply(keepingAll, Strengthening.Keeps.EVERY_SOLUTION);
    round.markAllSolutions();
    round.apply(keepingOptimum, Strengthening.Keeps.AN_OPTIMUM);
    return round.finish();
  }

  /**
   * Applies the deferred ones, and goes on with the cuts that there was too little work for.
   *
   * @param cutoff the value of a solution as a minimisation, or infinity
   * @param work what each may spend
   */
  public Reductions later(Reductions from, double cutoff, double work, Budget budget) {
    Round round = new Round(from, cutoff, work, relaxation, solver, budget);
    round.apply(deferred, Strengthening.Keeps.EVERY_SOLUTION);
    round.apply(
        from.unfinished().stream().filter(one -> !deferred.contains(one)).toList(),
        Strengthening.Keeps.EVERY_SOLUTION);
    Reductions found = round.finish();
    // Beside a known solution, "no solution" can only come from rounding.
    return found.infeasible() && cutoff < POSITIVE_INFINITY ? from : found;
  }

  /** Applies the deferred ones for the only time, as a reformulation does. */
  public Reductions last(Reductions from, double cutoff, Budget budget) {
    return later(from, cutoff, LAST_WORK, budget);
  }
}
