package org.gdp4j.transform.portfolio;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.gdp4j.solver.SolverException;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Turn;
import org.gdp4j.transform.program.Workers;
import org.gdp4j.transform.search.Incumbent;
import org.jspecify.annotations.Nullable;

/**
 * Runs several searches of one model on a few cores. Each has a thread, which waits whenever its
 * turn is over, so a solver loses nothing by making way. The next turn goes to the search that has
 * had the least work for its {@linkplain Shares share}.
 *
 * <p>On one core, work is what the searches report, and only one of them runs at any time, so the
 * whole run can be repeated. On several, it is the time that they have run.
 */
final class Scheduler {
  /**
   * How a run ended.
   *
   * @param finisher the search whose solution or bound settled the model
   * @param started the searches that had a turn
   * @param failures the searches that failed or ran out of memory, in the order in which they did
   */
  record Ending(
      Optional<Entrant> finisher, List<Entrant> started, Map<Entrant, Throwable> failures) {}

  /** The work of one turn. */
  private static final double TURN = 0.05;

  /** The work of loading an engine, which its first turn must be worth. */
  private static final double LOADING = 0.3;

  /** A search that cannot wait runs for at least this much, and then for all that it has had. */
  private static final double FIRST_UNBROKEN_TURN = 1;

  /** On one core, a search that has never reported work makes way after these seconds. */
  private static final double UNREPORTED_TURN = 1;

  /** The time limit and the caller's wish to stop are looked at this often. */
  private static final long TICK_MILLIS = 10;

  /** A solver that does not heed the call to stop is left behind after these seconds. */
  private static final double SECONDS_AFTER_ANSWER = 0.02;

  /** At a limit it gets longer, since it may still hand in a solution and a bound. */
  private static final double SECONDS_AFTER_LIMIT = 0.3;

  /** Native solvers expect the stack of a main thread. */
  private static final long STACK_BYTES = 16 << 20;

  private final Incumbent incumbent;
  private final Budget budget;
  private final int cores;
  private final double headStart;
  private final List<Seat> seats = new ArrayList<>();
  private final Map<Entrant, Throwable> failures = new LinkedHashMap<>();
  private @Nullable Throwable fault;
  private @Nullable Entrant finisher;

  /** Whether the first search's head start is over. */
  private volatile boolean open;

  private volatile boolean over;

  /**
   * Takes the searches, the best first.
   *
   * @param headStart the work for which the first runs alone, so that an easy model starts no other
   * @param parallel the search that gets the cores for which there is no other search
   */
  Scheduler(
      List<Entrant> entrants,
      Entrant parallel,
      double headStart,
      Incumbent incumbent,
      Budget budget) {
    this.incumbent = incumbent;
    this.budget = budget;
    this.headStart = headStart;
    open = headStart == 0;
    cores = Workers.usable(budget.left().threads());
    int spare = Math.max(0, cores - entrants.size());
    entrants.forEach(one -> seats.add(new Seat(one, one.equals(parallel) ? 1 + spare : 1)));
  }

  /**
   * Runs until the model is settled, the budget is spent, or no search that could prove is left.
   */
  Ending run() {
    Seat first = seats.get(0);
    if (cores == 1) {
      // An easy model then needs no thread at all.
      first.started = true;
      first.takeCore();
      first.search();
    } else {
      synchronized (this) {
        dispatch();
      }
    }
    return awaitEnd();
  }

  private synchronized Ending awaitEnd() {
    waitUntil(
        () -> {
          if (cores > 1) {
            endIfSettled();
            endHeadStartIfDue();
          }
          return isOver();
        });
    notifyAll();
    double deadline = budget.elapsed() + secondsToStop();
    waitUntil(
        () -> budget.elapsed() > deadline || seats.stream().allMatch(s -> s.done || !s.started));
    incumbent.close();
    if (fault != null) {
      rethrow(fault);
    }
    return new Ending(
        Optional.ofNullable(finisher),
        seats.stream().filter(s -> s.ran).map(s -> s.entrant).toList(),
        new LinkedHashMap<>(failures));
  }

  /** On one core all others wait where they can stop at once, and their counts must be complete. */
  private double secondsToStop() {
    if (incumbent.isSettled()) {
      return cores > 1 ? SECONDS_AFTER_ANSWER : POSITIVE_INFINITY;
    }
    return budget.isSpent() ? SECONDS_AFTER_LIMIT : POSITIVE_INFINITY;
  }

  /** Throws what a search threw, which is never a checked exception. */
  static void rethrow(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) thrown;
  }

  /** The first search may be deep in a solver, where it cannot say that its head start is over. */
  private void endHeadStartIfDue() {
    Seat first = seats.get(0);
    if (!open && first.work() + first.unpaidSeconds() >= headStart) {
      open = true;
      dispatch();
    }
  }

  /** Waits. An interrupt becomes the budget's cancellation, and is kept for the caller. */
  private void waitUntil(BooleanSupplier condition) {
    boolean interrupted = false;
    while (!condition.getAsBoolean()) {
      try {
        wait(TICK_MILLIS);
      } catch (InterruptedException e) {
        budget.interrupt();
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean isOver() {
    if (!over && (budget.isSpent() || isOutOfSearches())) {
      over = true;
      notifyAll();
    }
    return over;
  }

  /** A search for solutions need never end, so it goes on alone only if there was no other. */
  private boolean isOutOfSearches() {
    boolean anyCanProve = seats.stream().anyMatch(seat -> seat.entrant.canProve());
    return seats.stream().allMatch(seat -> seat.done || (anyCanProve && !seat.entrant.canProve()));
  }

  /** Ends the run if the model is settled. What the others then find is dropped. */
  private void endIfSettled() {
    if (!over && incumbent.closeIfSettled()) {
      over = true;
      finisher =
          seats.stream()
              .filter(seat -> seat.thread != null && incumbent.wasSettledBy(seat.thread))
              .map(seat -> seat.entrant)
              .findAny()
              .orElse(null);
    }
  }

  /** Gives each free core to the waiting search that is owed the most. */
  private void dispatch() {
    List<Progress> provers =
        seats.stream().filter(s -> !s.done && s.entrant.canProve()).map(s -> s.progress).toList();
    Shares shares = new Shares(incumbent.valueShown(), provers, cores);
    long free = cores - seats.stream().filter(seat -> seat.running).count();
    (open ? seats.stream() : Stream.of(seats.get(0)))
        .filter(seat -> !seat.done && !seat.running && !over)
        .sorted(Comparator.comparingDouble(seat -> seat.debt(shares)))
        .limit(free)
        .toList()
        .forEach(Seat::resume);
    notifyAll();
  }

  /** One search, with its thread and its account. */
  private final class Seat implements Turn {
    final Entrant entrant;
    final Progress progress = new Progress();
    final int threads;
    @Nullable Thread thread;
    boolean started;
    volatile boolean ran;
    boolean running;
    boolean done;
    private volatile boolean reportsWork;
    private volatile double turnEnd;
    private volatile double paidUntil;

    Seat(Entrant entrant, int threads) {
      this.entrant = entrant;
      this.threads = threads;
    }

    double work() {
      return progress.work();
    }

    double unpaidSeconds() {
      return budget.elapsed() - paidUntil;
    }

    double debt(Shares shares) {
      double next = entrant.isEngine() && !ran ? LOADING : TURN;
      return (work() + next) / shares.of(entrant, progress);
    }

    void takeCore() {
      running = true;
      turnEnd = work() + TURN;
      paidUntil = budget.elapsed();
    }

    /**
     * The thread is no daemon, so that Java does not exit under a solver that is still stopping.
     */
    void resume() {
      takeCore();
      if (!started) {
        started = true;
        Thread own = new Thread(null, this::search, "gdp-" + entrant.name(), STACK_BYTES);
        own.setDaemon(false);
        own.start();
      }
    }

    void search() {
      synchronized (Scheduler.this) {
        thread = Thread.currentThread();
      }
      Throwable thrown = null;
      try {
        Budget own = budget.shared(threads, () -> over).inTurns(this);
        if (entrant.isPrepared() || prepare(own)) {
          own.check();
          ran = true;
          entrant.run(own);
        }
      } catch (Budget.Spent stopped) {
        // The caller checks the whole budget.
      } catch (RuntimeException | Error e) {
        thrown = e;
      }
      leave(thrown);
    }

    /** Once the search has said how well it suits the model, it queues again. */
    private boolean prepare(Budget own) {
      boolean applies = entrant.prepare(own, false);
      if (applies) {
        makeWay();
      }
      return applies;
    }

    private void leave(@Nullable Throwable thrown) {
      synchronized (Scheduler.this) {
        done = true;
        running = false;
        open = true;
        if (thrown instanceof SolverException || thrown instanceof OutOfMemoryError) {
          failures.put(entrant, thrown);
        } else if (thrown != null) {
          fault = fault == null ? thrown : fault;
          over = true;
        }
        endIfSettled();
        isOver();
        dispatch();
      }
    }

    @Override
    public void worked(double units) {
      reportsWork = true;
      pay(cores == 1 ? units : unpaidSeconds());
    }

    @Override
    public void paused() {
      if (cores > 1 || (!reportsWork && unpaidSeconds() > UNREPORTED_TURN)) {
        pay(unpaidSeconds());
      }
    }

    private void pay(double units) {
      if (over) {
        return;
      }
      paidUntil = budget.elapsed();
      progress.add(units);
      if (work() >= turnEnd) {
        makeWay();
      }
    }

    private void makeWay() {
      synchronized (Scheduler.this) {
        running = false;
        open |= work() >= headStart;
        endIfSettled();
        dispatch();
        waitUntil(() -> running || isOver());
      }
    }

    @Override
    public double left() {
      synchronized (Scheduler.this) {
        if (seats.stream().filter(seat -> !seat.done).count() <= cores) {
          return POSITIVE_INFINITY;
        }
      }
      return switch (entrant.suitability()) {
        case HIGH -> cores > 1 ? POSITIVE_INFINITY : Math.max(FIRST_UNBROKEN_TURN, work());
        case MEDIUM -> Math.max(FIRST_UNBROKEN_TURN, work());
        case LOW, SOLUTIONS_ONLY -> Math.max(LOADING, work());
      };
    }

    @Override
    public boolean isShared() {
      return open;
    }

    @Override
    public void bounded(double bound) {
      progress.bounded(bound);
    }

    @Override
    public void improved() {
      progress.improved();
    }
  }
}
