package org.gdp4j.solver.scip;

import static org.gdp4j.solver.scip.ScipApi.NULL;
import static org.gdp4j.solver.scip.ScipApi.check;

import com.sun.jna.Pointer;
import java.util.Optional;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * The two plugins through which SCIP talks to a monitor. Neither has a copy callback, so the
 * sub-SCIPs of heuristics, whose bounds do not hold for the problem, never call them.
 */
final class ScipEvents {
  /** Above that of any heuristic of SCIP's, which can then start from an outside solution. */
  private static final int PRIORITY = 10_000_000;

  private final long scip;
  private final Problem problem;
  private final ScipModel model;
  private final Monitor monitor;
  private final Runnable poll;
  private final ScipApi.EventHandler onEvent = this::onEvent;
  private final ScipApi.Heuristic onHeuristic = this::onHeuristic;
  private final long[] handler = {NULL};

  private double bound;
  private long nodes = -1;
  private long iterations;
  private @Nullable Throwable failure;

  /** Takes the action that stops the solve if the monitor has cancelled it. */
  ScipEvents(long scip, Problem problem, ScipModel model, Monitor monitor, Runnable poll) {
    this.scip = scip;
    this.problem = problem;
    this.model = model;
    this.monitor = monitor;
    this.poll = poll;
    bound = problem.sign * Double.NEGATIVE_INFINITY;
  }

  /** Adds the plugins. SCIP keeps no reference that Java sees, so the caller must keep this. */
  void include() {
    check(
        ScipApi.SCIPincludeEventhdlrBasic(scip, handler, "gdp4j", "reports work", onEvent, NULL),
        "the event handler");
    int timing = ScipApi.DURING_PRESOLVE_LOOP | ScipApi.BEFORE_NODE | ScipApi.DURING_LP_LOOP;
    check(
        ScipApi.SCIPincludeHeurBasic(
            scip,
            new long[1],
            "gdp4j",
            "takes solutions from outside",
            (byte) 'j',
            PRIORITY,
            /* frequency= */ 1,
            /* offset= */ 0,
            /* maxDepth= */ -1,
            timing,
            ScipApi.FALSE,
            onHeuristic,
            NULL),
        "the heuristic");
  }

  /**
   * Subscribes, once the problem is transformed. Probing, diving and strong branching delete a node
   * at each step, which is the only event that they raise.
   */
  void subscribe() {
    subscribe(ScipApi.EVENT_BEST_SOLUTION);
    subscribe(ScipApi.EVENT_NODE_DELETED | ScipApi.EVENT_CUT_FOUND);
    reportIncumbent();
  }

  /** The types come back as the event's data, which saves a native call for each event. */
  private void subscribe(long types) {
    check(ScipApi.SCIPcatchEvent(scip, types, handler[0], types, NULL), "the event handler");
  }

  @SuppressWarnings("UnusedVariable") // SCIP fixes the signature.
  private int onEvent(long source, long self, long event, long types) {
    try {
      if (types == ScipApi.EVENT_BEST_SOLUTION) {
        reportIncumbent();
        poll.run();
      } else {
        reportWork(ScipApi.SCIPgetStage(scip));
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    return ScipApi.OKAY;
  }

  /** The bound is read only here: while nodes are deleted, the tree may lack some open ones. */
  @SuppressWarnings("UnusedVariable") // SCIP fixes the signature.
  private int onHeuristic(long source, long self, int timing, int infeasible, long result) {
    boolean found = false;
    try {
      int stage = ScipApi.SCIPgetStage(scip);
      // Before the first LP, the bound says only what the columns' bounds do.
      boolean beforeRoot = timing == ScipApi.BEFORE_NODE && ScipApi.SCIPgetNTotalNodes(scip) <= 1;
      if (stage == ScipApi.STAGE_SOLVING && !beforeRoot) {
        reportBound();
      }
      reportWork(stage);
      Optional<double[]> outside = monitor.outsideSolution();
      found = outside.isPresent() && model.offer(outside.get(), self);
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    new Pointer(result).setInt(0, found ? ScipApi.FOUND_SOLUTION : ScipApi.DID_NOT_RUN);
    return ScipApi.OKAY;
  }

  private void reportIncumbent() {
    long best = ScipApi.SCIPgetBestSol(scip);
    if (best != NULL) {
      model.values(best).ifPresent(values -> monitor.improved(problem.objective(values), values));
    }
  }

  /** Reads the bound, which falls for a while after a restart, and reports the best so far. */
  void reportBound() {
    double now = ScipApi.SCIPgetDualbound(scip);
    long count = ScipApi.SCIPgetNTotalNodes(scip);
    boolean better = Math.abs(now) < ScipApi.INFINITY && problem.sign * (now - bound) > 0;
    if (better || count != nodes) {
      bound = better ? now : bound;
      nodes = count;
      monitor.progress(bound, nodes);
    }
  }

  /** SCIP counts the iterations of strong branching apart, and has none before it solves. */
  void reportWork(int stage) {
    if (stage == ScipApi.STAGE_SOLVING || stage == ScipApi.STAGE_SOLVED) {
      long now =
          ScipApi.SCIPgetNLPIterations(scip) + ScipApi.SCIPgetNStrongbranchLPIterations(scip);
      iterations = Math.max(iterations, now);
    } else if (stage != ScipApi.STAGE_PRESOLVING) {
      return;
    }
    monitor.iterated(iterations);
    poll.run();
  }

  /** Returns the best bound that was read, which is infinite if there was none. */
  double bound() {
    return bound;
  }

  /** Nothing may be thrown through native frames, so the solve is stopped instead. */
  private void fail(Throwable e) {
    failure = e;
    ScipApi.SCIPinterruptLP(scip, ScipApi.TRUE);
  }

  void throwIfFailed() {
    if (failure != null) {
      throw new SolverException("a callback of SCIP failed: " + failure, failure);
    }
  }
}
