package org.gdp4j.cuts;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gdp4j.cuts.relaxation.ExactRegularForm;
import org.gdp4j.cuts.separation.CuttingPlaneLoop;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;

/**
 * Gives big-M the bound of a hull relaxation, by cuts in the model's own variables and Booleans.
 * Immutable, so one can be shared between threads.
 */
public final class CuttingPlanes {
  private final Solver solver;
  private final Separation separation;
  private final Normalisation normalisation;
  private final int rounds;
  private final Consumer<Cuts> progress;

  /** Uses this solver, AUTO separation and the SUM normalisation, and runs to convergence. */
  public CuttingPlanes(Solver solver) {
    this(solver, Separation.AUTO, Normalisation.SUM, Integer.MAX_VALUE, soFar -> {});
  }

  private CuttingPlanes(
      Solver solver,
      Separation separation,
      Normalisation normalisation,
      int rounds,
      Consumer<Cuts> progress) {
    this.solver = solver;
    this.separation = Objects.requireNonNull(separation);
    this.normalisation = Objects.requireNonNull(normalisation);
    this.rounds = rounds;
    this.progress = Objects.requireNonNull(progress);
  }

  /** Sets which LP finds the cuts. */
  public CuttingPlanes withSeparation(Separation separation) {
    return new CuttingPlanes(solver, separation, normalisation, rounds, progress);
  }

  /** Sets which of the violated cuts that LP prefers. */
  public CuttingPlanes withNormalisation(Normalisation normalisation) {
    return new CuttingPlanes(solver, separation, normalisation, rounds, progress);
  }

  /** Sets the most rounds that may add cuts. */
  public CuttingPlanes withRounds(int rounds) {
    if (rounds < 0) {
      throw new InvalidInputException("the number of rounds must be 0 or more, not " + rounds);
    }
    return new CuttingPlanes(solver, separation, normalisation, rounds, progress);
  }

  /** Sets who hears the cuts so far, before the first round and after each. */
  public CuttingPlanes withProgress(Consumer<Cuts> progress) {
    return new CuttingPlanes(solver, separation, normalisation, rounds, progress);
  }

  /**
   * Finds cuts from the hull relaxation at the options' steps. Their pruning, most terms, fixed
   * Booleans, limits and cancellation apply too; the number of threads does not change the cuts.
   *
   * @throws InvalidInputException if the steps are wrong
   */
  public Cuts generate(Gdp model, Options options) {
    Budget budget = ExactRegularForm.budget(options);
    Program program = new Program(model, options.fixed());
    Function<CuttingPlaneLoop.State, Cuts> cuts =
        state -> new Cuts(program, state, budget.elapsed());
    progress.accept(cuts.apply(CuttingPlaneLoop.State.first(program, null)));
    try {
      ExactRegularForm form = new ExactRegularForm(program, options, solver, budget);
      return cuts.apply(
          new CuttingPlaneLoop(
                  form,
                  solver,
                  budget,
                  separation.rule(),
                  state -> progress.accept(cuts.apply(state)))
              .run(normalisation.rule(), rounds, options.limits().threads()));
    } catch (Budget.Spent e) {
      return cuts.apply(CuttingPlaneLoop.State.first(program, e.limit()));
    }
  }
}
