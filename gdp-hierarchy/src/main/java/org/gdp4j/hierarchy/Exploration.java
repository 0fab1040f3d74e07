package org.gdp4j.hierarchy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gdp4j.solver.Limit;
import org.jspecify.annotations.Nullable;

/** What an {@link Explorer} found. Immutable. */
public final class Exploration {
  private final List<Point> frontier;
  private final OptionalDouble earlyBound;
  private final int evaluated;
  private final @Nullable Limit limit;
  private final List<String> notes;

  Exploration(ParetoFrontier frontier, @Nullable Limit limit, List<String> notes) {
    this.frontier = frontier.points();
    earlyBound = frontier.earlyBound();
    evaluated = frontier.evaluated();
    this.limit = limit;
    this.notes = notes;
  }

  /**
   * Returns the Pareto frontier: the points that no other beats in both bound and columns, from the
   * smallest to the tightest.
   */
  public List<Point> frontier() {
    return frontier;
  }

  /** Returns the tightest point, unless the work stopped before the hull was solved. */
  public Optional<Point> best() {
    return frontier.stream().reduce((smaller, larger) -> larger);
  }

  /**
   * Returns the tightest point's bound. If the work stopped before the hull was solved, it is a
   * weaker one, from big-M or from the variables' bounds.
   */
  public OptionalDouble bound() {
    return best().map(Point::bound).orElse(earlyBound);
  }

  /** Returns the number of relaxations that were solved. */
  public int evaluated() {
    return evaluated;
  }

  /** Returns what stopped the work, unless it ended by itself. */
  public Optional<Limit> limit() {
    return Optional.ofNullable(limit);
  }

  /** Returns remarks for people. Their wording may change. */
  public List<String> notes() {
    return notes;
  }
}
