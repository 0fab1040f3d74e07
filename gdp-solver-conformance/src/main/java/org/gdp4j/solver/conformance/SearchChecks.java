package org.gdp4j.solver.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A solver that ignores a limit would never end these, so each has a deadline. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class SearchChecks extends Checks {
  SearchChecks(Solver solver) {
    super(solver);
  }

  /** Stops once it has heard of a solution and of a bound. */
  private static final class Impatient implements Monitor {
    final List<double[]> solutions = new ArrayList<>();
    double objective = Double.NaN;
    double bound = Double.NaN;

    @Override
    public boolean cancelled() {
      return Double.isFinite(objective) && Double.isFinite(bound);
    }

    @Override
    public void progress(double bound, long nodes) {
      this.bound = bound;
    }

    @Override
    public void improved(double objective, double[] values) {
      this.objective = objective;
      solutions.add(values);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aMonitorHearsOfProgressAndCanCancel(int sign) {
    needs(Capability.INTEGERS, Capability.PROGRESS, Capability.CANCELLATION);
    Impatient monitor = new Impatient();
    try (Instance milp = solver.load(hard(sign))) {
      Outcome outcome = milp.solve(Limits.DEFAULT, monitor);
      assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
      assertThat(outcome.limit()).contains(Limit.INTERRUPT);
      assertThat(sign * monitor.objective).isGreaterThan(sign * outcome.objective() - 1e-4);
      double[] last = monitor.solutions.get(monitor.solutions.size() - 1);
      assertThat(1000 + Arrays.stream(last).skip(SPLIT_ITEMS).sum())
          .isCloseTo(sign * monitor.objective, within(1e-4));
      assertThat(sign * monitor.bound).isBetween(999.0, sign * outcome.objective());
    }
  }

  @Test
  void theWishToStopDoesNotOutliveItsSolve() {
    needs(Capability.INTEGERS, Capability.CANCELLATION);
    try (Instance milp = solver.load(hard(1))) {
      assertThat(milp.solve(Limits.DEFAULT, cancellingOnceStarted()).limit())
          .contains(Limit.INTERRUPT);
      assertThat(milp.solve(Limits.DEFAULT.withSeconds(0.2), Monitor.NONE).limit())
          .contains(Limit.TIME);
    }
  }

  @Test
  void aMonitorSeesAnInterruptOfTheThreadThatSolves() {
    needs(Capability.INTEGERS, Capability.PROGRESS, Capability.CANCELLATION);
    Thread caller = Thread.currentThread();
    Monitor watching =
        new Monitor() {
          private boolean sent;

          @Override
          public boolean cancelled() {
            return caller.isInterrupted();
          }

          @Override
          public void progress(double bound, long nodes) {
            if (!sent) {
              sent = true;
              caller.interrupt();
            }
          }
        };
    try (Instance milp = solver.load(hard(1))) {
      assertThat(milp.solve(Limits.DEFAULT, watching).limit()).contains(Limit.INTERRUPT);
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aLongLpCanBeCancelled() {
    needs(Capability.CANCELLATION);
    try (Instance lp = solver.load(dense(700))) {
      assertThat(lp.solve(Limits.DEFAULT, cancellingOnceStarted()).limit())
          .contains(Limit.INTERRUPT);
    }
  }

  /** The start is a planted perfect split, which no search would find. */
  @ParameterizedTest
  @ValueSource(ints = {0, 5})
  void aPartialStartIsCompletedAndUsed(int openItems) {
    needs(Capability.INTEGERS, Capability.START);
    int[] planted = new Random(7).ints(SPLIT_ITEMS, 0, 2).toArray();
    Milp problem =
        split(
            1, weights -> IntStream.range(0, SPLIT_ITEMS).map(j -> weights[j] * planted[j]).sum());
    double[] start = new double[problem.columns()];
    Arrays.setAll(start, j -> j < SPLIT_ITEMS - openItems ? planted[j] : Double.NaN);
    try (Instance milp = solver.load(problem)) {
      milp.setStart(start);
      assertOptimum(milp.solve(Limits.DEFAULT.withSeconds(60), Monitor.NONE), 1000);
    }
  }

  @Test
  void anInfeasibleStartIsIgnored() {
    needs(Capability.INTEGERS);
    try (Instance milp = solver.load(knapsack(1))) {
      milp.setStart(new double[] {50, -3});
      assertOptimum(milp.solve(), 20.5);
    }
  }

  @Test
  void aWideGapEndsTheSearch() {
    needs(Capability.INTEGERS, Capability.GAP);
    try (Instance milp = solver.load(hard(1))) {
      Outcome outcome = milp.solve(Limits.DEFAULT.withGap(0.9), Monitor.NONE);
      assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
      assertThat(outcome.bound()).isBetween(0.1 * outcome.objective(), outcome.objective() - 1);
    }
  }

  @Test
  void theTimeLimitEndsTheSearch() {
    needs(Capability.INTEGERS);
    try (Instance milp = solver.load(hard(1))) {
      Outcome outcome = milp.solve(Limits.DEFAULT.withSeconds(0.3), Monitor.NONE);
      assertThat(outcome.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
      assertThat(outcome.limit()).contains(Limit.TIME);
    }
  }

  @Test
  void aSolveStoppedAtOnceClaimsNoFalseBound() {
    needs(Capability.INTEGERS);
    try (Instance milp = solver.load(hard(1))) {
      double[] costs = new double[hard(1).columns()];
      Arrays.fill(costs, 0, SPLIT_ITEMS, -1);
      milp.setObjective(costs, 0);
      Outcome outcome = milp.solve(Limits.DEFAULT.withSeconds(1e-9), Monitor.NONE);
      assertThat(outcome.limit()).contains(Limit.TIME);
      assertThat(outcome.bound() > -20).isFalse();
    }
  }

  @Test
  void whatAMonitorThrowsReachesTheCaller() {
    needs(Capability.INTEGERS, Capability.PROGRESS, Capability.CANCELLATION);
    Monitor failing =
        new Monitor() {
          @Override
          public void progress(double bound, long nodes) {
            throw new IllegalStateException("from the monitor");
          }
        };
    try (Instance milp = solver.load(hard(1))) {
      assertThatThrownBy(() -> milp.solve(Limits.DEFAULT, failing)).hasMessage("from the monitor");
    }
  }
}
