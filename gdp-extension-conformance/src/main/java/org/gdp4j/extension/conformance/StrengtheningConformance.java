package org.gdp4j.extension.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Solvers;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.spi.Strengthening;
import org.junit.jupiter.api.Test;

/**
 * The conformance suite for a {@link Strengthening}, for JUnit 5. Extend it in a test class and
 * return your strengthening.
 *
 * <p>It solves small seeded models with no other strengthening, and records the rows, the bounds
 * and the bound on the objective that yours gives, also from its separators. In exact arithmetic,
 * they must keep every solution up to the cutoff, or together an optimal one if that is all it
 * promises. The suite fails if it gives nothing on any model; add some that suit it in {@link
 * #models}.
 */
public abstract class StrengtheningConformance {
  /** The number of models from each family. */
  private static final int MODELS = 12;

  /** For subclasses. */
  protected StrengtheningConformance() {}

  /** Returns the strengthening to check. */
  protected abstract Strengthening strengthening();

  /** Returns the solver of the LPs and MILPs. The default is the preferred one. */
  protected Solver solver() {
    return Solvers.discover().preferred();
  }

  /**
   * Returns more models to check, such as those with the structure that the strengthening seeks.
   * They are enumerated, so keep to about a dozen Booleans, as many continuous variables, and
   * integers with narrow declared bounds.
   */
  protected List<Gdp> models() {
    return List.of();
  }

  @Test
  void canBeRegistered() {
    Checks.canBeRegistered(strengthening());
  }

  @Test
  void keepsWhatItPromises() {
    Strengthening strengthening = strengthening();
    Solver solver = solver();
    boolean effective = false;
    List<Case> cases = cases();
    for (int n = 0; n < cases.size(); n++) {
      Case given = cases.get(n);
      Recorder recorder = new Recorder(strengthening, false);
      // Each formulation gives a separator other points.
      Options options = alone().without(n % 2 == 0 ? "hull" : "bigm");
      Result result = with(solver, recorder).solve(given.model(), options);
      if (strengthening.isDeferred()) {
        // A solve of so small a model ends before it calls such a strengthening.
        reformulate(
            given, with(solver, recorder), options.withKeep(Strengthening.Keeps.AN_OPTIMUM));
      }
      check(given, recorder);
      Checks.isOptimum(given, result);
      effective |= recorder.recordings().stream().anyMatch(Recorder.Recording::isEffective);
    }
    assertThat(effective)
        .withFailMessage(
            "The strengthening did nothing on any of %d models; return some that suit it from models()",
            cases.size())
        .isTrue();
  }

  /**
   * A reformulation may have no solver, and by default uses only those that keep every solution.
   */
  @Test
  void keepsWhatItPromisesInAReformulation() {
    Strengthening strengthening = strengthening();
    Solver solver = solver();
    boolean called = false;
    for (Case given : cases()) {
      Recorder recorder = new Recorder(strengthening, true);
      reformulate(given, with(solver, recorder), alone());
      check(given, recorder);
      called |= !recorder.recordings().isEmpty();
    }
    assertThat(called)
        .as("whether reformulations call the strengthening")
        .isEqualTo(strengthening.keeps() == Strengthening.Keeps.EVERY_SOLUTION);
  }

  private static void reformulate(Case given, GdpSolver solver, Options options) {
    try {
      solver.reformulate(given.model(), options);
    } catch (InvalidInputException refusal) {
      // Only a model that lacks a bound may have no MILP.
      if (given.model().variables().stream().allMatch(StrengtheningConformance::isBounded)) {
        throw refusal;
      }
    }
  }

  private static void check(Case given, Recorder recorder) {
    recorder.recordings().forEach(one -> new ValidityCheck(given, one).check(recorder.keeps()));
  }

  private List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (Gdp model : models()) {
      assertThat(model.variables())
          .as("the integers of the model %s, which need bounds to be enumerated", model.name())
          .allMatch(x -> x.type() != Variable.Type.INTEGER || isBounded(x));
      // Twice, so that it is solved with both formulations.
      Case given = new Case("the added model " + model.name(), model);
      cases.addAll(List.of(given, given));
    }
    Stream.of(
            Family.BOUNDED,
            Family.NESTED,
            Family.INCLUSIVE,
            Family.BOOLEANS_IN_ROWS,
            Family.INTEGERS_IN_ROWS,
            Family.SCALED,
            Family.OPEN,
            Family.FAR,
            Family.ORDERING,
            Family.SCHEDULE)
        .forEach(family -> cases.addAll(family.cases(MODELS)));
    return cases;
  }

  private static boolean isBounded(Variable x) {
    return x.type() == Variable.Type.BINARY || Double.isFinite(x.upper() - x.lower());
  }

  private static GdpSolver with(Solver solver, Recorder recorder) {
    return new GdpSolver(solver, Extensions.builtIn().with(recorder));
  }

  /** Returns the options of the method auto without the built-in strengthenings. */
  private static Options alone() {
    Options options = Checks.EXACT.withMethod(Method.AUTO);
    for (Strengthening other : Extensions.builtIn().all(Strengthening.class)) {
      options = options.without(other.name());
    }
    return options;
  }
}
