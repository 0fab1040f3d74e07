package org.gdp4j.solver.highs;

import com.sun.jna.Pointer;
import java.util.concurrent.CompletableFuture;

/**
 * The calling thread's task scheduler in HiGHS, which every call that may solve or destroy must go
 * through.
 *
 * <p>HiGHS keeps one scheduler for each calling thread, refuses to run with another number of
 * threads than it has, and frees it whenever a Highs object is destroyed. A callback runs inside a
 * solve that still needs the scheduler, so there it must be neither resized nor freed.
 */
final class HighsScheduler {
  private static final ThreadLocal<HighsScheduler> OWN =
      ThreadLocal.withInitial(HighsScheduler::new);

  /** The value of the option "threads" that accepts a scheduler of any size. */
  private static final int ANY_SIZE = 0;

  /** The number of threads, or 0 if the scheduler has been freed. */
  private int size;

  private int callbacks;

  private HighsScheduler() {}

  static HighsScheduler current() {
    return OWN.get();
  }

  /** Runs Java code that HiGHS has called, and that may call HiGHS in turn. */
  void inCallback(Runnable code) {
    callbacks++;
    try {
      code.run();
    } finally {
      callbacks--;
    }
  }

  /** Readies a Highs object to solve on these threads, or in a callback on the outer solve's. */
  void attach(Pointer highs, int threads) {
    if (callbacks == 0 && size != threads) {
      HighsApi.Highs_resetGlobalScheduler(1);
      size = threads;
    }
    HighsApi.Highs_setIntOptionValue(highs, "threads", callbacks == 0 ? threads : ANY_SIZE);
  }

  /** Readies a Highs object to solve on the threads that there are. */
  void attach(Pointer highs) {
    attach(highs, Math.max(1, size));
  }

  void destroy(Pointer highs) {
    if (callbacks == 0) {
      HighsApi.Highs_destroy(highs);
      size = 0;
    } else {
      // A new thread has no scheduler to lose. It runs no code of the user's, so it cannot block.
      CompletableFuture.runAsync(
              () -> HighsApi.Highs_destroy(highs),
              work -> new Thread(work, "gdp-highs-destroy").start())
          .join();
    }
  }
}
