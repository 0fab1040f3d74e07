package org.gdp4j.transform.formulation;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.lp.Certificates;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Choice;
import org.gdp4j.transform.program.Outward;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Refusal;
import org.gdp4j.transform.program.Side;
import org.gdp4j.transform.regular.Group;
import org.gdp4j.transform.terms.TermLp;
import org.jspecify.annotations.Nullable;

/**
 * Trespalacios and Grossmann's (2015) improved big-M. Each side a x ≤ b of disjunct j becomes
 *
 * <pre>  a x ≤ b + Σ { M_i y_i : i ≠ j },   M_i = max { a x - b : x in the box and in disjunct i }.
 * </pre>
 *
 * An M may be negative. In a nested disjunction, a false parent is one more case, with the box's M.
 * In an inclusive one several y_i can be 1, so the row has one M: the largest.
 */
final class MultipleBigM {
  /** An LP's M is rounded to this many digits of the row's own numbers, to keep out specks. */
  private static final int DIGITS = 13;

  private record Guarded(int disjunct, Side side) {}

  private final Program program;
  private final Box box;
  private final Milp.Builder milp;
  private final BigM bigM;
  private final Budget budget;

  MultipleBigM(Program program, Box box, Milp.Builder milp, BigM bigM, Budget budget) {
    this.program = program;
    this.box = box;
    this.milp = milp;
    this.bigM = bigM;
    this.budget = budget;
  }

  void add(Choice choice, List<Integer> disjuncts, @Nullable Solver solver) {
    List<Guarded> sides = new ArrayList<>();
    for (int j : disjuncts) {
      program.rowsOf(j).stream()
          .flatMap(row -> row.sides().stream())
          .filter(side -> side.excess(box) > 0)
          .forEach(side -> sides.add(new Guarded(j, side)));
    }
    if (sides.isEmpty()) {
      return;
    }
    if (solver == null) {
      throw new Refusal("mbigm finds its M's by LP", "pass a solver");
    }
    List<Integer> others = choice.disjuncts().stream().filter(j -> box.upper(j) > 0).toList();
    double[][] m = new double[sides.size()][others.size()];
    try (TermLp lp = TermLp.polyhedra(program, Group.of(choice), box, solver)) {
      for (int i = 0; i < others.size(); i++) {
        int other = others.get(i);
        choice
            .disjuncts()
            .forEach(j -> lp.set(j, j == other ? 1 : 0, j == other || !choice.exclusive() ? 1 : 0));
        for (int s = 0; s < sides.size(); s++) {
          m[s][i] = sides.get(s).disjunct == other ? 0 : excess(lp, sides.get(s).side);
        }
      }
    }
    BitSet empty = new BitSet();
    for (int s = 0; s < sides.size(); s++) {
      for (int i = 0; i < others.size(); i++) {
        if (m[s][i] == NEGATIVE_INFINITY) {
          empty.set(others.get(i));
          m[s][i] = 0;
        }
      }
      write(choice, sides.get(s), others, m[s]);
    }
    empty.stream()
        .forEach(
            j -> milp.add(j, 1).endRow(() -> program.name(j) + ".empty", NEGATIVE_INFINITY, 0));
  }

  private double excess(TermLp lp, Side side) {
    double most = lp.maximum(side, budget);
    double m = most - side.limit();
    double size = Math.max(side.row().norm(), Math.max(Math.abs(most), Math.abs(side.limit())));
    if (Double.isFinite(m)) {
      m =
          BigDecimal.valueOf(m)
              .setScale(DIGITS - (int) Math.ceil(Math.log10(size)), RoundingMode.HALF_UP)
              .doubleValue();
    }
    return Math.min(m, side.excess(box));
  }

  private void write(Choice choice, Guarded row, List<Integer> others, double[] m) {
    Side side = row.side;
    boolean nested = choice.parent() != Program.NONE && box.lower(choice.parent()) == 0;
    double idle = nested ? side.excess(box) : 0;
    double largest = Math.max(idle, Arrays.stream(m).max().orElse(0));
    if (Certificates.largest(m) + Math.abs(side.limit()) + idle >= Program.INFINITE) {
      bigM.add(side, row.disjunct);
    } else if (!choice.exclusive()) {
      bigM.add(side, row.disjunct, largest);
    } else {
      side.row().addTerms(milp);
      for (int i = 0; i < m.length; i++) {
        milp.add(others.get(i), -side.sign() * m[i]);
      }
      if (nested) {
        milp.add(choice.parent(), side.sign() * idle);
      }
      side.endRow(milp, Outward.addUp(side.limit(), idle));
    }
  }
}
