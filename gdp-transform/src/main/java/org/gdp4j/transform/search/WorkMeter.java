package org.gdp4j.transform.search;

import static java.lang.Double.POSITIVE_INFINITY;

import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Turn;

/**
 * Turns a MILP solver's iterations into work for a {@link Turn}. The costs are seconds on one core,
 * fitted roughly to HiGHS and SCIP on the generated families.
 */
final class WorkMeter {
  private static final double ITERATION = 1.2e-4;
  private static final double ITERATION_PER_ENTRY = 2e-8;

  /** A solver that does not tell its iterations is taken to make this many a node. */
  private static final int ITERATIONS_A_NODE = 20;

  private final Turn turn;
  private final double iteration;
  private long paid;
  private boolean toldIterations;
  private double total;

  WorkMeter(Milp milp, Turn turn) {
    this.turn = turn;
    iteration = ITERATION + ITERATION_PER_ENTRY * milp.nonzeros();
  }

  /** Returns a monitor that only counts a solve's work and heeds the budget. */
  static Monitor monitor(Milp milp, Budget budget) {
    return monitor(milp, budget, POSITIVE_INFINITY);
  }

  /** Returns one that also cancels the solve after some work. */
  static Monitor monitor(Milp milp, Budget budget, double most) {
    WorkMeter meter = new WorkMeter(milp, budget.turn());
    return new Monitor() {
      @Override
      public boolean cancelled() {
        return budget.cancelled() || meter.total > most;
      }

      @Override
      public void progress(double bound, long nodes) {
        meter.searched(nodes);
      }

      @Override
      public void iterated(long iterations) {
        meter.iterated(iterations);
      }
    };
  }

  void iterated(long iterations) {
    toldIterations = true;
    pay(iterations);
  }

  void searched(long nodes) {
    if (!toldIterations) {
      pay(ITERATIONS_A_NODE * nodes);
    }
  }

  /** Each call counts as one iteration more, so that a solver busy with other things pays too. */
  private void pay(long iterations) {
    double units = iteration * (1 + Math.max(0, iterations - paid));
    paid = Math.max(paid, iterations);
    total += units;
    turn.worked(units);
  }

  double total() {
    return total;
  }
}
