package org.gdp4j.hierarchy.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.program.Program;

/**
 * The small groups that gain only all together: each disjunction with the short rows around it, and
 * each few disjunctions that such rows join into a chain, as the periods of a plan.
 */
final class Neighbourhoods {
  /** A disjunction that rows link to more others than this is in no chain. */
  private static final int MAX_LINKS = 2;

  private final IncidenceGraph incidence;
  private final List<Integer> open = new ArrayList<>();
  private final Map<Integer, List<Integer>> links = new HashMap<>();

  Neighbourhoods(Program program, Bounds bounds, IncidenceGraph incidence) {
    this.incidence = incidence;
    for (IndexedDisjunction disjunction : program.disjunctions()) {
      if (disjunction.disjuncts().stream().filter(j -> bounds.upper(j) > 0).count() > 1) {
        open.add(incidence.position(disjunction));
      }
    }
  }

  /** Returns each disjunction with its own rows: an improper step. */
  List<CandidateGroup> singles() {
    return candidates(open.stream().map(List::of), "a disjunction with the short rows around it");
  }

  /** Returns each run of so many disjunctions along a chain, with their rows. */
  List<CandidateGroup> runs(int length) {
    Stream<List<Integer>> runs = open.stream().map(List::of);
    for (int n = 1; n < length; n++) {
      runs = runs.flatMap(this::longer);
    }
    return candidates(runs, length + " disjunctions along a chain of rows, with those rows");
  }

  private Stream<List<Integer>> longer(List<Integer> run) {
    return linked(run.get(run.size() - 1)).stream()
        .filter(next -> !run.contains(next))
        .map(next -> Stream.concat(run.stream(), Stream.of(next)).toList());
  }

  private synchronized List<Integer> linked(int disjunction) {
    return links.computeIfAbsent(
        disjunction,
        c -> {
          List<Integer> near = incidence.disjunctionsLinkedTo(c);
          return near.size() <= MAX_LINKS ? near : List.of();
        });
  }

  private List<CandidateGroup> candidates(Stream<List<Integer>> sets, String reason) {
    return sets.map(set -> GroupMembers.of(set, List.of()))
        .distinct()
        .map(incidence::withOwnRows)
        .filter(block -> !block.statements().isEmpty())
        .map(block -> new CandidateGroup(block, 0, 0, reason))
        .toList();
  }
}
