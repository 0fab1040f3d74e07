package org.gdp4j.transform.strengthening;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.gdp4j.transform.presolve.BoundTightening;
import org.gdp4j.transform.presolve.Implications;
import org.gdp4j.transform.presolve.Implications.Face;
import org.gdp4j.transform.presolve.Quantiles;
import org.gdp4j.transform.presolve.Quantiles.Quantile;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;

/**
 * Tightens bounds to their {@link Quantiles}, so that every M on those variables shrinks, and
 * separates the {@link MixingCuts} of the bounds beyond them.
 */
public final class CountBounds implements Strengthening {

  @Override
  public String name() {
    return "count-bounds";
  }

  @Override
  public String about() {
    return "Bounds from a row that lets only so many disjuncts fail, as in a chance constraint.";
  }

  @Override
  public Keeps keeps() {
    return Keeps.EVERY_SOLUTION;
  }

  @Override
  public void strengthen(StrengtheningContext context) {
    MixingCuts mixing = new MixingCuts(context);
    for (Quantile quantile :
        Quantiles.of(
            (Program) context.model(), context.bounds(), () -> new Implications(context, true))) {
      tighten(quantile.face(), quantile.bound(), context);
      mixing.add(quantile);
    }
    if (!mixing.isEmpty()) {
      context.separateWith(mixing::separate);
    }
  }

  /** Solvers go wrong on slivers, so a variable is fixed or keeps a little room. */
  private static void tighten(Face face, double bound, StrengtheningContext context) {
    double opposite = new Face(face.column(), -face.sign()).of(context.bounds());
    double width = bound + opposite;
    double eased =
        width > 0 ? Math.max(bound, BoundTightening.leastWidth(bound) - opposite) : bound;
    context.tighten(
        face.column(),
        face.sign() > 0 ? NEGATIVE_INFINITY : -eased,
        face.sign() > 0 ? eased : POSITIVE_INFINITY);
  }
}
