package org.gdp4j.transform.terms;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Refusal;
import org.gdp4j.transform.regular.Group;
import org.jspecify.annotations.Nullable;

/**
 * Lists a group's terms, depth first over its disjuncts. Each partial choice is propagated, and
 * under full pruning tried by LP, so a pruned one is never extended. With no pruning, only the
 * disjunctions' own structure is propagated.
 */
public final class Terms {
  /**
   * A product can be almost all dead ends, so the search of one that may be too large stops at this
   * {@link Propagator#effort}, some seconds' worth, or in proportion more if more terms are
   * allowed.
   */
  private static final double MAX_EFFORT = 5e8;

  private static final double TERMS_FOR_THAT_EFFORT = 10_000;

  /**
   * A product with more than 2 to this power of terms gets a tenth of that effort: pruning either
   * cuts it down at once, or hardly at all.
   */
  private static final int HOPELESS_BITS = 64;

  /** An LP counts as this much effort for each of its entries. */
  private static final long LP_EFFORT = 5;

  /** After this many LPs in a row that pruned nothing, only half as many nodes get one. */
  private static final int FRUITLESS_LPS = 32;

  /** A disjunct that was made true, and is to be tried false next. */
  private record Decision(int position, int mark) {}

  private final Program program;
  private final Box box;
  private final PruningLevel pruning;
  private final int maxTerms;
  private final @Nullable Solver solver;
  private final Budget budget;
  private final MemoryEstimate footprint;
  private @Nullable Propagator propagator;
  private @Nullable Propagator structure;
  private boolean contradictory;

  /** Without a solver, no LP prunes. */
  public Terms(
      Program program,
      Box box,
      PruningLevel pruning,
      int maxTerms,
      @Nullable Solver solver,
      Budget budget) {
    this.program = program;
    this.box = box;
    this.pruning = pruning;
    this.maxTerms = maxTerms;
    this.solver = solver;
    this.budget = budget;
    footprint = new MemoryEstimate(program);
  }

  /** Returns the propagator that prunes a group's terms. Leave it as you found it. */
  public Propagator propagator(Group group) {
    if (!group.isPlain(program)) {
      return propagator();
    }
    if (structure == null) {
      structure = new Propagator(program, box, PruningLevel.NONE);
      structure.propagate();
    }
    return structure;
  }

  private Propagator propagator() {
    if (propagator == null) {
      propagator = new Propagator(program, box, pruning);
      contradictory = !propagator.propagate();
    }
    return propagator;
  }

  /** Returns whether propagation leaves no group any term. */
  public boolean isContradictory() {
    propagator();
    return contradictory;
  }

  /** Returns whether a group's empty terms are all dropped. */
  public boolean dropsEmpty(Group group) {
    return pruning == PruningLevel.FULL && group.stepped() && solver != null;
  }

  /**
   * Returns the terms that pruning leaves.
   *
   * @throws Refusal as soon as there are too many to write out
   */
  public List<Term> of(Group group) {
    if (group.isPlain(program)) {
      List<Term> terms =
          group.disjuncts().stream()
              .filter(j -> box.upper(j) > 0)
              .map(j -> new Term(List.of(j)))
              .toList();
      checkCount(group, terms);
      return terms;
    }
    if (isContradictory()) {
      return List.of();
    }
    int start = propagator().mark();
    try (TermLp lp =
        dropsEmpty(group)
            ? TermLp.polyhedra(program, group, box, Objects.requireNonNull(solver))
            : null) {
      Search search = new Search(group, lp);
      search.run();
      search.terms.removeIf(
          term -> lp != null && search.untried.contains(term) && lp.isEmpty(term, budget));
      footprint.reserve(search.bytes);
      return search.terms;
    } finally {
      propagator().undo(start);
    }
  }

  private void checkCount(Group group, List<Term> terms) {
    if (terms.size() > maxTerms) {
      throw refusal(group, "has more than " + maxTerms + " terms", "raise --max-terms");
    }
  }

  private Refusal refusal(Group group, String problem, String lastRemedy) {
    return new Refusal(
        group.describe(program) + " " + problem,
        "use bound, which need not write them out, "
            + (group.stepped() ? "take fewer steps" : "use --method bigm")
            + (pruning == PruningLevel.FULL ? "" : ", use --prune full")
            + " or "
            + lastRemedy);
  }

  private final class Search {
    final List<Term> terms = new ArrayList<>();

    /** The terms that no LP has seen yet. */
    final Set<Term> untried = Collections.newSetFromMap(new IdentityHashMap<>());

    long bytes;
    private final Group group;
    private final @Nullable TermLp lp;
    private final Propagator state = propagator();
    private final long bytesATerm;
    private long lpEffort;
    private long fruitless;
    private long skipped;
    private boolean tried;

    Search(Group group, @Nullable TermLp lp) {
      this.group = group;
      this.lp = lp;
      bytesATerm = footprint.common(group);
    }

    void run() {
      List<Integer> own = group.disjuncts();
      Deque<Decision> open = new ArrayDeque<>();
      double lastEffort = state.effort() + allowedEffort();
      boolean feasible = true;
      int position = 0;
      while (true) {
        budget.check();
        if (state.effort() + lpEffort > lastEffort) {
          throw refusal(
              group, "has too large a product to search for its terms", "raise --max-terms");
        }
        while (position < own.size() && state.box().isFixed(own.get(position))) {
          position++;
        }
        feasible = feasible && passesLp();
        if (feasible && position < own.size()) {
          open.push(new Decision(position, state.mark()));
          feasible = state.restrict(own.get(position), 1, 1);
          continue;
        }
        if (feasible) {
          add(Term.of(group, state.box()));
        }
        if (open.isEmpty()) {
          return;
        }
        Decision last = open.pop();
        state.undo(last.mark);
        position = last.position;
        feasible = state.restrict(own.get(position), 0, 0);
      }
    }

    private double allowedEffort() {
      BigInteger product = group.product(program);
      if (product.compareTo(BigInteger.valueOf(maxTerms)) <= 0) {
        return POSITIVE_INFINITY;
      }
      return MAX_EFFORT
          * Math.max(1, maxTerms / TERMS_FOR_THAT_EFFORT)
          / (product.bitLength() > HOPELESS_BITS ? 10 : 1);
    }

    private boolean passesLp() {
      tried = lp != null && ++skipped >= 1L << Math.min(30, fruitless / FRUITLESS_LPS);
      if (lp == null || !tried) {
        return true;
      }
      skipped = 0;
      lpEffort += LP_EFFORT * lp.root().nonzeros();
      lp.follow(state.box());
      boolean empty = lp.solve(budget).status() == Status.INFEASIBLE;
      fruitless = empty ? 0 : fruitless + 1;
      return !empty;
    }

    private void add(Term term) {
      terms.add(term);
      if (!tried) {
        untried.add(term);
      }
      checkCount(group, terms);
      bytes += bytesATerm + footprint.own(term);
      if (!footprint.fits(bytes)) {
        throw refusal(
            group,
            "has more terms than fit in memory",
            "give Java more, as in GDP_JAVA_OPTS=-Xmx16g");
      }
    }
  }
}
