package org.gdp4j.transform.strengthening;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gdp4j.transform.conditioning.Conditioning;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.presolve.Quantiles.Conditional;
import org.gdp4j.transform.presolve.Quantiles.Quantile;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.spi.StrengtheningContext;

/**
 * The mixing, or star, inequalities of Günlük and Pochet (2001). Let x ≤ u_t hold unless binary t
 * fails, with f_t = 1 if it does, and let x ≤ u hold always. Any sequence with rising u_t gives
 *
 * <pre>  x ≤ u_1 + Σ (u_(t+1) - u_t) f_t,</pre>
 *
 * with u after its last member. The most violated one is found in one pass.
 */
final class MixingCuts {

  private final StrengtheningContext context;
  private final List<Quantile> sets = new ArrayList<>();
  private int cuts;

  MixingCuts(StrengtheningContext context) {
    this.context = context;
  }

  void add(Quantile set) {
    int column = set.face().column();
    if (set.tighter().size() > 1
        && column < context.model().variables()
        && set.tighter().stream().noneMatch(one -> one.binary() == column)
        && set.bound() - set.tighter().get(0).bound() <= Conditioning.MODERATE) {
      sets.add(set);
    }
  }

  boolean isEmpty() {
    return sets.isEmpty();
  }

  void separate(double[] point) {
    sets.forEach(set -> separate(set, point));
  }

  private void separate(Quantile set, double[] point) {
    List<Conditional> chosen = new ArrayList<>();
    double least = POSITIVE_INFINITY;
    for (Conditional next : set.tighter()) {
      double failure = Math.abs(point[next.binary()] - next.holdsAt());
      if (failure < least - Tolerances.FRACTIONAL) {
        least = failure;
        chosen.add(next);
      }
    }
    Map<Integer, Double> terms =
        new TreeMap<>(Map.of(set.face().column(), (double) set.face().sign()));
    double limit = chosen.get(0).bound();
    for (int t = 0; t < chosen.size(); t++) {
      Conditional own = chosen.get(t);
      double next = t + 1 < chosen.size() ? chosen.get(t + 1).bound() : set.bound();
      double step = DirectedRounding.addUp(next, -own.bound());
      terms.put(own.binary(), own.holdsAt() == 0 ? -step : step);
      limit = DirectedRounding.addUp(limit, own.holdsAt() * step);
    }
    context.addRow(Row.of("mixing" + ++cuts, terms, NEGATIVE_INFINITY, limit));
  }
}
