package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.RandomModels.Shape;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's own M is used if it keeps every feasible point, and refused if not. */
class GivenMTest {
  private final Gdp.Builder model = Gdp.builder("test");

  /** The bounds ask for M = 98 in {@code low}, but no solution needs more than 5. */
  private Gdp steps(double unit) {
    Variable x = model.continuous("x", 0, 100);
    Variable y = model.continuous("y", 0, 100);
    model.exactlyOne(
        "d", Disjunct.of("low", x.times(unit).le(2 * unit)), Disjunct.of("high", x.ge(4), x.le(y)));
    model.exactlyOne("e", Disjunct.of("p", y.le(3)), Disjunct.of("q", y.eq(7)));
    return model.maximize(x).build();
  }

  @Test
  void aValidMIsWrittenAsGiven() {
    Gdp gdp = steps(1);
    Options options = Fixtures.PAPER.withBigM(1000).withBigM("e", 200).withBigM("low", 5);
    assertThat(Fixtures.rows(Reformulation.of(gdp, options, Fixtures.HIGHS).milp()))
        .contains(
            "low.1: x + 5 low <= 7", "high.1: x - 1000 high >= -996", "p.1: y + 200 p <= 203");
    Result result = Fixtures.SOLVER.solve(gdp, options);
    Fixtures.assertOptimum(result, 7);
    assertThat(result.method()).isEqualTo(Method.BIGM);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-4})
  void oneThatIsTooSmallIsRefusedWithAWitness(double unit) {
    Gdp gdp = steps(unit);
    Fixtures.assertOptimum(Fixtures.SOLVER.solve(gdp, Fixtures.PAPER.withBigM("low", 5 * unit)), 7);
    assertThatThrownBy(
            () -> Fixtures.SOLVER.bound(gdp, Fixtures.PAPER.withBigM("low", 4.99 * unit)))
        .hasMessageContaining(
            "for row \"low.1\" cuts off feasible points: one with \"low\" false and \"x\" = 7 exceeds the row by");
  }

  @Test
  void noMIsLargeEnoughWithoutABound() {
    Variable x = model.continuous("x", 0, Fixtures.INF);
    model.exactlyOne("d", Disjunct.of("low", x.le(2)), Disjunct.of("high", x.ge(4)));
    assertThatThrownBy(() -> Fixtures.SOLVER.solve(model.build(), Options.DEFAULT.withBigM(1e6)))
        .hasMessageContaining("cuts off feasible points");
  }

  @Test
  void whatCannotBeCheckedOrUsedIsRefused() {
    Gdp gdp = steps(1);
    assertThatThrownBy(() -> Reformulation.of(gdp, Fixtures.PAPER.withBigM(5)))
        .hasMessageContaining("cannot be checked without a solver");
    assertThatThrownBy(
            () -> Reformulation.of(gdp, Fixtures.PAPER.withBigM(500).withMethod(Method.HULL)))
        .hasMessageContaining("does nothing for hull");
    assertThatThrownBy(() -> Reformulation.of(gdp, Fixtures.PAPER.withBigM("lwo", 5)))
        .hasMessageContaining("did you mean \"low\"?");
    assertThatThrownBy(() -> Options.DEFAULT.withBigM(Double.NaN))
        .hasMessageContaining("an M must be 0 or more");
  }

  @Test
  void anAcceptedMNeverChangesTheOptimum() {
    AtomicInteger accepted = new AtomicInteger();
    Fixtures.forModels(
        Shape.BOUNDED,
        (seed, random) -> {
          Result result;
          try {
            result = Fixtures.SOLVER.solve(random, Fixtures.PAPER.withBigM((double) (seed % 30)));
          } catch (InvalidInputException e) {
            assertThat(e).hasMessageContaining("cuts off feasible points: one with");
            return;
          }
          double optimum = BruteForce.solve(random).least(random);
          Fixtures.assertRising(
              random,
              optimum,
              result
                  .solution()
                  .map(s -> Fixtures.sign(random) * s.objective())
                  .orElse(Fixtures.INF),
              optimum);
          accepted.incrementAndGet();
        });
    assertThat(accepted.get()).isBetween(Fixtures.MODELS / 5, Fixtures.MODELS * 9 / 10);
  }

  @Test
  void largeNumbersInTheRowWidenNoTolerance() {
    Variable t = model.continuous("t", 1.7e9, 1.7e9 + 100);
    Variable x = model.continuous("x", 0, 10);
    model.exactlyOne("d", Disjunct.of("early", t.le(1.7e9 + 10)), Disjunct.of("late"));
    model.exactlyOne(
        "e", Disjunct.of("low", x.le(model.bool("b").times(1e8).plus(1))), Disjunct.of("any"));
    for (String disjunct : List.of("early", "low")) {
      assertThatThrownBy(
              () -> Fixtures.SOLVER.bound(model.build(), Fixtures.PAPER.withBigM(disjunct, 2)))
          .hasMessageContaining("cuts off feasible points");
    }
  }
}
