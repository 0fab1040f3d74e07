package org.gdp4j.transform.pricing;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.regular.Group;
import org.gdp4j.transform.terms.Term;
import org.gdp4j.transform.terms.TermLp;
import org.gdp4j.transform.terms.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Minimises over the terms that {@link Terms} would list, without listing them: depth-first branch
 * and bound on a group's own disjuncts, with the same propagation and one warm LP.
 */
public final class PricingBranchAndBound {
  /** A value must be lower by this share of its size to count as better. */
  private static final double TOLERANCE = 1e-10;

  /**
   * What a search found.
   *
   * @param points each better than the one before
   * @param bound proved for all terms; infinity if they are all empty
   */
  record Found(List<double[]> points, double bound) {}

  /** The other child of a node on the path. */
  private record Sibling(int disjunct, int value, int mark, double bound) {}

  private record Branch(int disjunct, int value) {}

  private final Group group;
  private final List<IndexedDisjunction> disjunctions;
  private final Propagator state;
  private final TermLp lp;
  private final Budget budget;

  private final List<double[]> points = new ArrayList<>();
  private final Deque<Sibling> open = new ArrayDeque<>();
  private double cutoff;
  private double closed = POSITIVE_INFINITY;
  private double bound = NEGATIVE_INFINITY;
  private double @Nullable [] point;
  private long solves;

  /** Prepares one search over an LP whose objective is set, for values below a cutoff. */
  PricingBranchAndBound(
      Program program, Group group, Propagator state, TermLp lp, double cutoff, Budget budget) {
    this.group = group;
    this.state = state;
    this.lp = lp;
    this.cutoff = cutoff;
    this.budget = budget;
    disjunctions = group.disjunctions(program);
  }

  /** Returns a proved bound on the objective of a group's LP over all its terms. */
  public static double least(
      Program program, Group group, Propagator state, TermLp lp, Budget budget) {
    return state.propagate()
        ? new PricingBranchAndBound(program, group, state, lp, POSITIVE_INFINITY, budget)
            .run(Long.MAX_VALUE, term -> true)
            .bound
        : POSITIVE_INFINITY;
  }

  /**
   * Searches.
   *
   * @param patience after this many LPs, any better point ends the search
   * @param listed a last test of a term that has a better point
   */
  Found run(long patience, Predicate<Term> listed) {
    int start = state.mark();
    try {
      boolean feasible = true;
      while (true) {
        budget.check();
        Branch branch = feasible ? visit(listed) : null;
        if (branch != null) {
          open.push(new Sibling(branch.disjunct, 1 - branch.value, state.mark(), bound));
          feasible = state.restrict(branch.disjunct, branch.value, branch.value);
          continue;
        }
        if (open.isEmpty() || (solves > patience && !points.isEmpty())) {
          break;
        }
        Sibling next = open.pop();
        state.undo(next.mark);
        bound = next.bound;
        point = null;
        feasible = !closes() && state.restrict(next.disjunct, next.value, next.value);
      }
    } finally {
      state.undo(start);
    }
    return new Found(points, open.stream().mapToDouble(Sibling::bound).reduce(closed, Math::min));
  }

  private boolean isBetter(double value) {
    return value < cutoff
        && (Double.isInfinite(cutoff) || cutoff - value > TOLERANCE * Math.abs(cutoff));
  }

  private boolean closes() {
    closed = isBetter(bound) ? closed : Math.min(closed, bound);
    return !isBetter(bound);
  }

  /** Closes the current node, or says how to split it. */
  private @Nullable Branch visit(Predicate<Term> listed) {
    Box box = state.box();
    if (group.disjuncts().stream().allMatch(box::isFixed)) {
      Term term = Term.of(group, box);
      lp.select(term);
      double value = solve();
      closed = Math.min(closed, bound);
      if (point != null && isBetter(value) && listed.test(term)) {
        points.add(point);
        cutoff = value;
      }
      return null;
    }
    lp.follow(box);
    if (point == null || !lp.admits(point)) {
      solve();
    }
    return closes() ? null : branch(box);
  }

  private double solve() {
    solves++;
    Outcome outcome = lp.solve(budget);
    point = outcome.hasSolution() ? lp.point() : null;
    double proved = outcome.status() == Status.INFEASIBLE ? POSITIVE_INFINITY : outcome.bound();
    bound = proved > bound ? proved : bound;
    return outcome.objective();
  }

  /** Prefers the disjunction that the point fits worst, then a fractional disjunct. */
  private Branch branch(Box box) {
    List<Integer> undecided = group.disjuncts().stream().filter(j -> !box.isFixed(j)).toList();
    double[] at = point;
    if (at == null) {
      return new Branch(undecided.get(0), 1);
    }
    Comparator<Integer> byValue = Comparator.comparingDouble(j -> at[lp.position(j)]);
    IndexedDisjunction worst = null;
    double most = 0;
    for (IndexedDisjunction disjunction : disjunctions) {
      double misfit = misfit(disjunction, box, at);
      if (misfit > most) {
        most = misfit;
        worst = disjunction;
      }
    }
    if (worst != null) {
      return new Branch(
          worst.disjuncts().stream().filter(j -> !box.isFixed(j)).max(byValue).orElseThrow(), 1);
    }
    int disjunct =
        undecided.stream()
            .filter(
                j ->
                    at[lp.position(j)] > Tolerances.FRACTIONAL
                        && at[lp.position(j)] < 1 - Tolerances.FRACTIONAL)
            .max(byValue)
            .orElseGet(() -> Collections.max(undecided, byValue));
    return new Branch(disjunct, at[lp.position(disjunct)] > Tolerances.FRACTIONAL ? 1 : 0);
  }

  /**
   * Returns how far a point is from the nearest disjunct of a disjunction that must still choose.
   */
  private double misfit(IndexedDisjunction disjunction, Box box, double[] at) {
    boolean active = disjunction.parent() == Program.NONE || box.lower(disjunction.parent()) == 1;
    if (!active
        || !disjunction.disjuncts().stream().allMatch(j -> group.owns(j) && box.lower(j) == 0)) {
      return 0;
    }
    return disjunction.disjuncts().stream()
        .filter(j -> !box.isFixed(j))
        .mapToDouble(j -> lp.misfit(j, at))
        .min()
        .orElse(0);
  }
}
