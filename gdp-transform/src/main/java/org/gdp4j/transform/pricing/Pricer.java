package org.gdp4j.transform.pricing;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.conditioning.Conditioning;
import org.gdp4j.transform.formulation.HullWriter;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.regular.Group;
import org.gdp4j.transform.terms.TermLp;
import org.gdp4j.transform.terms.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The pricing problem: minimises linear costs over one group's hull, and keeps the generators that
 * it has found.
 */
public final class Pricer implements AutoCloseable {
  /** Nested inclusive disjunctions multiply, so a factor with more terms than this gets no hull. */
  private static final long MAX_TERMS_A_DISJUNCT = 4;

  /**
   * With a larger coefficient, the tolerance on a copy would leak, so the row is also kept whole.
   */
  private static final double STEEP = 1e3;

  /** A ray of length 1 must gain this share of the largest cost on a column that can move. */
  private static final double RAY_GAIN = 1e-9;

  /**
   * The LPs after which a search settles for any better point. It grows, so that searches are not
   * cut short again and again.
   */
  private static final double FIRST_PATIENCE = 5;

  private static final double PATIENCE_GROWTH = 1.02;

  /**
   * The answer for one set of costs.
   *
   * @param found the generators that are new
   * @param bound proved for the whole hull
   */
  public record Priced(List<Generator> found, double bound) {}

  private final Program program;
  private final Group group;
  private final Terms terms;
  private final Budget budget;
  private final TermLp polyhedra;
  private final @Nullable TermLp cones;
  private final int[] unbounded;
  private final Set<Generator> known = new LinkedHashSet<>();
  private double patience = FIRST_PATIENCE;

  public Pricer(Program program, Group group, Box box, Terms terms, Solver solver, Budget budget) {
    this.program = program;
    this.group = group;
    this.terms = terms;
    this.budget = budget;
    Box moderate = box.withoutBoundsBeyond(Conditioning.MODERATE);
    IntPredicate open =
        j ->
            Double.isInfinite(
                group.upper(program, moderate, j) - group.lower(program, moderate, j));
    Set<Row> inHull = new HashSet<>();
    Milp hulls = factorHulls(moderate, inHull);
    polyhedra =
        TermLp.within(
            hulls,
            row -> !inHull.contains(row) || row.norm() > STEEP || row.columns().anyMatch(open),
            program,
            group,
            box,
            solver);
    int[] columns = polyhedra.columns();
    unbounded =
        IntStream.range(0, columns.length)
            .filter(
                k ->
                    Double.isInfinite(
                        group.upper(program, box, columns[k])
                            - group.lower(program, box, columns[k])))
            .toArray();
    try {
      cones = unbounded.length == 0 ? null : TermLp.cones(program, group, box, solver);
    } catch (RuntimeException e) {
      polyhedra.close();
      throw e;
    }
  }

  /** The hulls of the group's disjunctions, one by one, bound the nodes of its search. */
  private Milp factorHulls(Box box, Set<Row> written) {
    Milp.Builder milp = program.startMilp(box);
    HullWriter hull = new HullWriter(program, box, milp, true);
    Terms all = new Terms(program, box, PruningLevel.NONE, Integer.MAX_VALUE, null, budget);
    for (Group factor : group.factors(program)) {
      if (factor
              .product(program)
              .compareTo(BigInteger.valueOf(MAX_TERMS_A_DISJUNCT * factor.disjuncts().size()))
          <= 0) {
        hull.add(factor, all.of(factor), budget);
        factor.disjuncts().forEach(j -> written.addAll(program.rowsOf(j)));
      }
    }
    return milp.build();
  }

  Group group() {
    return group;
  }

  /** Returns the program's columns, in the order of costs and generators. */
  public int[] columns() {
    return polyhedra.columns();
  }

  /** Returns a relaxation of the hull, whose first columns are {@link #columns}. */
  Milp relaxation() {
    return polyhedra.root();
  }

  /** Searches the terms. It may stop early once it has a better point, with a weaker bound. */
  public Priced minimize(double[] costs) {
    List<Generator> rays = cones == null ? List.of() : rays(cones, costs);
    if (!rays.isEmpty()) {
      return new Priced(rays, NEGATIVE_INFINITY);
    }
    double best =
        known.stream()
            .filter(g -> !g.ray())
            .mapToDouble(g -> g.value(costs))
            .min()
            .orElse(POSITIVE_INFINITY);
    polyhedra.setObjective(costs);
    patience *= PATIENCE_GROWTH;
    PricingBranchAndBound.Found found = search(polyhedra, best).run((long) patience, term -> true);
    return new Priced(remember(found, false), found.bound());
  }

  /** A written hull has the directions of an empty term too, unless pruning dropped that term. */
  private List<Generator> rays(TermLp lp, double[] costs) {
    lp.setObjective(costs);
    return remember(
        search(
                lp,
                -RAY_GAIN
                    * Arrays.stream(unbounded).mapToDouble(k -> Math.abs(costs[k])).max().orElse(0))
            .run(0, term -> !(terms.dropsEmpty(group) && polyhedra.isEmpty(term, budget))),
        true);
  }

  private PricingBranchAndBound search(TermLp lp, double cutoff) {
    return new PricingBranchAndBound(program, group, terms.propagator(group), lp, cutoff, budget);
  }

  private List<Generator> remember(PricingBranchAndBound.Found found, boolean ray) {
    List<Generator> fresh = new ArrayList<>();
    for (double[] point : found.points()) {
      Generator generator = Generator.of(point, relaxation(), ray);
      if (known.add(generator)) {
        fresh.add(generator);
      }
    }
    return fresh;
  }

  @Override
  public void close() {
    polyhedra.close();
    if (cones != null) {
      cones.close();
    }
  }
}
