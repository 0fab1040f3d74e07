package org.gdp4j.transform.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.conditioning.Conditioning;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.jspecify.annotations.Nullable;

/**
 * Bound tightening. It gives the box from which a formulation takes its M's and its copies' bounds.
 * Only the variables that disjuncts use are touched, and every bound is implied by the model: none
 * is invented.
 *
 * <p>A missing bound is sought by propagation, then by probing the disjunctions, then by LP. Full
 * pruning also tightens the declared ones, by the first two and by {@link Quantiles}.
 */
public final class BoundTightening {
  /** Full pruning probes for something better than a bound of this size. */
  private static final double WIDE = 1e4;

  /** Solvers go wrong on slivers, so a continuous range is 0 or at least this wide. */
  private static final double MIN_WIDTH = 1e-3;

  private static final double MIN_RELATIVE_WIDTH = 1e-4;

  /** Probing is quadratic at worst, so it stops at this {@link Propagator#effort}. */
  private static final long MAX_EFFORT = 20_000_000;

  private static final int IMPATIENT_LPS = 5;

  private final Program program;
  private final Budget budget;
  private final boolean decimals;
  private final BitSet used = new BitSet();
  private int mostInVain = Integer.MAX_VALUE;
  private boolean quantiles = true;

  public BoundTightening(Program program, Budget budget) {
    this(program, budget, false);
  }

  /** With {@code decimals}, the bounds leave room as in {@link Propagator#forDecimals}. */
  public BoundTightening(Program program, Budget budget, boolean decimals) {
    this.decimals = decimals;
    this.program = program;
    this.budget = budget;
    program
        .disjunctions()
        .forEach(disjunction -> program.variablesOf(disjunction).forEach(used::set));
  }

  /** Gives up the LPs once most are unbounded, for a caller that can do without a MILP. */
  public BoundTightening impatiently(boolean on) {
    mostInVain = on ? IMPATIENT_LPS : Integer.MAX_VALUE;
    return this;
  }

  /** Leaves out the quantiles if asked, for a caller that has them as a strengthening. */
  public BoundTightening withQuantiles(boolean on) {
    quantiles = on;
    return this;
  }

  /**
   * Returns the box, or nothing if the model turns out to have no solution.
   *
   * @param solver for the LPs; without one they are skipped
   * @param relaxation gives their rows: a relaxation of the model within any box
   */
  public Optional<Box> derive(
      PruningLevel pruning, @Nullable Solver solver, Function<Box, Milp> relaxation) {
    Box box = program.declared();
    if (count(box, Double.MAX_VALUE) > 0) {
      Propagator state = propagator(box, PruningLevel.FULL);
      if (!findMissing(state, solver, relaxation)) {
        return Optional.empty();
      }
      used.stream().forEach(j -> take(j, state.box(), box, false));
    }
    Optional<Box> tightened = tighten(propagator(box, pruning), box, pruning);
    return quantiles && pruning == PruningLevel.FULL
        ? tightened.flatMap(this::toQuantiles)
        : tightened;
  }

  private Propagator propagator(Box box, PruningLevel pruning) {
    return new Propagator(program, box, pruning).forDecimals(decimals);
  }

  private Optional<Box> toQuantiles(Box box) {
    List<Quantiles.Quantile> found =
        Quantiles.of(
            program,
            box,
            () ->
                new Implications(program, propagator(box, PruningLevel.FULL), budget::check, true));
    if (found.isEmpty()) {
      return Optional.of(box);
    }
    Propagator state = propagator(box, PruningLevel.FULL);
    for (Quantiles.Quantile one : found) {
      boolean upper = one.face().sign() > 0;
      state.suggest(
          one.face().column(),
          upper ? NEGATIVE_INFINITY : -one.bound(),
          upper ? one.bound() : POSITIVE_INFINITY);
    }
    return state.propagate() ? Optional.of(adopt(state.box(), box)) : Optional.empty();
  }

  /** Returns the program {@linkplain Program#centredOn centred} on what its rows allow. */
  public static Program centred(Program program, Budget budget) {
    if (!program.hasFarData()) {
      return program;
    }
    Propagator state = new Propagator(program, program.declared(), PruningLevel.FULL);
    return state.propagate() && new BoundTightening(program, budget).probe(state, WIDE)
        ? program.centredOn(state.box())
        : program;
  }

  /**
   * Returns a box around the solutions in {@code box} that are no worse than a known value. It
   * narrows every variable, since an M that the modeller wrote may rest on any.
   */
  public Optional<Box> below(Box box, double value) {
    Propagator state = new Propagator(program, box, PruningLevel.FULL);
    state.cutOff(value);
    return tighten(state, box, PruningLevel.FULL).map(any -> adoptAll(state.box(), box));
  }

  /** Returns a box narrowed by what its own bounds imply, or nothing if they leave no solution. */
  public Optional<Box> propagate(Box box) {
    Propagator state = new Propagator(program, box, PruningLevel.FULL);
    return state.propagate() ? Optional.of(adopt(state.box(), box)) : Optional.empty();
  }

  private Optional<Box> tighten(Propagator state, Box outer, PruningLevel pruning) {
    if (!state.propagate() || (pruning == PruningLevel.FULL && !probe(state, WIDE))) {
      return Optional.empty();
    }
    return Optional.of(adopt(state.box(), outer));
  }

  /** Returns a box with the derived bounds of the Booleans and of the disjuncts' variables. */
  private Box adopt(Box derived, Box outer) {
    Box box = outer.copy();
    used.stream().forEach(j -> take(j, derived, box, true));
    for (int j = program.variables(); j < program.columns(); j++) {
      box.set(j, derived.lower(j), derived.upper(j));
    }
    return box;
  }

  /** Returns the same with the derived bounds of the other variables too. */
  public Box adoptAll(Box derived, Box outer) {
    Box box = adopt(derived, outer);
    IntStream.range(0, program.variables())
        .filter(j -> !used.get(j))
        .forEach(j -> take(j, derived, box, true));
    return box;
  }

  /** Copies a column's derived bounds: all of them, or those that are missing. */
  private void take(int j, Box derived, Box into, boolean all) {
    double lower = all || Double.isInfinite(into.lower(j)) ? derived.lower(j) : into.lower(j);
    double upper = all || Double.isInfinite(into.upper(j)) ? derived.upper(j) : into.upper(j);
    double width = leastWidth(Math.min(Math.abs(lower), Math.abs(upper)));
    double pad = lower < upper && upper - lower < width && !program.isInteger(j) ? width : 0;
    into.set(j, Math.max(into.lower(j), lower - pad), Math.min(into.upper(j), upper + pad));
  }

  /** Returns the shortest range that a continuous variable near a value is given. */
  public static double leastWidth(double value) {
    return Math.max(MIN_WIDTH, MIN_RELATIVE_WIDTH * Math.abs(value));
  }

  private boolean findMissing(
      Propagator state, @Nullable Solver solver, Function<Box, Milp> relaxation) {
    boolean feasible = state.propagate() && probe(state, Double.MAX_VALUE);
    long before = Long.MAX_VALUE;
    long missing = count(state.box(), Double.MAX_VALUE);
    while (feasible && solver != null && missing > 0 && missing < before) {
      feasible =
          Obbt.derive(
              relaxation.apply(moderate(state.box())), used, state, solver, budget, mostInVain);
      before = missing;
      missing = count(state.box(), Double.MAX_VALUE);
    }
    return feasible;
  }

  /** Returns the box for a relaxation, which is reliable only without very wide bounds. */
  private Box moderate(Box narrowed) {
    Box box = program.declared();
    used.stream().forEach(j -> take(j, narrowed, box, true));
    program.disjuncts().forEach(j -> box.set(j, narrowed.lower(j), narrowed.upper(j)));
    return box.withoutBoundsBeyond(Conditioning.MODERATE);
  }

  /** Probes the disjunctions on variables with a bound beyond the limit, while that helps. */
  private boolean probe(Propagator state, double limit) {
    Box box = state.box();
    long lastEffort = state.effort() + MAX_EFFORT;
    BooleanSupplier goOn =
        () -> {
          budget.check();
          return state.effort() < lastEffort;
        };
    long before = Long.MAX_VALUE;
    for (long left = count(box, limit); left > 0 && left < before; left = count(box, limit)) {
      before = left;
      for (IndexedDisjunction disjunction : program.disjunctions()) {
        if (program.variablesOf(disjunction).anyMatch(j -> count(box, j, limit) > 0)
            && !Probing.probe(disjunction, state, goOn)) {
          return false;
        }
      }
    }
    return true;
  }

  private long count(Box box, double limit) {
    return used.stream().mapToLong(j -> count(box, j, limit)).sum();
  }

  private static int count(Box box, int j, double limit) {
    return (box.lower(j) < -limit ? 1 : 0) + (box.upper(j) > limit ? 1 : 0);
  }
}
