package org.gdp4j.transform.lp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverPlugin;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.program.Program;

/**
 * The dual simplex method for a small LP whose columns all have bounds. One call of a native solver
 * costs as much as hundreds of its pivots, which matters to a search of many nodes. It may fail,
 * and its answers count only as far as {@link CheckedLp} proves them.
 *
 * <p>Constraints are the columns' bounds, then the rows. A vertex has as many active ones as there
 * are columns. Each has two finite sides, so any vertex becomes dual feasible by the choice of
 * sides.
 */
public final class DenseDualSimplex implements Instance {
  /** A pivot takes the square of this at worst. */
  private static final int MAX_COLUMNS = 200;

  /** A pivot also reads every row, which a sparse solver does far more quickly. */
  private static final int MAX_ROWS = 2_000;

  private static final double MAX_BOUND = 1e5;
  private static final double FEASIBLE = 1e-9;
  private static final double SMALLEST_PIVOT = 1e-7;
  private static final double DUAL_SLACK = 1e-11;

  /** After this many pivots, the inverse is made anew. One solve gets as many. */
  private static final int PIVOTS = 2_000;

  private final Milp lp;
  private final int size;
  private final int sign;
  private final double[] lower;
  private final double[] upper;

  /** For each row, a value beyond what its terms can reach, which stands for a missing side. */
  private final double[] far;

  /**
   * For each active constraint: which it is, its multiplier, and how the point moves with its
   * value.
   */
  private final int[] active;

  private final double[] multiplier;
  private final double[][] inverse;

  /** 1 where it is active at its lower side, and -1 at its upper. */
  private final int[] side;

  private final double[] point;
  private final double[] pivotRow;
  private double[] ray = new double[0];
  private double[] costs;
  private double constant;
  private int pivots = PIVOTS;

  private DenseDualSimplex(Milp lp) {
    this.lp = lp;
    costs = IntStream.range(0, lp.columns()).mapToDouble(lp::cost).toArray();
    constant = lp.constant();
    size = lp.columns();
    sign = lp.maximize() ? -1 : 1;
    lower = new double[size + lp.rows()];
    upper = new double[lower.length];
    far = new double[lp.rows()];
    active = new int[size];
    multiplier = new double[size];
    inverse = new double[size][size];
    side = new int[size];
    point = new double[size];
    pivotRow = new double[size];
    double[] reach = new double[size];
    for (int j = 0; j < size; j++) {
      setColumnBounds(j, lp.lower(j), lp.upper(j));
      reach[j] = 1 + Math.max(Math.abs(lower[j]), Math.abs(upper[j]));
    }
    for (int r = 0; r < lp.rows(); r++) {
      for (int e = lp.rowStart(r); e < lp.rowStart(r + 1); e++) {
        far[r] += Math.abs(lp.entryValue(e)) * reach[lp.entryColumn(e)];
      }
      setRowBounds(r, lp.rowLower(r), lp.rowUpper(r));
    }
  }

  /** Returns a solver that uses this method for the LPs that fit it. Those cannot grow. */
  public static Solver orElse(Solver solver) {
    return new Solver(
        new SolverPlugin() {
          @Override
          public String name() {
            return solver.name();
          }

          @Override
          public String version() {
            return solver.version();
          }

          @Override
          public Set<Capability> capabilities() {
            return solver.capabilities();
          }

          @Override
          public Instance load(Milp problem) {
            return fits(problem) ? new DenseDualSimplex(problem) : solver.load(problem);
          }
        });
  }

  public static boolean fits(Milp lp) {
    return lp.columns() <= MAX_COLUMNS
        && lp.rows() <= MAX_ROWS
        && IntStream.range(0, lp.columns())
            .allMatch(j -> Math.max(Math.abs(lp.lower(j)), Math.abs(lp.upper(j))) <= MAX_BOUND);
  }

  @Override
  public void setColumnBounds(int column, double least, double most) {
    lower[column] = least;
    upper[column] = most;
  }

  @Override
  public void setRowBounds(int row, double least, double most) {
    lower[size + row] = Math.max(least, Math.min(most, -far[row]));
    upper[size + row] = Math.min(most, Math.max(least, far[row]));
  }

  @Override
  public Outcome solve(Limits limits, Monitor monitor) {
    long began = System.nanoTime();
    if (pivots >= PIVOTS) {
      restart();
    }
    Arrays.fill(point, 0);
    for (int i = 0; i < size; i++) {
      side[i] = Math.abs(multiplier[i]) <= DUAL_SLACK ? side[i] : (int) Math.signum(multiplier[i]);
      add(point, side[i] > 0 ? lower[active[i]] : upper[active[i]], inverse[i]);
    }
    for (int last = pivots + PIVOTS; pivots < last; pivots++) {
      int entering = mostViolated();
      if (entering == Program.NONE) {
        double value = constant;
        for (int j = 0; j < size; j++) {
          value += costs[j] * point[j];
        }
        return new Outcome(Status.OPTIMAL, Optional.empty(), value, value);
      }
      if (monitor.cancelled()) {
        return stopped(Limit.INTERRUPT);
      }
      if (System.nanoTime() - began >= 1e9 * limits.seconds()) {
        return stopped(Limit.TIME);
      }
      if (!pivot(entering)) {
        return Outcome.of(Status.INFEASIBLE);
      }
    }
    return stopped(Limit.NUMERICS);
  }

  private static Outcome stopped(Limit limit) {
    return new Outcome(Status.UNKNOWN, Optional.of(limit), Double.NaN, Double.NaN);
  }

  private void restart() {
    pivots = 0;
    for (int j = 0; j < size; j++) {
      active[j] = j;
      side[j] = 1;
      multiplier[j] = sign * costs[j];
      Arrays.fill(inverse[j], 0);
      inverse[j][j] = 1;
    }
  }

  private double activity(int constraint, double[] at) {
    if (constraint < size) {
      return at[constraint];
    }
    double sum = 0;
    for (int e = lp.rowStart(constraint - size); e < lp.rowStart(constraint - size + 1); e++) {
      sum += lp.entryValue(e) * at[lp.entryColumn(e)];
    }
    return sum;
  }

  private int mostViolated() {
    int worst = Program.NONE;
    double most = 0;
    for (int k = 0; k < lower.length; k++) {
      if (k < size || lower[k] > -far[k - size] || upper[k] < far[k - size]) {
        double value = activity(k, point);
        double violation = Math.max(lower[k] - value, value - upper[k]);
        if (violation > most && violation > FEASIBLE * (1 + Math.abs(value))) {
          most = violation;
          worst = k;
        }
      }
    }
    return worst;
  }

  /** Makes a violated constraint active. Returns false if no move can mend it. */
  private boolean pivot(int entering) {
    double value = activity(entering, point);
    int towards = value < lower[entering] ? 1 : -1;
    Arrays.setAll(pivotRow, i -> activity(entering, inverse[i]));
    int leaving = leaving(towards);
    if (leaving == Program.NONE) {
      ray = byRow(pivotRow, -towards);
      if (entering >= size) {
        ray[entering - size] += towards;
      }
      return false;
    }
    double[] direction = inverse[leaving];
    for (int j = 0; j < size; j++) {
      direction[j] /= pivotRow[leaving];
    }
    multiplier[leaving] /= pivotRow[leaving];
    for (int i = 0; i < size; i++) {
      if (i != leaving && pivotRow[i] != 0) {
        add(inverse[i], -pivotRow[i], direction);
        multiplier[i] -= pivotRow[i] * multiplier[leaving];
      }
    }
    add(point, (towards > 0 ? lower[entering] : upper[entering]) - value, direction);
    active[leaving] = entering;
    side[leaving] = towards;
    return true;
  }

  /** Harris's ratio test: the largest pivot among those that keep the multipliers' signs. */
  private int leaving(int towards) {
    double step = POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      if (canLeave(i, towards)) {
        step = Math.min(step, (Math.abs(multiplier[i]) + DUAL_SLACK) / Math.abs(pivotRow[i]));
      }
    }
    int best = Program.NONE;
    for (int i = 0; i < size; i++) {
      if (canLeave(i, towards)
          && Math.abs(multiplier[i]) / Math.abs(pivotRow[i]) <= step
          && (best == Program.NONE || Math.abs(pivotRow[i]) > Math.abs(pivotRow[best]))) {
        best = i;
      }
    }
    return best;
  }

  private boolean canLeave(int i, int towards) {
    return towards * side[i] * pivotRow[i] > SMALLEST_PIVOT && lower[active[i]] < upper[active[i]];
  }

  private static void add(double[] to, double factor, double[] vector) {
    for (int j = 0; j < to.length && factor != 0; j++) {
      to[j] += factor * vector[j];
    }
  }

  private double[] byRow(double[] byActive, int factor) {
    double[] values = new double[lp.rows()];
    for (int i = 0; i < size; i++) {
      if (active[i] >= size) {
        values[active[i] - size] = factor * byActive[i];
      }
    }
    return values;
  }

  @Override
  public double[] values() {
    return point.clone();
  }

  @Override
  public double[] duals() {
    return byRow(multiplier, sign);
  }

  @Override
  public Optional<double[]> primalRay() {
    return Optional.empty();
  }

  @Override
  public Optional<double[]> dualRay() {
    return Optional.of(ray);
  }

  @Override
  public void setObjective(double[] costs, double constant) {
    this.costs = costs.clone();
    this.constant = constant;
    pivots = PIVOTS;
  }

  @Override
  public void addRow(int[] columns, double[] values, double least, double most) {
    throw new UnsupportedOperationException("a dense LP cannot grow");
  }

  @Override
  public void addColumn(int[] rows, double[] values, double least, double most, double cost) {
    throw new UnsupportedOperationException("a dense LP cannot grow");
  }

  @Override
  public void setStart(double[] values) {}

  @Override
  public void close() {}
}
