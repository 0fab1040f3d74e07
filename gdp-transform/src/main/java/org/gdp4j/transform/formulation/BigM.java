package org.gdp4j.transform.formulation;

import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.FormulationContext;

/**
 * Raman and Grossmann's (1994) big-M formulation (3.1). Each side a x ≤ b of a disjunct's row
 * becomes
 *
 * <pre>  a x ≤ b + M (1 - y),   M = max { a x - b : x within the bounds },</pre>
 *
 * the least M that leaves the row idle when y = 0. A side with M ≤ 0 is left out. This class uses
 * only the exported interfaces, as a formulation from outside would.
 */
public final class BigM implements Formulation {
  public static final String NAME = "bigm";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String about() {
    return "Big-M, with the least M that the bounds give each row.";
  }

  @Override
  public Consumer<Conjunct> writer(FormulationContext context) {
    return conjunct -> {
      for (Conjunct.Term term : conjunct.terms()) {
        for (Row row : term.rows()) {
          row.sides().forEach(side -> write(side, term.indicator(), context));
        }
      }
    };
  }

  /** Writes one side with an M that is known to be valid. */
  static void write(Side side, int disjunct, double m, Milp.Builder milp) {
    side.endRow(
        side.row().addTerms(milp).add(disjunct, side.sign() * m),
        DirectedRounding.addUp(side.limit(), m));
  }

  /** Writes one side with the least M. */
  static void write(Side side, int disjunct, FormulationContext context) {
    Row row = side.row();
    double limit = side.limit();
    double reach = 0;
    double[] implied = new double[row.size()];
    for (int i = 0; i < row.size(); i++) {
      implied[i] = impliedValue(context.model(), row.column(i), disjunct);
      if (Double.isNaN(implied[i])) {
        reach = DirectedRounding.addUp(reach, side.reach(i, context.bounds()));
      } else {
        limit -= side.value(i) * implied[i];
      }
    }
    double m = DirectedRounding.addUp(reach, -limit);
    boolean unbounded = Math.max(m, reach) >= IndexedModel.INFINITE;
    if (m <= 0 || (unbounded && context.isRelaxation())) {
      return;
    }
    if (unbounded) {
      context.refuse(
          "big-M has no valid M for disjunct %s, because %s"
              .formatted(
                  context.model().quotedName(disjunct),
                  missingBound(context.model(), context.bounds(), side)),
          "give that bound, or solve with --method branch, which needs none");
    }
    Milp.Builder milp = context.milp();
    for (int i = 0; i < row.size(); i++) {
      if (Double.isNaN(implied[i])) {
        milp.add(row.column(i), row.value(i));
      }
    }
    side.endRow(milp.add(disjunct, side.sign() * m), DirectedRounding.addUp(limit, m));
  }

  /** Returns the value that a column has whenever the disjunct is true, or NaN. */
  private static double impliedValue(IndexedModel model, int column, int disjunct) {
    if (model.isDisjunct(column)) {
      IndexedDisjunction owner = model.disjunctionOf(column);
      for (int j = disjunct; j != IndexedModel.NONE; j = model.disjunctionOf(j).parent()) {
        if (j == column
            || (owner.exclusive() && owner.name().equals(model.disjunctionOf(j).name()))) {
          return j == column ? 1 : 0;
        }
      }
    }
    return Double.NaN;
  }

  /** Says which bound lets a side be exceeded without limit. */
  static String missingBound(IndexedModel model, Bounds bounds, Side side) {
    return IntStream.range(0, side.row().size())
        .boxed()
        .max(Comparator.comparingDouble(i -> side.reach(i, bounds)))
        .map(
            i ->
                "%s has no usable %s bound"
                    .formatted(
                        model.quotedName(side.row().column(i)),
                        side.value(i) > 0 ? "upper" : "lower"))
        .orElseThrow();
  }
}
