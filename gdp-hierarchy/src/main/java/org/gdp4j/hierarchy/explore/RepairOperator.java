package org.gdp4j.hierarchy.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gdp4j.transform.Steps;

/**
 * The repair step of {@link GuidedLns}. It adds groups of one kind to the given ones until the
 * limit on columns is reached. The room is the number of columns that may still be added.
 */
final class RepairOperator {
  /** The kinds of group that can be added, each of which is one neighbourhood. */
  enum Kind {
    ORDERED,
    OVERLAPPING,
    ROWS,
    CLIQUES,
    WHOLE
  }

  /**
   * A pass over seed disjunctions, or over rows, ends after this many consecutive ones without a
   * gain.
   */
  private static final int FRUITLESS_SEEDS = 4;

  private static final int FRUITLESS_ROWS = 300;

  /**
   * Estimates get up to this much relative noise before they are ranked, so that repairs differ.
   */
  private static final double NOISE = 0.3;

  private final RelaxationEvaluator evaluator;
  private final IncidenceGraph incidence;
  private final SolvedRelaxation at;
  private final long columns;
  private final Random random;
  private List<CandidateGroup> groups;
  private long room;

  /**
   * {@code at} is the relaxation with these groups, and {@code columns} the most that it may grow
   * to.
   */
  RepairOperator(
      RelaxationEvaluator evaluator,
      IncidenceGraph incidence,
      List<CandidateGroup> groups,
      SolvedRelaxation at,
      long columns,
      Random random) {
    this.evaluator = evaluator;
    this.incidence = incidence;
    this.groups = groups;
    this.at = at;
    this.columns = columns;
    this.random = random;
    room = columns - at.size().columns();
  }

  /**
   * Returns the given groups and the added ones. A grown group takes at most a share of the room.
   */
  List<CandidateGroup> fill(Kind kind, StructuralCandidates patterns, double share) {
    long most = (long) (share * room);
    switch (kind) {
      case ORDERED -> addBest(patterns.ordered());
      case OVERLAPPING -> patterns.overlapping(at).forEach(this::add);
      case ROWS -> addRows(most);
      case CLIQUES -> addCliques(most);
      case WHOLE ->
          new GreedyGroupBuilder(evaluator, incidence, at, random)
              .whole(columns)
              .ifPresent(this::add);
    }
    return groups;
  }

  /**
   * Adds global rows with the disjunctions that they link. Degenerate duals often estimate no gain
   * where there is one, so half the time a row that links more than two disjunctions is taken even
   * without an estimated gain.
   */
  private void addRows(long most) {
    boolean takeWithoutGain = random.nextBoolean();
    GreedyGroupBuilder builder = new GreedyGroupBuilder(evaluator, incidence, at, random);
    List<CandidateGroup> found = new ArrayList<>();
    int fruitless = 0;
    long size = 0;
    for (int s : shuffled(evaluator.program.statements().size())) {
      if (fruitless < FRUITLESS_ROWS && size < 4 * room) {
        Optional<CandidateGroup> grown =
            builder
                .fromRow(s, most)
                .filter(
                    c -> c.gain() > 0 || (takeWithoutGain && c.block().disjunctions().size() > 2));
        grown.ifPresent(found::add);
        size += grown.map(CandidateGroup::columns).orElse(0);
        fruitless = grown.isPresent() ? 0 : fruitless + 1;
      }
    }
    addBest(found);
  }

  /**
   * Adds cliques of disjunctions. Four times in five they avoid the disjunctions of the existing
   * groups, so that the groups form a partition.
   */
  private void addCliques(long most) {
    GreedyGroupBuilder builder = new GreedyGroupBuilder(evaluator, incidence, at, random);
    Set<Integer> taken = new HashSet<>();
    if (random.nextInt(5) > 0) {
      groups.forEach(group -> taken.addAll(group.block().disjunctions()));
    }
    int fruitless = 0;
    for (int seed : shuffled(evaluator.program.disjunctions().size())) {
      if (fruitless < FRUITLESS_SEEDS && !taken.contains(seed)) {
        Optional<CandidateGroup> added =
            builder.fromDisjunction(seed, most, c -> !taken.contains(c)).stream()
                .filter(this::add)
                .findFirst();
        added.ifPresent(group -> taken.addAll(group.block().disjunctions()));
        fruitless = added.filter(group -> group.gain() > 0).isPresent() ? 0 : fruitless + 1;
      }
    }
  }

  private List<Integer> shuffled(int count) {
    List<Integer> all = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(all, random);
    return all;
  }

  /**
   * Adds the best candidates first, ranked by gain, by gain per column, or by a random blend of the
   * two.
   */
  private void addBest(List<CandidateGroup> candidates) {
    double sizeWeight = random.nextBoolean() ? 0 : random.nextDouble();
    double spread = NOISE * Math.pow(random.nextDouble(), 2);
    candidates.stream()
        .map(
            c ->
                Map.entry(
                    c,
                    Math.log(c.gain() + Double.MIN_NORMAL)
                        - sizeWeight * Math.log1p(c.columns())
                        + spread * random.nextGaussian()))
        .sorted(Map.Entry.<CandidateGroup, Double>comparingByValue().reversed())
        .forEach(ranked -> add(ranked.getKey()));
  }

  private boolean add(CandidateGroup candidate) {
    if (candidate.columns() > columns
        || groups.stream().anyMatch(group -> group.block().contains(candidate.block()))) {
      return false;
    }
    List<CandidateGroup> more = new ArrayList<>(groups);
    more.removeIf(group -> candidate.block().contains(group.block()));
    more.add(candidate);
    long needed =
        evaluator.columns(incidence.chains(more).stream().reduce(Steps.NONE, Steps::then));
    if (needed <= columns) {
      groups = more;
      room = columns - needed;
    }
    return needed <= columns;
  }
}
