package org.gdp4j.transform.portfolio;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Workers;
import org.gdp4j.transform.search.Incumbent;

/**
 * Runs several searches of one model at once. They share an {@link Incumbent}, so the solution of
 * one may meet the bound of another, and all stop when it is settled. If there are more searches
 * than threads, each of the later ones waits for an earlier one to return.
 */
public final class ParallelSearches {
  /**
   * One search.
   *
   * @param delay the seconds that it waits, unless another returns first. Two searches slow each
   *     other down, so an easy model is solved sooner by one
   */
  public record Entry(Consumer<Budget> search, double delay) {}

  private static final long TICK_NANOS = 2_000_000;

  private final Incumbent incumbent;
  private final Budget budget;
  private final double began;
  private final AtomicBoolean over = new AtomicBoolean();
  private volatile boolean anyReturned;

  private ParallelSearches(Incumbent incumbent, Budget whole, int searches) {
    this.incumbent = incumbent;
    budget = whole.shared(Math.max(1, whole.left().threads() - searches + 1), over::get);
    began = whole.elapsed();
  }

  /** Returns, when all have stopped, the position of the search that settled the model. */
  public static OptionalInt run(Incumbent incumbent, Budget budget, List<Entry> entries) {
    int count = entries.size();
    ParallelSearches searches = new ParallelSearches(incumbent, budget, count);
    try (Workers workers = new Workers(Math.min(count, budget.left().threads()), budget)) {
      List<Boolean> won = workers.map(count, n -> searches.enter(entries.get(n)));
      if (!incumbent.isSettled()) {
        budget.check();
      }
      return IntStream.range(0, count).filter(won::get).findFirst();
    }
  }

  /** Returns whether this search settled the model. Another may well notice that sooner. */
  private boolean enter(Entry entry) {
    boolean earlier = incumbent.isSettled();
    try {
      while (!anyReturned && budget.elapsed() < began + entry.delay) {
        LockSupport.parkNanos(TICK_NANOS);
        budget.check();
      }
      budget.check();
      entry.search.accept(budget);
      over.compareAndSet(false, incumbent.isSettled());
    } catch (Budget.Spent stopped) {
      // The caller checks the whole budget.
    } catch (RuntimeException | Error failure) {
      over.set(true);
      throw failure;
    } finally {
      anyReturned = true;
    }
    return !earlier && incumbent.wasSettledHere();
  }
}
