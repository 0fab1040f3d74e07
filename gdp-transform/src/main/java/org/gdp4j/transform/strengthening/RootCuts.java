package org.gdp4j.transform.strengthening;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Budget;

/**
 * The cutting-plane loop at the root: solve the LP, ask each separator, and add their rows. The
 * MILP is written again only if they tighten bounds.
 */
public final class RootCuts {
  /** The rounds are limited by count, so that the MILP does not depend on the clock. */
  private static final int MAX_ROUNDS = 20;

  private RootCuts() {}

  /**
   * Adds cuts to the reductions until no separator finds one.
   *
   * @param relaxation writes the MILP with the reductions as they are then
   */
  public static void separate(
      Reductions reductions, Supplier<Milp> relaxation, Solver solver, Budget budget) {
    for (int round = 0; round < MAX_ROUNDS && reductions.hasSeparators(); ) {
      long bounds = reductions.boundsTightened();
      try (Instance lp = solver.load(relaxation.get().relaxed())) {
        do {
          int known = reductions.rows().size();
          if (!budget.solve(lp).hasSolution() || !reductions.separate(lp.values())) {
            return;
          }
          reductions.rows().stream().skip(known).forEach(row -> add(row, lp));
          round++;
        } while (round < MAX_ROUNDS
            && reductions.hasSeparators()
            && reductions.boundsTightened() == bounds);
      }
    }
  }

  private static void add(Row row, Instance lp) {
    double[] values = IntStream.range(0, row.size()).mapToDouble(row::value).toArray();
    lp.addRow(row.columns().toArray(), values, row.lower(), row.upper());
  }
}
