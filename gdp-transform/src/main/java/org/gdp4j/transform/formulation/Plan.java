package org.gdp4j.transform.formulation;

import java.util.List;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.conditioning.Conditioning;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.presolve.BoundTightening;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Refusal;
import org.gdp4j.transform.regular.Grouping;
import org.gdp4j.transform.spi.Formulation;
import org.jspecify.annotations.Nullable;

/**
 * A presolved model, and how it is to be formulated. Immutable.
 *
 * @param steps the text from which {@code form} was made
 * @param box bounds that hold every solution that still matters
 */
public record Plan(
    Program program,
    String steps,
    Grouping form,
    FormulationSpec spec,
    Box box,
    NodeRelaxation nodeRelaxation,
    @Nullable Solver solver,
    Budget budget) {

  private static final double WIDE = 5e3;

  /** The relaxation from which branching on the disjunctions starts. */
  public enum NodeRelaxation {
    /** Big-M, but for the groups that steps made. */
    BIG_M,
    /** The hull if there are steps, and otherwise what {@link VariableSharing} prefers. */
    PREFERRED,
    /** The hull of the steps, which the user asked for, so it is refused if it is too large. */
    STEPS
  }

  /** Returns a builder of the formulation. */
  public FormulationBuilder builder() {
    return builder(form, spec, box);
  }

  private FormulationBuilder builder(Grouping groups, FormulationSpec with, Box within) {
    return new FormulationBuilder(program, groups, with, within, solver, budget);
  }

  /**
   * Returns the plan with indicator rows for every disjunction that no step names, for a solver
   * that takes them.
   */
  public Plan withIndicators(Solver taker) {
    Formulation indicators = new Indicators();
    return new Plan(
        program, steps, form, spec.with(any -> indicators), box, nodeRelaxation, taker, budget);
  }

  /** Returns the plan with other rows from strengthenings. */
  public Plan withRows(List<Row> rows) {
    return new Plan(program, steps, form, spec.withRows(rows), box, nodeRelaxation, solver, budget);
  }

  /** Returns the plan for the solutions within a narrower box. */
  public Plan within(Box part) {
    return new Plan(program, steps, form, spec, part, nodeRelaxation, solver, budget);
  }

  /**
   * Returns whether a disjunct's variable has a range that looks more like a guess than a limit.
   */
  public boolean hasWideBounds() {
    return program.disjunctions().stream()
        .flatMapToInt(program::variablesOf)
        .anyMatch(j -> box.upper(j) - box.lower(j) > WIDE);
  }

  /** Returns whether every disjunction gets a hull, with or without copies. */
  public boolean isAllHull() {
    return program.disjunctions().stream()
        .map(spec.unstepped())
        .allMatch(one -> one instanceof Hull || one instanceof Reaggregated);
  }

  /**
   * Returns whether the MILP is of a kind on which HiGHS 1.12's presolve was tested and found
   * sound. It cuts off the optimum of some hulls of basic steps.
   */
  public boolean suitsPresolve() {
    return !form.isStepped();
  }

  /** Returns the plan for the solutions that are no worse than a value, shifted to suit those. */
  public Plan below(double value) {
    Box within = new BoundTightening(program, budget).below(box, value).orElse(box);
    Program shifted = program.centredOn(within);
    // A given M was checked only in the wider box, where it may be needlessly large.
    FormulationSpec derived = spec.withoutGivenM();
    if (shifted == program) {
      return new Plan(program, steps, form, derived, within, nodeRelaxation, solver, budget);
    }
    Box moved = shifted.adopt(within, program);
    return new Plan(
        shifted,
        steps,
        Grouping.of(shifted, steps),
        derived.withRows(List.of()),
        new BoundTightening(shifted, budget).below(moved, value).orElse(moved),
        nodeRelaxation,
        solver,
        budget);
  }

  /** Returns a relaxation of the formulation that does without the very wide bounds. */
  public Milp withoutWideBounds() {
    try {
      return builder(form, spec, moderateBox()).write(FormulationBuilder.Use.LOOSE).milp();
    } catch (Refusal needsThoseBounds) {
      return quickRelaxation();
    }
  }

  /** Returns a weak relaxation that is quick to write: big-M, without steps or wide bounds. */
  public Milp quickRelaxation() {
    return bigM(moderateBox()).milp();
  }

  private Box moderateBox() {
    return box.withoutBoundsBeyond(Conditioning.MODERATE);
  }

  /** Returns the relaxation for branching to start from. It takes any box. */
  public FormulatedMilp relaxation(Box within) {
    boolean hulls =
        nodeRelaxation != NodeRelaxation.BIG_M && VariableSharing.prefersHull(program, form);
    FormulationBuilder builder = builder(form, plain(hulls), within);
    FormulatedMilp written = builder.write(FormulationBuilder.Use.LOOSE);
    Refusal tooLarge = builder.firstRefusal().orElse(null);
    if (tooLarge != null && nodeRelaxation == NodeRelaxation.STEPS) {
      throw tooLarge;
    }
    return tooLarge == null ? written : bigM(within);
  }

  /** Returns the relaxation that has the strengthenings' rows, and none of the disjuncts'. */
  public FormulatedMilp bare(long terms) {
    Milp.Builder milp = FormulatedMilp.start(program, box, program.statements());
    plain(false).rows().forEach(row -> row.addTo(milp));
    return new FormulatedMilp(milp.build(), terms);
  }

  private FormulatedMilp bigM(Box within) {
    return builder(Grouping.of(program, ""), plain(false), within)
        .write(FormulationBuilder.Use.LOOSE);
  }

  private FormulationSpec plain(boolean hulls) {
    return FormulationSpec.plain(hulls, spec.pruning(), spec.maxTerms()).withRows(spec.rows());
  }
}
