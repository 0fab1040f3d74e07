package org.gdp4j.transform.presolve;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;

/**
 * Probing (Savelsbergh, 1994): assume that a disjunct is true, propagate, and learn from the
 * outcome.
 */
public final class Probing {
  private record Range(double lower, double upper) {}

  private Probing() {}

  /**
   * Assumes a disjunct, shows the outcome to the caller, and takes the assumption back. A disjunct
   * that turns out to be impossible is made false.
   *
   * @param outcome runs while the assumption holds, unless propagation refuted it. It gets the mark
   *     from before the assumption, and returns false if it refutes the disjunct itself
   * @return false if the model has no solution
   */
  public static boolean probe(int disjunct, Propagator state, IntPredicate outcome) {
    int mark = state.mark();
    boolean possible = state.restrict(disjunct, 1, 1) && outcome.test(mark);
    state.undo(mark);
    return possible || state.restrict(disjunct, 0, 0);
  }

  /**
   * Probes each disjunct in turn, and narrows the box to the smallest one around the outcomes.
   *
   * @param goOn asked before each disjunct
   * @return false if the model has no solution
   */
  public static boolean probe(
      IndexedDisjunction disjunction, Propagator state, BooleanSupplier goOn) {
    Box box = state.box();
    if (disjunction.parent() != Program.NONE && box.lower(disjunction.parent()) == 0) {
      return true;
    }
    Envelope around = new Envelope(state);
    for (int disjunct : disjunction.disjuncts()) {
      if (!goOn.getAsBoolean()) {
        return true;
      }
      if (!probe(disjunct, state, around::include)) {
        return false;
      }
    }
    around.ranges.forEach((j, range) -> state.suggest(j, range.lower, range.upper));
    return state.propagate();
  }

  /** The smallest box around some outcomes, on the columns that the first of them narrowed. */
  private static final class Envelope {
    private final Propagator state;
    private final Map<Integer, Range> ranges = new TreeMap<>();
    private boolean started;

    Envelope(Propagator state) {
      this.state = state;
    }

    /** Takes in the present outcome, and never refutes it. */
    boolean include(int mark) {
      Box box = state.box();
      if (started) {
        ranges.replaceAll(
            (j, r) -> new Range(Math.min(r.lower, box.lower(j)), Math.max(r.upper, box.upper(j))));
      } else {
        state
            .narrowedSince(mark)
            .forEach(j -> ranges.put(j, new Range(box.lower(j), box.upper(j))));
        started = true;
      }
      return true;
    }
  }
}
