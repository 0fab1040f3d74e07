package org.gdp4j.extension.conformance;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gdp4j.transform.spi.Strengthening.Keeps.AN_OPTIMUM;
import static org.gdp4j.transform.spi.Strengthening.Keeps.EVERY_SOLUTION;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.SolverException;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.Strengthening.Keeps;
import org.gdp4j.transform.spi.StrengtheningContext;
import org.junit.jupiter.api.Test;

/** The suite fails on each faulty strengthening, and passes its sound twin. */
class FaultyStrengtheningsTest {
  private static final String CUT_OFF = "is cut off";

  private record Faulty(Keeps keeps, Consumer<StrengtheningContext> work) implements Strengthening {
    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public String about() {
      return "A strengthening that may have a fault.";
    }

    @Override
    public void strengthen(StrengtheningContext context) {
      work.accept(context);
    }
  }

  /** Two equal jobs of length 2 on one machine. The least sum of their starts is 2. */
  private static Gdp twins() {
    Gdp.Builder model = Gdp.builder("twins");
    Variable a = model.continuous("twin-a", 0, 10);
    Variable b = model.continuous("twin-b", 0, 10);
    model.exactlyOne(
        "order", Disjunct.of("ab", a.plus(2).le(b)), Disjunct.of("ba", b.plus(2).le(a)));
    return model.minimize(a.plus(b)).build();
  }

  private static StrengtheningConformance suite(Keeps keeps, Consumer<StrengtheningContext> work) {
    return new StrengtheningConformance() {
      @Override
      protected Strengthening strengthening() {
        return new Faulty(keeps, work);
      }

      @Override
      protected List<Gdp> models() {
        return List.of(twins());
      }
    };
  }

  private static StrengtheningConformance onTwins(
      Keeps keeps, Consumer<StrengtheningContext> work) {
    return suite(
        keeps,
        context -> {
          if (context.model().name(0).equals("twin-a")) {
            work.accept(context);
          }
        });
  }

  private static Row row(double a, double b, double lower) {
    return Row.of("cut", new int[] {0, 1}, new double[] {a, b}, lower, POSITIVE_INFINITY);
  }

  private static void assertFails(StrengtheningConformance suite, String message) {
    assertThatThrownBy(suite::keepsWhatItPromises)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRowThatIsNotValid() {
    assertFails(onTwins(EVERY_SOLUTION, context -> context.addRow(row(1, 1, 2.001))), CUT_OFF);
  }

  @Test
  void aSeparatorWhoseCutIsNotValid() {
    assertFails(
        onTwins(
            EVERY_SOLUTION,
            context ->
                context.separateWith(
                    point -> context.addRow(row(1, 1, point[0] + point[1] + 0.5)))),
        CUT_OFF);
  }

  @Test
  void aBoundThatCutsOffOnlyPoorSolutions() {
    assertFails(onTwins(EVERY_SOLUTION, context -> context.tighten(0, 0, 9.99)), CUT_OFF);
  }

  @Test
  void aSymmetryBreakerMustSayThatItKeepsOnlyAnOptimum() {
    Consumer<StrengtheningContext> breaker = context -> context.addRow(row(-1, 1, 0));
    assertFails(onTwins(EVERY_SOLUTION, breaker), CUT_OFF);
    assertThatCode(onTwins(AN_OPTIMUM, breaker)::keepsWhatItPromises).doesNotThrowAnyException();
    assertThatCode(onTwins(AN_OPTIMUM, breaker)::keepsWhatItPromisesInAReformulation)
        .doesNotThrowAnyException();
  }

  @Test
  void twoSymmetryBreakersThatTogetherLeaveNoOptimum() {
    assertFails(
        onTwins(
            AN_OPTIMUM,
            context -> {
              context.tighten(0, 1, 10);
              context.addRow(row(-1, 1, 0));
            }),
        "No optimal solution is left");
  }

  @Test
  void aBoundOnTheObjectiveThatIsTooHigh() {
    assertFails(onTwins(EVERY_SOLUTION, context -> context.raiseLowerBound(2.001)), "too high");
  }

  @Test
  void aBoundInTheVariablesUnitsAndNotTheColumns() {
    assertFails(
        suite(
            EVERY_SOLUTION,
            context ->
                context.tighten(
                    0, context.bounds().lower(0) + context.model().origin(0), POSITIVE_INFINITY)),
        CUT_OFF);
  }

  @Test
  void rowsOverSubformulasAreCheckedWithTheValuesThatTheLogicAllows() {
    assertThatCode(
            suite(EVERY_SOLUTION, context -> context.model().globalRows().forEach(context::addRow))
                ::keepsWhatItPromisesInAReformulation)
        .doesNotThrowAnyException();
    assertFails(
        suite(
            EVERY_SOLUTION,
            context -> {
              IndexedModel model = context.model();
              int last = model.columns() - 1;
              if (!model.isDisjunct(last)) {
                context.addRow(Row.of("false", Map.of(last, 1.0), NEGATIVE_INFINITY, 0));
              }
            }),
        CUT_OFF);
  }

  @Test
  void aSolverThatIsTakenForGranted() {
    assertThatThrownBy(
            suite(EVERY_SOLUTION, context -> context.note(context.solver().orElseThrow().name()))
                ::keepsWhatItPromisesInAReformulation)
        .isInstanceOf(SolverException.class);
  }

  @Test
  void doingNothingNew() {
    assertFails(
        suite(
            EVERY_SOLUTION,
            context -> {
              context.tighten(0, context.bounds().lower(0), context.bounds().upper(0));
              context.raiseLowerBound(NEGATIVE_INFINITY);
              context.separateWith(point -> {});
            }),
        "did nothing");
  }
}
