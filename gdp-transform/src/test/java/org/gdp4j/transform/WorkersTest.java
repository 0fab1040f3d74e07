package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Workers;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private static long waits(Thread thread) {
    return ManagementFactory.getThreadMXBean().getThreadInfo(thread.getId()).getWaitedCount();
  }

  /** A thread that spins on its interrupt begins to wait thousands of times. */
  @Test
  void anInterruptCancelsTheWorkAndTheCallerWaitsForItQuietly() {
    Thread caller = Thread.currentThread();
    Budget budget = Options.DEFAULT.startBudget();
    long before = waits(caller);
    List<Boolean> cancelled;
    try (Workers workers = new Workers(2, budget)) {
      cancelled =
          workers.map(
              1,
              n -> {
                caller.interrupt();
                LockSupport.parkNanos(100_000_000);
                return budget.cancelled();
              });
    }
    assertThat(Thread.interrupted()).isTrue();
    assertThat(cancelled).containsExactly(true);
    assertThat(waits(caller) - before).isLessThan(10);
  }
}
