package org.gdp4j.solver.cplex;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Status;

/** CPLEX as a solver, whichever the driver. */
final class CplexInstance implements Instance {
  static final String TIME_LIMIT = "timelimit";
  static final String GAP = "mip.tolerances.mipgap";
  static final String THREADS = "threads";

  private static final String PRESOLVE = "preprocessing.presolve";
  private static final String PRIMAL = "1";
  private static final String DUAL = "2";
  private static final double NO_TIME_LIMIT = 1e75;

  private final Session session;
  private final Matrix matrix;
  private final Map<String, String> options;
  private final boolean mixedInteger;
  private double integrality;
  private Optional<double[]> ray = Optional.empty();

  CplexInstance(Session session, Milp problem, Map<String, String> options) {
    this.session = session;
    this.options = options;
    mixedInteger = problem.integers() > 0;
    try {
      // At the default of 1e-6, the duals often prove less than the objective.
      session.set("simplex.tolerances.optimality", "1e-9");
      configure(Limits.DEFAULT.integrality());
      matrix = new Matrix(session, problem);
    } catch (RuntimeException e) {
      session.close();
      throw e;
    }
  }

  /** The user's options go in after our tolerance, and so override it. */
  private void configure(double tolerance) {
    integrality = tolerance;
    session.set("mip.tolerances.integrality", Double.toString(tolerance));
    options.forEach(
        (name, value) -> {
          if (ParameterNames.applies(name, mixedInteger)) {
            session.set(name, value);
          }
        });
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    matrix.setColumnBounds(column, lower, upper);
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    matrix.setRowBounds(row, lower, upper);
  }

  @Override
  public void setObjective(double[] costs, double constant) {
    matrix.setObjective(costs, constant);
  }

  @Override
  public void addRow(int[] columns, double[] values, double lower, double upper) {
    matrix.addRow(columns, values, lower, upper);
  }

  @Override
  public void addColumn(int[] rows, double[] values, double lower, double upper, double cost) {
    matrix.addColumn(rows, values, lower, upper, cost);
  }

  @Override
  public void setStart(double[] values) {
    int[] known = IntStream.range(0, values.length).filter(j -> !Double.isNaN(values[j])).toArray();
    if (known.length > 0) {
      session.addStart(
          matrix.placed(known), Arrays.stream(known).mapToDouble(j -> values[j]).toArray());
    }
  }

  @Override
  public Outcome solve(Limits limits, Monitor monitor) {
    long began = System.nanoTime();
    int threads = Math.min(limits.threads(), Runtime.getRuntime().availableProcessors());
    if (limits.integrality() != integrality) {
      configure(limits.integrality());
    }
    session.set(THREADS, Integer.toString(threads));
    session.set(GAP, Double.toString(Math.min(1, limits.gap())));
    Supplier<Session.Ending> run =
        () -> {
          double left = Math.max(0, limits.seconds() - (System.nanoTime() - began) / 1e9);
          session.set(TIME_LIMIT, Double.toString(Math.min(NO_TIME_LIMIT, left)));
          return Cancellation.solve(session, monitor, new Search(monitor, matrix::visible));
        };
    return outcome(mixedInteger ? run.get() : solveLp(run));
  }

  /** Only dual simplex has a proof of infeasibility, only primal a ray, and presolve neither. */
  private Session.Ending solveLp(Supplier<Session.Ending> run) {
    Session.Ending ending = run.get();
    for (int attempt = 0; lacksProof(ending) && attempt < 2; attempt++) {
      session.set(PRESOLVE, "0");
      session.set(ParameterNames.LP_METHOD, ending == Session.Ending.UNBOUNDED ? PRIMAL : DUAL);
      try {
        ending = run.get();
      } finally {
        session.set(PRESOLVE, options.getOrDefault(PRESOLVE, "1"));
        session.set(ParameterNames.LP_METHOD, options.getOrDefault(ParameterNames.LP_METHOD, "0"));
      }
    }
    return ending;
  }

  private boolean lacksProof(Session.Ending ending) {
    ray =
        switch (ending) {
          case INFEASIBLE -> session.farkas();
          case UNBOUNDED -> session.ray().map(matrix::visible);
          default -> Optional.empty();
        };
    return switch (ending) {
      case INFEASIBLE, UNBOUNDED, INFEASIBLE_OR_UNBOUNDED, FAILED -> ray.isEmpty();
      default -> false;
    };
  }

  private Outcome outcome(Session.Ending ending) {
    return switch (ending) {
      case OPTIMAL -> {
        double objective = session.objective();
        yield new Outcome(
            Status.OPTIMAL,
            Optional.empty(),
            objective,
            mixedInteger ? session.bound() : objective);
      }
      case INFEASIBLE -> Outcome.of(Status.INFEASIBLE);
      case UNBOUNDED, INFEASIBLE_OR_UNBOUNDED -> Outcome.of(Status.UNBOUNDED);
      case TIME -> stopped(Limit.TIME);
      case ABORTED -> stopped(Limit.INTERRUPT);
      case OTHER_LIMIT -> stopped(Limit.SOLVER);
      case FAILED ->
          new Outcome(Status.UNKNOWN, Optional.of(Limit.NUMERICS), Double.NaN, Double.NaN);
    };
  }

  private Outcome stopped(Limit limit) {
    boolean found = mixedInteger && session.hasIncumbent();
    return new Outcome(
        found ? Status.FEASIBLE : Status.UNKNOWN,
        Optional.of(limit),
        found ? session.objective() : Double.NaN,
        mixedInteger ? Search.plain(session.bound()) : Double.NaN);
  }

  @Override
  public double[] values() {
    return matrix.visible(session.values());
  }

  @Override
  public double[] duals() {
    return session.duals();
  }

  @Override
  public Optional<double[]> primalRay() {
    return ray;
  }

  @Override
  public Optional<double[]> dualRay() {
    return ray;
  }

  @Override
  public void close() {
    session.close();
  }
}
