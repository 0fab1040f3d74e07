package org.gdp4j.solver.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a monitor may do while its solve runs. A deadlock would never end, hence the deadline. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class ReentrancyChecks extends Checks {
  /** Enough questions for the outer search to go on well past its first report. */
  private static final int QUESTIONS = 20;

  ReentrancyChecks(Solver solver) {
    super(solver);
  }

  @BeforeEach
  void skipWithoutCallbacks() {
    needs(Capability.INTEGERS, Capability.PROGRESS, Capability.CANCELLATION);
  }

  /** Does something at each report of progress, and cancels some questions after the first. */
  private static Monitor atProgress(int questions, Runnable action) {
    AtomicInteger heard = new AtomicInteger();
    AtomicInteger asked = new AtomicInteger();
    return new Monitor() {
      @Override
      public boolean cancelled() {
        return heard.get() > 0 && asked.incrementAndGet() >= questions;
      }

      @Override
      public void progress(double bound, long nodes) {
        if (heard.incrementAndGet() <= questions) {
          action.run();
        }
      }
    };
  }

  private void duringASearch(int threads, int questions, Runnable action) {
    try (Instance outer = solver.load(hard(1))) {
      Outcome outcome =
          outer.solve(Limits.DEFAULT.withThreads(threads), atProgress(questions, action));
      assertThat(outcome.limit()).contains(Limit.INTERRUPT);
    }
  }

  private static void call(boolean onAnotherThread, Runnable action) {
    if (onAnotherThread) {
      CompletableFuture.runAsync(action, work -> new Thread(work).start()).join();
    } else {
      action.run();
    }
  }

  private void solveOthers(int threads) {
    Limits limits = Limits.DEFAULT.withGap(0).withThreads(threads);
    try (Instance milp = solver.load(knapsack(1));
        Instance lp = solver.load(small(1, 1))) {
      assertOptimum(milp.solve(limits, Monitor.NONE), 20.5);
      assertOptimum(lp.solve(limits, Monitor.NONE), 21);
      lp.setColumnBounds(1, 5, 6);
      assertThat(lp.solve(limits, Monitor.NONE).status()).isEqualTo(Status.INFEASIBLE);
      assertThat(lp.dualRay()).isPresent();
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, false", "1, 2, false", "2, 1, false", "2, 2, false", "2, 1, true"})
  void aMonitorCanSolveOtherProblems(int outer, int inner, boolean onAnotherThread) {
    duringASearch(outer, QUESTIONS, () -> call(onAnotherThread, () -> solveOthers(inner)));
    solveOthers(inner);
  }

  @Test
  void aMonitorCanUseAndCloseAnInstanceFromBeforeItsSolve() {
    Instance earlier = solver.load(small(1, 1));
    assertOptimum(earlier.solve(Limits.DEFAULT.withThreads(2), Monitor.NONE), 21);
    AtomicInteger calls = new AtomicInteger();
    duringASearch(
        1,
        QUESTIONS,
        () -> {
          if (calls.getAndIncrement() == 0) {
            assertOptimum(earlier.solve(), 21);
          }
          earlier.close();
        });
  }

  @Test
  void aNestedSolveCanBeCancelled() {
    duringASearch(
        1,
        1,
        () -> {
          try (Instance lp = solver.load(dense(700))) {
            assertThat(lp.solve(Limits.DEFAULT, cancellingOnceStarted()).limit())
                .contains(Limit.INTERRUPT);
          }
        });
  }

  @Test
  void endlessNestingIsRefusedBeforeTheStackRunsOut() {
    assertThatThrownBy(this::nestForever)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("nested");
  }

  private void nestForever() {
    duringASearch(1, 1, this::nestForever);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theInstanceThatIsSolvingRefusesOtherCalls(boolean onAnotherThread) {
    try (Instance milp = solver.load(hard(1))) {
      List<ThrowingCallable> calls =
          List.of(
              milp::solve,
              milp::values,
              () -> milp.setColumnBounds(0, 0, 0),
              () -> milp.addRow(new int[] {0}, new double[] {1}, 0, 0));
      Runnable misuse =
          () ->
              calls.forEach(
                  call ->
                      assertThatThrownBy(call)
                          .isInstanceOf(IllegalStateException.class)
                          .hasMessageContaining("in use"));
      Monitor monitor = atProgress(QUESTIONS, () -> call(onAnotherThread, misuse));
      assertThat(milp.solve(Limits.DEFAULT, monitor).limit()).contains(Limit.INTERRUPT);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void closingTheInstanceThatIsSolvingCancelsIt(boolean onAnotherThread) {
    Instance milp = solver.load(hard(1));
    Monitor monitor = atProgress(Integer.MAX_VALUE, () -> call(onAnotherThread, milp::close));
    assertThat(milp.solve(Limits.DEFAULT, monitor).limit()).contains(Limit.INTERRUPT);
    assertThatThrownBy(milp::solve).hasMessageContaining("closed");
  }
}
