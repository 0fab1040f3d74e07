package org.gdp4j.transform.presolve;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;

/** Bounds that hold because each disjunct of a disjunction implies them, or something tighter. */
final class Probing {
  private record Range(double lower, double upper) {}

  private Probing() {}

  /**
   * Tries each disjunct in turn, and narrows the box to the smallest one around the outcomes.
   *
   * @param goOn asked before each disjunct
   * @return false if the model has no solution
   */
  static boolean probe(IndexedDisjunction disjunction, Propagator state, BooleanSupplier goOn) {
    Box box = state.box();
    if (disjunction.parent() != Program.NONE && box.lower(disjunction.parent()) == 0) {
      return true;
    }
    Map<Integer, Range> around = null;
    for (int disjunct : disjunction.disjuncts()) {
      if (!goOn.getAsBoolean()) {
        return true;
      }
      int mark = state.mark();
      boolean possible = state.restrict(disjunct, 1, 1);
      if (possible && around == null) {
        Map<Integer, Range> first = new TreeMap<>();
        state.narrowedSince(mark).forEach(j -> first.put(j, new Range(box.lower(j), box.upper(j))));
        around = first;
      } else if (possible && around != null) {
        around.replaceAll(
            (j, r) -> new Range(Math.min(r.lower, box.lower(j)), Math.max(r.upper, box.upper(j))));
      }
      state.undo(mark);
      if (!possible && !state.restrict(disjunct, 0, 0)) {
        return false;
      }
    }
    if (around != null) {
      around.forEach((j, range) -> state.suggest(j, range.lower, range.upper));
    }
    return state.propagate();
  }
}
