package org.gdp4j.transform.search;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.conditioning.Conditioning;
import org.gdp4j.transform.formulation.FormulatedMilp;
import org.gdp4j.transform.formulation.Plan;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.lp.CheckedLp;
import org.gdp4j.transform.lp.DenseDualSimplex;
import org.gdp4j.transform.lp.LpAppender;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;

/**
 * The one warm LP of a branch and bound. It starts from a relaxation that uses moderate bounds
 * only. A disjunct's row that this relaxation cannot enforce is kept as written, and switched on
 * where the disjunct is true, so no row needs an M.
 */
public final class NodeLp implements AutoCloseable {
  private record Switched(int index, Row row) {}

  private final FormulatedMilp formulation;
  private final CheckedLp lp;
  private final int[] integers;
  private final Box loaded;
  private final Map<Integer, List<Switched>> switched = new HashMap<>();

  /**
   * Builds the LP. If the plan's relaxation proves no more at the root than the global rows do, a
   * small model does without it, and its nodes are several times quicker.
   */
  public static NodeLp of(Plan plan, Solver solver, Budget budget) {
    Program program = plan.program();
    Box box = plan.box();
    Box moderate = box.withoutBoundsBeyond(Conditioning.MODERATE);
    FormulatedMilp relaxation = plan.relaxation(moderate);
    if (isQuick(plan, solver, budget)) {
      return new NodeLp(program, box, plan.bare(relaxation.terms()), row -> true, solver);
    }
    return new NodeLp(
        program,
        box,
        relaxation,
        row ->
            row.sides().stream()
                .anyMatch(side -> side.excess(moderate) > Conditioning.MODERATE * row.norm()),
        solver);
  }

  /**
   * Returns whether {@link #of} does without the relaxation. Strengthenings' rows stay in any case.
   */
  public static boolean isQuick(Plan plan, Solver solver, Budget budget) {
    if (!DenseDualSimplex.fits(plan.program().startMilp(plan.box()).build())) {
      return false;
    }
    Plan plain = plan.withRows(List.of());
    FormulatedMilp relaxation = plain.relaxation(plan.box());
    return isSmall(relaxation.milp(), plan.program())
        && rootBound(relaxation, solver, budget)
            <= rootBound(plain.bare(0), solver, budget) + Tolerances.OBJECTIVE;
  }

  private static boolean isSmall(Milp lp, Program program) {
    return DenseDualSimplex.fits(lp) && Conditioning.isTrusted(lp, program);
  }

  private static double rootBound(FormulatedMilp relaxation, Solver solver, Budget budget) {
    try (Instance lp = DenseDualSimplex.orElse(solver).load(relaxation.milp().relaxed())) {
      return (relaxation.milp().maximize() ? -1 : 1) * budget.solve(lp).objective();
    }
  }

  private NodeLp(
      Program program,
      Box box,
      FormulatedMilp relaxation,
      Predicate<Row> needsSwitch,
      Solver solver) {
    // The program's columns get their real bounds back.
    Milp.Builder milp = program.startMilp(box);
    LpAppender.append(relaxation.milp(), program.columns(), j -> j, milp);
    for (int disjunct : program.disjuncts().filter(j -> box.upper(j) > 0).toArray()) {
      for (Row row : program.rowsOf(disjunct)) {
        if (needsSwitch.test(row)) {
          Row initial =
              box.lower(disjunct) == 1
                  ? row
                  : row.with(row.name(), NEGATIVE_INFINITY, POSITIVE_INFINITY);
          switched
              .computeIfAbsent(disjunct, j -> new ArrayList<>())
              .add(new Switched(initial.addTo(milp), row));
        }
      }
    }
    formulation = new FormulatedMilp(milp.build(), relaxation.terms());
    integers = IntStream.range(0, program.columns()).filter(program::isInteger).toArray();
    loaded = box.copy();
    lp =
        new CheckedLp(
            formulation.milp(),
            isSmall(formulation.milp(), program) ? DenseDualSimplex.orElse(solver) : solver,
            solver);
  }

  /** Returns the LP at the root. */
  public FormulatedMilp formulation() {
    return formulation;
  }

  /** Solves with the Booleans and integers within a node's box. */
  Outcome solve(Box box, Budget budget) {
    for (int j : integers) {
      if (box.lower(j) != loaded.lower(j) || box.upper(j) != loaded.upper(j)) {
        loaded.set(j, box.lower(j), box.upper(j));
        lp.setColumnBounds(j, box.lower(j), box.upper(j));
        boolean on = box.lower(j) == 1;
        for (Switched s : switched.getOrDefault(j, List.of())) {
          lp.setRowBounds(
              s.index,
              on ? s.row.lower() : NEGATIVE_INFINITY,
              on ? s.row.upper() : POSITIVE_INFINITY);
        }
      }
    }
    return lp.solve(budget);
  }

  /** Gives the last outcome to exact arithmetic, unless it is proved. */
  Outcome settle(Outcome rough, Budget budget) {
    return lp.settle(rough, budget);
  }

  double[] values() {
    return lp.values();
  }

  Optional<double[]> ray() {
    return lp.ray();
  }

  @Override
  public void close() {
    lp.close();
  }
}
