package org.gdp4j.solver.cpsat;

import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import com.google.ortools.sat.mainJNI;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.gdp4j.solver.SolverException;

/**
 * One call to CP-SAT. It runs on a thread of its own, while the caller's thread watches the limits
 * and hears of solutions and bounds. So no exception passes through native code, and the listener
 * is called on one thread only. CP-SAT waits for each answer, which keeps a run repeatable.
 *
 * <p>The callback for bounds alone is not used. In OR-Tools 9.15 it can crash the JVM when the
 * native code makes the Double that it passes.
 */
final class NativeSolve {
  private static final long POLL_MILLISECONDS = 10;

  /** CP-SAT is written for the stack of a main thread, which is larger than Java's default. */
  private static final long STACK_BYTES = 64L << 20;

  interface Listener {
    /** Hears a solution, and the bound on the objective at that time. */
    void solution(long[] values, double bound);

    boolean wantsStop();
  }

  private record Event(Runnable action, CompletableFuture<Boolean> handled) {}

  private final Listener listener;
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private final CompletableFuture<byte[]> response = new CompletableFuture<>();
  private final SolveWrapper solver = new SolveWrapper();
  private boolean interrupted;

  private NativeSolve(Listener listener) {
    this.listener = listener;
  }

  /**
   * Solves a model, and returns only once CP-SAT has stopped.
   *
   * @param columns how many of the variables the listener gets
   */
  static Response run(byte[] model, byte[] parameters, int columns, Listener listener) {
    NativeLibraries.load();
    return new NativeSolve(listener).solve(model, parameters, columns);
  }

  private Response solve(byte[] model, byte[] parameters, int columns) {
    SolutionCallback callback =
        new SolutionCallback() {
          @Override
          public void onSolutionCallback() {
            long[] values = new long[columns];
            for (int j = 0; j < columns; j++) {
              values[j] = solutionIntegerValue(j);
            }
            double bound = bestObjectiveBound();
            post(() -> listener.solution(values, bound));
          }
        };
    try {
      mainJNI.SolveWrapper_setParameters(SolveWrapper.getCPtr(solver), solver, parameters);
      solver.addSolutionCallback(callback);

      new Thread(null, () -> search(model), "cpsat", STACK_BYTES).start();
      listen();
      return Response.parse(response.join());
    } catch (CompletionException e) {
      throw new SolverException(
          "CP-SAT failed: " + e.getCause() + "; solve with --without cpsat", e);
    } finally {
      solver.delete();
      callback.delete();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void search(byte[] model) {
    try {
      response.complete(mainJNI.SolveWrapper_solve(SolveWrapper.getCPtr(solver), solver, model));
    } catch (RuntimeException | Error e) {
      response.completeExceptionally(e);
    } finally {
      events.add(new Event(() -> {}, new CompletableFuture<>()));
    }
  }

  private void post(Runnable action) {
    Event event = new Event(action, new CompletableFuture<>());
    events.add(event);
    event.handled.join();
  }

  private void listen() {
    try {
      while (!response.isDone()) {
        handleNext(true);
      }
    } finally {
      // After a failure of the listener, CP-SAT must end before its memory is freed.
      while (!response.isDone()) {
        handleNext(false);
      }
    }
  }

  private void handleNext(boolean listening) {
    Event event = null;
    try {
      event = events.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    try {
      if (listening && event != null) {
        event.action.run();
      }
      if (!listening || interrupted || listener.wantsStop()) {
        solver.stopSearch();
      }
    } finally {
      if (event != null) {
        event.handled.complete(true);
      }
    }
  }
}
