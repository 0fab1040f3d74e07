package org.gdp4j.transform.search;

import static java.lang.Double.POSITIVE_INFINITY;

import org.gdp4j.transform.strengthening.Reductions;

/**
 * Says when a running MILP should be written again. {@link DeferredStrengthenings} may shrink the
 * M's or find cuts, but a solver's tree keeps the old rows.
 */
final class RestartRule implements MilpMonitor.Restart {
  /** The ranges must shrink by this factor, and by it again for each unit of work that is lost. */
  private static final double LEAST_SHRINKAGE = 1.2;

  /**
   * Or the new cuts must raise the LP by this share of the gap, and so far past the solver's bound,
   * likewise.
   */
  private static final double LEAST_GAIN = 0.05;

  /**
   * Looks come as the work doubles, so even a late restart costs no more than the work before it.
   */
  private static final double MOST_WORK_COUNTED = 5;

  private final SolveContext context;
  private final DeferredStrengthenings deferred;

  /** That from which the MILP was written, and the latest that was compared with it. */
  private final Reductions written;

  private Reductions seen;

  RestartRule(SolveContext context, DeferredStrengthenings deferred, Reductions written) {
    this.context = context;
    this.deferred = deferred;
    this.written = written;
    seen = written;
  }

  /** Returns what to restart with. */
  Reductions seen() {
    return seen;
  }

  @Override
  public boolean pays(double work, double bound) {
    deferred.update(context, work);
    Reductions latest = deferred.latest();
    if (latest.equals(seen)) {
      return false;
    }
    seen = latest;
    double lost = 1 + Math.min(work, MOST_WORK_COUNTED);
    double best = context.bestValue();
    double gap = best < POSITIVE_INFINITY ? best - bound : Math.abs(bound);
    return deferred.shrinkage(written, latest) >= Math.pow(LEAST_SHRINKAGE, lost)
        || Math.min(latest.cutGain() - written.cutGain(), latest.lpValue() - bound)
            > lost * LEAST_GAIN * gap;
  }
}
