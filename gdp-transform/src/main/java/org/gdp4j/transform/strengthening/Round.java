package org.gdp4j.transform.strengthening;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.presolve.BoundTightening;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.spi.Strengthening;
import org.jspecify.annotations.Nullable;

/** One pass over some strengthenings, and then their cuts: what they have found so far. */
final class Round {
  /** A row, and the context that it was given to. */
  record Added(Row row, RoundContext by) {}

  final Box box;
  final double cutoff;

  /** The work that each strengthening may do, and the rounds of cuts as well. */
  final double work;

  final @Nullable Solver solver;
  final Budget budget;
  final List<Added> added = new ArrayList<>();

  /** The model with the rows that drop solutions, which later strengthenings must respect. */
  Program program;

  double lowerBound;

  /** The number of times that a bound was tightened. */
  long tightenings;

  /** The LP's point, during a round of cuts. */
  double @Nullable [] point;

  private final Reductions from;
  private final Function<Reductions, Milp> writer;
  private final List<RoundContext> contexts = new ArrayList<>();
  private Box allSolutions;
  private double lpValue;
  private double cutGain;
  private List<Strengthening> unfinished = List.of();

  Round(
      Reductions from,
      double cutoff,
      double work,
      Function<Reductions, Milp> writer,
      @Nullable Solver solver,
      Budget budget) {
    this.from = from;
    this.cutoff = cutoff;
    this.work = work;
    this.writer = writer;
    this.solver = solver;
    // With more threads, a solver may end an LP at another vertex each time.
    this.budget = budget.shared(1, () -> false);
    program = from.program();
    box = from.box().copy();
    allSolutions = from.allSolutions();
    lowerBound = from.lowerBound();
    lpValue = from.lpValue();
    cutGain = from.cutGain();
  }

  void apply(List<Strengthening> strengthenings, Strengthening.Keeps keeps) {
    for (Strengthening strengthening : strengthenings) {
      RoundContext context = new RoundContext(this, strengthening, keeps);
      // Cuts that are still to come could remove the one optimum that this one keeps.
      if (contexts.stream().anyMatch(RoundContext::separatesOptima)) {
        context.note(
            "strengthening %s was left out, since another's cuts keep only an optimum too"
                .formatted(strengthening.name()));
      } else {
        context.strengthen();
      }
      contexts.add(context);
    }
  }

  /** Records that the bounds as they are now hold every solution. */
  void markAllSolutions() {
    allSolutions = box.copy();
  }

  boolean isInfeasible() {
    return lowerBound == POSITIVE_INFINITY;
  }

  /** Draws the consequences of bounds that were tightened. */
  void propagate() {
    new BoundTightening(program, budget)
        .propagate(box)
        .ifPresentOrElse(box::setAll, () -> lowerBound = POSITIVE_INFINITY);
  }

  Milp relaxation() {
    return writer.apply(soFar());
  }

  /** Gives an LP's point to each separator. */
  void separate(double[] values) {
    double[] own = Arrays.copyOf(values, program.columns());
    point = own;
    contexts.forEach(context -> context.separate(own));
    point = null;
  }

  /** Runs the rounds of cuts, and returns what is left of the model. */
  Reductions finish() {
    if (solver != null && !isInfeasible() && contexts.stream().anyMatch(RoundContext::separates)) {
      List<Strengthening> repeatable =
          contexts.stream()
              .filter(one -> one.separates() && !one.separatesOptima())
              .filter(one -> added.stream().noneMatch(row -> row.by == one))
              .map(RoundContext::strengthening)
              .toList();
      RootCuts.Ending ending = new RootCuts(this, solver).run();
      lpValue = Math.max(lpValue, ending.value());
      cutGain += ending.gain();
      unfinished = ending.outOfWork() ? repeatable : List.of();
    }
    added.forEach(one -> one.by.countRow());
    return soFar();
  }

  private Reductions soFar() {
    return new Reductions(
        program,
        box.copy(),
        allSolutions,
        Stream.concat(from.rows().stream(), added.stream().map(Added::row)).toList(),
        lowerBound,
        lpValue,
        cutGain,
        unfinished,
        Stream.concat(from.notes().stream(), contexts.stream().flatMap(RoundContext::remarks))
            .toList());
  }
}
