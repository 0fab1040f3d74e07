package org.gdp4j.enumeration;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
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
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.jspecify.annotations.Nullable;

/** Adds indicator rows to a solver that has none, by branching on one whenever it is broken. */
public final class BranchingIndicators implements SolverPlugin {
  private final Solver solver;

  /** Adds them to HiGHS. */
  public BranchingIndicators() {
    this(Solvers.discover().named("highs"));
  }

  public BranchingIndicators(Solver solver) {
    this.solver = solver;
  }

  @Override
  public String name() {
    return "branching";
  }

  @Override
  public String version() {
    return "1";
  }

  @Override
  public Set<Capability> capabilities() {
    return EnumSet.complementOf(EnumSet.of(Capability.ORDERED_SETS));
  }

  @Override
  public Instance load(Milp problem) {
    return problem.indicators() == 0 ? solver.load(problem) : new Search(problem);
  }

  private final class Search implements Instance {
    private final Milp problem;
    private final Map<Integer, Integer> fixed = new HashMap<>();
    private boolean costed = true;
    private double[] best = {};
    private double value;

    Search(Milp problem) {
      this.problem = problem;
    }

    @Override
    public Outcome solve(Limits limits, Monitor monitor) {
      value = POSITIVE_INFINITY;
      search(limits, true);
      if (Double.isInfinite(value)) {
        return Outcome.of(value > 0 ? Status.INFEASIBLE : Status.UNBOUNDED);
      }
      return Double.isNaN(value)
          ? new Outcome(Status.UNKNOWN, Optional.of(Limit.NUMERICS), value, value)
          : new Outcome(Status.OPTIMAL, Optional.empty(), sign() * value, sign() * value);
    }

    private int sign() {
      return problem.maximize() ? -1 : 1;
    }

    /** An LP is far quicker than a MILP, so integers count only once it breaks no indicator row. */
    private void search(Limits limits, boolean relaxed) {
      Outcome outcome;
      double[] point;
      try (Instance node = solver.load(relaxed ? node().relaxed() : node())) {
        outcome = node.solve(limits.withGap(0), Monitor.NONE);
        point = outcome.hasSolution() ? node.values() : null;
      }
      if (outcome.status() == Status.INFEASIBLE || sign() * outcome.objective() >= value) {
        return;
      }
      OptionalInt broken =
          IntStream.range(0, problem.rows())
              .filter(r -> isBroken(r, point))
              .map(r -> problem.indicator(r).orElseThrow())
              .findFirst();
      if (broken.isPresent()) {
        for (int on = 1; on >= 0 && value > NEGATIVE_INFINITY; on--) {
          fixed.put(broken.getAsInt(), on);
          search(limits, true);
        }
        fixed.remove(broken.getAsInt());
      } else if (relaxed) {
        search(limits, false);
      } else {
        best = point == null ? best : point;
        value =
            outcome.status() == Status.UNBOUNDED ? NEGATIVE_INFINITY : sign() * outcome.objective();
      }
    }

    private boolean isBroken(int row, double @Nullable [] point) {
      OptionalInt y = problem.indicator(row);
      if (y.isEmpty() || fixed.containsKey(y.getAsInt())) {
        return false;
      }
      if (point == null) {
        return true;
      }
      double sum =
          IntStream.range(problem.rowStart(row), problem.rowStart(row + 1))
              .mapToDouble(e -> problem.entryValue(e) * point[problem.entryColumn(e)])
              .sum();
      return point[y.getAsInt()] > 1e-9
          && (sum < problem.rowLower(row) || sum > problem.rowUpper(row));
    }

    private Milp node() {
      Milp.Builder milp =
          Milp.builder("node").objective(problem.maximize(), costed ? problem.constant() : 0);
      for (int j = 0; j < problem.columns(); j++) {
        Integer at = fixed.get(j);
        milp.addColumn(
            () -> "x",
            at == null ? problem.lower(j) : at,
            at == null ? problem.upper(j) : at,
            costed ? problem.cost(j) : 0,
            problem.isInteger(j));
      }
      for (int r = 0; r < problem.rows(); r++) {
        if (problem.indicator(r).stream().allMatch(y -> fixed.getOrDefault(y, 0) == 1)) {
          IntStream.range(problem.rowStart(r), problem.rowStart(r + 1))
              .forEach(e -> milp.add(problem.entryColumn(e), problem.entryValue(e)));
          milp.endRow(() -> "row", problem.rowLower(r), problem.rowUpper(r));
        }
      }
      return milp.build();
    }

    @Override
    public double[] values() {
      return best;
    }

    @Override
    public void setObjective(double[] costs, double constant) {
      if (Arrays.stream(costs).anyMatch(cost -> cost != 0)) {
        throw new UnsupportedOperationException("the objective can only be removed");
      }
      costed = false;
    }

    @Override
    public void close() {}
  }
}
