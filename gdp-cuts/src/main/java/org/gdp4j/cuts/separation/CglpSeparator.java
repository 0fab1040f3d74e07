package org.gdp4j.cuts.separation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The cut-generating LP (5.7) or (5.8), as in lift-and-project (Balas, Ceria and Cornuéjols, 1993).
 * It is solved as its dual, which finds the distance from a point z* to the hulls. Each
 * normalisation is a way to measure that distance,
 *
 * <pre>  min s   such that   |z_j - z*_j| ≤ unit_j s_j,   z in the hulls,</pre>
 *
 * with one s for all j or the sum of one for each. Under POLAR, z* may also move towards an inner
 * point. Between rounds only z* changes, so each solve starts from the last basis.
 */
final class CglpSeparator implements AutoCloseable {
  /** The penalty on the hulls' slacks, as a multiple of the cost of the distance. */
  private static final double PENALTY = 1e3;

  /** Under POLAR, moving z* all the way to the inner point costs as much as this distance. */
  private static final double POLAR_COST = 0.25;

  /** The inner point starts as the mean of this many points of the hull. */
  private static final int CORNERS = 8;

  /** Pricing stops once the cut is proved to have this share of the LP's violation. */
  private static final double ENOUGH = 0.5;

  private final SeparationContext context;
  private final HullLp lp;
  private final boolean summed;
  private final boolean polar;
  private final List<Integer> columns;

  /** From this row on, each column has two rows: z + unit s ≥ z*, and then -z + unit s ≥ -z*. */
  private final int firstLink;

  private double @Nullable [] inner;
  private int innerWeight;
  private int towardsInner = Program.NONE;

  CglpSeparator(
      SeparationContext context,
      List<Block> blocks,
      SeparationRule separation,
      NormalisationRule normalisation) {
    this.context = context;
    summed = separation == SeparationRule.PROJECTION;
    NormalisationRule norm = summed ? NormalisationRule.SUM : normalisation;
    polar = norm == NormalisationRule.POLAR;
    lp =
        new HullLp(
            context,
            blocks,
            separation != SeparationRule.GROUPS,
            norm == NormalisationRule.STANDARD);
    int named = context.form().program().model().names().size();
    columns = lp.used().stream().filter(j -> j < named).toList();
    Map<Integer, Double> costs = new HashMap<>();
    firstLink = lp.draft.rows();
    for (int j : columns) {
      int s =
          norm == NormalisationRule.MAX ? lp.draft.addColumn(BigDecimal.ZERO, null) : lp.relief();
      BigDecimal unit = BigDecimal.valueOf(summed ? 1 : context.ranges().unit(j));
      costs.put(s, 1.0);
      lp.draft.add(lp.z(j), 1).add(s, unit).endRow(false);
      lp.draft.add(lp.z(j), -1).add(s, unit).endRow(false);
    }
    double longest =
        summed ? columns.stream().mapToDouble(context.ranges()::unit).max().orElse(1) : 1;
    lp.setObjective(costs, PENALTY * Math.max(1, longest));
  }

  /** Returns cuts that a point violates. With a weight of 0, the point is a direction. */
  List<Cut> separate(double[] point, double weight) {
    double[] target = columns.stream().mapToDouble(j -> point[j]).toArray();
    if (polar && weight > 0) {
      leanInward(target);
    }
    setTarget(target, weight);
    List<Cut> found = search(point, weight);
    if (towardsInner != Program.NONE) {
      lp.instance().setColumnBounds(towardsInner, 0, 0);
      towardsInner = Program.NONE;
      // An inner point on the boundary can hide a violation, so try again without it.
      return found.isEmpty() ? search(point, weight) : found;
    }
    return found;
  }

  private void setTarget(double[] target, double weight) {
    lp.setWeight(weight);
    for (int k = 0; k < target.length; k++) {
      lp.instance().setRowBounds(firstLink + 2 * k, target[k], POSITIVE_INFINITY);
      lp.instance().setRowBounds(firstLink + 2 * k + 1, -target[k], POSITIVE_INFINITY);
    }
  }

  private List<Cut> search(double[] point, double weight) {
    while (true) {
      Outcome outcome = lp.solve();
      double distance = outcome.objective();
      if (outcome.status() != Status.OPTIMAL || distance <= Tolerances.INSIDE_HULL) {
        return List.of();
      }
      double[] duals = lp.instance().duals();
      List<HullLp.Part> parts = lp.parts(duals);
      boolean improvable = lp.canImprove(duals);
      double shortfall =
          parts.stream()
              .mapToDouble(
                  part ->
                      Double.isFinite(part.least())
                          ? weight * (part.claimed() - part.least())
                          : -part.least())
              .sum();
      if (!improvable || shortfall <= (1 - ENOUGH) * distance) {
        List<Cut> cuts =
            (summed ? lp.sum(alpha(duals), parts, duals).stream() : lp.cuts(parts, duals).stream())
                .filter(cut -> cut.isViolated(point, weight))
                .toList();
        if (!cuts.isEmpty() || !improvable) {
          if (polar && weight > 0) {
            addToInnerPoint(lp.instance().values());
          }
          return cuts;
        }
      }
    }
  }

  private double[] alpha(double[] duals) {
    double[] alpha = new double[lp.used().size()];
    for (int k = 0; k < columns.size(); k++) {
      alpha[k] = duals[firstLink + 2 * k + 1] - duals[firstLink + 2 * k];
    }
    return alpha;
  }

  /** Adds the column that moves the target towards the inner point. */
  private void leanInward(double[] target) {
    Random random = new Random(target.length);
    for (int n = 0; innerWeight < CORNERS && n < CORNERS; n++) {
      double[] corner = new double[target.length];
      Arrays.setAll(
          corner,
          k -> target[k] + (random.nextBoolean() ? 1 : -1) * context.ranges().unit(columns.get(k)));
      setTarget(corner, 1);
      if (lp.solve().status() == Status.OPTIMAL) {
        addToInnerPoint(lp.instance().values());
      }
    }
    double[] centre = inner;
    if (centre != null) {
      Map<Integer, Double> entries = new TreeMap<>();
      for (int k = 0; k < target.length; k++) {
        double step = centre[k] - target[k];
        if (Math.abs(step) > Tolerances.INSIDE_HULL * context.ranges().unit(columns.get(k))) {
          entries.put(firstLink + 2 * k, -step);
          entries.put(firstLink + 2 * k + 1, step);
        }
      }
      towardsInner = lp.addColumn(entries, POLAR_COST);
    }
  }

  /** Averages the last solution into the inner point, if that solution lies in the hulls. */
  private void addToInnerPoint(double[] values) {
    if (lp.isInside(Tolerances.INSIDE_HULL)) {
      double[] centre = inner == null ? new double[columns.size()] : inner;
      innerWeight++;
      Arrays.setAll(
          centre, k -> centre[k] + (values[lp.z(columns.get(k))] - centre[k]) / innerWeight);
      inner = centre;
    }
  }

  @Override
  public void close() {
    lp.close();
  }
}
