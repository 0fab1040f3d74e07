package org.gdp4j.transform.portfolio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.SolverException;
import org.gdp4j.transform.cdcl.CdclSearch;
import org.gdp4j.transform.extension.ExtensionCalls;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.search.BranchAndBound;
import org.gdp4j.transform.search.BranchingSearch;
import org.gdp4j.transform.search.Incumbent;
import org.gdp4j.transform.search.MilpSearch;
import org.gdp4j.transform.search.RoundingHeuristic;
import org.gdp4j.transform.search.SearchProblem;
import org.gdp4j.transform.search.SecondMilpSearch;
import org.gdp4j.transform.search.SolveContext;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchContext;
import org.gdp4j.transform.spi.SearchRun;
import org.gdp4j.transform.spi.Suitability;

/**
 * The algorithm portfolio of the method auto. It ranks the searches that apply by how well they
 * suit the model, has a {@link Scheduler} run them, and says which finished and which failed.
 */
public final class Portfolio {
  /** The work for which the first search runs alone. */
  private static final double HEAD_START = 0.25;

  private final SearchProblem problem;
  private final Incumbent incumbent;
  private final Budget budget;
  private final List<Entrant> entrants = new ArrayList<>();

  /** The searches that have a solver of their own to load. */
  private final List<Entrant> engines = new ArrayList<>();

  private final List<SolverException> unprepared = new ArrayList<>();

  /** Prepares the searches that apply. */
  public Portfolio(SearchProblem problem, List<Search> searches) {
    this.problem = problem;
    incumbent = problem.incumbent();
    budget = problem.plan().budget();
    for (Search search : searches) {
      try {
        prepare(search);
      } catch (SolverException e) {
        unprepared.add(e);
        noteFailure(search.name(), e);
      }
    }
    if (entrants.isEmpty() && !unprepared.isEmpty()) {
      throw unprepared.get(0);
    }
    rank();
  }

  private void prepare(Search search) {
    SolveContext context = new SolveContext(problem, budget);
    SearchRun run = ExtensionCalls.get(search, () -> search.prepare(context)).orElse(null);
    if (run != null) {
      Consumer<SearchContext> guarded = ExtensionCalls.callback(search, () -> run::run);
      Entrant entrant =
          new Entrant(
              search.name(),
              isOutclassed(search) ? Suitability.LOW : ExtensionCalls.get(search, run::suitability),
              within -> guarded.accept(new SolveContext(problem, within)));
      entrants.add(entrant);
      if (ExtensionCalls.get(search, search::usesOwnSolver)) {
        engines.add(entrant);
      }
    }
  }

  /** Where CDCL applies, it makes the same splits as plain branching, and learns from them. */
  private boolean isOutclassed(Search search) {
    return search instanceof BranchingSearch
        && entrants.stream().anyMatch(other -> other.name().equals(CdclSearch.NAME));
  }

  /** The first is the best of those that can prove an optimum and have nothing to load. */
  private void rank() {
    entrants.sort(Comparator.comparing(Entrant::suitability));
    entrants.stream()
        .filter(one -> one.canProve() && !engines.contains(one))
        .findFirst()
        .ifPresent(
            first -> {
              entrants.remove(first);
              entrants.add(0, first);
            });
  }

  /** Returns the name of the search that runs first, or nothing if none applies. */
  public Optional<String> leader() {
    return entrants.stream().map(Entrant::name).findFirst();
  }

  /**
   * Searches until the model is settled, or no search has more to give.
   *
   * @param headStart whether the leader runs alone for a while
   * @return the name of the search that proved the answer
   */
  public Optional<String> run(boolean headStart) {
    Entrant leader = entrants.get(0);
    if (!incumbent.isSettled()
        && !leader.name().equals(BranchingSearch.NAME)
        && hasAddedHeuristic()) {
      BranchAndBound.with(new SolveContext(problem, budget), tree -> tree.run(1));
    }
    if (incumbent.isSettled()) {
      return Optional.empty();
    }
    if (entrants.size() == 1) {
      leader.search().accept(budget);
      stopIfOpen();
      return Optional.empty();
    }
    Scheduler.Ending ending =
        new Scheduler(entrants, parallel(), headStart ? HEAD_START : 0, incumbent, budget).run();
    ending.failures().forEach((entrant, cause) -> noteFailure(entrant.name(), cause));
    ending.finisher().ifPresent(finisher -> noteFinisher(finisher, ending.started()));
    if (!incumbent.isSettled() && !budget.isSpent()) {
      ending.failures().values().stream().findFirst().ifPresent(Portfolio::rethrow);
    }
    stopIfOpen();
    return ending.finisher().filter(Entrant::canProve).map(Entrant::name);
  }

  private boolean hasAddedHeuristic() {
    return problem.heuristics().stream().anyMatch(own -> !(own instanceof RoundingHeuristic));
  }

  /** Spare cores go to an added engine, such as CP-SAT, and otherwise to the MILP solver. */
  private Entrant parallel() {
    return Stream.concat(
            engines.stream().filter(one -> !one.name().equals(SecondMilpSearch.NAME)),
            entrants.stream().filter(one -> one.name().equals(MilpSearch.NAME)))
        .findFirst()
        .orElse(entrants.get(0));
  }

  /** The MILP and branching give up only where the arithmetic does. Any other may at will. */
  private void stopIfOpen() {
    if (!incumbent.isSettled()) {
      budget.check();
      if (entrants.stream()
          .map(Entrant::name)
          .noneMatch(List.of(MilpSearch.NAME, BranchingSearch.NAME, CdclSearch.NAME)::contains)) {
        incumbent.stop(Limit.SOLVER);
      }
    }
  }

  private static void rethrow(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) failure;
  }

  private void noteFailure(String search, Throwable cause) {
    incumbent.remark(
        "the search %s was left out, since %s"
            .formatted(
                search,
                cause instanceof OutOfMemoryError ? "it ran out of memory" : cause.getMessage()));
  }

  private void noteFinisher(Entrant finisher, List<Entrant> started) {
    List<String> others =
        started.stream().filter(one -> !one.equals(finisher)).map(Entrant::name).toList();
    if (!others.isEmpty()) {
      incumbent.remark(
          "the search %s finished, beside %s"
              .formatted(finisher.name(), String.join(", ", others)));
    }
  }
}
