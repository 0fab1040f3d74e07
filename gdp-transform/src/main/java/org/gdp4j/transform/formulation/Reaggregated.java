package org.gdp4j.transform.formulation;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.FormulationContext;

/**
 * The reaggregated hull of Lee and Bernal Neira (2026), which has no copies. For each left side a
 * that a term of the disjunction or group has, it writes
 *
 * <pre>  a x ≤ Σ b_m w_m,</pre>
 *
 * where b_m is term m's own limit, or the most that a x reaches within that term's bounds. This is
 * valid always, and is the hull where the terms share their left sides in the sense of Jeroslow
 * (1988) and Blair (1990).
 */
public final class Reaggregated implements Formulation {
  public static final String NAME = "reaggregated";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String about() {
    return "The hull's rows summed over the disjuncts, with no copies. It suits disjuncts that share their left sides.";
  }

  @Override
  public boolean takesGroups() {
    return true;
  }

  /**
   * Returns whether it is as tight as the hull on a disjunction, and needs no bound that is
   * missing. That is so if the disjuncts are boxes, or if all but one are points, and none is
   * empty.
   */
  public static boolean isHull(IndexedDisjunction disjunction, Program program, Bounds bounds) {
    int[] variables = program.variablesOf(disjunction).distinct().toArray();
    List<List<Row>> terms =
        disjunction.disjuncts().stream()
            .filter(j -> bounds.upper(j) > 0)
            .map(program::rowsOf)
            .toList();
    return disjunction.exclusive()
        && disjunction.parent() == Program.NONE
        && terms.stream().noneMatch(rows -> isEmpty(rows, bounds))
        && terms.stream()
            .flatMap(List::stream)
            .flatMapToInt(Row::columns)
            .allMatch(j -> j < program.variables())
        && Arrays.stream(variables)
            .allMatch(j -> bounds.upper(j) - bounds.lower(j) < IndexedModel.INFINITE)
        && (terms.stream().flatMap(List::stream).allMatch(row -> row.size() <= 1)
            || terms.stream().filter(rows -> !new TermBox(rows, bounds).fixes(variables)).count()
                <= 1);
  }

  private static boolean isEmpty(List<Row> rows, Bounds bounds) {
    TermBox box = new TermBox(rows, bounds);
    return rows.stream()
        .flatMap(row -> row.sides().stream())
        .anyMatch(side -> side.isBrokenThroughout(box));
  }

  @Override
  public Consumer<Conjunct> writer(FormulationContext context) {
    return conjunct -> write(conjunct, context);
  }

  private static void write(Conjunct conjunct, FormulationContext context) {
    List<Conjunct.Term> terms = conjunct.terms();
    Map<Map<Integer, Double>, Side> sides = new LinkedHashMap<>();
    List<Map<Map<Integer, Double>, Double>> limits = new ArrayList<>();
    for (Conjunct.Term term : terms) {
      Map<Map<Integer, Double>, Double> own = new HashMap<>();
      for (Row row : term.rows()) {
        for (Side side : row.sides()) {
          Map<Integer, Double> left = direction(side);
          sides.putIfAbsent(left, side);
          own.merge(left, DirectedRounding.overUp(side.limit(), row.norm()), Math::min);
        }
      }
      limits.add(own);
    }
    List<TermBox> boxes =
        terms.stream().map(term -> new TermBox(term.rows(), context.bounds())).toList();
    sides.forEach(
        (left, side) -> {
          context.checkLimits();
          double[] most = new double[terms.size()];
          for (int m = 0; m < most.length; m++) {
            double own = limits.get(m).getOrDefault(left, POSITIVE_INFINITY);
            most[m] =
                Math.min(
                    DirectedRounding.timesUp(own, side.row().norm()), side.reach(boxes.get(m)));
          }
          write(conjunct, terms, side, most, boxes, context);
        });
  }

  /** Returns a side's coefficients over the largest, so that multiples of one left side match. */
  private static Map<Integer, Double> direction(Side side) {
    Map<Integer, Double> terms = side.terms();
    terms.replaceAll((column, value) -> value / side.row().norm());
    return terms;
  }

  private static void write(
      Conjunct conjunct,
      List<Conjunct.Term> terms,
      Side side,
      double[] most,
      List<TermBox> boxes,
      FormulationContext context) {
    for (int m = 0; m < most.length; m++) {
      if (most[m] >= IndexedModel.INFINITE) {
        if (context.isRelaxation()) {
          return;
        }
        context.refuse(
            "the reaggregated hull of %s has no limit for row %s in its other terms, because %s"
                .formatted(
                    Text.quote(conjunct.name()),
                    Text.quote(side.row().name()),
                    BigM.missingBound(context.model(), boxes.get(m), side)),
            "give that bound, or solve with --method branch, which needs none");
      }
    }
    double always = side.reach(context.bounds());
    if (Arrays.stream(most).allMatch(limit -> limit >= always)) {
      return;
    }
    Milp.Builder milp = side.row().addTerms(context.milp());
    for (int m = 0; m < most.length; m++) {
      milp.add(terms.get(m).indicator(), -side.sign() * most[m]);
    }
    side.endRow(milp, 0);
  }

  /** The bounds within one term, by its rows on single columns. */
  private static final class TermBox implements Bounds {
    private final Bounds outer;
    private final Map<Integer, Double> lower = new HashMap<>();
    private final Map<Integer, Double> upper = new HashMap<>();

    TermBox(List<Row> rows, Bounds outer) {
      this.outer = outer;
      for (Row row : rows) {
        for (Side side : row.size() == 1 ? row.sides() : List.<Side>of()) {
          double limit = DirectedRounding.overUp(side.limit(), row.norm());
          if (side.value(0) > 0) {
            upper.merge(row.column(0), limit, Math::min);
          } else {
            lower.merge(row.column(0), -limit, Math::max);
          }
        }
      }
    }

    boolean fixes(int[] columns) {
      return Arrays.stream(columns).allMatch(j -> lower(j) == upper(j));
    }

    @Override
    public double lower(int column) {
      return Math.max(outer.lower(column), lower.getOrDefault(column, NEGATIVE_INFINITY));
    }

    @Override
    public double upper(int column) {
      return Math.min(outer.upper(column), upper.getOrDefault(column, POSITIVE_INFINITY));
    }
  }
}
