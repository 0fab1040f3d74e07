package org.gdp4j.transform.strengthening;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;

/**
 * Improper basic steps, projected. A disjunction is joined with the global rows that use two or
 * more of its variables, and an LP for each disjunct j gives the least value l_j of a variable
 * there. The hull of that group implies the sparse row
 *
 * <pre>  x ≥ l + Σ (l_j - l) y_j,</pre>
 *
 * where l holds always. The same goes for upper bounds, and for the objective's part in those rows'
 * variables. Rows that share a single variable are left to {@link ImpliedBoundCuts}, since
 * propagation sees through them.
 */
public final class ImproperSteps implements Strengthening {
  /** It gives up once so many more groups have given nothing than have given something. */
  private static final int PATIENCE = 8;

  /** A row counts if the global rows add this share of the variable's range to some l_j. */
  private static final double LEAST_GAIN = 0.01;

  @Override
  public String name() {
    return "improper-steps";
  }

  @Override
  public String about() {
    return "A variable's bounds in each disjunct, given the global rows on the disjunction's variables.";
  }

  @Override
  public Keeps keeps() {
    return Keeps.EVERY_SOLUTION;
  }

  @Override
  public void strengthen(StrengtheningContext context) {
    Program program = (Program) context.model();
    Solver solver = context.solver().orElse(null);
    if (solver == null) {
      return;
    }
    SharedRows shared = new SharedRows(program, context.bounds());
    int inVain = 0;
    for (IndexedDisjunction disjunction : program.disjunctions()) {
      if (inVain >= PATIENCE || context.workLeft() <= 0) {
        return;
      }
      List<Row> rows = shared.of(disjunction);
      if (disjunction.exclusive() && !rows.isEmpty()) {
        try (DisjunctLp lp = new DisjunctLp(disjunction, rows, context, solver)) {
          inVain += lp.isUsable() && project(disjunction, rows, shared, lp, context) ? -1 : 1;
        }
      }
    }
  }

  /** Returns whether the group gave anything. */
  private static boolean project(
      IndexedDisjunction disjunction,
      List<Row> rows,
      SharedRows shared,
      DisjunctLp lp,
      StrengtheningContext context) {
    IndexedModel model = context.model();
    boolean gave = false;
    Map<Integer, Double> costs = new TreeMap<>();
    double[] separately = new double[disjunction.disjuncts().size()];
    for (int j : rows.stream().flatMapToInt(Row::columns).distinct().sorted().toArray()) {
      double cost = model.sign() * model.cost(j);
      // A bound that neither the objective nor another row presses against moves no LP.
      boolean linked = shared.isUsedBeyond(j, rows);
      for (int sign : new int[] {1, -1}) {
        if (j >= model.variables() || !(linked || sign * cost > 0)) {
          continue;
        }
        Row form = form(model.name(j) + (sign > 0 ? ".least" : ".most"), Map.of(j, (double) sign));
        double[] least = lp.least(form, true);
        gave |=
            gains(form, least, () -> lp.least(form, false), context)
                && add(disjunction, form, least, context);
        if (sign * cost > 0) {
          costs.put(j, cost);
          Arrays.setAll(separately, k -> separately[k] + sign * cost * least[k]);
        }
      }
    }
    if (costs.size() > 1) {
      int power = -Math.getExponent(form("cost", costs).norm());
      Row form = form("cost", costs).scaled(power);
      Arrays.setAll(separately, k -> Math.scalb(separately[k], power));
      double[] least = lp.least(form, true);
      gave |=
          gains(form, least, () -> separately, context) && add(disjunction, form, least, context);
    }
    for (int disjunct : lp.impossible()) {
      gave |= context.bounds().upper(disjunct) > 0;
      context.tighten(disjunct, 0, 0);
    }
    return gave;
  }

  private static Row form(String name, Map<Integer, Double> terms) {
    return Row.of(name, terms, NEGATIVE_INFINITY, POSITIVE_INFINITY);
  }

  /**
   * Returns whether a form's least values are well above what holds always, and above any that are
   * known already.
   */
  private static boolean gains(
      Row form, double[] least, Supplier<double[]> known, StrengtheningContext context) {
    double always = always(form, context);
    double step = LEAST_GAIN * (new Side(form, 1).reach(context.bounds()) - always);
    if (Arrays.stream(least).noneMatch(value -> value > always + step && Double.isFinite(value))) {
      return false;
    }
    double[] other = known.get();
    return IntStream.range(0, least.length)
        .anyMatch(k -> least[k] > other[k] + step && Double.isFinite(least[k]));
  }

  /** Returns the least value of a form in any solution, by the bounds. */
  private static double always(Row form, StrengtheningContext context) {
    return -new Side(form, -1).reach(context.bounds());
  }

  private static boolean add(
      IndexedDisjunction disjunction, Row form, double[] least, StrengtheningContext context) {
    double always = always(form, context);
    double noise = Tolerances.FEASIBILITY * form.norm();
    Map<Integer, Double> terms = new Side(form, 1).terms();
    for (int k = 0; k < least.length; k++) {
      if (least[k] > always + noise && Double.isFinite(least[k])) {
        terms.put(disjunction.disjuncts().get(k), DirectedRounding.addUp(always, -least[k]));
      }
    }
    context.addRow(
        Row.of(disjunction.name() + "." + form.name(), terms, always + 0.0, POSITIVE_INFINITY));
    return true;
  }
}
