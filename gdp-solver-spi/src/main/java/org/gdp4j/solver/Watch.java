package org.gdp4j.solver;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A caller's monitor as a plugin gets it: safe to call from any thread and from native frames. What
 * the monitor throws cancels the solve, and is thrown when that has ended.
 */
final class Watch implements Monitor {
  /** Native code that runs out of stack takes the JVM with it, so endless nesting ends here. */
  private static final int MAX_DEPTH = 8;

  /** How many solves wait for the monitor that this thread is in. */
  private static final ThreadLocal<Integer> WAITING = ThreadLocal.withInitial(() -> 0);

  private final int depth = WAITING.get() + 1;
  private final Monitor monitor;
  private final int sign;
  private final double factor;
  private final UnaryOperator<double[]> padded;
  private final UnaryOperator<double[]> unpadded;
  private double best = POSITIVE_INFINITY;
  private boolean ended;
  private @Nullable Throwable failure;

  /**
   * Takes the factor by which the objective was scaled, and the ways to the plugin's columns and
   * back.
   */
  Watch(
      Monitor monitor,
      boolean maximize,
      double factor,
      UnaryOperator<double[]> padded,
      UnaryOperator<double[]> unpadded) {
    if (depth > MAX_DEPTH) {
      throw new IllegalStateException(
          "solves are nested more than %d deep; a solve that a listener starts should not have that listener too"
              .formatted(MAX_DEPTH));
    }
    this.monitor = monitor;
    this.sign = maximize ? -1 : 1;
    this.factor = factor;
    this.padded = padded;
    this.unpadded = unpadded;
  }

  @Override
  public boolean cancelled() {
    return ask(monitor::cancelled);
  }

  /**
   * On several threads, CPLEX may give a feasible problem the infinite bound of an infeasible one.
   */
  @Override
  public void progress(double bound, long nodes) {
    double proved = Double.isFinite(bound) ? bound / factor : -sign * POSITIVE_INFINITY;
    ask(
        () -> {
          monitor.progress(proved, nodes);
          return false;
        });
  }

  @Override
  public void improved(double objective, double[] values) {
    ask(
        () -> {
          if (sign * objective < best) {
            best = sign * objective;
            monitor.improved(objective / factor, unpadded.apply(values));
          }
          return false;
        });
  }

  @Override
  public void iterated(long iterations) {
    ask(
        () -> {
          monitor.iterated(iterations);
          return false;
        });
  }

  @Override
  public Optional<double[]> outsideSolution() {
    AtomicReference<double[]> given = new AtomicReference<>();
    ask(
        () -> {
          monitor.outsideSolution().map(padded).ifPresent(given::set);
          return false;
        });
    return Optional.ofNullable(given.get());
  }

  private synchronized boolean ask(BooleanSupplier call) {
    Integer outside = WAITING.get();
    WAITING.set(depth);
    try {
      return ended || failure != null || call.getAsBoolean();
    } catch (RuntimeException | Error e) {
      failure = e;
      return true;
    } finally {
      WAITING.set(outside);
    }
  }

  /** Shields the monitor from any later call, and throws what it threw. */
  synchronized void end() {
    ended = true;
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
