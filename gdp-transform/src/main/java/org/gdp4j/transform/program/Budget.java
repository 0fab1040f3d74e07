package org.gdp4j.transform.program;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;

/** The wall time of one call, the counts of its work, and the caller's wish to stop it. */
public final class Budget implements Monitor {
  /** Unwinds work that has run out of budget. */
  public static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Limit limit;

    public Spent(Limit limit) {
      super(limit.name(), null, false, false);
      this.limit = limit;
    }

    public Limit limit() {
      return limit;
    }

    /** Returns the error for a call that has no partial answer to give. */
    public InvalidInputException before(String goal) {
      return new InvalidInputException(
          limit == Limit.TIME
              ? "the time limit passed before " + goal + "; allow more time"
              : "stopped before " + goal);
    }
  }

  private final long began;
  private final Thread caller;

  /** Outlasts the caller's interrupt, which waiting for other threads clears for a while. */
  private final AtomicBoolean interrupted;

  private final Counts counts;
  private final Limits limits;
  private final BooleanSupplier cancelled;
  private final Turn turn;

  /** Starts the clock. Interrupting the calling thread also cancels. */
  public Budget(Limits limits, BooleanSupplier cancelled) {
    this(
        System.nanoTime(),
        Thread.currentThread(),
        new AtomicBoolean(),
        new Counts(),
        limits,
        cancelled,
        Turn.ENDLESS);
  }

  private Budget(
      long began,
      Thread caller,
      AtomicBoolean interrupted,
      Counts counts,
      Limits limits,
      BooleanSupplier cancelled,
      Turn turn) {
    this.turn = turn;
    this.began = began;
    this.caller = caller;
    this.interrupted = interrupted;
    this.counts = counts;
    this.limits = limits;
    this.cancelled = cancelled;
  }

  /**
   * Returns the same budget for a part of the work, with its own threads and one more reason to
   * stop.
   */
  public Budget shared(int threads, BooleanSupplier over) {
    return new Budget(
        began,
        caller,
        interrupted,
        counts,
        limits.withThreads(threads),
        () -> over.getAsBoolean() || cancelled.getAsBoolean(),
        turn);
  }

  /** Returns the same budget for a search that takes turns with others. */
  public Budget inTurns(Turn own) {
    return new Budget(began, caller, interrupted, counts, limits, cancelled, own);
  }

  public Turn turn() {
    return turn;
  }

  public Counts counts() {
    return counts;
  }

  public double elapsed() {
    return (System.nanoTime() - began) / 1e9;
  }

  /** Returns the limits with the time that is left. */
  public Limits left() {
    return limits.withSeconds(Math.max(0, limits.seconds() - elapsed()));
  }

  @Override
  public boolean cancelled() {
    return caller.isInterrupted() || interrupted.get() || cancelled.getAsBoolean();
  }

  /** Cancels this budget, and all that share its clock, for good. */
  public void interrupt() {
    interrupted.set(true);
  }

  /** Returns whether the work must stop. */
  public boolean isSpent() {
    return cancelled() || elapsed() >= limits.seconds();
  }

  /** Counts work, waits for the next turn if this one is over, and then checks the limits. */
  public void spend(double units) {
    turn.worked(units);
    check();
  }

  /** Throws {@link Spent} if the work must stop. */
  public void check() {
    if (cancelled()) {
      throw new Spent(Limit.INTERRUPT);
    }
    if (elapsed() >= limits.seconds()) {
      throw new Spent(Limit.TIME);
    }
  }

  /** Solves within what is left, and throws {@link Spent} if that is not enough. */
  public Outcome solve(Instance instance) {
    Outcome outcome = instance.solve(left(), this);
    throwIfStopped(outcome);
    return outcome;
  }

  /** Throws {@link Spent} if the time limit or the caller stopped a solve. */
  public static void throwIfStopped(Outcome outcome) {
    Limit limit = outcome.limit().orElse(Limit.NUMERICS);
    if (limit != Limit.NUMERICS) {
      throw new Spent(limit);
    }
  }
}
