package org.gdp4j.transform.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.GuardedRow;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;

/**
 * Finds small sets of disjuncts whose rows cannot hold together. It switches on the disjuncts that
 * an LP's point nearly takes, and reads a set from the proof that they are infeasible, which has at
 * most one member more than there are variables. So it suits many disjunctions on few variables.
 */
public final class ConflictSets {
  private static final int MAX_VARIABLES = 20;

  /** A model needs this many disjunctions for each of their variables. */
  private static final int DISJUNCTIONS_A_VARIABLE = 2;

  /** The work of one small LP. */
  private static final double WORK = 1e-4;

  private final CheckedLp lp;
  private final List<GuardedRow> rows;
  private final Random random = new Random(0);

  private ConflictSets(CheckedLp lp, List<GuardedRow> rows) {
    this.lp = lp;
    this.rows = rows;
  }

  /** Returns the search if it suits the model. It holds nothing that would need closing. */
  public static Optional<ConflictSets> of(Program program, Bounds bounds, Solver solver) {
    int[] variables =
        program.disjunctions().stream()
            .flatMapToInt(program::variablesOf)
            .distinct()
            .sorted()
            .toArray();
    if (variables.length == 0
        || variables.length > MAX_VARIABLES
        || program.disjunctions().size() < DISJUNCTIONS_A_VARIABLE * variables.length) {
      return Optional.empty();
    }
    Milp.Builder milp = Milp.builder("conflicts");
    for (int j : variables) {
      milp.addColumn(() -> "column", bounds.lower(j), bounds.upper(j), 0, false);
    }
    List<GuardedRow> rows =
        GuardedRow.all(program).stream()
            .filter(one -> one.row().lower() <= one.row().upper())
            .filter(
                one -> one.row().columns().allMatch(j -> Arrays.binarySearch(variables, j) >= 0))
            .toList();
    for (GuardedRow one : rows) {
      for (int i = 0; i < one.row().size(); i++) {
        milp.add(Arrays.binarySearch(variables, one.row().column(i)), one.row().value(i));
      }
      milp.endRow(one.row()::name, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    }
    Milp problem = milp.build();
    return DenseDualSimplex.fits(problem)
        ? Optional.of(
            new ConflictSets(new CheckedLp(problem, DenseDualSimplex.orElse(solver), solver), rows))
        : Optional.empty();
  }

  /**
   * Returns sets whose disjuncts fall short of being true at a point by less than 1 in all.
   *
   * @param passes how often to start afresh, each time with other disjuncts
   * @param work hears of the work that is done
   */
  public synchronized Set<SortedSet<Integer>> violated(
      double[] point, int passes, Budget budget, DoubleConsumer work) {
    Set<SortedSet<Integer>> found = new LinkedHashSet<>();
    for (int pass = 0; pass < passes; pass++) {
      double least = 1 - (pass + 1.0) / (2 * passes);
      Set<Integer> on = new HashSet<>();
      rows.stream()
          .map(GuardedRow::guard)
          .filter(j -> j != Program.NONE && point[j] > least)
          .forEach(on::add);
      while (isInfeasible(on, budget, work)) {
        SortedSet<Integer> set = support();
        set.retainAll(on);
        if (set.isEmpty()) {
          break;
        }
        if (set.stream().mapToDouble(j -> 1 - point[j]).sum() < 1 - Tolerances.FRACTIONAL
            && isInfeasible(set, budget, work)) {
          found.add(set);
        }
        on.remove(weakest(set, point));
      }
    }
    return found;
  }

  /** Returns a member at random, and most often one that is far from true. */
  private int weakest(SortedSet<Integer> set, double[] point) {
    return set.stream()
        .map(j -> Map.entry(j, (1.05 - point[j]) * random.nextDouble()))
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  /** Rows that are missed by no more than the check of a solution allows count as met. */
  private boolean isInfeasible(Set<Integer> disjuncts, Budget budget, DoubleConsumer work) {
    work.accept(WORK);
    for (int r = 0; r < rows.size(); r++) {
      GuardedRow one = rows.get(r);
      boolean on = one.guard() == Program.NONE || disjuncts.contains(one.guard());
      lp.setRowBounds(
          r,
          on ? one.row().lower() - Tolerances.FEASIBILITY : NEGATIVE_INFINITY,
          on ? one.row().upper() + Tolerances.FEASIBILITY : POSITIVE_INFINITY);
    }
    return lp.solve(budget).status() == Status.INFEASIBLE;
  }

  private SortedSet<Integer> support() {
    double[] ray = lp.dualRay().orElse(new double[0]);
    double noise = Tolerances.RAY_NOISE * SafeDualBound.largest(ray);
    SortedSet<Integer> set = new TreeSet<>();
    for (int r = 0; r < ray.length; r++) {
      if (Math.abs(ray[r]) > noise && rows.get(r).guard() != Program.NONE) {
        set.add(rows.get(r).guard());
      }
    }
    return set;
  }
}
