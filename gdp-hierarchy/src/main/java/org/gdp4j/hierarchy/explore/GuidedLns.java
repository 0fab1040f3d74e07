package org.gdp4j.hierarchy.explore;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.gdp4j.transform.Steps;

/**
 * Large neighbourhood search (Shaw, 1998) over sets of groups, run on each thread. A round removes
 * some groups from the best set, and a {@link RepairOperator} adds others up to a limit on columns.
 * Many groups are added at once, so groups that gain only together are found. Dual estimates choose
 * which groups to add, and only the LP with those groups decides whether they are kept.
 */
public final class GuidedLns {
  /**
   * The room is the number of columns allowed beyond the hull's. It starts at FIRST_ROOM, and is
   * multiplied by WIDENING as long as the rounds stay quick.
   */
  private static final int FIRST_ROOM = 10_000;

  private static final long WIDENING = 3;

  /** A round is expected to take this many times as long after the room is widened. */
  private static final int SLOWING = 6;

  /** The search ends after this many rounds in a row that solved nothing new. */
  private static final int PATIENCE = 100;

  private static final int REPAIRS_A_ROUND = 4;

  /** Each repair draws one of these as the largest share of the room that one group may take. */
  private static final double[] SHARES = {0.5, 0.16, 0.4, 1, 0.1, 0.25, 0.03};

  private static final List<RepairOperator.Kind> KINDS = List.of(RepairOperator.Kind.values());

  /** Solves the relaxation of some chains, each with its reason, unless it is too large. */
  public interface StepsSolver {
    Optional<SolvedRelaxation> solve(List<Steps> chains, List<String> reasons);
  }

  private record State(List<CandidateGroup> groups, SolvedRelaxation relaxation) {}

  private final RelaxationEvaluator evaluator;
  private final IncidenceGraph incidence;
  private final StructuralCandidates patterns;
  private final StepsSolver stepsSolver;
  private final long maxColumns;
  private final long maxRoom;
  private final State start;
  private final Map<Set<GroupMembers>, Optional<SolvedRelaxation>> tried =
      new ConcurrentHashMap<>();
  private final AtomicInteger rounds = new AtomicInteger();
  private final AtomicInteger idle = new AtomicInteger();
  private final NeighbourhoodScheduler scheduler = new NeighbourhoodScheduler();
  private volatile State best;

  /** The hull with the improper steps on single disjunctions, if those gained. */
  private volatile State base;

  private volatile long room;

  public GuidedLns(
      RelaxationEvaluator evaluator,
      SolvedRelaxation hull,
      long maxColumns,
      StepsSolver stepsSolver) {
    this.evaluator = evaluator;
    this.stepsSolver = stepsSolver;
    this.maxColumns = maxColumns;
    incidence = new IncidenceGraph(evaluator.program);
    patterns = new StructuralCandidates(evaluator, incidence, hull.bound());
    start = new State(List.of(), hull);
    best = start;
    base = start;
    maxRoom = maxColumns - hull.size().columns();
    room = Math.min(maxRoom, FIRST_ROOM);
  }

  /** Works until the budget is spent or nothing new turns up. */
  public void work() {
    while (idle.get() < PATIENCE) {
      evaluator.budget.check();
      int round = rounds.getAndIncrement();
      long allowed = room;
      double began = evaluator.budget.elapsed();
      int known = tried.size();
      runRound(round, allowed);
      idle.set(tried.size() > known ? 0 : idle.get() + 1);
      if (round >= KINDS.size()
          && SLOWING * (evaluator.budget.elapsed() - began) < evaluator.budget.left().seconds()
          && WIDENING * (best.relaxation.size().columns() - start.relaxation.size().columns())
              > allowed) {
        widen(allowed);
      }
    }
  }

  private synchronized void widen(long from) {
    room = Math.max(room, Math.min(maxRoom, WIDENING * from));
  }

  /**
   * Runs one round. The first rounds each try a single kind of group. After those, every sixth
   * round has less room, so that the frontier also gets small points.
   */
  private void runRound(int round, long allowed) {
    Random random = new Random(round * 0x9E3779B97F4A7C15L);
    boolean first = round < KINDS.size();
    boolean small = !first && round % 6 == 5;
    long columns =
        start.relaxation.size().columns()
            + (long) (allowed * (small ? Math.pow(0.01, random.nextDouble()) : 1));
    boolean afresh = first || small || random.nextInt(5) == 0;
    // The kinds that search for their groups are slow, so they start from what improper steps gain.
    State state =
        first && KINDS.get(round).searches() ? base : afresh ? start : destroyed(best, random);
    Set<RepairOperator.Kind> open =
        first ? EnumSet.of(KINDS.get(round)) : EnumSet.allOf(RepairOperator.Kind.class);
    for (int n = 0; n < REPAIRS_A_ROUND && !open.isEmpty(); n++) {
      RepairOperator.Kind kind = scheduler.next(open);
      double began = evaluator.budget.elapsed();
      double share = first ? SHARES[0] : SHARES[random.nextInt(SHARES.length)];
      share = !afresh && random.nextBoolean() ? 1 : share;
      State next =
          solve(
                  new RepairOperator(
                          evaluator,
                          incidence,
                          state.groups,
                          state.relaxation,
                          columns,
                          maxColumns,
                          random)
                      .fill(kind, patterns, share))
              .orElse(state);
      boolean gained = !state.relaxation.reaches(next.relaxation.bound());
      scheduler.record(
          kind,
          evaluator.budget.elapsed() - began,
          gained ? next.relaxation.bound() - state.relaxation.bound() : 0);

      if (gained || !Double.isFinite(next.relaxation.bound())) {
        state = next;
        base = first && kind == RepairOperator.Kind.SINGLES ? next : base;
      } else if (open.remove(kind) && random.nextBoolean()) {
        return;
      }
    }
  }

  /** The destroy step: removes up to two groups at random, or up to a third if there are many. */
  private State destroyed(State state, Random random) {
    List<CandidateGroup> kept = new ArrayList<>(state.groups);
    boolean full =
        10L * state.relaxation.size().columns() > 9 * (start.relaxation.size().columns() + room);
    int out = full || random.nextInt(3) == 0 ? 1 + random.nextInt(Math.max(2, kept.size() / 3)) : 0;
    for (int n = 0; n < out && !kept.isEmpty(); n++) {
      kept.remove(random.nextInt(kept.size()));
    }
    return solve(kept).orElse(start);
  }

  private Optional<State> solve(List<CandidateGroup> groups) {
    Set<GroupMembers> key = groups.stream().map(CandidateGroup::block).collect(Collectors.toSet());
    if (!tried.containsKey(key)) {
      tried.put(
          key,
          groups.isEmpty()
              ? Optional.of(start.relaxation)
              : stepsSolver.solve(
                  incidence.chains(groups), groups.stream().map(CandidateGroup::reason).toList()));
    }
    Optional<State> state =
        tried.getOrDefault(key, Optional.empty()).map(solved -> new State(groups, solved));
    state.ifPresent(this::offer);
    return state;
  }

  private synchronized void offer(State state) {
    SolvedRelaxation found = state.relaxation;
    if (found.reaches(best.relaxation.bound())
        && (!best.relaxation.reaches(found.bound())
            || found.size().columns() < best.relaxation.size().columns())) {
      best = state;
    }
  }
}
