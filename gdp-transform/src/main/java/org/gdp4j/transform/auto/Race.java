package org.gdp4j.transform.auto;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Workers;
import org.gdp4j.transform.search.Incumbent;

/**
 * Runs two searches of one model on two threads. They share an {@link Incumbent}, so the solution
 * of one may meet the bound of the other, and both stop when it is settled.
 */
public final class Race {
  private static final long TICK_NANOS = 2_000_000;

  private final Incumbent incumbent;
  private final Budget budget;
  private final AtomicBoolean over = new AtomicBoolean();

  /** When the second search may begin. */
  private volatile double start;

  private Race(Incumbent incumbent, Budget whole, double headStart) {
    this.incumbent = incumbent;
    budget = whole.shared(whole.left().threads() - 1, over::get);
    start = whole.elapsed() + headStart;
  }

  /** Returns whether a second search may run. */
  public static boolean hasRoom(Budget budget) {
    return Workers.usable(budget.left().threads()) > 1 && Ingredient.RIVAL.isOn();
  }

  /**
   * Returns, when both searches have stopped, whether it was the second that settled the model.
   *
   * @param headStart the seconds for which the first runs alone, since two slow each other down
   */
  public static boolean run(
      Incumbent incumbent,
      Budget budget,
      Consumer<Budget> first,
      double headStart,
      Consumer<Budget> second) {
    Race race = new Race(incumbent, budget, headStart);
    try (Workers workers = new Workers(2, budget)) {
      List<Boolean> won =
          workers.map(
              2, n -> n == 0 ? race.enter(first) : race.enter(within -> race.await(second)));
      if (!incumbent.isSettled()) {
        budget.check();
      }
      return won.get(1);
    }
  }

  private void await(Consumer<Budget> search) {
    while (budget.elapsed() < start) {
      LockSupport.parkNanos(TICK_NANOS);
      budget.check();
    }
    budget.check();
    search.accept(budget);
  }

  /** Returns whether this search settled the model. The other may well notice that sooner. */
  private boolean enter(Consumer<Budget> search) {
    boolean earlier = incumbent.isSettled();
    try {
      search.accept(budget);
      over.compareAndSet(false, incumbent.isSettled());
    } catch (Budget.Spent stopped) {
      // The caller checks the whole budget.
    } catch (RuntimeException | Error failure) {
      over.set(true);
      throw failure;
    } finally {
      start = 0;
    }
    return !earlier && incumbent.wasSettledHere();
  }
}
