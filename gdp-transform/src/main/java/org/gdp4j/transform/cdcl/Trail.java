package org.gdp4j.transform.cdcl;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The assignment trail: the bound of each view, and the events that raised them, in order and with
 * their reasons.
 */
final class Trail {
  static final int NONE = -1;

  /** One rise of a bound. Objects are reused once they are undone. */
  static final class Event {
    int view;
    int bound;
    int before;

    /** The position of the view's last event before this one. */
    int previous;

    int level;

    /** A clause or an edge. A decision, or a fact at level 0, has neither. */
    long @Nullable [] clause;

    DifferenceLogicModel.@Nullable Edge edge;

    /** Where an edge made its guard false, the bound that its start had. */
    int start;

    /** How many edges in a row led here. */
    int depth;

    /** The position of the event that the edge started from. */
    int parent;
  }

  final int[] least;
  private final int[] latest;
  private final int[] levelStart;
  private Event[] events = new Event[0];
  private int size;
  private int level;

  Trail(int[] least) {
    this.least = least.clone();
    latest = new int[least.length];
    Arrays.fill(latest, NONE);
    levelStart = new int[least.length];
  }

  boolean holds(long literal) {
    return least[Literal.view(literal)] >= Literal.bound(literal);
  }

  boolean fails(long literal) {
    return -least[Literal.view(literal) ^ 1] < Literal.bound(literal);
  }

  int size() {
    return size;
  }

  int level() {
    return level;
  }

  Event at(int position) {
    return events[position];
  }

  int latest(int view) {
    return latest[view];
  }

  /** Returns the position of the event that made a literal hold, or NONE if it holds at level 0. */
  int origin(long literal) {
    int position = latest[Literal.view(literal)];
    while (position != NONE && events[position].before >= Literal.bound(literal)) {
      position = events[position].previous;
    }
    return position == NONE || events[position].level == 0 ? NONE : position;
  }

  /** Makes a literal hold that neither holds nor fails. The caller fills in the cause. */
  Event push(long literal) {
    if (size == events.length) {
      events = Arrays.copyOf(events, 2 * size + 64);
      Arrays.setAll(events, k -> k < size ? events[k] : new Event());
    }
    Event event = events[size];
    int view = Literal.view(literal);
    event.view = view;
    event.bound = Literal.bound(literal);
    event.before = least[view];
    event.previous = latest[view];
    event.level = level;
    event.clause = null;
    event.edge = null;
    event.depth = 0;
    least[view] = event.bound;
    latest[view] = size++;
    return event;
  }

  void decide(long literal) {
    levelStart[level++] = size;
    push(literal);
  }

  /** Undoes the levels above this one. */
  void backTo(int kept) {
    while (level > kept && size > levelStart[kept]) {
      Event event = events[--size];
      least[event.view] = event.before;
      latest[event.view] = event.previous;
    }
    level = Math.min(level, kept);
  }

  /** Lists literals that held before an event and imply a bound on its view, up to its own. */
  static void explain(Event event, int needed, LongConsumer cause) {
    DifferenceLogicModel.Edge edge = event.edge;
    if (event.clause != null) {
      for (long literal : event.clause) {
        if (literal != Literal.of(event.view, event.bound)) {
          cause.accept(Literal.not(literal));
        }
      }
    } else if (edge != null && edge.to() == event.view) {
      cause.accept(Literal.isTrue(edge.guard()));
      cause.accept(Literal.of(edge.from(), needed - edge.length()));
    } else if (edge != null) {
      cause.accept(Literal.of(edge.from(), event.start));
      cause.accept(Literal.not(Literal.of(edge.to(), event.start + edge.length())));
    }
  }
}
