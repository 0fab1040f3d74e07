package org.gdp4j.transform.symmetry;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Seeks a symmetry by individualisation and refinement (McKay, 1981), and stops early where the
 * rest can stay in place, as saucy does (Darga, Sakallah and Markov, 2008). It never backtracks, so
 * it may miss one.
 */
final class AutomorphismSearch {
  private AutomorphismSearch() {}

  /**
   * Returns the image of each literal under a symmetry that takes one colouring to another.
   *
   * @param goOn asked before each refinement
   */
  static Optional<int[]> find(
      LiteralGraph graph, Colouring source, Colouring target, BooleanSupplier goOn) {
    Colouring from = source;
    Colouring to = target;
    while (goOn.getAsBoolean()) {
      int[] image = IntStream.range(0, graph.literals()).toArray();
      List<Integer> unequal = List.of();
      List<Integer> equal = List.of();
      for (List<Integer> cell : from.cells()) {
        List<Integer> other = from.matches(cell.get(0), to);
        if (other.size() != cell.size()) {
          return Optional.empty();
        } else if (cell.size() == 1) {
          image[cell.get(0)] = other.get(0);
        } else if (cell.equals(other)) {
          equal = equal.isEmpty() ? cell : equal;
        } else {
          unequal = unequal.isEmpty() ? cell : unequal;
        }
      }
      if (unequal.isEmpty() && graph.isAutomorphism(image)) {
        return Optional.of(image);
      }
      List<Integer> cell = unequal.isEmpty() ? equal : unequal;
      if (cell.isEmpty()) {
        break;
      }
      List<Integer> other = from.matches(cell.get(0), to);
      from = from.individualised(List.of(firstOutside(cell, other)));
      to = to.individualised(List.of(firstOutside(other, cell)));
    }
    return Optional.empty();
  }

  /** Pairing the literals that only one of two cells has leaves those of both in place. */
  private static int firstOutside(List<Integer> cell, List<Integer> other) {
    Set<Integer> shared = new HashSet<>(other);
    return cell.stream()
        .filter(literal -> !shared.contains(literal))
        .findFirst()
        .orElse(cell.get(0));
  }
}
