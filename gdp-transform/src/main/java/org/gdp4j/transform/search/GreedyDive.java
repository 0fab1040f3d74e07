package org.gdp4j.transform.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;

/**
 * A dive by propagation alone, which never backtracks. Its guide is the corner of the current
 * bounds that the objective prefers, which in a schedule is the earliest starts. The variables are
 * taken one by one, and each is set against all before it, so this adds jobs to a schedule or
 * rectangles to a strip.
 */
public final class GreedyDive {
  /** It gives up after so much propagation for each disjunction, which keeps it about linear. */
  private static final long MAX_EFFORT = 3_000;

  private final SolveContext context;
  private final Program program;
  private final Decisions decisions;
  private final Propagator state;
  private final Box box;

  /** Whether a variable without a cost is taken to be best at its upper bound. */
  private final boolean upwards;

  public GreedyDive(SolveContext context) {
    this.context = context;
    program = context.model();
    decisions = new Decisions(program, context.problem().plan().box(), context.budget());
    state = decisions.state().lazily();
    box = state.box();
    double pull = IntStream.range(0, program.variables()).mapToDouble(program::cost).sum();
    upwards = program.sign() * pull < 0;
  }

  /**
   * Dives, and offers the best point of the choices made. First each variable stays where it was
   * put, as in a serial schedule-generation scheme, which is quick. If that fails, later ones may
   * push it.
   */
  public void run() {
    if (state.propagate()) {
      Collection<List<IndexedDisjunction>> stages = stages();
      int mark = state.mark();
      if (!dive(stages, this::place)) {
        state.undo(mark);
        dive(stages, this::decide);
      }
    }
  }

  private boolean dive(
      Collection<List<IndexedDisjunction>> stages, Predicate<List<IndexedDisjunction>> step) {
    long most = state.effort() + MAX_EFFORT * (100 + program.disjunctions().size());
    if (stages.stream().allMatch(stage -> state.effort() < most && step.test(stage))
        && Arrays.stream(decisions.openColumns().toArray())
            .allMatch(j -> decisions.decide(j, this::corner))) {
      context.complete(decisions.point());
    }
    return context.incumbent().best().isPresent();
  }

  private boolean decide(List<IndexedDisjunction> stage) {
    return stage.stream().allMatch(disjunction -> decisions.decide(disjunction, this::corner));
  }

  /** Moves the stage's variables until none of its disjunctions is broken, and fixes them there. */
  private boolean place(List<IndexedDisjunction> stage) {
    for (boolean moved = true; moved; ) {
      moved = false;
      for (IndexedDisjunction disjunction : stage) {
        if (decisions.isOpen(disjunction) && !decisions.fits(disjunction, this::corner)) {
          if (!decisions.decide(disjunction, this::corner)) {
            return false;
          }
          moved = true;
        }
      }
    }
    return Arrays.stream(stage.stream().flatMapToInt(program::variablesOf).toArray())
            .allMatch(j -> box.isFixed(j) || decisions.attempt(j, corner(j), corner(j)))
        && decide(stage);
  }

  private double corner(int column) {
    double cost = program.sign() * program.cost(column);
    boolean up = cost == 0 ? upwards && column < program.variables() : cost < 0;
    double preferred = up ? box.upper(column) : box.lower(column);
    return Double.isFinite(preferred)
        ? preferred
        : Math.max(box.lower(column), Math.min(box.upper(column), 0));
  }

  /**
   * Groups the disjunctions by the last of their variables, the earliest variables coming first.
   */
  private Collection<List<IndexedDisjunction>> stages() {
    int[] rank = new int[program.variables()];
    List<Integer> sorted =
        IntStream.range(0, rank.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> (upwards ? -1 : 1) * corner(j)))
            .toList();
    for (int place = 0; place < rank.length; place++) {
      rank[sorted.get(place)] = place;
    }
    int[] stageOf = new int[program.columns()];
    Map<Integer, List<IndexedDisjunction>> stages = new TreeMap<>();
    for (IndexedDisjunction disjunction : program.disjunctions()) {
      int parent = disjunction.parent() == Program.NONE ? 0 : stageOf[disjunction.parent()];
      int stage = program.variablesOf(disjunction).map(j -> rank[j]).reduce(parent, Math::max);
      disjunction.disjuncts().forEach(j -> stageOf[j] = stage);
      stages.computeIfAbsent(stage, any -> new ArrayList<>()).add(disjunction);
    }
    return stages.values();
  }
}
