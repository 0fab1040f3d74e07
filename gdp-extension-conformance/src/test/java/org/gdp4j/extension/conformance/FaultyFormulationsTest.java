package org.gdp4j.extension.conformance;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.FormulationContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The suite fails on each fault that is put into a plain big-M. */
class FaultyFormulationsTest {
  private static final String CUT_OFF = "cuts off a solution";
  private static final String FALSE = "admits a false solution";

  /** One side of a term's row, to be written. */
  private record Job(FormulationContext context, int indicator, Side side) {
    IndexedModel model() {
      return context.model();
    }

    void write() {
      write(m -> m);
    }

    void write(DoubleUnaryOperator change) {
      double m = change.applyAsDouble(Math.max(0, side.excess(context.bounds())));
      if (Double.isInfinite(m)) {
        context.refuse("a bound is missing", "give it");
      } else {
        side.endRow(
            side.row().addTerms(context.milp()).add(indicator, side.sign() * m), side.limit() + m);
      }
    }

    void writeUnless(boolean leftOut) {
      if (!leftOut) {
        write();
      }
    }
  }

  private record Faulty(String name, boolean takesGroups, Consumer<Job> write)
      implements Formulation {
    @Override
    public String about() {
      return "A big-M that may have a fault.";
    }

    @Override
    public Consumer<Conjunct> writer(FormulationContext context) {
      return conjunct -> {
        for (Conjunct.Term term : conjunct.terms()) {
          term.rows().stream()
              .flatMap(row -> row.sides().stream())
              .forEach(side -> write.accept(new Job(context, term.indicator(), side)));
        }
      };
    }
  }

  private static FormulationConformance suite(Formulation formulation) {
    return new FormulationConformance() {
      @Override
      protected Formulation formulation() {
        return formulation;
      }
    };
  }

  private static FormulationConformance suite(Consumer<Job> write) {
    return suite(new Faulty("faulty", false, write));
  }

  private static void assertFails(ThrowingCallable check, String message) {
    assertThatThrownBy(check).isInstanceOf(AssertionError.class).hasMessageContaining(message);
  }

  @Test
  void withoutAFaultItPasses() {
    FormulationConformance suite = suite(Job::write);
    assertThatCode(suite::isExactOnBoundedModels).doesNotThrowAnyException();
    assertThatCode(suite::isExactOrRefusesWhereBoundsAreMissing).doesNotThrowAnyException();
  }

  @Test
  void anMThatIsTooSmall() {
    assertFails(suite(job -> job.write(m -> 0.99 * m))::isExactOnBoundedModels, CUT_OFF);
    assertFails(suite(job -> job.write(m -> 0.1 * m))::givesAValidLpBound, "bound is not valid");
  }

  @Test
  void aSideThatIsLeftOut() {
    FormulationConformance suite =
        suite(job -> job.writeUnless(job.side.sign() < 0 && job.side.row().sides().size() == 2));
    assertFails(suite::isExactOnBoundedModels, FALSE);
    assertFails(suite::isExactWithRowsInAnyUnits, FALSE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e6, 1e9, 1e12})
  void anInventedM(double invented) {
    assertFails(
        suite(job -> job.write(m -> Double.isFinite(m) ? m : invented))
            ::isExactOrRefusesWhereBoundsAreMissing,
        CUT_OFF);
  }

  @Test
  void aRowLeftOutInPlaceOfARefusal() {
    assertFails(
        suite(job -> job.writeUnless(Double.isInfinite(job.side.excess(job.context.bounds()))))
            ::isExactOrRefusesWhereBoundsAreMissing,
        FALSE);
  }

  @Test
  void rowsLeftOutOnlyInOneKindOfModel() {
    assertFails(
        suite(
                job ->
                    job.writeUnless(
                        job.model().disjunctionOf(job.indicator).parent() != IndexedModel.NONE))
            ::isExactOnNestedDisjunctions,
        FALSE);
    assertFails(
        suite(job -> job.writeUnless(!job.model().disjunctionOf(job.indicator).exclusive()))
            ::isExactOnInclusiveDisjunctions,
        FALSE);
    assertFails(
        suite(job -> job.writeUnless(job.side.row().columns().anyMatch(job.model()::isDisjunct)))
            ::isExactWithBooleansInRows,
        FALSE);
    assertFails(
        suite(
                job ->
                    job.writeUnless(
                        job.side
                            .row()
                            .columns()
                            .anyMatch(
                                j -> j < job.model().variables() && job.model().isInteger(j))))
            ::isExactWithIntegersInRows,
        FALSE);
  }

  /** A solve repairs this MILP by branching, and still finds the optimum. */
  @Test
  void rowsLeftOutOnlyWhereVariablesAreShifted() {
    assertFails(
        suite(
                job ->
                    job.writeUnless(
                        job.side.row().columns().anyMatch(j -> job.model().origin(j) != 0)))
            ::isExactOnShiftedVariables,
        FALSE);
  }

  @Test
  void aWideBoundThatIsCapped() {
    assertFails(suite(job -> job.write(m -> Math.min(m, 1e6)))::isExactWithVeryWideBounds, CUT_OFF);
  }

  @Test
  void aWeightThatIsTakenForADisjunct() {
    Faulty faulty =
        new Faulty("faulty", true, job -> job.writeUnless(job.indicator >= job.model().columns()));
    assertFails(suite(faulty)::isExactAfterBasicStepsIfItTakesGroups, FALSE);
  }

  @Test
  void anIndicatorThatIsMadeContinuous() {
    FormulationConformance suite =
        suite(
            job -> {
              job.write();
              job.context.milp().setInteger(job.indicator, false);
            });
    assertFails(suite::isExactOnBoundedModels, FALSE);
  }

  @Test
  void stateThatOutlivesAMilp() {
    AtomicInteger calls = new AtomicInteger();
    assertFails(
        suite(job -> job.write(m -> m + calls.incrementAndGet()))::writesTheSameMilpTwice,
        "second MILP");
  }

  @Test
  void aRefusalOfEverything() {
    assertFails(
        suite(job -> job.context.refuse("no", "ask another"))::isExactOnBoundedModels,
        "refused every model");
  }

  @ParameterizedTest
  @ValueSource(strings = {"My Method", "auto", "hull"})
  void aNameThatCannotBeUsed(String name) {
    assertFails(suite(new Faulty(name, false, Job::write))::canBeRegistered, name);
  }
}
