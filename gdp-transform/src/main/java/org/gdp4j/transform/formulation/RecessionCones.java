package org.gdp4j.transform.formulation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Refusal;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.regular.Group;
import org.gdp4j.transform.terms.Term;
import org.gdp4j.transform.terms.TermLp;
import org.jspecify.annotations.Nullable;

/**
 * Theorem 3.3's condition, checked. A term with weight 0 may still add to x any direction of its
 * recession cone, so the hull is a valid MILP if no such direction can break a row of another term.
 * Where every row has an M that is so at once; otherwise it takes an LP for each term and such row.
 */
final class RecessionCones {
  /** A side of a disjunct's row that the box alone does not limit. */
  private record Open(int disjunct, Side side) {}

  private final Program program;
  private final Box box;
  private final @Nullable Solver solver;
  private final Budget budget;

  /** Without a solver, any group that has a row with no M is refused. */
  RecessionCones(Program program, Box box, @Nullable Solver solver, Budget budget) {
    this.program = program;
    this.box = box;
    this.solver = solver;
    this.budget = budget;
  }

  /**
   * Returns terms whose hull is valid: all of them, or failing that those that are not empty.
   *
   * @throws Refusal if neither will do
   */
  List<Term> validTerms(Group group, List<Term> terms) {
    if (firstBroken(group, terms).isEmpty()) {
      return terms;
    }
    List<Term> kept = solver == null ? terms : nonEmpty(group, terms, solver);
    Optional<Open> broken = firstBroken(group, kept);
    if (broken.isEmpty()) {
      return kept;
    }
    throw new Refusal(
        "the hull of %s %s (Theorem 3.3), because %s"
            .formatted(
                group.describe(program),
                solver == null
                    ? "cannot be checked without a solver"
                    : "would admit false solutions: its terms are unbounded in different directions",
                BigM.missingBound(program, inside(group), broken.get().side)),
        group.boxed()
            ? "give that bound, or solve with --method branch, which needs none"
            : "step the bound into the group, or solve with --method branch, which needs none");
  }

  /** Returns the bounds that hold inside a group's terms. */
  private Box inside(Group group) {
    if (group.boxed()) {
      return box;
    }
    Box inside = box.copy();
    Arrays.stream(group.foreignColumns(program))
        .forEach(j -> inside.set(j, group.lower(program, box, j), group.upper(program, box, j)));
    return inside;
  }

  private Optional<Open> firstBroken(Group group, List<Term> terms) {
    List<Open> open = new ArrayList<>();
    Box inside = inside(group);
    for (int disjunct : group.disjuncts()) {
      for (Row row : program.rowsOf(disjunct)) {
        for (Side side : row.sides()) {
          if (side.excess(inside) == POSITIVE_INFINITY && inSomeNotAll(disjunct, terms)) {
            open.add(new Open(disjunct, side));
          }
        }
      }
    }
    if (open.isEmpty() || solver == null) {
      return open.stream().findFirst();
    }
    try (TermLp cone = TermLp.cones(program, group, box, solver)) {
      for (Term term : terms) {
        cone.select(term);
        for (Open row : open) {
          if (!term.has(row.disjunct)
              && Math.abs(cone.maximum(row.side, budget))
                  > Tolerances.RECESSION * smallestOpen(row.side.row(), inside)) {
            return Optional.of(row);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static double smallestOpen(Row row, Box box) {
    return IntStream.range(0, row.size())
        .filter(i -> Double.isInfinite(box.upper(row.column(i)) - box.lower(row.column(i))))
        .mapToDouble(i -> Math.abs(row.value(i)))
        .min()
        .orElse(0);
  }

  private static boolean inSomeNotAll(int disjunct, List<Term> terms) {
    return terms.stream().anyMatch(term -> term.has(disjunct))
        && !terms.stream().allMatch(term -> term.has(disjunct));
  }

  private List<Term> nonEmpty(Group group, List<Term> terms, Solver lp) {
    List<Term> kept = new ArrayList<>();
    try (TermLp polyhedra = TermLp.polyhedra(program, group, box, lp)) {
      for (Term term : terms) {
        if (!polyhedra.isEmpty(term, budget)) {
          kept.add(term);
        }
      }
    }
    return kept;
  }
}
