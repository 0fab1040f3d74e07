package org.gdp4j.solver.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.model.Gdp;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchContext;
import org.gdp4j.transform.spi.SearchRun;
import org.gdp4j.transform.spi.Suitability;

/**
 * One solve by CP-SAT alone. It records every claim, since a result hides those that were refuted.
 */
final class Trial implements Search {
  static final Options EXACT =
      Options.DEFAULT.withLimits(Limits.DEFAULT.withGap(0).withSeconds(20).withThreads(1));

  private static final Solver SOLVER = Solvers.discover().preferred();

  final List<Double> bounds = new ArrayList<>();
  final List<Double> work = new ArrayList<>();

  /** These stay null if presolve settles the model, and the second also without a grid. */
  Suitability suitability;

  IntegerModel integers;
  Result result;

  private final double turn;

  private Trial(double turn) {
    this.turn = turn;
  }

  static Trial of(Gdp model) {
    return of(model, EXACT, Double.POSITIVE_INFINITY);
  }

  static Trial of(Gdp model, Options options, double turn) {
    Trial trial = new Trial(turn);
    trial.result =
        new GdpSolver(SOLVER, Extensions.builtIn().with(trial))
            .solve(model, options.withMethod(trial.name()));
    return trial;
  }

  /** No claim may pass the optimum, and with a grid the result must be brute force's. */
  static Trial checked(Gdp model) {
    Trial trial = of(model);
    BruteForce.Answer answer = BruteForce.solve(model);
    double least = answer.least(model);
    double margin = Double.isFinite(least) ? 2e-6 * (1 + Math.abs(least)) : 0;
    for (double bound : trial.bounds) {
      assertThat(bound).as("a bound of %s", model.name()).isLessThanOrEqualTo(least + margin);
    }
    if (trial.suitability == Suitability.SOLUTIONS_ONLY) {
      assertThat(trial.bounds).as(model.name()).isEmpty();
    } else if (answer.status() == Status.INFEASIBLE) {
      // Brute force takes a rounded third as it stands, so it can miss a solution that passes the
      // check.
      assertThat(trial.result.status()).as(model.name()).isIn(Status.INFEASIBLE, Status.OPTIMAL);
    } else if (trial.result.limit().equals(Optional.of(Limit.TIME))) {
      assertThat(trial.suitability).as(model.name()).isEqualTo(Suitability.LOW);
    } else {
      assertThat(trial.result.status()).as(model.name()).isEqualTo(answer.status());
      if (answer.status() == Status.OPTIMAL) {
        assertThat(BruteForce.sign(model) * trial.result.objective().orElseThrow())
            .as(model.name())
            .isLessThanOrEqualTo(least + margin);
      }
    }
    return trial;
  }

  boolean hasGrid() {
    return suitability != Suitability.SOLUTIONS_ONLY;
  }

  @Override
  public String name() {
    return "trial";
  }

  @Override
  public String about() {
    return "CP-SAT, observed.";
  }

  @Override
  public Optional<SearchRun> prepare(Context context) {
    SearchRun run = new CpSatSearch().prepare(context).orElseThrow();
    suitability = run.suitability();
    try {
      Problem problem = Problem.of(context);
      Grid grid = GridProof.of(problem);
      integers = grid.isEmpty() ? null : new IntegerModel(problem, grid);
    } catch (NoGridException none) {
      integers = null;
    }
    return Optional.of(given -> run.run(observed(given)));
  }

  private SearchContext observed(SearchContext context) {
    return (SearchContext)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {SearchContext.class},
            (proxy, method, arguments) -> {
              switch (method.getName()) {
                case "raiseLowerBound" -> bounds.add((Double) arguments[0]);
                case "reportWork" -> work.add((Double) arguments[0]);
                case "workLeftInTurn" -> {
                  return turn * (1 + work.size());
                }
                default -> {}
              }
              try {
                return method.invoke(context, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }
}
