package org.gdp4j.transform.cdcl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clauses, with the two watched literals of Chaff (Moskewicz and others, 2001). */
final class ClauseDatabase {
  /** A learned clause whose literal block distance is at most this is never deleted. */
  private static final int GLUE = 2;

  private static final class Clause {
    final long[] literals;
    final int levels;
    long used;
    boolean forgotten;

    Clause(long[] literals, int levels) {
      this.literals = literals;
      this.levels = levels;
    }
  }

  /**
   * The watch list of one view: each clause, the bound that triggers it, and a blocking literal.
   * While that literal holds, the clause is satisfied and need not be read.
   */
  private static final class Watches {
    Clause[] clauses = new Clause[0];
    int[] thresholds = new int[0];
    long[] blockers = new long[0];
    int size;

    void add(Clause clause, int threshold, long blocker) {
      if (size == clauses.length) {
        clauses = Arrays.copyOf(clauses, 2 * size + 4);
        thresholds = Arrays.copyOf(thresholds, clauses.length);
        blockers = Arrays.copyOf(blockers, clauses.length);
      }
      clauses[size] = clause;
      thresholds[size] = threshold;
      blockers[size++] = blocker;
    }

    void remove(int k) {
      clauses[k] = clauses[--size];
      thresholds[k] = thresholds[size];
      blockers[k] = blockers[size];
    }
  }

  private final Trail trail;
  private final Watches[] watches;
  private final List<Clause> learned = new ArrayList<>();
  private long clock;

  ClauseDatabase(Trail trail) {
    this.trail = trail;
    watches = new Watches[trail.least.length];
    Arrays.setAll(watches, view -> new Watches());
  }

  /** Adds a clause of two or more literals; {@code levels} is 0 for one of the model's. */
  void add(long[] literals, int levels) {
    Clause clause = new Clause(literals, levels);
    clause.used = clock++;
    watch(clause, literals[0], literals[1]);
    watch(clause, literals[1], literals[0]);
    if (levels > GLUE) {
      learned.add(clause);
    }
  }

  private void watch(Clause clause, long literal, long blocker) {
    watches[Literal.view(literal) ^ 1].add(clause, 1 - Literal.bound(literal), blocker);
  }

  int watchers(int view) {
    return watches[view].size;
  }

  /** Draws an event's consequences, and returns a clause that fails, if one does. */
  long @Nullable [] propagate(Trail.Event event) {
    Watches list = watches[event.view];
    for (int k = list.size - 1; k >= 0; k--) {
      int threshold = list.thresholds[k];
      if (threshold > event.bound || threshold <= event.before || trail.holds(list.blockers[k])) {
        continue;
      }
      Clause clause = list.clauses[k];
      long[] literals = clause.literals;
      long failed = Literal.not(Literal.of(event.view, threshold));
      long other = literals[0] == failed ? literals[1] : literals[0];
      list.blockers[k] = other;
      if (trail.holds(other)) {
        continue;
      }
      int free = 2;
      while (free < literals.length && trail.fails(literals[free])) {
        free++;
      }
      if (free < literals.length) {
        literals[0] = other;
        literals[1] = literals[free];
        literals[free] = failed;
        list.remove(k);
        watch(clause, literals[1], other);
        continue;
      }
      clause.used = clock;
      if (trail.fails(other)) {
        return literals;
      }
      trail.push(other).clause = literals;
    }
    return null;
  }

  /** Deletes the least recently used half of the learned clauses, if there are more than this. */
  void trim(int most) {
    if (learned.size() > most) {
      learned.sort(Comparator.<Clause>comparingLong(c -> -c.used).thenComparingInt(c -> c.levels));
      List<Clause> stale = learned.subList(learned.size() / 2, learned.size());
      stale.forEach(clause -> clause.forgotten = true);
      stale.clear();
      for (Watches list : watches) {
        for (int k = list.size - 1; k >= 0; k--) {
          if (list.clauses[k].forgotten) {
            list.remove(k);
          }
        }
      }
    }
  }
}
