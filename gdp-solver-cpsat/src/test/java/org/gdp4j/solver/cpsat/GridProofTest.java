package org.gdp4j.solver.cpsat;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.Test;

class GridProofTest {
  private static Gdp twoTasks(double duration, double horizon) {
    Gdp.Builder model = Gdp.builder("two");
    Variable a = model.continuous("a", 0, horizon);
    Variable b = model.continuous("b", 0, horizon);
    Variable c = model.continuous("c", 0, horizon);
    model.require(c.minus(a).ge(duration).named("long"));
    model.require(c.minus(b).ge(2));
    model.exactlyOne(
        "order", Disjunct.of("ab", b.minus(a).ge(1)), Disjunct.of("ba", a.minus(b).ge(2)));
    return model.minimize(Linear.sum(a, b, c)).build();
  }

  private static Gdp triangle(double coefficient) {
    Gdp.Builder model = Gdp.builder("triangle");
    Variable x = model.continuous("x", 0, 1);
    Variable y = model.continuous("y", 0, 1);
    Variable z = model.continuous("z", 0, 1);
    model.require(x.plus(y).le(1)).require(y.plus(z).le(1));
    model.require(z.plus(x.times(coefficient)).le(1));
    return model.maximize(Linear.sum(x.times(2), y.times(2), z.times(1.5))).build();
  }

  @Test
  void anOddCycleGetsHalfSteps() {
    Trial trial = Trial.checked(triangle(1));
    assertThat(trial.integers.grid.step(0)).isEqualTo(Rational.of(1, 2));
    assertThat(trial.result.objective()).hasValue(2.75);
  }

  @Test
  void aCoefficientOfTwoInACycleLeavesOnlySolutions() {
    Trial trial = Trial.checked(triangle(2));
    assertThat(trial.result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(trial.result.objective().orElseThrow()).isBetween(2.5 - 1e-9, 2.5 + 1e-9);
  }

  @Test
  void theRowsOfASlackCrossBetweenWholeNumbers() {
    Gdp.Builder model = Gdp.builder("crossing");
    Variable x = model.continuous("x", 0, 5);
    Variable y = model.continuous("y", 0, 5);
    Variable t = model.continuous("t", 0, 50);
    model.require(t.minus(x.minus(y).times(2)).ge(0)).require(t.plus(x.minus(y)).ge(1));
    assertThat(Trial.checked(model.minimize(t).build()).result.objective()).hasValue(2 / 3.0);
  }

  @Test
  void aNearMissIsNamedAndFinishedByAnLp() {
    Trial trial = Trial.checked(twoTasks(3.0000001, 10));
    assertThat(trial.result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(trial.result.notes()).anyMatch(note -> note.contains("\"long\""));
    assertThat(trial.result.objective().orElseThrow()).isBetween(4.0, 4.000001);
  }

  @Test
  void aVertexBoundsColumnsThatHaveNoUpperBound() {
    assertThat(Trial.checked(twoTasks(3.5, POSITIVE_INFINITY)).result.status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aRoundedThirdStillReachesOne() {
    for (double third : new double[] {1 / 3.0, 0.33333333333, 0.3333333}) {
      Gdp.Builder model = Gdp.builder("third");
      Variable n = model.integer("n", 0, 9);
      Variable m = model.integer("m", 0, 9);
      model.require(n.plus(m).times(third).ge(1));
      assertThat(Trial.of(model.minimize(n.plus(m.times(2))).build()).result.objective())
          .hasValue(3);
    }
  }

  @Test
  void readsDecimalsAndSimpleFractionsOnly() {
    assertThat(Rational.near(0.1 + 0.2)).isEqualTo(Rational.of(3, 10));
    assertThat(Rational.near(-22 / 7.0)).isEqualTo(Rational.of(-22, 7));
    assertThat(Rational.near(3.0000001)).isEqualTo(Rational.of(30_000_001, 10_000_000));
    assertThat(Rational.near(Math.PI)).isNull();
    assertThat(Rational.near(1e19)).isNull();
  }
}
