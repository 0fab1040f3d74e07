package org.gdp4j.solver;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks what goes into and comes out of a plugin, applies {@link Scaling}, and tells infeasible
 * from unbounded.
 */
final class CheckedInstance implements Instance {
  private final Instance inner;
  private final String solver;
  private final boolean mixedInteger;
  private final boolean maximize;
  private final boolean indicators;
  private final boolean orderedSets;

  /** 1 if the plugin holds a first column that the caller does not see, since it had none. */
  private final int hidden;

  private int columns;
  private int rows;
  private double[] rowFactors;
  private double objectiveFactor;

  /** The objective as the plugin gets it, with room for more columns. */
  private double[] costs;

  private double constant;

  /** Whether the plugin holds no objective, from the last test for a solution. */
  private boolean costless;

  private Optional<double[]> ray = Optional.empty();
  private @Nullable Outcome last;

  CheckedInstance(String solver, Function<Milp, Instance> plugin, Milp problem) {
    this.solver = solver;
    maximize = problem.maximize();
    indicators = problem.indicators() > 0;
    orderedSets = !problem.orderedSets().isEmpty();
    mixedInteger = problem.integers() > 0;
    columns = problem.columns();
    rows = problem.rows();
    hidden = columns == 0 ? 1 : 0;
    rowFactors = Scaling.rowFactors(problem);
    objectiveFactor = Scaling.factor(IntStream.range(0, columns).mapToDouble(problem::cost));
    Milp passed = hidden == 1 ? padded(problem) : problem.scaled(objectiveFactor, rowFactors);
    costs = IntStream.range(0, passed.columns()).mapToDouble(passed::cost).toArray();
    constant = passed.constant();
    inner = plugin.apply(passed);
  }

  /** Solvers disagree on a problem without columns; some ignore its rows. */
  private static Milp padded(Milp empty) {
    Milp.Builder padded = Milp.builder(empty.name()).objective(empty.maximize(), empty.constant());
    padded.addColumn(() -> "zero", 0, 0, 0, false);
    for (int r = 0; r < empty.rows(); r++) {
      padded.endRow(() -> "row", empty.rowLower(r), empty.rowUpper(r));
    }
    return padded.build();
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    Numbers.checkBounds(lower, upper);
    edit().setColumnBounds(hidden + Objects.checkIndex(column, columns), lower, upper);
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    Numbers.checkBounds(lower, upper);
    double factor = rowFactors[Objects.checkIndex(row, rows)];
    edit().setRowBounds(row, lower * factor, upper * factor);
  }

  @Override
  public void setObjective(double[] costs, double constant) {
    double[] padded = toPlugin(costs);
    Arrays.stream(costs).forEach(Numbers::checkFinite);
    Numbers.checkFinite(constant);
    objectiveFactor = Scaling.factor(Arrays.stream(costs));
    this.costs = Scaling.times(padded, objectiveFactor);
    this.constant = constant * objectiveFactor;
    costless = false;
    open().setObjective(this.costs.clone(), this.constant);
  }

  @Override
  public void addRow(int[] indices, double[] values, double lower, double upper) {
    Numbers.checkSparse(indices, values, columns);
    Numbers.checkBounds(lower, upper);
    double factor = Scaling.factor(Arrays.stream(values));
    int[] shifted = Arrays.stream(indices).map(column -> column + hidden).toArray();
    edit().addRow(shifted, Scaling.times(values, factor), lower * factor, upper * factor);
    if (rows == rowFactors.length) {
      rowFactors = Arrays.copyOf(rowFactors, 2 * rows + 1);
    }
    rowFactors[rows++] = factor;
  }

  @Override
  public void addColumn(int[] indices, double[] values, double lower, double upper, double cost) {
    Numbers.checkSparse(indices, values, rows);
    Numbers.checkBounds(lower, upper);
    Numbers.checkFinite(cost);
    double[] scaled = new double[values.length];
    Arrays.setAll(scaled, i -> values[i] * rowFactors[indices[i]]);
    edit().addColumn(indices, scaled, lower, upper, cost * objectiveFactor);
    if (hidden + columns == costs.length) {
      costs = Arrays.copyOf(costs, 2 * costs.length);
    }
    costs[hidden + columns++] = cost * objectiveFactor;
  }

  @Override
  public void setStart(double[] values) {
    double[] padded = toPlugin(values);
    Instance instance = open();
    if (mixedInteger) {
      instance.setStart(padded);
    }
  }

  @Override
  public Outcome solve(Limits limits, Monitor monitor) {
    long began = System.nanoTime();
    Outcome raw = run(open(), limits, monitor);
    if (raw.status() == Status.UNBOUNDED) {
      double left = Math.max(0, limits.seconds() - (System.nanoTime() - began) / 1e9);
      raw = unboundedIfFeasible(limits.withSeconds(left), monitor);
    }
    if (raw.hasSolution() && !Double.isFinite(raw.objective())) {
      throw new SolverException(solver + " gave a solution the objective " + raw.objective());
    }
    last =
        new Outcome(
            raw.status(),
            raw.limit(),
            raw.hasSolution() ? raw.objective() / objectiveFactor : Double.NaN,
            Double.isFinite(raw.bound()) ? raw.bound() / objectiveFactor : Double.NaN);
    return last;
  }

  private Outcome run(Instance instance, Limits limits, Monitor monitor) {
    if (monitor.cancelled() || limits.seconds() == 0) {
      Limit limit = limits.seconds() == 0 ? Limit.TIME : Limit.INTERRUPT;
      return new Outcome(Status.UNKNOWN, Optional.of(limit), Double.NaN, Double.NaN);
    }
    Watch watch = new Watch(monitor, maximize, objectiveFactor, this::toPlugin, this::fromPlugin);
    Outcome outcome = Solver.guarded(solver, () -> instance.solve(limits, watch));
    watch.end();
    return outcome;
  }

  /** With rational data, a feasible problem whose relaxation is unbounded is unbounded itself. */
  private Outcome unboundedIfFeasible(Limits limits, Monitor monitor) {
    ray = mixedInteger ? Optional.empty() : Solver.guarded(solver, inner::primalRay);
    costless = true;
    inner.setObjective(new double[hidden + columns], 0);
    Monitor quiet =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return monitor.cancelled();
          }
        };
    Outcome any = run(inner, limits, quiet);
    if (any.hasSolution()) {
      return Outcome.of(Status.UNBOUNDED);
    }
    return any.status() == Status.UNBOUNDED
        ? Outcome.of(Status.INFEASIBLE)
        : new Outcome(any.status(), any.limit(), Double.NaN, Double.NaN);
  }

  @Override
  public double[] values() {
    if (last == null || !last.hasSolution()) {
      throw new IllegalStateException("there is no solution to read; solve first");
    }
    return fromPlugin(Solver.guarded(solver, inner::values));
  }

  @Override
  public double[] duals() {
    requireLp(Status.OPTIMAL);
    return Scaling.times(byRow(Solver.guarded(solver, inner::duals)), 1 / objectiveFactor);
  }

  @Override
  public Optional<double[]> primalRay() {
    requireLp(Status.UNBOUNDED);
    return ray.map(this::fromPlugin);
  }

  @Override
  public Optional<double[]> dualRay() {
    requireLp(Status.INFEASIBLE);
    return Solver.guarded(solver, inner::dualRay).map(this::byRow);
  }

  @Override
  public void close() {
    inner.close();
  }

  private Instance edit() {
    if (indicators) {
      throw new IllegalStateException("with indicator rows, only the objective can be edited");
    }
    if (orderedSets) {
      // After an edit, the rest of the problem might no longer imply them.
      throw new IllegalStateException("with ordered sets, only the objective can be edited");
    }
    return open();
  }

  private Instance open() {
    last = null;
    if (costless) {
      costless = false;
      inner.setObjective(Arrays.copyOf(costs, hidden + columns), constant);
    }
    return inner;
  }

  private void requireLp(Status status) {
    if (mixedInteger || last == null || last.status() != status) {
      throw new IllegalStateException("this needs an LP whose last solve was " + status);
    }
  }

  private double[] toPlugin(double[] byColumn) {
    if (byColumn.length != columns) {
      throw new IllegalArgumentException(byColumn.length + " values for " + columns + " columns");
    }
    double[] padded = new double[hidden + columns];
    System.arraycopy(byColumn, 0, padded, hidden, columns);
    return padded;
  }

  private double[] fromPlugin(double[] byColumn) {
    return Arrays.copyOfRange(checked(byColumn, hidden + columns), hidden, hidden + columns);
  }

  private double[] byRow(double[] multipliers) {
    double[] unscaled = checked(multipliers, rows).clone();
    Arrays.setAll(unscaled, r -> multipliers[r] * rowFactors[r]);
    return unscaled;
  }

  private double[] checked(double[] vector, int length) {
    if (vector.length != length || !Arrays.stream(vector).allMatch(Double::isFinite)) {
      throw new SolverException(solver + " did not return " + length + " finite numbers");
    }
    return vector;
  }
}
