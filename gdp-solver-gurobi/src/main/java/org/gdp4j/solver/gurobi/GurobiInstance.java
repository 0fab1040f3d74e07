package org.gdp4j.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;

/** One Gurobi model. */
final class GurobiInstance implements Instance {
  private final GRBModel model;
  private final Matrix matrix;
  private final Runnable afterClose;
  private final boolean mixedInteger;

  /** Whether the user's options set the integrality tolerance, which then stays as it is. */
  private final boolean ownIntegrality;

  private final int[] integers;

  /** Whether the start, which Gurobi keeps from solve to solve, leaves an integer column open. */
  private boolean partialStart;

  /** Takes over an empty model, and disposes of it even if it fails. */
  GurobiInstance(GRBModel model, Milp problem, boolean ownIntegrality, Runnable afterClose)
      throws GRBException {
    this.model = model;
    this.ownIntegrality = ownIntegrality;
    this.afterClose = afterClose;
    mixedInteger = problem.integers() > 0;
    integers = IntStream.range(0, problem.columns()).filter(problem::isInteger).toArray();
    matrix = new Matrix(model);
    try {
      matrix.load(problem);
      model.set(GRB.IntAttr.ModelSense, problem.maximize() ? GRB.MAXIMIZE : GRB.MINIMIZE);
      model.set(GRB.DoubleAttr.ObjCon, problem.constant());
      if (!mixedInteger) {
        model.set(GRB.IntParam.InfUnbdInfo, 1);
      }
    } catch (GRBException e) {
      model.dispose();
      throw e;
    }
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    Errors.run(() -> matrix.setColumnBounds(column, lower, upper));
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    Errors.run(() -> matrix.setRowBounds(row, lower, upper));
  }

  @Override
  public void setObjective(double[] costs, double constant) {
    Errors.run(
        () -> {
          model.update();
          model.set(GRB.DoubleAttr.Obj, matrix.columns(), costs);
          model.set(GRB.DoubleAttr.ObjCon, constant);
        });
  }

  @Override
  public void addRow(int[] columns, double[] values, double lower, double upper) {
    Errors.run(() -> matrix.addRow(columns, values, lower, upper));
  }

  @Override
  public void addColumn(int[] rows, double[] values, double lower, double upper, double cost) {
    Errors.run(() -> matrix.addColumn(rows, values, lower, upper, cost));
  }

  @Override
  public void setStart(double[] values) {
    partialStart = Arrays.stream(integers).anyMatch(j -> values[j] != Math.rint(values[j]));
    double[] start = Arrays.stream(values).map(x -> Double.isNaN(x) ? GRB.UNDEFINED : x).toArray();
    Errors.run(
        () -> {
          model.update();
          model.set(GRB.DoubleAttr.Start, matrix.columns(), start);
        });
  }

  @Override
  public Outcome solve(Limits limits, Monitor monitor) {
    return Errors.get(() -> optimize(limits, monitor));
  }

  private Outcome optimize(Limits limits, Monitor monitor) throws GRBException {
    long began = System.nanoTime();
    model.set(
        GRB.IntParam.Threads,
        Math.min(limits.threads(), Runtime.getRuntime().availableProcessors()));
    model.set(GRB.DoubleParam.MIPGap, Side.finite(limits.gap()));
    if (!ownIntegrality) {
      model.set(GRB.DoubleParam.IntFeasTol, limits.integrality());
    }
    int status = run(limits.seconds(), monitor);
    if (!mixedInteger && lacksRay(status)) {
      double left = limits.seconds() - (System.nanoTime() - began) / 1e9;
      status =
          runForRay(
              status == GRB.Status.UNBOUNDED ? GRB.METHOD_PRIMAL : GRB.METHOD_DUAL, left, monitor);
    }
    boolean optimal = status == GRB.Status.OPTIMAL;
    double objective =
        optimal || (mixedInteger && model.get(GRB.IntAttr.SolCount) > 0)
            ? model.get(GRB.DoubleAttr.ObjVal)
            : Double.NaN;
    double bound =
        mixedInteger
            ? ifAvailable(() -> model.get(GRB.DoubleAttr.ObjBound))
                .map(Events::plain)
                .orElse(Double.NaN)
            : objective;
    return Statuses.outcome(status, objective, bound);
  }

  private boolean lacksRay(int status) {
    return status == GRB.Status.INF_OR_UNBD
        || (status == GRB.Status.INFEASIBLE && dualRay().isEmpty())
        || (status == GRB.Status.UNBOUNDED && primalRay().isEmpty());
  }

  /** Only the simplex method has a ray to show; presolve and the barrier method have none. */
  private int runForRay(int simplex, double seconds, Monitor monitor) throws GRBException {
    int presolve = model.get(GRB.IntParam.Presolve);
    int method = model.get(GRB.IntParam.Method);
    model.reset();
    model.set(GRB.IntParam.Presolve, GRB.PRESOLVE_OFF);
    model.set(GRB.IntParam.Method, simplex);
    try {
      return run(seconds, monitor);
    } finally {
      model.set(GRB.IntParam.Presolve, presolve);
      model.set(GRB.IntParam.Method, method);
    }
  }

  private int run(double seconds, Monitor monitor) throws GRBException {
    Events events = new Events(monitor, matrix::columns, firstProvedNode());
    model.set(GRB.DoubleParam.TimeLimit, Side.finite(Math.max(0, seconds)));
    model.setCallback(events);
    model.optimize();
    events.end();
    return model.get(GRB.IntAttr.Status);
  }

  /**
   * Gurobi completes a partial start by a sub-MIP, whose bounds do not hold for the problem. We
   * have not seen whether the callback hears them, so we wait until well past its node limit.
   */
  private long firstProvedNode() throws GRBException {
    if (!partialStart) {
      return 0;
    }
    int limit = model.get(GRB.IntParam.StartNodeLimit);
    // -1 defers to SubMIPNodes, and lower values switch the sub-MIP off.
    long nodes = limit == -1 ? model.get(GRB.IntParam.SubMIPNodes) : limit;
    return Math.max(0, 2 * nodes + 1);
  }

  @Override
  public double[] values() {
    return Errors.get(() -> matrix.ofColumns(GRB.DoubleAttr.X));
  }

  @Override
  public double[] duals() {
    return Errors.get(() -> matrix.ofRows(GRB.DoubleAttr.Pi));
  }

  @Override
  public Optional<double[]> primalRay() {
    return ifAvailable(() -> matrix.ofColumns(GRB.DoubleAttr.UnbdRay));
  }

  /** Gurobi's multipliers are positive on upper bounds, and ours on lower. */
  @Override
  public Optional<double[]> dualRay() {
    return ifAvailable(() -> matrix.ofRows(GRB.DoubleAttr.FarkasDual))
        .map(lambda -> Arrays.stream(lambda).map(y -> -y).toArray());
  }

  private static <T> Optional<T> ifAvailable(Errors.Query<T> query) {
    try {
      return Optional.of(query.get());
    } catch (GRBException e) {
      if (e.getErrorCode() == GRB.Error.DATA_NOT_AVAILABLE) {
        return Optional.empty();
      }
      throw Errors.of(e);
    }
  }

  @Override
  public void close() {
    model.dispose();
    afterClose.run();
  }
}
