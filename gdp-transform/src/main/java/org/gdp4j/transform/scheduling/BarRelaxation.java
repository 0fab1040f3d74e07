package org.gdp4j.transform.scheduling;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.program.Work;
import org.gdp4j.transform.spi.StrengtheningContext;

/**
 * The bar relaxation of strip packing (Scheithauer, 1999). A line across the strip meets rectangles
 * whose heights fit its width. So for any weights π ≥ 0, of which no such set has more than K,
 *
 * <pre>  the strip's length ≥ Σ π_i length_i / K.</pre>
 *
 * The heights as weights give the area bound, and column generation finds the best ones. Poor
 * weights give a weak bound, never a false one.
 */
final class BarRelaxation {
  record Rectangle(double length, double height) {}

  /** The knapsack counts in at most this many parts of the width, with each height rounded down. */
  private static final int PARTS = 1_000;

  private static final int LPS_A_RECTANGLE = 3;

  /** The bound gives way by this share for the rounding of its sums. */
  private static final double ROUNDING = 1e-9;

  private final List<Rectangle> rectangles;
  private final int[] sizes;
  private final int capacity;
  private double bound;

  BarRelaxation(List<Rectangle> rectangles, double width) {
    this.rectangles = rectangles;
    // Heights that exceed the width by no more than the check of a solution allows still fit.
    double room = width + Tolerances.FEASIBILITY * (rectangles.size() + 1);
    boolean whole = room < PARTS && rectangles.stream().allMatch(one -> isWhole(one.height));
    capacity = whole ? (int) room : PARTS;
    double unit = whole ? 1 : room / PARTS;
    sizes =
        rectangles.stream().mapToInt(one -> (int) Math.min(capacity, one.height / unit)).toArray();
    bound = rectangles.stream().mapToDouble(one -> one.length * one.height).sum() / room;
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value) && value <= Integer.MAX_VALUE;
  }

  /** Returns a length that no packing is below. */
  double least(StrengtheningContext context) {
    price(rectangles.stream().mapToDouble(Rectangle::height).toArray());
    context.solver().ifPresent(solver -> generateColumns(solver, context));
    return roundedUp(bound);
  }

  /** Pushed to the left, a packing is as long as some of its rectangles together. */
  private double roundedUp(double length) {
    double safe = length * (1 - ROUNDING);
    if (!rectangles.stream().allMatch(one -> isWhole(one.length))) {
      return safe;
    }
    int step =
        rectangles.stream()
            .map(one -> BigInteger.valueOf((long) one.length))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .intValue();
    return step * Math.ceil(safe / step);
  }

  /** The LP chooses how long each set of rectangles runs side by side. */
  private void generateColumns(Solver solver, StrengtheningContext context) {
    Milp.Builder master = Milp.builder("bars");
    for (Rectangle rectangle : rectangles) {
      int alone = master.addColumn(() -> "bar", 0, POSITIVE_INFINITY, 1, false);
      master.add(alone, 1).endRow(() -> "length", rectangle.length, POSITIVE_INFINITY);
    }
    Milp first = master.build();
    Budget budget = new Budget(context.limits(), context::isCancelled);
    try (Instance lp = solver.load(first)) {
      for (int n = 0; n < LPS_A_RECTANGLE * sizes.length && context.workLeft() > 0; n++) {
        context.reportWork(Work.ofColdLp(first));
        Outcome outcome = budget.solve(lp);
        if (outcome.status() != Status.OPTIMAL) {
          return;
        }
        int[] heaviest = price(Arrays.stream(lp.duals()).map(y -> Math.max(0, y)).toArray());
        if (roundedUp(outcome.objective()) <= roundedUp(bound) * (1 + Tolerances.OBJECTIVE)) {
          return;
        }
        double[] ones = new double[heaviest.length];
        Arrays.fill(ones, 1);
        lp.addColumn(heaviest, ones, 0, POSITIVE_INFINITY, 1);
      }
    }
  }

  /** Raises the bound by some weights, and returns the heaviest set that fits the width. */
  private int[] price(double[] weights) {
    double[] most = new double[capacity + 1];
    BitSet[] taken = new BitSet[sizes.length];
    double total = 0;
    for (int i = 0; i < sizes.length; i++) {
      total += weights[i] * rectangles.get(i).length;
      taken[i] = new BitSet();
      for (int room = capacity; room >= sizes[i]; room--) {
        if (most[room - sizes[i]] + weights[i] > most[room]) {
          most[room] = most[room - sizes[i]] + weights[i];
          taken[i].set(room);
        }
      }
    }
    bound = most[capacity] > 0 ? Math.max(bound, total / most[capacity]) : bound;
    IntStream.Builder heaviest = IntStream.builder();
    for (int i = sizes.length - 1, room = capacity; i >= 0; i--) {
      if (taken[i].get(room)) {
        heaviest.add(i);
        room -= sizes[i];
      }
    }
    return heaviest.build().sorted().toArray();
  }
}
