package org.gdp4j.transform.search;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.gdp4j.model.Solution;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.formulation.Plan;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Counts;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Work;
import org.gdp4j.transform.spi.Node;
import org.gdp4j.transform.spi.Split;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on the disjunctions themselves, after Lee and Grossmann (2000). It dives, and
 * when a dive ends it resumes at the open node of least bound. Each node is propagated first, and
 * then solved as a warm LP in which the disjuncts fixed to true have their rows as written.
 */
public final class BranchAndBound {
  /**
   * Splitting integers with wide or no bounds need never end (2 m - 2 n = 1). After this many
   * splits of ranges longer than this, only Booleans are split, and the MILP solver is given the
   * rest.
   */
  private static final int MAX_OPEN_SPLITS = 200;

  /** Its parent with one column narrowed. Compared by identity. */
  private static final class TreeNode {
    final @Nullable TreeNode parent;
    final int depth;
    final int column;
    final double lower;
    final double upper;
    final double bound;

    /** The propagator's state before this node's change, while it is on the current path. */
    int mark;

    TreeNode(@Nullable TreeNode parent, int column, double lower, double upper, double bound) {
      this.parent = parent;
      depth = parent == null ? 0 : parent.depth + 1;
      this.column = column;
      this.lower = lower;
      this.upper = upper;
      this.bound = bound;
    }
  }

  private final Program program;
  private final NodeLp lp;
  private final Incumbent incumbent;
  private final Budget budget;
  private final FixAndSolve fixAndSolve;
  private final Propagator state;
  private final FallbackSplits fallback;
  private final NodeCallbacks callbacks;
  private final List<TreeNode> path = new ArrayList<>();
  private final PriorityQueue<TreeNode> open =
      new PriorityQueue<>(
          Comparator.<TreeNode>comparingDouble(n -> n.bound).thenComparingInt(n -> -n.depth));

  /** The least bound of the nodes that were closed while they might still hold a solution. */
  private double closed = POSITIVE_INFINITY;

  /** The bound of each setting of the Booleans that the MILP solver has been given. */
  private final Map<BitSet, Double> finished = new HashMap<>();

  private double cutoff = POSITIVE_INFINITY;
  private int openSplits;

  private BranchAndBound(SolveContext context, NodeLp lp) {
    this.lp = lp;
    program = context.model();
    incumbent = context.incumbent();
    budget = context.budget();
    fixAndSolve = context.fixAndSolve();
    state = new Propagator(program, context.problem().plan().box(), PruningLevel.FULL);
    fallback = new FallbackSplits(program, state.box());
    callbacks = new NodeCallbacks(context);
  }

  /** Builds the LP of a problem's tree, and does some work with that tree. */
  public static void with(SolveContext context, Consumer<BranchAndBound> work) {
    SearchProblem problem = context.problem();
    Plan plan = problem.plan();
    try (NodeLp lp = NodeLp.of(plan, problem.solver(), context.budget())) {
      problem.nodeLpListener().accept(lp.formulation());
      work.accept(new BranchAndBound(context, lp));
    }
  }

  /**
   * Gives a MILP's bound, or with infinity its "infeasible", a second opinion. It stands unless the
   * first nodes hold a solution below it, in which case the search goes on to its end.
   */
  void confirm(double claimed, int nodes) {
    boolean infeasible = claimed == POSITIVE_INFINITY;
    try {
      run(n -> n < nodes || incumbent.refutes(claimed), Counts.CHECK_NODES);
    } catch (Budget.Spent e) {
      incumbent.accept(infeasible ? NEGATIVE_INFINITY : claimed);
      throw e;
    }
    if (!incumbent.accept(claimed)) {
      incumbent.note(
          "the MILP's %s was false; went on by branching on the disjunctions"
              .formatted(infeasible ? "\"infeasible\"" : "bound"));
    }
  }

  /** Searches until there is a solution, for at most this many nodes. */
  void findSolution(long nodes) {
    run(n -> n < nodes && incumbent.best().isEmpty(), Counts.NODES);
  }

  /** Searches until the incumbent is settled or no node is left, for at most this many nodes. */
  public void run(long nodes) {
    run(n -> n < nodes, Counts.NODES);
  }

  private void run(LongPredicate goOn, String countedAs) {
    TreeNode node = new TreeNode(null, Program.NONE, 0, 0, NEGATIVE_INFINITY);
    for (long n = 0; node != null && !incumbent.isSettled() && goOn.test(n); n++) {
      budget.spend(Work.ofWarmLp(lp.formulation().milp()));
      budget.counts().add(countedAs, 1);
      fixAndSolve.adoptPreview();
      TreeNode child = search(node);
      node = child == null ? open.poll() : child;
      double bound = Math.min(closed, Math.min(boundOf(node), boundOf(open.peek())));
      incumbent.raiseBound(bound);
      budget.turn().bounded(bound);
    }
  }

  private static double boundOf(@Nullable TreeNode node) {
    return node == null ? POSITIVE_INFINITY : node.bound;
  }

  /** Closes a node, or splits it and returns the child to dive into. */
  private @Nullable TreeNode search(TreeNode node) {
    if (incumbent.rulesOut(node.bound)) {
      return close(node.bound);
    }
    if (!moveTo(node)) {
      return null;
    }
    Outcome outcome = lp.solve(state.box(), budget);
    if (outcome.status() == Status.UNKNOWN || lacksOnlyProof(outcome)) {
      outcome = lp.settle(outcome, budget);
    }
    if (outcome.status() == Status.INFEASIBLE) {
      return null;
    }
    if (outcome.status() == Status.UNBOUNDED) {
      return splitOrFinish(node, node.bound, lp.ray().flatMap(fallback::alongRay));
    }
    if (outcome.status() != Status.OPTIMAL) {
      return splitOrFinish(
          node, node.bound, fallback.anyBoolean().or(() -> fallback.halfOfRange(MAX_OPEN_SPLITS)));
    }
    double bound = Math.max(node.bound, incumbent.boundOf(outcome));
    if (incumbent.rulesOut(bound)) {
      return close(bound);
    }
    double[] point = lp.values();
    Optional<Split> split = examine(new SolvedNode(program, state.box(), point, bound, node.depth));
    if (incumbent.rulesOut(bound)) {
      return close(bound);
    }
    if (openSplits >= MAX_OPEN_SPLITS) {
      return splitOrFinish(node, bound, split.filter(s -> s.column() >= program.variables()));
    }
    return splitOrFinish(
        node, bound, split.or(fallback::anyBoolean).or(() -> fallback.anyInteger(point)));
  }

  /** Returns whether the solver's value would close the node, though the proved one does not. */
  private boolean lacksOnlyProof(Outcome outcome) {
    return outcome.status() == Status.OPTIMAL
        && incumbent.rulesOut(program.sign() * outcome.objective())
        && !incumbent.rulesOut(incumbent.boundOf(outcome));
  }

  /** Runs the heuristics and asks the rules. A point that no rule splits may be a solution. */
  private Optional<Split> examine(Node node) {
    callbacks.runHeuristics(node);
    Optional<Split> split = callbacks.split(node);
    if (split.isEmpty()) {
      Solution own = program.solution(node.point());
      if (incumbent.isBetter(own)) {
        fixAndSolve.polish(own);
      }
    }
    return split;
  }

  private @Nullable TreeNode splitOrFinish(TreeNode node, double bound, Optional<Split> wanted) {
    Split split = wanted.or(fallback::anyBoolean).orElse(null);
    if (split == null && fallback.isLeaf()) {
      double[] point = new double[program.columns()];
      Arrays.setAll(point, j -> program.isInteger(j) ? state.box().lower(j) : 0);
      return close(Math.max(bound, fixAndSolve.finish(program.solution(point), true)));
    }
    if (split == null) {
      BitSet chosen = new BitSet();
      program.booleans().forEach(j -> chosen.set(j, state.box().lower(j) == 1));
      return close(Math.max(bound, finished.computeIfAbsent(chosen, this::finish)));
    }
    int j = split.column();
    openSplits += state.box().upper(j) - state.box().lower(j) > MAX_OPEN_SPLITS ? 1 : 0;
    TreeNode down = new TreeNode(node, j, NEGATIVE_INFINITY, split.at(), bound);
    TreeNode up = new TreeNode(node, j, split.at() + 1, POSITIVE_INFINITY, bound);
    open.add(split.upFirst() ? down : up);
    return split.upFirst() ? up : down;
  }

  private double finish(BitSet chosen) {
    double[] point = new double[program.columns()];
    chosen.stream().forEach(j -> point[j] = 1);
    return fixAndSolve.finish(program.solution(point), false);
  }

  private @Nullable TreeNode close(double bound) {
    closed = Math.min(closed, bound);
    return null;
  }

  /**
   * Brings the propagator to a node by way of their common ancestor; false if the node is empty.
   */
  private boolean moveTo(TreeNode target) {
    Deque<TreeNode> descent = new ArrayDeque<>();
    for (TreeNode n = target;
        n != null && !(n.depth < path.size() && path.get(n.depth) == n);
        n = n.parent) {
      descent.push(n);
    }
    int shared = descent.element().depth;
    if (shared < path.size()) {
      state.undo(path.get(shared).mark);
      path.subList(shared, path.size()).clear();
    }
    for (TreeNode n : descent) {
      n.mark = state.mark();
      path.add(n);
      if (incumbent.value() < cutoff) {
        cutoff = incumbent.value();
        state.cutOff(cutoff);
      }
      if (!(n.parent == null ? state.propagate() : state.restrict(n.column, n.lower, n.upper))) {
        state.undo(path.remove(path.size() - 1).mark);
        return false;
      }
    }
    return true;
  }
}
