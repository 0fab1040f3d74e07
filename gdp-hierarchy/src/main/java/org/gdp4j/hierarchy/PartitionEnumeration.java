package org.gdp4j.hierarchy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gdp4j.hierarchy.explore.IncidenceGraph;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.transform.program.Program;

/** Tries each partition of the disjunctions, with each set of global rows inside every group. */
final class PartitionEnumeration {
  private static final int MAX_FORMS = 20_000;

  private PartitionEnumeration() {}

  static void explore(Search search) {
    Program program = search.program;
    int rows = program.statements().size();
    List<List<List<Integer>>> partitions = List.of(List.of());
    for (int c = 0; c < program.disjunctions().size(); c++) {
      int disjunction = c;
      partitions =
          partitions.stream().flatMap(partition -> placed(partition, disjunction)).toList();
      if (partitions.size() * Math.pow(2, rows) > MAX_FORMS) {
        throw new InvalidInputException(
            "%d disjunctions and %d global rows and propositions give more than %d forms; use the strategy guided"
                .formatted(program.disjunctions().size(), rows, MAX_FORMS));
      }
    }
    List<List<List<Integer>>> all = partitions;
    IncidenceGraph incidence = new IncidenceGraph(program);
    search.inParallel(
        program.disjunctions().isEmpty() ? 0 : all.size() << rows,
        n -> {
          List<Integer> inside =
              IntStream.range(0, rows)
                  .filter(s -> (((n / all.size()) >> s) & 1) == 1)
                  .boxed()
                  .toList();
          search.evaluate(
              all.get(n % all.size()).stream()
                  .filter(group -> group.size() + inside.size() > 1)
                  .map(
                      group ->
                          new Join(
                              incidence.chain(group, inside, Set.of()),
                              "the best of the partitions that were tried"))
                  .toList());
        });
  }

  /** Returns a partition with one more disjunction, in each of its groups or in a new one. */
  private static Stream<List<List<Integer>>> placed(
      List<List<Integer>> partition, int disjunction) {
    return IntStream.rangeClosed(0, partition.size())
        .mapToObj(
            g -> {
              List<List<Integer>> larger = new ArrayList<>(partition);
              List<Integer> group = g < partition.size() ? larger.remove(g) : List.of();
              larger.add(g, Stream.concat(group.stream(), Stream.of(disjunction)).toList());
              return larger;
            });
  }
}
