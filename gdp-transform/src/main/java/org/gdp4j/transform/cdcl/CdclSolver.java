package org.gdp4j.transform.cdcl;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.gdp4j.model.Solution;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Counts;
import org.gdp4j.transform.search.Incumbent;
import org.jspecify.annotations.Nullable;

/**
 * Conflict-driven clause learning (Marques-Silva and Sakallah, 1999) on a {@link
 * DifferenceLogicModel}, with bounds as literals as in lazy clause generation (Ohrimenko, Stuckey
 * and Codish, 2009). Longest paths take the place of LPs. Each conflict becomes a clause over
 * disjuncts and bounds, so that no other branch repeats it. Each solution lowers the objective's
 * upper bound, until no solution is left. All of it is in whole numbers.
 */
final class CdclSolver {
  /** The conflicts between restarts: this times Luby's sequence. */
  private static final int RESTART = 100;

  /** How many learned clauses are kept at first, and how many more after each restart. */
  private static final int FIRST_MEMORY = 2_000;

  private static final int MORE_MEMORY = 5;

  /** Bounds can creep along long chains in quadratic memory, so it gives up at this many events. */
  private static final int MAX_EVENTS = 1_000_000;

  /**
   * The seconds that a step takes, and more for each column, watched clause and edge it looks at.
   */
  private static final double WORK_OF_STEP = 6e-6;

  private static final double WORK_OF_COLUMN = 5e-9;
  private static final double WORK_OF_WATCH = 3e-8;
  private static final double WORK_OF_EDGE = 1.5e-8;

  private final DifferenceLogicModel model;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Trail trail;
  private final ClauseDatabase clauses;
  private final DifferencePropagator edges;
  private final Vsids decisions;
  private final ConflictAnalysis analysis;

  /** The events whose consequences have been drawn. */
  private int done;

  /** The work that has not been reported yet. */
  private double work;

  /** The least value of the goal that has been given up, because it would be no gain. */
  private int cutoff = Integer.MAX_VALUE;

  CdclSolver(DifferenceLogicModel model, Incumbent incumbent, Budget budget) {
    this.model = model;
    this.incumbent = incumbent;
    this.budget = budget;
    trail = new Trail(model.least);
    clauses = new ClauseDatabase(trail);
    edges = new DifferencePropagator(model, trail);
    decisions = new Vsids(model, trail);
    analysis = new ConflictAnalysis(trail, decisions::involve);
  }

  /**
   * Searches until the incumbent is settled, or it gives up.
   *
   * @param meanwhile runs at each restart, and may offer the incumbent solutions from elsewhere
   */
  void run(Runnable meanwhile) {
    boolean open = load();
    for (int restart = 1; open && !incumbent.isSettled(); restart++) {
      meanwhile.run();
      incumbent.best().ifPresent(decisions::follow);
      clauses.trim(FIRST_MEMORY + MORE_MEMORY * restart);
      open = cutOff() && search((long) RESTART * luby(restart));
      if (open && isFull()) {
        return;
      }
      backTo(0);
      incumbent.raiseBound(model.objective(Math.min(cutoff, trail.least[2 * model.goal])));
    }
    if (!open) {
      incumbent.raiseBound(
          cutoff == Integer.MAX_VALUE ? POSITIVE_INFINITY : model.objective(cutoff));
    }
  }

  private boolean isFull() {
    return trail.size() > MAX_EVENTS;
  }

  /** Returns 1, 1, 2, 1, 1, 2, 4, ... for 1, 2, 3, ... */
  private static int luby(int n) {
    int power = Integer.highestOneBit(n);
    return n == 2 * power - 1 ? power : luby(n - power + 1);
  }

  private boolean load() {
    for (long[] clause : model.clauses) {
      long[] open = Arrays.stream(clause).filter(literal -> !trail.fails(literal)).toArray();
      if (open.length > 1) {
        clauses.add(open, 0);
      } else if (open.length == 0 || !assume(open[0])) {
        return false;
      }
    }
    return IntStream.range(0, model.least.length).allMatch(view -> edges.propagate(view) == null);
  }

  private boolean assume(long fact) {
    if (!trail.holds(fact) && !trail.fails(fact)) {
      trail.push(fact);
    }
    return trail.holds(fact);
  }

  /** Gives up the values of the goal that the best solution rules out. */
  private boolean cutOff() {
    int low = trail.least[2 * model.goal];
    int high = -trail.least[2 * model.goal + 1];
    if (!incumbent.rulesOut(model.objective(high))) {
      return true;
    }
    while (low < high) {
      int middle = Math.floorDiv(low + high, 2);
      if (incumbent.rulesOut(model.objective(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    cutoff = high;
    return assume(Literal.not(Literal.of(2 * model.goal, cutoff)));
  }

  /** Searches up to a solution or a number of conflicts. Returns false if no solution is left. */
  private boolean search(long conflicts) {
    for (long left = conflicts; left > 0; ) {
      long[] failed = propagate();
      budget.spend(work + WORK_OF_STEP + WORK_OF_COLUMN * model.program.columns());
      work = 0;
      if (failed != null) {
        Optional<ConflictAnalysis.LearnedClause> learned = analysis.of(failed);
        if (learned.isEmpty()) {
          return false;
        }
        learn(learned.get());
        budget.counts().add(Counts.CONFLICTS, 1);
        left--;
        continue;
      }
      if (isFull()) {
        return true;
      }
      OptionalLong next = decisions.next();
      if (next.isEmpty()) {
        Solution solution = model.solution(trail.least);
        if (!incumbent.offer(solution)) {
          throw new IllegalStateException(
              "an exact solution failed the check: " + solution.violations());
        }
        return true;
      }
      budget.counts().add(Counts.NODES, 1);
      trail.decide(next.getAsLong());
    }
    return true;
  }

  private long @Nullable [] propagate() {
    long[] failed = null;
    for (; failed == null && done < trail.size() && !isFull(); done++) {
      Trail.Event event = trail.at(done);
      work +=
          WORK_OF_WATCH * clauses.watchers(event.view) + WORK_OF_EDGE * edges.watchers(event.view);
      failed = clauses.propagate(event);
      if (failed == null && trail.latest(event.view) == done) {
        failed = edges.propagate(event.view);
      }
    }
    return failed;
  }

  private void learn(ConflictAnalysis.LearnedClause learned) {
    long[] literals = learned.literals();
    backTo(learned.level());
    if (literals.length > 1) {
      clauses.add(literals, learned.levels());
    }
    trail.push(literals[0]).clause = literals;
    decisions.age();
  }

  private void backTo(int level) {
    trail.backTo(level);
    done = Math.min(done, trail.size());
  }
}
