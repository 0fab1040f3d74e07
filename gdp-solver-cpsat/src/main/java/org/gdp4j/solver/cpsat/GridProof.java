package org.gdp4j.solver.cpsat;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.GuardedRow;

/**
 * Proves from the coefficients that a grid holds an optimum.
 *
 * <p>Fixing the Booleans and integers leaves an LP. If that has an optimum, it has one at a point
 * that its tight rows and bounds determine. The proof shows that every such point lies on one grid,
 * whichever rows are in force: it sets aside the {@link DiscreteColumns}, applies {@link
 * ColumnElimination} to the {@link Hyperplanes}, and needs each block that is left to be an {@link
 * IncidenceMatrix}.
 */
final class GridProof {
  /**
   * On a finer grid, a few rows that each use the check's tolerance could gain a whole step, and so
   * admit a choice of disjuncts that the grid rules out.
   */
  private static final double FINEST_STEP = 2e-5;

  /** Sums of magnitudes are rounded, so they are widened by this factor. */
  private static final double ROUNDING = 1 + 1e-9;

  /** CP-SAT needs the sum of all ranges to fit in a long. */
  private static final double LARGEST_TOTAL = 0x1p58;

  private GridProof() {}

  /** Returns the grid, in time that is about linear in the number of coefficients. */
  static Grid of(Problem problem) throws NoGridException {
    try {
      return prove(problem);
    } catch (ArithmeticException overflow) {
      throw NoGridException.structure("the coefficients have no common unit that fits in 64 bits");
    }
  }

  private static Grid prove(Problem problem) throws NoGridException {
    Lattice lattice = new Lattice(problem);
    DiscreteColumns.find(problem, lattice);
    boolean discrete = IntStream.range(0, problem.model().variables()).allMatch(lattice::has);
    Hyperplanes hyperplanes = new Hyperplanes(problem, lattice);
    ColumnElimination elimination = new ColumnElimination(problem, hyperplanes, lattice);
    BitSet remaining = elimination.remaining();
    for (int j = remaining.nextSetBit(0); j >= 0; j = remaining.nextSetBit(j + 1)) {
      if (!lattice.has(j)) {
        new IncidenceMatrix(hyperplanes, j).addTo(lattice);
      }
    }
    if (hyperplanes.unreadable() != null) {
      throw NoGridException.nearMiss(
          hyperplanes.unreadable() + " has a number with too many digits; round it");
    }
    elimination.substituteBack(lattice);
    checkObjectiveIsBounded(problem);
    Rational[] steps = sharedSteps(problem, lattice);
    double[] magnitudes = new double[steps.length];
    double total = 0;
    for (int j = 0; j < steps.length; j++) {
      magnitudes[j] = ROUNDING * lattice.magnitude(j);
      double count = magnitudes[j] / steps[j].value();
      total += count;
      if (steps[j].value() < FINEST_STEP) {
        throw NoGridException.nearMiss(
            "%s would need steps of %s; round the numbers, starting with %s"
                .formatted(problem.model().quotedName(j), steps[j].value(), hyperplanes.finest()));
      }
      if (!(count <= Grid.LARGEST && total <= LARGEST_TOTAL)) {
        throw NoGridException.nearMiss(
            problem.model().quotedName(j) + " has too wide a range; give it tighter bounds");
      }
    }
    return new Grid(problem, steps, magnitudes, discrete ? Grid.Kind.COMPLETE : Grid.Kind.PROVED);
  }

  /** The best vertex says nothing about an LP that is unbounded. */
  private static void checkObjectiveIsBounded(Problem problem) throws NoGridException {
    IndexedModel model = problem.model();
    for (int j = 0; j < model.variables(); j++) {
      double cost = model.sign() * model.cost(j);
      if (cost != 0
          && Double.isInfinite(
              cost > 0 ? problem.implied().lower(j) : problem.implied().upper(j))) {
        throw NoGridException.nearMiss(
            "%s has a cost and no %s bound; give it one"
                .formatted(model.quotedName(j), cost > 0 ? "lower" : "upper"));
      }
    }
  }

  /**
   * Gives the two columns of each difference the same step, as intervals need. A finer grid holds
   * all the points of a coarser one.
   */
  private static Rational[] sharedSteps(Problem problem, Lattice lattice) {
    int count = problem.model().columns();
    int[] parent = new int[count];
    Rational[] steps = new Rational[count];
    for (int j = 0; j < count; j++) {
      parent[j] = j;
      steps[j] = lattice.step(j);
    }
    for (GuardedRow guarded : problem.rows()) {
      Row row = guarded.row();
      if (row.size() == 2
          && row.value(0) == -row.value(1)
          && problem.isContinuous(row.column(0))
          && problem.isContinuous(row.column(1))) {
        int a = root(parent, row.column(0));
        int b = root(parent, row.column(1));
        parent[a] = b;
        steps[b] = steps[b].gcd(steps[a]);
      }
    }
    for (int j = 0; j < count; j++) {
      Rational step = steps[root(parent, j)];
      steps[j] = step.isZero() ? Rational.ONE : step;
    }
    return steps;
  }

  private static int root(int[] parent, int column) {
    int at = column;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
