package org.gdp4j.transform.search;

import java.util.concurrent.atomic.AtomicBoolean;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.strengthening.Ranges;
import org.gdp4j.transform.strengthening.Reductions;
import org.gdp4j.transform.strengthening.Strengthener;

/**
 * The strengthenings that a solve puts off, and what they have found so far. The MILP solvers of
 * one solve share them, and whichever is due for a look does the work.
 */
public final class DeferredStrengthenings {
  /**
   * A MILP that is solved with less work needs no look. Later ones come as the work doubles, or
   * after one in vain triples.
   */
  private static final double FIRST_LOOK = 0.4;

  /**
   * Up to here a strengthening may do as much work as the MILP has, since a restart loses little.
   */
  private static final double EARLY = 2;

  /** From then on it may do this share of that work. */
  private static final double LATE_SHARE = 0.1;

  /** A look was in vain unless the ranges shrank by this factor. */
  private static final double PROGRESS = 1.05;

  private final Strengthener strengthener;
  private final Reductions first;
  private final AtomicBoolean busy = new AtomicBoolean();
  private volatile Reductions latest;
  private volatile double nextLook = FIRST_LOOK;

  /** The best solution's value at the last look, and NaN before the first. */
  private volatile double lookedAt = Double.NaN;

  /** {@code first} is what the other strengthenings left. */
  public DeferredStrengthenings(Strengthener strengthener, Reductions first) {
    this.strengthener = strengthener;
    this.first = first;
    latest = first;
  }

  Reductions first() {
    return first;
  }

  /** Returns what is left now, as another object after each look. */
  Reductions latest() {
    return latest;
  }

  /** Returns the factor by which the ranges behind the M's have shrunk. */
  double shrinkage(Reductions before, Reductions after) {
    return new Ranges(first.program(), first.box()).shrinkage(before.box(), after.box());
  }

  /** Takes a look if a search has done enough work, and after the first has a better solution. */
  void update(SolveContext context, double work) {
    if (work < nextLook || context.incumbent().valueShown() >= lookedAt || busy.getAndSet(true)) {
      return;
    }
    try {
      Reductions before = latest;
      context.adoptPreview();
      lookedAt = context.bestValue();
      Reductions found =
          strengthener.later(
              before, lookedAt, work < EARLY ? work : LATE_SHARE * work, context.budget());
      // The solver is left to prove "infeasible", since its word gets a second opinion.
      if (!found.infeasible()) {
        context.incumbent().raiseBound(found.lowerBound());
        latest = found;
      }
      nextLook = work * (shrinkage(before, latest) >= PROGRESS ? 2 : 3);
    } catch (Budget.Spent stopped) {
      // The solver that called must stop in its own way, so that its bound is kept.
    } finally {
      busy.set(false);
    }
  }
}
