package org.gdp4j.transform.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.spi.Split;

/** Where to split a node that has no LP point, or on which no branching rule has a view. */
final class FallbackSplits {
  private final Program program;
  private final Box box;

  /** {@code box} is the live box of whichever node is being searched. */
  FallbackSplits(Program program, Box box) {
    this.program = program;
    this.box = box;
  }

  /**
   * Returns a split for an unbounded LP: of a disjunction all of whose disjuncts stop the ray if
   * there is one, and else towards a disjunct that lets it pass, to prove the model unbounded.
   */
  Optional<Split> alongRay(double[] ray) {
    double noise = Tolerances.RAY_NOISE * Arrays.stream(ray).map(Math::abs).max().orElse(0);
    Split passing = null;
    for (IndexedDisjunction disjunction : program.disjunctions()) {
      List<Integer> open = disjunction.disjuncts().stream().filter(j -> !box.isFixed(j)).toList();
      Optional<Integer> passes = open.stream().filter(j -> !stops(j, ray, noise)).findFirst();
      boolean undecided = disjunction.disjuncts().stream().allMatch(j -> box.lower(j) == 0);
      if (passes.isEmpty() && undecided && !open.isEmpty()) {
        return Optional.of(Split.on(open.get(0)));
      }
      passing = passing == null ? passes.map(Split::on).orElse(null) : passing;
    }
    return Optional.ofNullable(passing);
  }

  private boolean stops(int disjunct, double[] ray, double noise) {
    return program.rowsOf(disjunct).stream()
        .flatMap(row -> row.sides().stream())
        .anyMatch(side -> side.sign() * side.row().activity(ray) > noise * side.row().norm());
  }

  /** Returns a split of the first Boolean that is not fixed. */
  Optional<Split> anyBoolean() {
    return program.booleans().filter(j -> !box.isFixed(j)).mapToObj(Split::on).findFirst();
  }

  /** Returns whether every Boolean and integer is fixed. */
  boolean isLeaf() {
    return IntStream.range(0, program.model().names().size())
        .allMatch(j -> !program.isInteger(j) || box.isFixed(j));
  }

  /** Returns a split at the middle of the first integer variable with so short a range. */
  Optional<Split> halfOfRange(double longest) {
    return IntStream.range(0, program.variables())
        .filter(
            j -> program.isInteger(j) && !box.isFixed(j) && box.upper(j) - box.lower(j) <= longest)
        .mapToObj(j -> Split.near(j, (box.lower(j) + box.upper(j)) / 2, box))
        .findFirst();
  }

  /** Returns a split of the first integer variable that is not fixed. */
  Optional<Split> anyInteger(double[] point) {
    return IntStream.range(0, program.variables())
        .filter(j -> program.isInteger(j) && !box.isFixed(j))
        .mapToObj(j -> Split.near(j, Math.rint(point[j]), box))
        .findFirst();
  }
}
