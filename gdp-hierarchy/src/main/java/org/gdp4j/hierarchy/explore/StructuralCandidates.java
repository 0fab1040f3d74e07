package org.gdp4j.hierarchy.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.lp.ConflictSets;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.scheduling.Task;
import org.gdp4j.transform.scheduling.UnaryResource;
import org.gdp4j.transform.scheduling.UnaryResources;
import org.jspecify.annotations.Nullable;

/** The candidates that follow from a model's structure, whatever the relaxation. */
final class StructuralCandidates {
  /** A group of n ordered tasks has n! terms, and 8! of them make too large an LP. */
  private static final int MAX_TASKS = 7;

  /**
   * At most SETS_A_SIZE sets of tasks of each size are kept, from at most MAX_ORDERINGS unary
   * resources.
   */
  private static final int SETS_A_SIZE = 12;

  private static final int MAX_ORDERINGS = 40;

  /** Blocks of this many tasks gained most in 15 s on one machine with weighted tardiness. */
  private static final int BLOCK = 5;

  private static final int CONFLICT_PASSES = 2;
  private static final int MAX_CONFLICT_TERMS = 128;
  private final RelaxationEvaluator evaluator;
  private final IncidenceGraph incidence;
  private final List<CandidateGroup> ordered = new ArrayList<>();
  private final List<CandidateGroup> neighboursInTime = new ArrayList<>();
  private final Neighbourhoods neighbourhoods;
  private final @Nullable ConflictSets conflictSets;
  private final List<Row> conflicts;
  private final Map<Row, Integer> statementOf = new HashMap<>();

  StructuralCandidates(RelaxationEvaluator evaluator, IncidenceGraph incidence, double hullBound) {
    this.evaluator = evaluator;
    this.incidence = incidence;
    neighbourhoods = new Neighbourhoods(evaluator.program, evaluator.box, incidence);
    conflictSets =
        ConflictSets.of(evaluator.program, evaluator.box, evaluator.smallLpSolver).orElse(null);
    conflicts = new ConflictCliques(evaluator.program, evaluator.box, evaluator.budget).rows();
    for (int s = 0; s < evaluator.program.statements().size(); s++) {
      for (Row row : evaluator.program.statements().get(s).rows()) {
        statementOf.put(row, s);
      }
    }
    UnaryResources orderings =
        new UnaryResources(evaluator.program, evaluator.box, evaluator.budget::check);
    orderings.all().stream()
        .limit(MAX_ORDERINGS)
        .filter(all -> !Double.isFinite(all.end()))
        .flatMap(all -> all.blocks(BLOCK))
        .map(
            set ->
                GroupMembers.of(
                    set.disjunctions().stream().map(incidence::position).toList(), List.of()))
        .map(incidence::withOwnRows)
        .forEach(
            block ->
                neighboursInTime.add(
                    new CandidateGroup(
                        block,
                        0,
                        0,
                        "tasks of one machine with similar release dates, with their own rows")));
    for (int n = 2; n <= MAX_TASKS; n++) {
      int size = n;
      Set<Set<Task>> seen = new HashSet<>();
      orderings.all().stream()
          .limit(MAX_ORDERINGS)
          .flatMap(all -> all.subsets(size))
          .filter(
              set ->
                  set.tasks().size() == size
                      && Double.isFinite(set.end())
                      && seen.add(Set.copyOf(set.tasks())))
          .sorted(Comparator.comparingDouble(set -> -set.end()))
          .limit(SETS_A_SIZE)
          .forEach(set -> add(set, orderings.bound(set.end()), hullBound));
    }
  }

  private void add(UnaryResource set, double bound, double hullBound) {
    if (bound > hullBound) {
      GroupMembers block =
          incidence.withInnerRows(
              GroupMembers.of(
                  set.disjunctions().stream().map(incidence::position).toList(),
                  set.ties().stream().map(statementOf::get).toList()));
      int terms = IntStream.rangeClosed(1, set.tasks().size()).reduce(1, (a, b) -> a * b);
      ordered.add(
          new CandidateGroup(
              block,
              Double.isFinite(hullBound) ? bound - hullBound : 1,
              terms * set.tasks().size(),
              "%d variables that must be put in order, with their rows to the objective; alone they prove %s"
                  .formatted(
                      set.tasks().size(), Explanations.number(evaluator.program.sign() * bound))));
    }
  }

  /**
   * Returns blocks of tasks that no rows tie to one variable of the objective, such as a makespan.
   */
  List<CandidateGroup> neighboursInTime() {
    return Collections.unmodifiableList(neighboursInTime);
  }

  Neighbourhoods neighbourhoods() {
    return neighbourhoods;
  }

  /** Returns sets of tasks that cannot overlap, each of which alone raises the hull's bound. */
  List<CandidateGroup> ordered() {
    return Collections.unmodifiableList(ordered);
  }

  private double[] point(SolvedRelaxation at) {
    return IntStream.range(0, evaluator.program.columns()).mapToDouble(at::value).toArray();
  }

  /**
   * Returns disjunctions whose disjuncts a relaxation nearly takes, though they cannot all hold.
   */
  List<CandidateGroup> conflicting(SolvedRelaxation at) {
    if (conflictSets == null) {
      return List.of();
    }
    return conflictSets.violated(point(at), CONFLICT_PASSES, evaluator.budget, work -> {}).stream()
        .map(
            set ->
                set.stream()
                    .map(evaluator.program::disjunctionOf)
                    .map(incidence::position)
                    .toList())
        .map(disjunctions -> incidence.withInnerRows(GroupMembers.of(disjunctions, List.of())))
        .distinct()
        .filter(block -> block.disjunctions().size() > 1 && terms(block) <= MAX_CONFLICT_TERMS)
        .map(
            block ->
                new CandidateGroup(
                    block, 0, 0, "the relaxation took disjuncts of theirs that cannot all hold"))
        .toList();
  }

  private double terms(GroupMembers block) {
    return block.disjunctions().stream()
        .mapToDouble(c -> evaluator.program.disjunctions().get(c).disjuncts().size())
        .reduce(1, (a, b) -> a * b);
  }

  /**
   * Returns the pairs of disjunctions whose conflict row is violated by a relaxation's solution.
   */
  List<CandidateGroup> overlapping(SolvedRelaxation at) {
    double[] point = point(at);
    return conflicts.stream()
        .filter(row -> row.activity(point) > row.upper() + Tolerances.FEASIBILITY)
        .map(
            row ->
                row.columns()
                    .mapToObj(evaluator.program::disjunctionOf)
                    .map(incidence::position)
                    .toList())
        .map(disjunctions -> incidence.withInnerRows(GroupMembers.of(disjunctions, List.of())))
        .distinct()
        .map(
            block ->
                new CandidateGroup(
                    block,
                    0,
                    0,
                    "their disjuncts exclude each other, and the relaxation took both"))
        .toList();
  }
}
