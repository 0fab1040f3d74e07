package org.gdp4j.transform;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.cdcl.CdclSearch;
import org.gdp4j.transform.formulation.FormulatedMilp;
import org.gdp4j.transform.formulation.FormulationBuilder;
import org.gdp4j.transform.formulation.Hull;
import org.gdp4j.transform.formulation.Indicators;
import org.gdp4j.transform.portfolio.Portfolio;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Refusal;
import org.gdp4j.transform.search.BranchingSearch;
import org.gdp4j.transform.search.Incumbent;
import org.gdp4j.transform.search.MilpSearch;
import org.gdp4j.transform.search.SearchProblem;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.strengthening.Reductions;
import org.jspecify.annotations.Nullable;

/** One call to solve: presolve, the MILP if the method has one, and then the searches. */
final class SolveRun {
  private final Planner planner;
  private final Selection selection;
  private final Options options;
  private final Solver solver;
  private final Incumbent incumbent;

  /** What the results say. Searches on other threads report progress while these change. */
  private volatile String method;

  private volatile @Nullable Size size;

  SolveRun(Planner planner, Options options, Solver solver) {
    this.planner = planner;
    this.options = options;
    this.solver = solver;
    selection = planner.selection();
    method = selection.method();
    incumbent =
        new Incumbent(
            planner.program(),
            planner.budget(),
            found -> options.values.progress.accept(planner.result(found, method, size)));
  }

  Result run() {
    try {
      incumbent.report(true);
      if (selection.method().equals(Indicators.NAME)
          || options.values.methods.containsValue(Indicators.NAME)) {
        solver.requireIndicators();
      }
      Planner.Presolved presolved = planner.presolve(false);
      Planner.Formulated formulated = formulate(presolved).orElse(null);
      if (formulated == null && presolved.reductions() != null) {
        presolved.reductions().notes().forEach(incumbent::note);
      }
      Box box = presolved.reduced().orElse(null);
      if (box == null) {
        size = planner.size(FormulatedMilp.infeasible(planner.program()));
        incumbent.raiseBound(POSITIVE_INFINITY);
      } else {
        search(presolved, box, formulated);
      }
    } catch (Budget.Spent e) {
      incumbent.stop(e.limit());
    }
    return planner.result(incumbent.findings(), method, size);
  }

  private boolean isAuto() {
    return selection.method().equals(Selection.AUTO);
  }

  /** Returns the MILP, or nothing if the model is to be solved without one. */
  private Optional<Planner.Formulated> formulate(Planner.Presolved presolved) {
    boolean wanted =
        isAuto()
            ? selection.allows(MilpSearch.NAME)
            : selection.search().map(MilpSearch.class::isInstance).orElse(true);
    if (!wanted) {
      return Optional.empty();
    }
    try {
      Planner.Formulated formulated =
          planner.formulate(presolved, FormulationBuilder.Use.EXACT, name -> method = name);
      size = planner.size(formulated.milp());
      formulated.notes().forEach(incumbent::note);
      return Optional.of(formulated);
    } catch (Refusal e) {
      if (!isAuto() || !options.values.methods.isEmpty()) {
        throw e;
      }
      incumbent.note("branched on the disjunctions: " + e.reason());
      return Optional.empty();
    }
  }

  private void search(
      Planner.Presolved presolved, Box box, Planner.@Nullable Formulated formulated) {
    Reductions reductions = presolved.reductions();
    SearchProblem problem =
        new SearchProblem(
            formulated == null
                ? planner.withoutMilp(box)
                : Objects.requireNonNull(formulated.plan()),
            reductions == null ? box : reductions.boxOfAllSolutions(),
            formulated == null ? null : formulated.milp(),
            solver,
            incumbent,
            selection.rules(),
            selection.heuristics(),
            lp -> size = size == null ? planner.size(lp) : size);
    if (reductions != null) {
      incumbent.raiseBound(reductions.lowerBound());
    }
    String formulation = method;
    Portfolio portfolio =
        new Portfolio(
            problem,
            searches(reductions != null, formulated != null),
            name -> method = reported(name, formulation));
    if (portfolio.isEmpty()) {
      throw isAuto()
          ? new Refusal("none of the searches that are left applies", "leave out fewer")
          : new Refusal(
              "the search " + selection.method() + " does not apply to this model",
              "use --method auto");
    }
    portfolio.run(formulation.equals(Hull.NAME), options.values.headStart);
  }

  /** Returns the searches that may run. Only auto with a free hand has more than one. */
  private List<Search> searches(boolean freeHand, boolean hasMilp) {
    if (!isAuto()) {
      return List.of(selection.search().orElseGet(MilpSearch::new));
    }
    return selection.searches().stream().filter(one -> mayRun(one, freeHand, hasMilp)).toList();
  }

  private boolean mayRun(Search search, boolean freeHand, boolean hasMilp) {
    // Without a disjunction, the built-in searches have nothing that the MILP solver lacks.
    boolean besideMilp = hasMilp && freeHand && !planner.program().disjunctions().isEmpty();
    return switch (search.name()) {
      case MilpSearch.NAME -> hasMilp;
      case BranchingSearch.NAME -> besideMilp || !hasMilp;
      case CdclSearch.NAME -> besideMilp || (freeHand && !selection.allows(MilpSearch.NAME));
      default -> freeHand;
    };
  }

  /** The MILP is reported by its formulation, and auto's two kinds of branching as branch. */
  private String reported(String search, String formulation) {
    if (search.equals(MilpSearch.NAME)) {
      return formulation;
    }
    return isAuto() && search.equals(CdclSearch.NAME) ? BranchingSearch.NAME : search;
  }
}
