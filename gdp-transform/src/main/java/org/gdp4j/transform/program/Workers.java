package org.gdp4j.transform.program;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Threads for several pieces of work at once. Results keep their order, whatever the number. */
public final class Workers implements AutoCloseable {
  private final @Nullable ExecutorService pool;
  private final Budget budget;

  /** An interrupt of the thread that waits for them cancels the budget. */
  public Workers(int threads, Budget budget) {
    this.budget = budget;
    int usable = usable(threads);
    pool =
        usable == 1
            ? null
            : Executors.newFixedThreadPool(
                usable,
                work -> {
                  Thread thread = new Thread(work, "gdp-worker");
                  thread.setDaemon(true);
                  return thread;
                });
  }

  /** Does each piece of work. Even on a failure it waits for all, as they hold native LPs. */
  public <T> List<T> map(int count, IntFunction<T> work) {
    if (pool == null) {
      return IntStream.range(0, count).mapToObj(work).toList();
    }
    List<CompletableFuture<T>> pieces =
        IntStream.range(0, count)
            .mapToObj(n -> CompletableFuture.supplyAsync(() -> work.apply(n), pool))
            .toList();
    Thread caller = Thread.currentThread();
    CompletableFuture<Void> all =
        CompletableFuture.allOf(pieces.toArray(CompletableFuture<?>[]::new));
    CompletableFuture<Void> woken = all.whenComplete((none, error) -> LockSupport.unpark(caller));
    // Waiting in join hides the caller's interrupt, so the budget must learn of it first.
    while (!all.isDone() && !caller.isInterrupted()) {
      LockSupport.park();
    }
    if (caller.isInterrupted()) {
      budget.interrupt();
    }
    try {
      woken.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    return pieces.stream().map(CompletableFuture::join).toList();
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdown();
    }
  }

  public static int usable(int threads) {
    return Math.min(threads, Runtime.getRuntime().availableProcessors());
  }
}
