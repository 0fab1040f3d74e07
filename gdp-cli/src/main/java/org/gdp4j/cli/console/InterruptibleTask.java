package org.gdp4j.cli.console;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gdp4j.solver.Limit;
import org.jspecify.annotations.Nullable;

/**
 * Runs long work on a thread of its own and shows its progress. A native solver can go many seconds
 * without checking for cancellation, so if the work has not stopped soon after Ctrl-C or the time
 * limit, the answer is the last that it reported.
 */
public final class InterruptibleTask<T> {
  private static final long TICK_MILLIS = 100;
  private static final double GRACE_SECONDS = 1;

  /** Work that ends sooner shows no progress. */
  private static final double QUIET_SECONDS = 1;

  /** The answer, and the limit at which the work was abandoned, if it was. */
  public record Outcome<T>(T answer, Optional<Limit> abandoned) {}

  private final Console console;
  private final double timeLimit;
  private final Function<T, String> describe;
  private final AtomicBoolean cancelled = new AtomicBoolean();
  private volatile @Nullable T latest;
  private boolean shown;

  public InterruptibleTask(Console console, double timeLimit, Function<T, String> describe) {
    this.console = console;
    this.timeLimit = timeLimit;
    this.describe = describe;
  }

  /** Runs work that is given a test for cancellation, and a consumer for its answer so far. */
  public Outcome<T> run(BiFunction<BooleanSupplier, Consumer<T>, T> work) {
    FutureTask<T> task =
        new FutureTask<>(() -> work.apply(cancelled::get, answer -> latest = answer));
    Thread worker = new Thread(task, "gdp-work");
    worker.setDaemon(true);
    worker.start();
    try {
      return await(task);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      cancelled.set(true);
      console.log(shown ? Console.CLEAR_LINE : "");
    }
  }

  private Outcome<T> await(Future<T> task) throws ExecutionException {
    double stop = timeLimit;
    while (true) {
      try {
        return new Outcome<>(task.get(TICK_MILLIS, TimeUnit.MILLISECONDS), Optional.empty());
      } catch (InterruptedException e) {
        cancelled.set(true);
        stop = Math.min(stop, console.seconds());
      } catch (TimeoutException e) {
        T known = latest;
        if (known != null && console.seconds() > stop + GRACE_SECONDS) {
          return new Outcome<>(known, Optional.of(stop < timeLimit ? Limit.INTERRUPT : Limit.TIME));
        }
        show(known);
      }
    }
  }

  private void show(@Nullable T known) {
    if (known != null && console.seconds() > QUIET_SECONDS && (shown || console.isTerminal())) {
      shown = true;
      console.log(
          "%s%.0f s  %s"
              .formatted(
                  Console.CLEAR_LINE,
                  console.seconds(),
                  cancelled.get() ? "stopping" : describe.apply(known)));
    }
  }
}
