package org.gdp4j.extension.conformance;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.Leaf;
import org.gdp4j.model.Gdp;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.spi.Strengthening.Keeps;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The built-in strengthenings together, each working on what those before it left. */
class AllTogetherTest {
  private static final Solver HIGHS = Solvers.discover().named("highs");
  private static final GdpSolver SOLVER = new GdpSolver(HIGHS, Extensions.builtIn());
  private static final Options AUTO = Checks.EXACT.withMethod(Method.AUTO);

  @ParameterizedTest
  @EnumSource
  void theyKeepWhatIsAskedFor(Shape shape) {
    List<Gdp> models = shape.models();
    models.parallelStream()
        .map(model -> new Case(model.name(), model))
        .forEach(AllTogetherTest::check);
    System.out.println(shape + ": " + models.size() + " models, all kept");
  }

  private static void check(Case given) {
    Checks.isOptimum(given, SOLVER.solve(given.model(), AUTO));
    Milp optimum = SOLVER.reformulate(given.model(), AUTO.withKeep(Keeps.AN_OPTIMUM)).milp();
    try (Instance milp = HIGHS.load(optimum)) {
      assertLeast(given, milp, given.optimum(), "the MILP that keeps an optimum");
    }
    try (Instance milp = HIGHS.load(SOLVER.reformulate(given.model(), AUTO).milp())) {
      for (Leaf leaf : given.sample()) {
        leaf.assignment()
            .forEach(
                (name, value) ->
                    milp.setColumnBounds(
                        given.model().indexOf(name), (double) value, (double) value));
        assertLeast(given, milp, given.optimum(leaf), "the MILP at " + leaf.assignment());
      }
    }
  }

  /** HiGHS runs with its presolve here, as it does in a solve. */
  private static void assertLeast(Case given, Instance milp, double exact, String what) {
    Outcome outcome = milp.solve(Limits.DEFAULT.withGap(0).withTrustedPresolve(true), Monitor.NONE);
    double found =
        outcome.status() == Status.INFEASIBLE
            ? POSITIVE_INFINITY
            : BruteForce.sign(given.model()) * outcome.objective();
    double norm = 10 * Checks.sixDigits(given);
    assertThat(
            Case.exceeds(found, exact, norm)
                || (Double.isFinite(exact) && Case.exceeds(exact, found, norm)))
        .withFailMessage("%s gives %s and not %s on %s", what, found, exact, given)
        .isFalse();
  }
}
