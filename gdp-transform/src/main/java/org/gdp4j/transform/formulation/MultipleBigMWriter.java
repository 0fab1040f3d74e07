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
import org.gdp4j.transform.extension.BaseContext;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.lp.SafeDualBound;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Refusal;
import org.gdp4j.transform.regular.Group;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.FormulationContext;
import org.gdp4j.transform.terms.TermLp;

/** Finds the M's of {@link MultipleBigM} by LP, and writes its rows into one MILP. */
final class MultipleBigMWriter {
  /**
   * An LP's M is rounded to this many digits of the row's own numbers, so that rounding error does
   * not become a coefficient.
   */
  private static final int DIGITS = 13;

  private record Guarded(int disjunct, Side side) {}

  private final Program program;
  private final Box box;
  private final Milp.Builder milp;
  private final FormulationContext context;
  private final Budget budget;

  MultipleBigMWriter(FormulationContext context) {
    this.context = context;
    BaseContext own = BaseContext.of(context);
    program = own.model();
    box = own.bounds();
    budget = own.budget();
    milp = context.milp();
  }

  void add(Conjunct conjunct) {
    IndexedDisjunction disjunction = program.disjunctionOf(conjunct.terms().get(0).indicator());
    List<Guarded> sides = new ArrayList<>();
    for (Conjunct.Term term : conjunct.terms()) {
      term.rows().stream()
          .flatMap(row -> row.sides().stream())
          .filter(side -> side.excess(box) > 0)
          .forEach(side -> sides.add(new Guarded(term.indicator(), side)));
    }
    if (sides.isEmpty()) {
      return;
    }
    Solver solver =
        context
            .solver()
            .orElseThrow(() -> new Refusal("mbigm finds its M's by LP", "pass a solver"));
    List<Integer> others = disjunction.disjuncts().stream().filter(j -> box.upper(j) > 0).toList();
    double[][] m = new double[sides.size()][others.size()];
    try (TermLp lp = TermLp.polyhedra(program, Group.of(disjunction), box, solver)) {
      for (int i = 0; i < others.size(); i++) {
        int other = others.get(i);
        disjunction
            .disjuncts()
            .forEach(
                j -> lp.set(j, j == other ? 1 : 0, j == other || !disjunction.exclusive() ? 1 : 0));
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
      write(disjunction, sides.get(s), others, m[s]);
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

  private void write(
      IndexedDisjunction disjunction, Guarded row, List<Integer> others, double[] m) {
    Side side = row.side;
    boolean nested = disjunction.parent() != Program.NONE && box.lower(disjunction.parent()) == 0;
    double idle = nested ? side.excess(box) : 0;
    double largest = Math.max(idle, Arrays.stream(m).max().orElse(0));
    if (SafeDualBound.largest(m) + Math.abs(side.limit()) + idle >= Program.INFINITE) {
      BigM.write(side, row.disjunct, context);
    } else if (!disjunction.exclusive()) {
      BigM.write(side, row.disjunct, largest, milp);
    } else {
      side.row().addTerms(milp);
      for (int i = 0; i < m.length; i++) {
        milp.add(others.get(i), -side.sign() * m[i]);
      }
      if (nested) {
        milp.add(disjunction.parent(), side.sign() * idle);
      }
      side.endRow(milp, DirectedRounding.addUp(side.limit(), idle));
    }
  }
}
