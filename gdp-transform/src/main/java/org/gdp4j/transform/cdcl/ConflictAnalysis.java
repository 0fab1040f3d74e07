package org.gdp4j.transform.cdcl;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntConsumer;

/** Conflict analysis to the first unique implication point (1-UIP), with clause minimisation. */
final class ConflictAnalysis {
  /** The depth to which minimisation follows reasons to show that a literal is redundant. */
  private static final int MAX_DEPTH = 3;

  /**
   * A clause whose first literal is implied at a level, which is that of its second.
   *
   * @param levels its literal block distance: the number of decision levels among its literals
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record LearnedClause(long[] literals, int level, int levels) {}

  private final Trail trail;
  private final IntConsumer involved;

  /**
   * The positions of the events that the conflict rests on, and the bound that it needs of each.
   */
  private final BitSet marked = new BitSet();

  private int[] needed = new int[0];

  /** By view, the last of its marked events, while a clause is made. */
  private final int[] strongest;

  /** {@code involved} hears of each variable that takes part in a conflict. */
  ConflictAnalysis(Trail trail, IntConsumer involved) {
    this.trail = trail;
    this.involved = involved;
    strongest = new int[trail.least.length];
    Arrays.fill(strongest, Trail.NONE);
  }

  /** Returns what to learn, or nothing if the clause fails at level 0. */
  Optional<LearnedClause> of(long[] failed) {
    if (needed.length < trail.size()) {
      needed = new int[2 * trail.size()];
    }
    marked.clear();
    for (long literal : failed) {
      mark(Literal.not(literal));
    }
    while (!marked.isEmpty()) {
      int last = marked.length() - 1;
      int second = marked.previousSetBit(last - 1);
      if (second < 0 || trail.at(second).level < trail.at(last).level) {
        return Optional.of(learned(last));
      }
      marked.clear(last);
      Trail.explain(trail.at(last), needed[last], this::mark);
    }
    return Optional.empty();
  }

  private void mark(long literal) {
    int position = trail.origin(literal);
    if (position != Trail.NONE && marked.get(position)) {
      needed[position] = Math.max(needed[position], Literal.bound(literal));
    } else if (position != Trail.NONE) {
      marked.set(position);
      needed[position] = Literal.bound(literal);
      involved.accept(Literal.view(literal) / 2);
    }
  }

  private LearnedClause learned(int last) {
    int[] positions = marked.stream().toArray();
    for (int position : positions) {
      strongest[trail.at(position).view] = position;
    }
    long[] literals = new long[positions.length];
    BitSet levels = new BitSet();
    int size = 0;
    for (int k = positions.length - 1; k >= 0; k--) {
      int position = positions[k];
      Trail.Event event = trail.at(position);
      if (position == last
          || (strongest[event.view] == position
              && !follows(event, needed[position], position, MAX_DEPTH))) {
        literals[size++] = Literal.not(Literal.of(event.view, needed[position]));
        levels.set(event.level);
      }
    }
    for (int position : positions) {
      strongest[trail.at(position).view] = Trail.NONE;
    }
    return new LearnedClause(
        Arrays.copyOf(literals, size),
        Math.max(0, levels.previousSetBit(trail.at(last).level - 1)),
        levels.cardinality());
  }

  /**
   * Returns whether a bound follows from the clause's literals that are earlier than a position.
   */
  private boolean follows(Trail.Event event, int bound, int before, int depth) {
    boolean[] follows = {depth > 0 && (event.clause != null || event.edge != null)};
    if (follows[0]) {
      Trail.explain(
          event, bound, cause -> follows[0] = follows[0] && isCovered(cause, before, depth));
    }
    return follows[0];
  }

  private boolean isCovered(long literal, int before, int depth) {
    int kept = strongest[Literal.view(literal)];
    if (kept != Trail.NONE && kept < before && needed[kept] >= Literal.bound(literal)) {
      return true;
    }
    int position = trail.origin(literal);
    return position == Trail.NONE
        || follows(trail.at(position), Literal.bound(literal), before, depth - 1);
  }
}
