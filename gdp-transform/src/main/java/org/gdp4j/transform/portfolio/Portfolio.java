package org.gdp4j.transform.portfolio;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.gdp4j.solver.Limit;
import org.gdp4j.transform.cdcl.CdclSearch;
import org.gdp4j.transform.extension.ExtensionCalls;
import org.gdp4j.transform.formulation.Plan;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Workers;
import org.gdp4j.transform.search.BranchAndBound;
import org.gdp4j.transform.search.BranchingSearch;
import org.gdp4j.transform.search.Incumbent;
import org.gdp4j.transform.search.MilpSearch;
import org.gdp4j.transform.search.NodeLp;
import org.gdp4j.transform.search.RoundingHeuristic;
import org.gdp4j.transform.search.SearchProblem;
import org.gdp4j.transform.search.SolveContext;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm portfolio of the method auto. The model's structure decides which built-in search
 * leads and which backs it up. Added searches run beside the leader, or with one thread before it.
 */
public final class Portfolio {
  /** The seconds for which the leader runs without its backup. CDCL is seldom beaten. */
  private static final double HEAD_START = 1;

  private static final double CDCL_HEAD_START = 3;

  /** With one thread, branching without a relaxation hands over after this many nodes. */
  private static final int QUICK_NODES = 30_000;

  /** With one thread, a turn of CDCL's backup lasts this share of the time so far. */
  private static final double BACKUP_TURN = 0.4;

  /** With one thread, each added search gets these seconds before the built-in ones start. */
  private static final double ADDED_TURN = 1;

  private static final List<String> BUILT_IN =
      List.of(MilpSearch.NAME, BranchingSearch.NAME, CdclSearch.NAME);

  /** A search that applies to the model. */
  private record Ready(String name, Consumer<SearchContext> search) {}

  private record Schedule(Ready leader, double headStart, @Nullable Ready backup) {}

  private final SearchProblem problem;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Consumer<String> credit;
  private final Map<String, Ready> ready = new LinkedHashMap<>();
  private double nextTurn = CDCL_HEAD_START;

  /**
   * Prepares the searches that apply.
   *
   * @param credit hears the name of the search that leads, and then of one that beats it
   */
  public Portfolio(SearchProblem problem, List<Search> searches, Consumer<String> credit) {
    this.problem = problem;
    this.credit = credit;
    incumbent = problem.incumbent();
    budget = problem.plan().budget();
    SolveContext context = new SolveContext(problem, budget);
    for (Search search : searches) {
      ExtensionCalls.get(search, () -> search.prepare(context))
          .map(run -> new Ready(search.name(), ExtensionCalls.callback(search, () -> run::run)))
          .ifPresent(applies -> ready.put(applies.name, applies));
    }
  }

  /** Returns whether no search applies. */
  public boolean isEmpty() {
    return ready.isEmpty();
  }

  /**
   * Searches until the model is settled, or every search has returned.
   *
   * @param preferMilp whether the MILP is tight enough to lead even on a small model
   * @param headStart whether the leader runs for a while before its backup starts
   */
  public void run(boolean preferMilp, boolean headStart) {
    Schedule schedule = schedule(preferMilp);
    credit.accept(schedule.leader.name);
    if (incumbent.isSettled()) {
      return;
    }
    List<Ready> added =
        ready.values().stream()
            .filter(other -> !BUILT_IN.contains(other.name) && !other.equals(schedule.leader))
            .toList();
    if (!schedule.leader.name.equals(BranchingSearch.NAME) && hasAddedHeuristic()) {
      BranchAndBound.with(new SolveContext(problem, budget), tree -> tree.run(1));
    }
    boolean alone = added.isEmpty() && schedule.backup == null;
    Optional<Ready> finisher =
        alone || Workers.usable(budget.left().threads()) == 1
            ? inTurns(schedule, added)
            : inParallel(schedule, added, headStart ? schedule.headStart : 0);
    finisher.filter(other -> !other.equals(schedule.leader)).ifPresent(this::creditFinisher);
    if (!incumbent.isSettled() && !BUILT_IN.contains(schedule.leader.name)) {
      budget.check();
      incumbent.stop(Limit.SOLVER);
    }
  }

  private boolean hasAddedHeuristic() {
    return problem.heuristics().stream().anyMatch(own -> !(own instanceof RoundingHeuristic));
  }

  private Schedule schedule(boolean preferMilp) {
    Ready milp = ready.get(MilpSearch.NAME);
    Ready branch = ready.get(BranchingSearch.NAME);
    Ready cdcl = ready.get(CdclSearch.NAME);
    if (cdcl != null) {
      incumbent.note(
          "the rows are differences, so it branched in exact arithmetic, learning from conflicts");
      return new Schedule(cdcl, CDCL_HEAD_START, milp != null ? milp : branch);
    }
    if (milp == null) {
      return new Schedule(branch != null ? branch : ready.values().iterator().next(), 0, null);
    }
    Plan plan = problem.plan();
    if (branch != null
        && !preferMilp
        && NodeLp.isQuick(plan.program(), plan.box(), plan::relaxation, problem.solver(), budget)) {
      incumbent.note(
          "big-M's LP proves no more than the global rows, so it branched on the disjunctions");
      return new Schedule(branch, HEAD_START, milp);
    }
    // The MILP's own repair ends in branching, so with one thread it needs no backup.
    boolean spare = Workers.usable(budget.left().threads()) > 1;
    return new Schedule(milp, HEAD_START, spare ? branch : null);
  }

  private Optional<Ready> inParallel(Schedule schedule, List<Ready> added, double headStart) {
    List<Ready> order = new ArrayList<>(List.of(schedule.leader));
    order.addAll(added);
    Optional.ofNullable(schedule.backup).ifPresent(order::add);
    List<ParallelSearches.Entry> entries =
        order.stream()
            .map(
                one ->
                    new ParallelSearches.Entry(
                        within -> one.search.accept(new SolveContext(problem, within)),
                        one.equals(schedule.backup) ? headStart : 0))
            .toList();
    return ParallelSearches.run(incumbent, budget, entries).stream().mapToObj(order::get).findAny();
  }

  private Optional<Ready> inTurns(Schedule schedule, List<Ready> added) {
    for (Ready other : added) {
      if (settlesInTurn(other, ADDED_TURN)) {
        return Optional.of(other);
      }
    }
    Ready backup = schedule.backup;
    if (backup == null) {
      schedule.leader.search.accept(new SolveContext(problem, budget));
      return Optional.empty();
    }
    AtomicBoolean byBackup = new AtomicBoolean();
    schedule.leader.search.accept(
        new SolveContext(problem, budget, QUICK_NODES, () -> byBackup.set(takeTurn(backup))));
    if (!incumbent.isSettled()) {
      backup.search.accept(new SolveContext(problem, budget));
      byBackup.set(true);
    }
    return byBackup.get() ? Optional.of(backup) : Optional.empty();
  }

  /**
   * Gives CDCL's backup a turn each time the time spent has doubled. An LP proves at once the
   * counting arguments, such as the pigeonhole principle, that take exponentially many clauses.
   */
  private boolean takeTurn(Ready backup) {
    if (budget.elapsed() < nextTurn) {
      return false;
    }
    boolean settled = settlesInTurn(backup, BACKUP_TURN * budget.elapsed());
    nextTurn = 2 * budget.elapsed();
    return settled;
  }

  private boolean settlesInTurn(Ready one, double seconds) {
    if (incumbent.isSettled()) {
      return false;
    }
    try {
      one.search.accept(new SolveContext(problem, budget.turn(seconds)));
    } catch (Budget.Spent stopped) {
      budget.check();
    }
    return incumbent.isSettled();
  }

  private void creditFinisher(Ready finisher) {
    credit.accept(finisher.name);
    incumbent.note(
        switch (finisher.name) {
          case MilpSearch.NAME -> "it was the MILP that finished the search";
          case BranchingSearch.NAME ->
              "it was branching on the disjunctions that finished the search";
          default -> "the search " + finisher.name + " finished first";
        });
  }
}
