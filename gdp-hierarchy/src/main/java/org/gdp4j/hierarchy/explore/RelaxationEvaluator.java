package org.gdp4j.hierarchy.explore;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Missing;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Pruning;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.Size;
import org.gdp4j.transform.Steps;
import org.gdp4j.transform.formulation.FormulatedMilp;
import org.gdp4j.transform.formulation.HullWriter;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.lp.CheckedLp;
import org.gdp4j.transform.lp.DenseDualSimplex;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.pricing.PricingBranchAndBound;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Refusal;
import org.gdp4j.transform.program.Statement;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.regular.Group;
import org.gdp4j.transform.regular.Grouping;
import org.gdp4j.transform.regular.VariableBound;
import org.gdp4j.transform.terms.Term;
import org.gdp4j.transform.terms.TermLp;
import org.gdp4j.transform.terms.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Sizes and solves the hull relaxation of one model at many steps, as {@code bound} would, listing
 * each group's terms only once. Several threads may use it.
 */
public final class RelaxationEvaluator {
  /** The properties of a group that determine its terms, as a key for the cache. */
  private record Key(
      List<Integer> disjuncts,
      List<Integer> statements,
      List<Row> sums,
      Set<VariableBound> bounds,
      boolean boxed,
      boolean stepped) {
    Key(Group group) {
      this(
          group.disjuncts(),
          group.statements(),
          group.sums(),
          group.bounds(),
          group.boxed(),
          group.stepped());
    }
  }

  private record Listed(List<Term> terms, int columns) {}

  final Program program;
  final Box box;
  final Budget budget;
  private final Options options;
  private final Solver solver;
  private final Extensions extensions;
  final Solver smallLpSolver;
  private final Map<Key, Optional<Listed>> listed;

  public RelaxationEvaluator(
      Program program,
      Box box,
      Options options,
      Solver solver,
      Extensions extensions,
      Budget budget) {
    this(program, box, options, solver, extensions, budget, new ConcurrentHashMap<>());
  }

  private RelaxationEvaluator(
      Program program,
      Box box,
      Options options,
      Solver solver,
      Extensions extensions,
      Budget budget,
      Map<Key, Optional<Listed>> listed) {
    this.listed = listed;
    this.program = program;
    this.box = box;
    this.options = options;
    this.solver = solver;
    this.extensions = extensions;
    smallLpSolver = DenseDualSimplex.orElse(solver);
    this.budget = budget;
  }

  /** Returns an evaluator with another budget, which shares this one's cache of terms. */
  public RelaxationEvaluator within(Budget other) {
    return new RelaxationEvaluator(program, box, options, solver, extensions, other, listed);
  }

  private Terms terms(int most, @Nullable Solver pruner) {
    return new Terms(program, box, PruningLevel.of(options.pruning()), most, pruner, budget);
  }

  private HullWriter hull(Milp.Builder milp) {
    return new HullWriter(program, box, milp, options.pruning() == Pruning.FULL);
  }

  private Optional<Listed> list(Group group, Terms terms) {
    try {
      List<Term> found = terms.of(group);
      Milp.Builder milp = program.startMilp(box);
      hull(milp).add(group, found, budget);
      return Optional.of(new Listed(found, milp.columns() - program.columns()));
    } catch (Refusal tooLarge) {
      return Optional.empty();
    }
  }

  private Optional<Listed> listed(Group group) {
    Key key = new Key(group);
    if (!listed.containsKey(key)) {
      listed.put(key, list(group, terms(options.maxTerms(), solver)));
    }
    return listed.getOrDefault(key, Optional.empty());
  }

  /**
   * Returns the number of columns at some steps. It exceeds any limit if a group has too many terms
   * to write out.
   */
  public long columns(Steps steps) {
    return program.columns()
        + Grouping.of(program, steps.toString()).groups().stream()
            .mapToLong(group -> listed(group).map(Listed::columns).orElse(Integer.MAX_VALUE))
            .sum();
  }

  /**
   * Returns an upper bound on the columns that a group adds, without solving an LP. It stops
   * counting once the terms show that the number is well above {@code most}.
   */
  int roughColumns(Group group, long most) {
    int terms = (int) Math.min(options.maxTerms(), most / 2 + 1);
    return list(group, terms(terms, null)).map(Listed::columns).orElse(Integer.MAX_VALUE);
  }

  /** Returns the groups that some steps name. */
  public List<Group> groups(Steps steps) {
    return Grouping.of(program, steps.toString()).groups(disjunction -> false);
  }

  /**
   * Solves the relaxation at steps whose {@link #columns} are within a limit.
   *
   * @return nothing if rounding errors leave its bound open
   */
  public Optional<SolvedRelaxation> solve(Steps steps) {
    Grouping form = Grouping.of(program, steps.toString());
    Milp.Builder milp = program.startMilp(box);
    program.structure().forEach(row -> row.addTo(milp));
    List<DualPrices.Part> parts = new ArrayList<>();
    Set<Statement> outside = Collections.newSetFromMap(new IdentityHashMap<>());
    outside.addAll(form.outside());
    for (int s = 0; s < program.statements().size(); s++) {
      if (outside.contains(program.statements().get(s))) {
        int first = milp.rows();
        program.statements().get(s).rows().forEach(row -> row.addTo(milp));
        parts.add(new DualPrices.Part(List.of(), List.of(s), first, milp.rows()));
      }
    }
    HullWriter hull = hull(milp);
    long terms = 0;
    for (Group group : form.groups()) {
      int first = milp.rows();
      List<Term> own = listed(group).orElseThrow().terms;
      hull.add(group, own, budget);
      terms += own.size();
      parts.add(new DualPrices.Part(group.disjuncts(), group.statements(), first, milp.rows()));
    }
    FormulatedMilp formulation = new FormulatedMilp(milp.build(), terms);
    try (CheckedLp lp = new CheckedLp(formulation.milp(), solver)) {
      Outcome quick = lp.solveWithPresolve(budget);
      Outcome outcome = lp.isConfirmed(quick) ? quick : lp.settle(budget);
      double bound = program.sign() * outcome.objective();
      DualPrices multipliers =
          outcome.status() == Status.OPTIMAL
              ? new DualPrices(program, formulation.milp(), lp.values(), lp.duals(), parts)
              : DualPrices.none(program);
      if (!lp.isConfirmed(outcome)) {
        bound = boundByGdpSolver(options.withSteps(steps));
      }
      return Double.isNaN(bound)
          ? Optional.empty()
          : Optional.of(
              new SolvedRelaxation(bound, formulation.size(program, Size::new), multipliers));
    } catch (SolverException e) {
      if (steps.equals(Steps.NONE) || !e.missing().equals(Optional.of(Missing.LICENCE))) {
        throw e;
      }
      throw new LicenceLimitException(formulation.milp().columns(), e);
    }
  }

  /**
   * Returns the hull's bound, as a minimisation, with one disjunct fixed to true. It is NaN if the
   * bound could not be proved.
   */
  public double boundWith(int disjunct) {
    return boundByGdpSolver(options.withFixed(program.name(disjunct), true));
  }

  private double boundByGdpSolver(Options asked) {
    Result result =
        new GdpSolver(solver, extensions)
            .bound(
                program.model(),
                asked.withLimits(budget.left()).withCancellation(budget::cancelled));
    budget.check();
    return switch (result.status()) {
      case OPTIMAL -> program.sign() * result.bound().orElseThrow();
      case INFEASIBLE -> POSITIVE_INFINITY;
      case UNBOUNDED -> NEGATIVE_INFINITY;
      default -> Double.NaN;
    };
  }

  /**
   * Returns a lower bound on how much a further group would raise a relaxation's bound. This is
   * Lagrangian relaxation: everything that the group does not replace is priced at the relaxation's
   * duals, which leaves one small search over the group's terms.
   */
  public double gain(SolvedRelaxation at, Group group) {
    if (!Double.isFinite(at.bound())) {
      return 0;
    }
    try (TermLp lp = TermLp.polyhedra(program, group, box, smallLpSolver)) {
      int[] columns = lp.columns();
      double[] costs = at.multipliers().costs(group, columns);
      double now =
          IntStream.range(0, columns.length)
              .mapToDouble(k -> costs[k] * at.value(columns[k]))
              .sum();
      lp.setObjective(costs);
      double gain =
          PricingBranchAndBound.least(
                  program, group, terms(options.maxTerms(), null).propagator(group), lp, budget)
              - now;
      return gain > Tolerances.OBJECTIVE * Math.max(1, Math.abs(at.bound())) ? gain : 0;
    } catch (SolverException beyondItsRange) {
      return 0; // prices can reach 1e20 where the model's own costs do not
    }
  }

  /**
   * Returns how much worse a group's second-best term is than its best, at a relaxation's prices.
   */
  double regret(SolvedRelaxation at, Group group) {
    try (TermLp lp = TermLp.polyhedra(program, group, box, smallLpSolver)) {
      lp.setObjective(at.multipliers().costs(group, lp.columns()));
      double[] values =
          listed(group).map(Listed::terms).orElse(List.of()).stream()
              .mapToDouble(
                  term -> {
                    lp.select(term);
                    return lp.solve(budget).objective();
                  })
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      return values.length > 1 ? values[1] - values[0] : POSITIVE_INFINITY;
    }
  }
}
