package org.gdp4j.transform.strengthening;
import org.gdp4j.transform.presolve.Implications;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.presolve.BoundTightening;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.strengthening.MixingCuts.Conditional;
import org.gdp4j.transform.spi.StrengtheningContext;
import org.gdp4j.transform.presolve.Implications.Face;

/**
 * The quantile bounds of Luedtke, Ahmed and Nemhauser (2010), which are a basic step in closed
 * form. Let a row allow at most k of some binaries to fail, and let each that does not fail bound a
 * variable. Then one of the k + 1 tightest of those bounds holds, so the loosest of them always
 * does. Every M on that variable shrinks with it. The k tighter bounds then give {@link MixingCuts}.
 */
public final class CountBounds implements Strengthening {
  /** Shorter rows are left to probing. */
  private static final int FEWEST_BINARIES = 4;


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
    Program program = (Program) context.model();
    List<Side> counts =
        program.statements().stream()
            .flatMap(statement -> statement.rows().stream())
            .filter(row -> isCount(row, context))
            .flatMap(row -> row.sides().stream())
            .filter(side -> room(side, context.bounds()) <= side.excess(context.bounds()))
            .toList();
    if (!counts.isEmpty()) {
      Implications implications = new Implications(context, true);
      MixingCuts mixing = new MixingCuts(context);
      counts.stream()
          .takeWhile(side -> !implications.isExhausted())
          .forEach(side -> tighten(side, implications, mixing, context));
      if (!mixing.isEmpty()) {
 context.separateWith(mixing::separate);
}
    }
  }

  private static boolean isCount(Row row, Context context) {
    Bounds bounds = context.bounds();
    return row.size() >= FEWEST_BINARIES
        && row.columns()
            .allMatch(
                j -> context.model().isInteger(j) && bounds.lower(j) >= 0 && bounds.upper(j) <= 1);
  }

  /**
   * A binary fails by taking the value that uses up the row, and with none failing this much is
   * left. A row that lets more than half of them fail says little, and is passed over.
   */
  private static double room(Side side, Bounds bounds) {
    return DirectedRounding.addUp(side.limit(), new Side(side.row(), -side.sign()).reach(bounds));
  }

  private static void tighten(Side side, Implications implications, MixingCuts mixing, StrengtheningContext context) {
    Row row = side.row();
    double room = room(side, implications.root());
    Map<Face, List<Conditional>> byFace = new TreeMap<>();
    for (int i = 0; i < row.size(); i++) {
      double weight = Math.abs(side.value(i));
      int binary = row.column(i);
 int holdsAt = side.value(i) > 0 ? 0 : 1;
 if (implications.isOpenBinary(binary)) {
 implications.of(binary, holdsAt)
            .forEach(
                (face, bound) ->
                    byFace
                        .computeIfAbsent(face, any -> new ArrayList<>())
                        .add(new Conditional(binary, holdsAt, bound, weight)));
      }
    }
    double most = room + Tolerances.FEASIBILITY * Math.max(1, row.norm());
    byFace.forEach(
        (face, bounds) -> quantile(bounds, most).ifPresent(bound -> {
 tighten(face, bound, context);
 mixing.add(face, bounds, bound);
}));
  }

  /** Returns the first bound, from the tightest on, at which they cannot all have failed. */
  private static OptionalDouble quantile(List<Conditional> bounds, double room) {
    bounds.sort(Comparator.comparingDouble(Conditional::bound));
    double used = 0;
    for (Conditional next : bounds) {
      used = -DirectedRounding.addUp(-used, -next.weight());
      if (used > room) {
        return OptionalDouble.of(next.bound());
      }
    }
    return OptionalDouble.empty();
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
