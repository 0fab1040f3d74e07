package org.gdp4j.transform.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gdp4j.transform.extension.BaseContext;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.spi.SearchContext;

/** The context of one run of one search. */
public final class SolveContext extends BaseContext implements SearchContext {
  private final SearchProblem problem;
  private final Incumbent incumbent;
  private final FixAndSolve fixAndSolve;
  private final long nodeLimit;
  private final Runnable atRestart;

  /** Makes the context of a search that runs until it is done, or the budget is spent. */
  public SolveContext(SearchProblem problem, Budget budget) {
    this(problem, budget, Long.MAX_VALUE, () -> {});
  }

  /**
   * Makes the context of a search that shares its thread with another.
   *
   * @param nodeLimit after how many nodes a branch and bound hands over
   * @param atRestart is run whenever a CDCL search restarts
   */
  public SolveContext(SearchProblem problem, Budget budget, long nodeLimit, Runnable atRestart) {
    super(
        problem.plan().program(),
        problem.allSolutions(),
        problem.solver(),
        budget,
        problem.incumbent()::note);
    this.problem = problem;
    this.nodeLimit = nodeLimit;
    this.atRestart = atRestart;
    incumbent = problem.incumbent();
    fixAndSolve = new FixAndSolve(model(), problem.solver(), incumbent, budget);
  }

  public static SolveContext of(SearchContext context) {
    return (SolveContext) context;
  }

  SearchProblem problem() {
    return problem;
  }

  public Incumbent incumbent() {
    return incumbent;
  }

  FixAndSolve fixAndSolve() {
    return fixAndSolve;
  }

  long nodeLimit() {
    return nodeLimit;
  }

  /** Takes in what other searches have found, and lets one that shares the thread have a turn. */
  public void restart() {
    fixAndSolve.adoptPreview();
    atRestart.run();
  }

  @Override
  public boolean offer(double[] point) {
    return isFinite(point) && incumbent.offer(model().solution(point));
  }

  @Override
  public void complete(double[] point) {
    double[] integers = new double[model().columns()];
    checkLength(point);
    Arrays.setAll(integers, j -> model().isInteger(j) ? point[j] : 0);
    if (isFinite(integers)) {
      fixAndSolve.polish(model().solution(integers));
    }
  }

  private boolean isFinite(double[] point) {
    checkLength(point);
    return Arrays.stream(point, 0, model().model().names().size()).allMatch(Double::isFinite);
  }

  private void checkLength(double[] point) {
    if (point.length < model().columns()) {
      throw new IllegalArgumentException(
          "a point needs %d values, not %d".formatted(model().columns(), point.length));
    }
  }

  @Override
  public Optional<double[]> best() {
    int named = model().model().names().size();
    return incumbent
        .best()
        .map(
            best ->
                IntStream.range(0, model().columns())
                    .mapToDouble(j -> j < named ? model().value(best, j) : Double.NaN)
                    .toArray());
  }

  @Override
  public double bestValue() {
    return incumbent.value();
  }

  @Override
  public void raiseLowerBound(double bound) {
    incumbent.accept(bound);
  }

  @Override
  public boolean isSettled() {
    return incumbent.isSettled();
  }

  @Override
  public void reportWork(double units) {
    checkLimits();
  }

  @Override
  public double workLeftInTurn() {
    return Double.POSITIVE_INFINITY;
  }
}
