package org.gdp4j.solver.scip;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Runs a long native call on a thread of its own. SoPlex has no callback, so only another thread
 * can interrupt an LP, and SCIP recurses deeper than a Java thread's stack allows.
 */
final class SolverThread {
  private static final long STACK_BYTES = 64L << 20;
  private static final long POLL_MILLIS = 20;

  private SolverThread() {}

  /** Returns the work's result, and runs {@code poll} on the calling thread while it waits. */
  static <T> T call(Supplier<T> work, Runnable poll) {
    FutureTask<T> task = new FutureTask<>(work::get);
    new Thread(null, task, "scip", STACK_BYTES).start();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          poll.run();
        } catch (InterruptedException e) {
          // Native memory is in use until the work ends, so the wait goes on.
          // The monitor may be watching this thread's flag, which the wait has just cleared.
          Thread.currentThread().interrupt();
          poll.run();
          interrupted = Thread.interrupted();
        } catch (ExecutionException e) {
          if (e.getCause() instanceof Error error) {
            throw error;
          }
          throw e.getCause() instanceof RuntimeException cause
              ? cause
              : new IllegalStateException(e);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
