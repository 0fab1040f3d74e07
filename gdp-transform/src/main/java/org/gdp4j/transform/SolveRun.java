package org.gdp4j.transform;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import java.util.function.Consumer;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.auto.Ingredient;
import org.gdp4j.transform.auto.Race;
import org.gdp4j.transform.formulation.Formulation;
import org.gdp4j.transform.learning.Differences;
import org.gdp4j.transform.learning.LearningSearch;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.search.BranchAndBound;
import org.gdp4j.transform.search.Completion;
import org.gdp4j.transform.search.Incumbent;
import org.gdp4j.transform.search.NodeLp;

/**
 * One call to solve: the MILP and its repair, and under AUTO another search before or beside it.
 */
final class SolveRun {
  /**
   * The seconds for which the first search runs alone. Learning is seldom beaten, so it gets more.
   */
  private static final double ALONE = 1;

  private static final double LEARNING_ALONE = 3;

  /** With one thread, quick branching gets this many nodes before the MILP takes over. */
  private static final int QUICK_NODES = 30_000;

  /** With one thread, a turn of the MILP lasts this share of the time so far. */
  private static final double TURN = 0.4;

  private final Plan plan;
  private final Program program;
  private final Solver solver;
  private final Incumbent incumbent;
  private double nextTurn = LEARNING_ALONE;
  private boolean byMilp;

  SolveRun(Plan plan, Solver solver, Consumer<Result> progress) {
    this.plan = plan;
    this.solver = solver;
    program = plan.program();
    incumbent = new Incumbent(program, plan.budget(), found -> progress.accept(plan.result(found)));
  }

  Result run() {
    try {
      incumbent.report(true);
      Optional<Formulation> milp = plan.exactOrBranch(incumbent::note);
      Box box = plan.box().orElse(null);
      if (box == null) {
        incumbent.raiseBound(POSITIVE_INFINITY);
      } else if (plan.tactics().isPresent() && milp.isPresent() && !program.choices().isEmpty()) {
        incumbent.raiseBound(plan.tactics().get().bound());
        choose(box, plan.budget(), within -> search(milp, within));
      } else {
        search(milp, plan.budget());
      }
    } catch (Budget.Spent e) {
      incumbent.stop(e.limit());
    }
    return plan.result(incumbent.findings());
  }

  private void choose(Box box, Budget budget, Consumer<Budget> milp) {
    boolean two = Race.hasRoom(budget);
    Consumer<Budget> branch = within -> branch(within, BranchAndBound::run);
    Differences differences =
        Ingredient.LEARNING.isOn() ? Differences.of(program, box).orElse(null) : null;
    if (differences != null) {
      Consumer<Budget> learn =
          within -> {
            Completion completion = new Completion(program, solver, incumbent, within);
            new LearningSearch(differences, incumbent, within)
                .run(two ? completion::adoptPreview : () -> takeTurn(milp));
          };
      lead(
          "the rows are differences, so it branched in exact arithmetic, learning from conflicts",
          learn,
          LEARNING_ALONE,
          milp);
    } else if (plan.method() != Method.HULL
        && Ingredient.BRANCHING.isOn()
        && NodeLp.isQuick(program, box, plan::relaxation, solver, budget)) {
      lead(
          "big-M's LP proves no more than the global rows, so it branched on the disjunctions",
          two ? branch : within -> branch(within, tree -> tree.run(QUICK_NODES)),
          ALONE,
          milp);
    } else if (!two) {
      milp.accept(budget);
    } else if (Race.run(incumbent, budget, milp, plan.headStart(ALONE), branch)) {
      plan.report(Method.BRANCH);
      incumbent.note("branching on the disjunctions, on a second thread, finished first");
    }
  }

  /** Starts with a search by branching. The MILP joins it, or with one thread follows it. */
  private void lead(String why, Consumer<Budget> branching, double alone, Consumer<Budget> milp) {
    Budget budget = plan.budget();
    plan.report(Method.BRANCH);
    incumbent.note(why);
    if (Race.hasRoom(budget)) {
      byMilp = Race.run(incumbent, budget, branching, plan.headStart(alone), milp);
    } else {
      branching.accept(budget);
      if (!incumbent.isSettled()) {
        milp.accept(budget);
        byMilp = true;
      }
    }
    if (byMilp) {
      plan.report(plan.method());
      incumbent.note("it was the MILP that finished the search");
    }
  }

  /**
   * Without a second thread, the MILP gets a turn each time the time spent has doubled. An LP can
   * count, which clauses cannot.
   */
  private void takeTurn(Consumer<Budget> milp) {
    Budget budget = plan.budget();
    if (budget.elapsed() >= nextTurn) {
      double end = (1 + TURN) * budget.elapsed();
      try {
        milp.accept(budget.shared(1, () -> budget.elapsed() > end));
      } catch (Budget.Spent stopped) {
        budget.check();
      }
      byMilp = incumbent.isSettled();
      nextTurn = 2 * budget.elapsed();
    }
  }

  private void search(Optional<Formulation> milp, Budget budget) {
    if (milp.isPresent()) {
      new MilpRepair(plan, solver, incumbent, budget).run(milp.get());
    } else {
      branch(budget, BranchAndBound::run);
    }
  }

  private void branch(Budget budget, Consumer<BranchAndBound> work) {
    plan.branch(solver, incumbent, budget, work);
  }
}
