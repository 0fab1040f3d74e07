package org.gdp4j.hierarchy.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.regular.Group;

/** An LP's solution, and the prices that the duals of each part put on the model's own columns. */
public final class DualPrices {
  /** The rows of one group's hull, or of one global row or proposition outside the groups. */
  record Part(List<Integer> disjuncts, List<Integer> statements, int firstRow, int endRow) {}

  private record Priced(Part part, Map<Integer, Double> prices) {}

  private final double[] values;
  private final double[] reduced;
  private final List<Priced> parts = new ArrayList<>();

  private DualPrices(Program program, double[] point) {
    values = Arrays.copyOf(point, program.columns());
    reduced =
        IntStream.range(0, values.length)
            .mapToDouble(j -> program.sign() * program.cost(j))
            .toArray();
  }

  DualPrices(Program program, Milp lp, double[] point, double[] duals, List<Part> spans) {
    this(program, point);
    // The rows Σ y = 1 come first. Every term of a group satisfies those of its own disjunctions,
    // so their prices shift all its terms alike, and they need no part.
    price(lp, duals, program.sign(), 0, program.structure().size());
    for (Part part : spans) {
      parts.add(new Priced(part, price(lp, duals, program.sign(), part.firstRow, part.endRow)));
    }
  }

  static DualPrices none(Program program) {
    return new DualPrices(program, new double[0]);
  }

  private Map<Integer, Double> price(Milp lp, double[] duals, int sign, int firstRow, int endRow) {
    Map<Integer, Double> prices = new HashMap<>();
    for (int r = firstRow; r < endRow; r++) {
      for (int e = lp.rowStart(r); e < lp.rowStart(r + 1) && duals[r] != 0; e++) {
        if (lp.entryColumn(e) < values.length) {
          prices.merge(lp.entryColumn(e), sign * duals[r] * lp.entryValue(e), Double::sum);
        }
      }
    }
    prices.forEach((column, price) -> reduced[column] -= price);
    return prices;
  }

  double value(int column) {
    return values[column];
  }

  /**
   * Returns the Lagrangian costs of a group's columns, with every part that the group does not
   * contain moved into the objective at its duals.
   */
  double[] costs(Group group, int[] columns) {
    double[] costs = Arrays.stream(columns).mapToDouble(j -> reduced[j]).toArray();
    for (Priced priced : parts) {
      if (priced.part.disjuncts.stream().allMatch(group::owns)
          && group.statements().containsAll(priced.part.statements)) {
        Arrays.setAll(costs, k -> costs[k] + priced.prices.getOrDefault(columns[k], 0.0));
      }
    }
    return costs;
  }

  boolean isFractional(IndexedDisjunction disjunction) {
    return disjunction.disjuncts().stream()
        .anyMatch(j -> Math.abs(values[j] - 0.5) < 0.5 - Tolerances.FRACTIONAL);
  }
}
