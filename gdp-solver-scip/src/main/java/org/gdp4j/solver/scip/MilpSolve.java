package org.gdp4j.solver.scip;

import static org.gdp4j.solver.scip.ScipApi.check;

import java.lang.ref.Reference;
import java.util.Optional;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Status;
import org.jspecify.annotations.Nullable;

/** One run of SCIP's branch and cut, from loading the problem to freeing it. */
final class MilpSolve {
  /** SCIP may take as much memory as the Java heap may, and at least this much. */
  private static final long LEAST_MEMORY_MIB = 2048;

  private final long began = System.nanoTime();
  private final Problem problem;
  private final ScipOptions options;
  private final Limits limits;
  private final Monitor monitor;
  private final double @Nullable [] start;

  private double @Nullable [] values;
  private volatile boolean cancelled;

  /** The SCIP that has an LP solver to interrupt, if any. Guarded by this. */
  private long interruptible = ScipApi.NULL;

  MilpSolve(
      Problem problem,
      ScipOptions options,
      Limits limits,
      Monitor monitor,
      double @Nullable [] start) {
    this.problem = problem;
    this.options = options;
    this.limits = limits;
    this.monitor = monitor;
    this.start = start;
  }

  /** Stops the solve if it is cancelled. Any thread may call this. */
  void poll() {
    if (cancelled || monitor.cancelled()) {
      cancelled = true;
      interrupt();
    }
  }

  /** SCIP forgets an interrupt when it starts or restarts, so each poll repeats it. */
  private synchronized void interrupt() {
    if (interruptible != ScipApi.NULL) {
      ScipApi.SCIPinterruptLP(interruptible, ScipApi.TRUE);
    }
  }

  private synchronized void setInterruptible(long scip) {
    interruptible = scip;
  }

  Outcome run() {
    ScipEvents events = null;
    try (Scip scip = new Scip()) {
      configure(scip);
      ScipModel model = new ScipModel(scip.pointer(), problem);
      events = new ScipEvents(scip.pointer(), problem, model, monitor, this::poll);
      events.include();
      if (start != null) {
        model.addStart(start);
      }
      check(ScipApi.SCIPtransformProb(scip.pointer()), "the problem");
      events.subscribe();
      double left = limits.seconds() - (System.nanoTime() - began) / 1e9;
      scip.set("limits/time", ScipApi.clamped(Math.max(0, left)));
      int code = solve(scip.pointer());
      events.throwIfFailed();
      return outcome(scip.pointer(), code, model, events);
    } finally {
      // Freeing the tree still raises events.
      Reference.reachabilityFence(events);
    }
  }

  private void configure(Scip scip) {
    scip.set("limits/gap", limits.gap());
    scip.set("numerics/feastol", limits.integrality());
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    scip.set("limits/memory", (double) Math.max(LEAST_MEMORY_MIB, heap));
    // By default a start that leaves most columns open is dropped.
    scip.set("heuristics/completesol/maxunknownrate", 1);
    // These cut off the optimum of about one small model with indicator rows in 700.
    scip.switchOff("constraints/indicator/dualreductions");
    if (problem.hasIndicators()) {
      // So do these, on about as many of those with very wide bounds.
      scip.switchOff("misc/allowstrongdualreds");
    }
    options.apply(scip.pointer());
  }

  private int solve(long scip) {
    setInterruptible(scip);
    try {
      return ScipApi.SCIPsolve(scip);
    } finally {
      setInterruptible(ScipApi.NULL);
    }
  }

  private Outcome outcome(long scip, int code, ScipModel model, ScipEvents events) {
    if (code != ScipApi.OKAY) {
      Limit limit = limitOfError(code);
      long best = ScipApi.SCIPgetBestSol(scip);
      values = best == ScipApi.NULL ? null : model.values(best).orElse(null);
      return stopped(cancelled ? Limit.INTERRUPT : limit, events.bound());
    }
    int status = ScipApi.SCIPgetStatus(scip);
    events.reportWork(ScipApi.SCIPgetStage(scip));
    if (status == ScipApi.STATUS_INFEASIBLE) {
      return Outcome.of(Status.INFEASIBLE);
    }
    if (status == ScipApi.STATUS_UNBOUNDED || status == ScipApi.STATUS_INFEASIBLE_OR_UNBOUNDED) {
      return Outcome.of(Status.UNBOUNDED);
    }
    events.reportBound();
    long best = ScipApi.SCIPgetBestSol(scip);
    values = best == ScipApi.NULL ? null : model.finiteValues(best).orElse(null);
    if (status != ScipApi.STATUS_OPTIMAL && status != ScipApi.STATUS_GAP_LIMIT) {
      return stopped(cancelled ? Limit.INTERRUPT : limitOfStatus(status), events.bound());
    }
    if (values == null) {
      return stopped(Limit.NUMERICS, events.bound());
    }
    double objective = problem.objective(values);
    double bound = notBeyond(events.bound(), objective);
    boolean wide = Math.abs(objective - bound) > limits.gap() * Math.abs(objective);
    if (status == ScipApi.STATUS_GAP_LIMIT && wide && options.number("limits/absgap", 0) > 0) {
      return stopped(Limit.SOLVER, bound);
    }
    return new Outcome(Status.OPTIMAL, Optional.empty(), objective, bound);
  }

  private static Limit limitOfError(int code) {
    if (code == ScipApi.LP_ERROR) {
      return Limit.NUMERICS;
    }
    if (code != ScipApi.NO_MEMORY && code != ScipApi.MAX_DEPTH_LEVEL) {
      check(code, "the solve");
    }
    return Limit.SOLVER;
  }

  private static Limit limitOfStatus(int status) {
    return switch (status) {
      case ScipApi.STATUS_TIME_LIMIT -> Limit.TIME;
      case ScipApi.STATUS_UNKNOWN -> Limit.NUMERICS;
      default -> Limit.SOLVER;
    };
  }

  private Outcome stopped(Limit limit, double bound) {
    if (values == null) {
      return new Outcome(Status.UNKNOWN, Optional.of(limit), Double.NaN, bound);
    }
    double objective = problem.objective(values);
    return new Outcome(Status.FEASIBLE, Optional.of(limit), objective, notBeyond(bound, objective));
  }

  private double notBeyond(double bound, double objective) {
    return problem.sign * (bound - objective) > 0 ? objective : bound;
  }

  double @Nullable [] values() {
    return values;
  }
}
