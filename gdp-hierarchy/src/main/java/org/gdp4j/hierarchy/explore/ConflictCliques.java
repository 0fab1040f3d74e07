package org.gdp4j.hierarchy.explore;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.presolve.Probing;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;

/**
 * Clique inequalities of the conflict graph (Atamtürk, Nemhauser and Savelsbergh, 2000), found by
 * {@link Probing} each disjunct. If a disjunct y rules out the disjuncts k of another disjunction,
 * then y + Σ y_k ≤ 1. The hull of the two disjunctions together implies that row, and their
 * separate hulls do not.
 */
final class ConflictCliques {
  /** Probing is quadratic at worst, so it stops at this {@link Propagator#effort}. */
  private static final long MAX_EFFORT = 3_000_000;

  /** The most rows for each disjunct of the model. */
  private static final int MAX_ROWS = 2;

  private final Program program;
  private final Propagator state;
  private final Propagator logic;
  private final Set<Set<Integer>> cliques = new LinkedHashSet<>();

  ConflictCliques(Program program, Box box, Budget budget) {
    this.program = program;
    state = new Propagator(program, box, PruningLevel.FULL);
    logic = new Propagator(program, box, PruningLevel.LOGIC);
    boolean feasible = state.propagate() && logic.propagate();
    long lastEffort = state.effort() + MAX_EFFORT;
    for (int j : program.disjuncts().toArray()) {
      if (feasible && !state.box().isFixed(j) && state.effort() < lastEffort) {
        budget.check();
        feasible = Probing.probe(j, state, mark -> addConflicts(j, mark));
      }
    }
  }

  /**
   * Collects what a disjunct has ruled out since a mark, and returns whether the logic allows it.
   */
  private boolean addConflicts(int disjunct, int mark) {
    int logicMark = logic.mark();
    boolean possible = logic.restrict(disjunct, 1, 1);
    if (possible) {
      // Conflicts that follow from the logic alone are already rows of the model.
      state
          .narrowedSince(mark)
          .filter(
              k -> program.isDisjunct(k) && state.box().upper(k) == 0 && logic.box().upper(k) > 0)
          .mapToObj(program::disjunctionOf)
          .distinct()
          .filter(other -> other.exclusive() && !other.disjuncts().contains(disjunct))
          .forEach(other -> add(disjunct, other));
    }
    logic.undo(logicMark);
    return possible;
  }

  private void add(int disjunct, IndexedDisjunction other) {
    Set<Integer> clique = new TreeSet<>(List.of(disjunct));
    other.disjuncts().stream().filter(k -> state.box().upper(k) == 0).forEach(clique::add);
    cliques.add(clique);
  }

  /** Returns the rows, without those that a longer one contains. */
  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    Set<List<Integer>> covered = new HashSet<>();
    long most = MAX_ROWS * program.disjuncts().count();
    for (Set<Integer> clique :
        cliques.stream().sorted(Comparator.comparingInt(c -> -c.size())).toList()) {
      Map<Integer, Double> terms = new TreeMap<>();
      clique.stream().filter(j -> state.box().upper(j) > 0).forEach(j -> terms.put(j, 1.0));
      List<List<Integer>> pairs =
          terms.keySet().stream()
              .flatMap(j -> terms.keySet().stream().filter(k -> k > j).map(k -> List.of(j, k)))
              .toList();
      if (rows.size() < most && covered.addAll(pairs)) {
        rows.add(Row.of("conflict" + (rows.size() + 1), terms, NEGATIVE_INFINITY, 1));
      }
    }
    return rows;
  }
}
