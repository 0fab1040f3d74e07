package org.gdp4j.hierarchy.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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
    SINGLES,
    CHAINS,
    ORDERED,
    OVERLAPPING,
    CONFLICTS,
    ROWS,
    CLIQUES,
    WHOLE;

    /** Returns whether it finds its groups by estimating the gain of many. */
    boolean searches() {
      return this == ROWS || this == CLIQUES;
    }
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

  /** Groups that gain only all together may take this many times the columns. */
  private static final int TOGETHER = 2;

  private static final int LONGEST_RUN = 4;

  private final RelaxationEvaluator evaluator;
  private final IncidenceGraph incidence;
  private final SolvedRelaxation at;
  private final long columns;
  private final long mostColumns;
  private final Random random;
  private List<CandidateGroup> groups;
  private long room;

  /**
   * {@code at} is the relaxation with these groups, and {@code columns} the most that it should
   * grow to. {@code mostColumns} is the limit of the whole search.
   */
  RepairOperator(
      RelaxationEvaluator evaluator,
      IncidenceGraph incidence,
      List<CandidateGroup> groups,
      SolvedRelaxation at,
      long columns,
      long mostColumns,
      Random random) {
    this.evaluator = evaluator;
    this.incidence = incidence;
    this.groups = groups;
    this.at = at;
    this.columns = columns;
    this.mostColumns = mostColumns;
    this.random = random;
    room = Math.max(0, columns - at.size().columns());
  }

  /**
   * Returns the given groups and the added ones. A grown group takes at most a share of the room.
   */
  List<CandidateGroup> fill(Kind kind, StructuralCandidates patterns, double share) {
    long most = (long) (share * room);
    switch (kind) {
      case SINGLES -> addTogether(patterns.neighbourhoods().singles());
      case CHAINS -> addChains(patterns.neighbourhoods());
      case ORDERED -> addOrdered(patterns);
      case OVERLAPPING -> patterns.overlapping(at).forEach(this::add);
      case CONFLICTS -> addTogether(patterns.conflicting(at));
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
   * Adds cliques of disjunctions. Four times in five they avoid the disjunctions that the existing
   * groups join, so that the groups form a partition.
   */
  private void addCliques(long most) {
    GreedyGroupBuilder builder = new GreedyGroupBuilder(evaluator, incidence, at, random);
    Set<Integer> taken = new HashSet<>();
    if (random.nextInt(5) > 0) {
      groups.stream()
          .map(group -> group.block().disjunctions())
          .filter(members -> members.size() > 1)
          .forEach(taken::addAll);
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

  /** The gain of a set of tasks is sure, so the best one that fits comes first, and alone. */
  private void addOrdered(StructuralCandidates patterns) {
    boolean added =
        groups.isEmpty()
            && patterns.ordered().stream()
                .sorted(Comparator.comparingDouble(CandidateGroup::gain).reversed())
                .anyMatch(this::add);
    if (!added) {
      addBest(patterns.ordered());
      addTogether(patterns.neighboursInTime());
    }
  }

  /** Adds the shortest runs along chains that the groups do not hold yet. */
  private void addChains(Neighbourhoods neighbourhoods) {
    List<CandidateGroup> before = groups;
    for (int length = 2; length <= LONGEST_RUN && groups.equals(before); length++) {
      addTogether(neighbourhoods.runs(length));
    }
  }

  /** Adds all the candidates at once if they fit, and otherwise the first half, and so on. */
  private void addTogether(List<CandidateGroup> candidates) {
    List<CandidateGroup> fresh = candidates.stream().filter(one -> !isHeld(one)).toList();
    while (!fresh.isEmpty() && !add(fresh, Math.min(mostColumns, TOGETHER * columns))) {
      fresh = fresh.subList(0, fresh.size() / 2);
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
    return candidate.columns() <= columns && !isHeld(candidate) && add(List.of(candidate), columns);
  }

  private boolean isHeld(CandidateGroup candidate) {
    return groups.stream().anyMatch(group -> group.block().contains(candidate.block()));
  }

  private boolean add(List<CandidateGroup> added, long limit) {
    List<CandidateGroup> more = new ArrayList<>(groups);
    more.removeIf(group -> added.stream().anyMatch(one -> one.block().contains(group.block())));
    more.addAll(added);
    long needed =
        evaluator.columns(incidence.chains(more).stream().reduce(Steps.NONE, Steps::then));
    if (needed <= limit) {
      groups = more;
      room = Math.max(0, columns - needed);
    }
    return needed <= limit;
  }
}
