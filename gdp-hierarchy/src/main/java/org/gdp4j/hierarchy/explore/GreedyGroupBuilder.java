package org.gdp4j.hierarchy.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gdp4j.transform.regular.Group;

/**
 * Builds candidate groups greedily, ranked by the gain that one relaxation's duals estimate. A
 * group keeps growing even while it gains nothing, since the gain often comes only with its last
 * member.
 */
final class GreedyGroupBuilder {
  /** The number of possible additions whose gain is estimated at each step. */
  private static final int TRIES = 8;

  /**
   * A clique grows by at most MAX_GROWTH steps. A model with more than MAX_WHOLE disjunctions is
   * not tried as a single group.
   */
  private static final int MAX_GROWTH = 12;

  private static final int MAX_WHOLE = 30;

  /** A larger group is preferred only if it gains this share more than a smaller one. */
  private static final double SMALL_GAIN = 1e-3;

  private final RelaxationEvaluator evaluator;
  private final IncidenceGraph incidence;
  private final SolvedRelaxation at;
  private final Random random;
  private final Map<GroupMembers, Double> gains = new HashMap<>();
  private final Map<Integer, Double> regrets = new HashMap<>();

  GreedyGroupBuilder(
      RelaxationEvaluator evaluator, IncidenceGraph incidence, SolvedRelaxation at, Random random) {
    this.evaluator = evaluator;
    this.incidence = incidence;
    this.at = at;
    this.random = random;
  }

  private Group group(GroupMembers block) {
    return evaluator
        .groups(incidence.chain(block.disjunctions(), block.statements(), Set.of()))
        .get(0);
  }

  private Optional<CandidateGroup> estimate(GroupMembers block, long most, String kind) {
    Group group = group(block);
    int columns = evaluator.roughColumns(group, most);
    if (columns > most) {
      return Optional.empty();
    }
    double gain = gains.computeIfAbsent(block, b -> evaluator.gain(at, group));
    return Optional.of(
        new CandidateGroup(block, gain, columns, kind + "; " + Explanations.gain(gain)));
  }

  /**
   * Returns a global row with all the disjunctions that share a column with it. If those are too
   * many, it takes the ones with the least regret.
   */
  Optional<CandidateGroup> fromRow(int statement, long most) {
    List<Integer> tied = new ArrayList<>(incidence.disjunctionsNear(List.of(), List.of(statement)));
    Collections.shuffle(tied, random);
    if (tied.stream().noneMatch(this::isFractional)) {
      return Optional.empty();
    }
    IntFunction<GroupMembers> first =
        n -> incidence.withInnerRows(GroupMembers.of(tied.subList(0, n), List.of(statement)));
    String row = Explanations.row(evaluator.program.statements().get(statement));
    if (evaluator.roughColumns(group(first.apply(tied.size())), most) <= most) {
      return estimate(
          first.apply(tied.size()), most, row + " with all the disjunctions that it ties");
    }
    Map<Integer, Double> rank = new HashMap<>();
    tied.forEach(c -> rank.put(c, regret(c) * Math.exp(0.3 * random.nextGaussian())));
    tied.sort(Comparator.comparingDouble(c -> rank.getOrDefault(c, 0.0)));
    int size = 0;
    while (size + 1 < tied.size()
        && evaluator.roughColumns(group(first.apply(size + 1)), most) <= most) {
      size++;
    }
    return size == 0
        ? Optional.empty()
        : estimate(
            first.apply(size),
            most,
            "%s with %d of the %d disjunctions that it ties".formatted(row, size, tied.size()));
  }

  private boolean isFractional(int disjunction) {
    return at.multipliers().isFractional(evaluator.program.disjunctions().get(disjunction));
  }

  /**
   * Returns a disjunction's regret: how much worse its second-best disjunct is than its best, at
   * the present duals. It is 0 if the disjunction is fractional.
   */
  private double regret(int position) {
    return regrets.computeIfAbsent(
        position,
        c ->
            isFractional(c)
                ? 0
                : evaluator.regret(at, group(GroupMembers.of(List.of(c), List.of()))));
  }

  /**
   * Returns a sequence of growing cliques around a disjunction, with the best one first. Only the
   * disjunctions that {@code free} accepts are chosen to extend a clique.
   */
  List<CandidateGroup> fromDisjunction(int seed, long most, IntPredicate free) {
    List<CandidateGroup> grown = new ArrayList<>();
    boolean withRows = random.nextInt(3) == 0;
    Optional<CandidateGroup> next =
        larger(GroupMembers.of(List.of(seed), List.of()), most, free, withRows);
    for (;
        next.isPresent() && grown.size() < MAX_GROWTH;
        next = larger(next.get().block(), most, free, withRows)) {
      boolean needless =
          !grown.isEmpty()
              && grown.get(0).gain() > 0
              && next.get().gain() <= (1 + SMALL_GAIN) * grown.get(0).gain();
      grown.add(needless ? grown.size() : 0, next.get());
    }
    return grown;
  }

  private Optional<CandidateGroup> larger(
      GroupMembers block, long most, IntPredicate free, boolean withRows) {
    List<GroupMembers> ways = new ArrayList<>();
    incidence.disjunctionsNear(block.disjunctions(), block.statements()).stream()
        .filter(free::test)
        .forEach(c -> ways.add(block.with(List.of(c), List.of())));
    if (withRows || ways.isEmpty()) {
      incidence
          .statementsNear(block.disjunctions(), block.statements())
          .forEach(s -> ways.add(block.with(List.of(), List.of(s))));
    }
    Collections.shuffle(ways, random);
    return ways.stream()
        .limit(TRIES)
        .map(incidence::closed)
        .distinct()
        .map(larger -> estimate(larger, most, "disjunctions and rows on shared variables"))
        .takeWhile(Optional::isPresent)
        .flatMap(Optional::stream)
        .max(Comparator.comparingDouble(CandidateGroup::gain));
  }

  /** Returns all disjunctions with all rows, if the model is that small. */
  Optional<CandidateGroup> whole(long most) {
    GroupMembers all =
        GroupMembers.of(
            IntStream.range(0, evaluator.program.disjunctions().size()).boxed().toList(),
            IntStream.range(0, evaluator.program.statements().size()).boxed().toList());
    return all.disjunctions().isEmpty() || all.disjunctions().size() > MAX_WHOLE
        ? Optional.empty()
        : estimate(all, most, "the whole model");
  }
}
