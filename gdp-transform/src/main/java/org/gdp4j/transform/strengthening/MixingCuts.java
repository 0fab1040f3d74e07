package org.gdp4j.transform.strengthening;
import java.util.ArrayList;
import org.gdp4j.transform.conditioning.Conditioning;
import org.gdp4j.transform.indexed.DirectedRounding;
import java.util.List;
import java.util.Map;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.spi.StrengtheningContext;
import org.gdp4j.transform.program.Tolerances;
import java.util.TreeMap;

import org.gdp4j.transform.presolve.Implications.Face;

/**
 * The mixing, or star, inequalities of Günlük and Pochet (2001). Let x ≤ u_t hold unless binary t
 * fails, with f_t = 1 if it does, and let x ≤ u hold always. Any sequence with rising u_t gives
 *
 * <pre>  x ≤ u_1 + Σ (u_(t+1) - u_t) f_t,</pre>
 *
 * with u after its last member. The most violated one is found in one pass.
 */
final class MixingCuts {
  /**
   * A bound that holds while a binary has one value.
   *
   * @param weight how much of a count's row the other value uses up
   */
  record Conditional(int binary, int holdsAt, double bound, double weight) {
    double failure(double[] point) {
      return Math.abs(point[binary] - holdsAt);
    }
  }

  /** The conditional bounds on one face, the tightest first, and the looser one that always holds. */
  private record MixingSet(Face face, List<Conditional> bounds, double always) {}

  private final StrengtheningContext context;
  private final List<MixingSet> sets = new ArrayList<>();
  private int cuts;

  MixingCuts(StrengtheningContext context) {
    this.context = context;
  }

  /** Takes the bounds on one face, the tightest first, and one that always holds. */
  void add(Face face, List<Conditional> bounds, double always) {
    List<Conditional> tighter = bounds.stream().filter(one -> one.bound < always).toList();
    if (tighter.size() > 1
        && face.column() < context.model().variables()
        && tighter.stream().noneMatch(one -> one.binary == face.column())
        && always - tighter.get(0).bound <= Conditioning.MODERATE) {
      sets.add(new MixingSet(face, tighter, always));
    }
  }

  boolean isEmpty() {
    return sets.isEmpty();
  }

  void separate(double[] point) {
    sets.forEach(set -> separate(set, point));
  }

  private void separate(MixingSet set, double[] point) {
    List<Conditional> chosen = new ArrayList<>();
    double least = POSITIVE_INFINITY;
    for (Conditional next : set.bounds) {
      if (next.failure(point) < least - Tolerances.FRACTIONAL) {
        least = next.failure(point);
        chosen.add(next);
      }
    }
    Map<Integer, Double> terms = new TreeMap<>(Map.of(set.face.column(), (double) set.face.sign()));
    double limit = chosen.get(0).bound;
    for (int t = 0; t < chosen.size(); t++) {
      Conditional own = chosen.get(t);
      double next = t + 1 < chosen.size() ? chosen.get(t + 1).bound : set.always;
      double step = DirectedRounding.addUp(next, -own.bound);
      terms.put(own.binary, own.holdsAt == 0 ? -step : step);
      limit = DirectedRounding.addUp(limit, own.holdsAt * step);
    }
    context.addRow(Row.of("mixing" + ++cuts, terms, NEGATIVE_INFINITY, limit));
  }
}
