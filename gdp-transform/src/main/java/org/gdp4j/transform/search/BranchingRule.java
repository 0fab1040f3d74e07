package org.gdp4j.transform.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Choice;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Row;

/** Reads a node's LP point or ray: where to branch, and which solution it suggests. */
final class BranchingRule {
  /** Below this, a scaled violation or a distance from an integer gives no reason to branch. */
  private static final double TOLERANCE = 1e-7;

  private final Program program;
  private final Box box;

  /** {@code box} is the live box of whichever node is being searched. */
  BranchingRule(Program program, Box box) {
    this.program = program;
    this.box = box;
  }

  /**
   * Sets each disjunction of the point to the disjunct that fits it best, from the top down.
   *
   * @return a split of the disjunction whose best disjunct fits worst, unless all fit
   */
  Optional<Split> round(double[] point) {
    Split worst = null;
    double most = TOLERANCE;
    for (Choice choice : program.choices()) {
      boolean active = choice.parent() == Program.NONE || point[choice.parent()] > 0.5;
      int best = Program.NONE;
      double least = POSITIVE_INFINITY;
      for (int j : active ? choice.disjuncts() : List.<Integer>of()) {
        double misfit = box.upper(j) == 0 ? POSITIVE_INFINITY : misfit(j, point);
        if (misfit < least || (misfit == least && best != Program.NONE && point[j] > point[best])) {
          best = j;
          least = misfit;
        }
      }
      for (int j : choice.disjuncts()) {
        point[j] = j == best || (active && !choice.exclusive() && point[j] > 0.5) ? 1 : 0;
      }
      if (best != Program.NONE && least > most && !box.isFixed(best)) {
        most = least;
        worst = Split.on(best);
      }
    }
    return Optional.ofNullable(worst);
  }

  private double misfit(int disjunct, double[] point) {
    double most = 0;
    for (Row row : program.rowsOf(disjunct)) {
      double activity = row.activity(point);
      most = Math.max(most, Math.max(row.lower() - activity, activity - row.upper()) / row.norm());
    }
    return most > TOLERANCE ? most : 0;
  }

  /** Returns a split of a true disjunct whose rows are broken, or of the most fractional column. */
  Optional<Split> fractional(double[] point) {
    Split chosen = null;
    double most = TOLERANCE;
    for (int j = 0; j < program.model().names().size(); j++) {
      if (program.isInteger(j) && !box.isFixed(j)) {
        boolean broken = program.isDisjunct(j) && point[j] > 0.5 && misfit(j, point) > 0;
        double score = broken ? 1 : Math.abs(point[j] - Math.rint(point[j]));
        if (score > most) {
          most = score;
          chosen = Split.near(j, point[j], box);
        }
      }
    }
    return Optional.ofNullable(chosen);
  }

  /**
   * Returns a split for an unbounded LP: of a disjunction all of whose disjuncts stop the ray if
   * there is one, and else towards a disjunct that lets it pass, to prove the model unbounded.
   */
  Optional<Split> alongRay(double[] ray) {
    double noise = TOLERANCE * Arrays.stream(ray).map(Math::abs).max().orElse(0);
    Split passing = null;
    for (Choice choice : program.choices()) {
      List<Integer> open = choice.disjuncts().stream().filter(j -> !box.isFixed(j)).toList();
      Optional<Integer> passes = open.stream().filter(j -> !stops(j, ray, noise)).findFirst();
      boolean undecided = choice.disjuncts().stream().allMatch(j -> box.lower(j) == 0);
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
