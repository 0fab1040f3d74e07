package org.gdp4j.bench;

import java.util.OptionalDouble;
import org.gdp4j.bench.sweep.ProgressCounts;

/** How far a {@link Sweep}, or its shard, has come. Immutable. */
public final class Tally {
  private final ProgressCounts counts;

  Tally(ProgressCounts counts) {
    this.counts = counts;
  }

  /** Returns the number of cells, without those of the {@link #unexplored} frontiers. */
  public int cells() {
    return counts.cells();
  }

  /** Returns how many cells have a row, failures among them. */
  public int done() {
    return counts.done();
  }

  /** Returns how many cells have the status {@code error}. */
  public int failed() {
    return counts.failed();
  }

  /** Returns the computations that this call has made. Cells with one regular form share one. */
  public int computed() {
    return counts.computed();
  }

  /** Returns the computations that are still to be made. */
  public int left() {
    return counts.left();
  }

  /** Returns how many frontiers the explorer has still to find. */
  public int unexplored() {
    return counts.unexplored();
  }

  /** Returns how many lines of earlier results could not be read as rows. A run sets them aside. */
  public int unreadable() {
    return counts.unreadable();
  }

  /** Returns the remaining time at the pace so far, once a computation has ended. */
  public OptionalDouble secondsLeft() {
    return Double.isNaN(counts.secondsLeft())
        ? OptionalDouble.empty()
        : OptionalDouble.of(counts.secondsLeft());
  }

  @Override
  public String toString() {
    return done() + " of " + cells() + " cells, " + failed() + " failed";
  }
}
