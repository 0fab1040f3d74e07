package org.gdp4j.cuts.relaxation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverException;
import org.gdp4j.transform.exact.DecimalLp;
import org.gdp4j.transform.exact.IterativeRefinement;
import org.gdp4j.transform.exact.RationalVector;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;

/**
 * Minimises linear functions over a hull relaxation in exact arithmetic, by {@link
 * IterativeRefinement} of a solver's answers. Each solve starts from the basis of the last.
 */
public final class ExactHullOptimizer implements AutoCloseable {
  /** The outcome of a minimisation. Each vector of values starts with the program's columns. */
  public sealed interface Answer {}

  /** The function is least at this point, as these multipliers of the LP's rows prove. */
  public record Optimal(RationalVector point, RationalVector duals) implements Answer {}

  /** The relaxation has no point, as these multipliers prove. */
  public record Infeasible(RationalVector duals) implements Answer {}

  /** The function decreases without limit along this ray from this point. */
  public record Unbounded(RationalVector point, RationalVector ray) implements Answer {}

  private final DecimalLp lp = new DecimalLp();
  private final int t;
  private final LiftedHullWriter.Placed outside;
  private final List<LiftedHullWriter.Hull> hulls = new ArrayList<>();
  private final IterativeRefinement refinement;

  public ExactHullOptimizer(
      Polyhedron outside, List<UnionOfPolyhedra> unions, Solver solver, Budget budget) {
    IntStream.range(0, outside.size()).forEach(j -> lp.addColumn(null, null));
    t = lp.addColumn(BigDecimal.ONE, BigDecimal.ONE);
    LiftedHullWriter lifted = new LiftedHullWriter(lp, t, j -> j, Program.NONE);
    this.outside = lifted.require(outside);
    for (UnionOfPolyhedra union : unions) {
      budget.check();
      hulls.add(lifted.require(union.columns(), union.polyhedra(), column -> {}));
    }
    refinement = new IterativeRefinement(lp, solver, budget);
  }

  /** Returns {@link IterativeRefinement#work}. */
  public long work() {
    return refinement.work();
  }

  public LiftedHullWriter.Placed outside() {
    return outside;
  }

  /** Returns where each union's rows are. */
  public List<LiftedHullWriter.Hull> hulls() {
    return hulls;
  }

  /**
   * Minimises a function of the program's columns.
   *
   * @throws SolverException if the solver's answers cannot be made exact
   */
  public Answer minimize(Map<Integer, BigDecimal> given) {
    // The solver sees costs near 1, whatever the caller's units.
    Map<Integer, BigDecimal> costs = new TreeMap<>(given);
    costs.values().removeIf(cost -> cost.signum() == 0);
    int shift =
        costs.values().stream().mapToInt(a -> a.precision() - a.scale() - 1).max().orElse(0);
    costs.replaceAll((j, a) -> a.movePointLeft(shift));
    lp.setBounds(t, BigDecimal.ONE, BigDecimal.ONE);
    Optional<IterativeRefinement.Optimum> least = refinement.minimize(costs);
    if (least.isEmpty()) {
      lp.setBounds(t, BigDecimal.ZERO, BigDecimal.ONE);
      IterativeRefinement.Optimum any = refinement.optimum(Map.of(t, BigDecimal.ONE.negate()));
      if (any.primal().numerator(t).signum() == 0) {
        return new Infeasible(any.dual().decimal());
      }
      RationalVector ray = steepestRay(costs);
      if (numerator(costs, ray).signum() < 0) {
        return new Unbounded(any.primal(), ray);
      }
      lp.setBounds(t, BigDecimal.ONE, BigDecimal.ONE);
    }
    IterativeRefinement.Optimum found = least.orElseGet(() -> refinement.optimum(costs));
    return new Optimal(found.primal(), found.dual().decimal().shifted(shift));
  }

  private RationalVector steepestRay(Map<Integer, BigDecimal> costs) {
    lp.setBounds(t, BigDecimal.ZERO, BigDecimal.ZERO);
    List<Runnable> undo = new ArrayList<>();
    for (int j : costs.keySet()) {
      BigDecimal lower = lp.lower(j);
      BigDecimal upper = lp.upper(j);
      undo.add(() -> lp.setBounds(j, lower, upper));
      lp.setBounds(
          j,
          lower == null ? BigDecimal.ONE.negate() : lower,
          upper == null ? BigDecimal.ONE : upper);
    }
    RationalVector ray = refinement.optimum(costs).primal();
    undo.forEach(Runnable::run);
    return ray;
  }

  /** Returns a function's value at a point, times the point's denominator. */
  public static BigDecimal numerator(Map<Integer, BigDecimal> costs, RationalVector point) {
    return costs.entrySet().stream()
        .map(cost -> cost.getValue().multiply(point.numerator(cost.getKey())))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  @Override
  public void close() {
    refinement.close();
  }
}
