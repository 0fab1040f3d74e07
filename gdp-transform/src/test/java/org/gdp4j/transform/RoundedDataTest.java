package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rounded quotients such as 1 / 3 must not be taken for exact decimals. */
class RoundedDataTest {
  private static final int[] DIVISORS = {3, 7, 9, 11, 60, 3600, 60_000};

  /** The rows x / k = y and x = k y say the same, and y is 10 or 20 above a large number. */
  @ParameterizedTest
  @ValueSource(strings = {"AUTO", "HULL", "BIGM", "BRANCH"})
  void shiftingKeepsRowsThatAgreeButForRounding(Method method) {
    Random random = new Random(1);
    for (int n = 0; n < 40; n++) {
      int k = DIVISORS[n % DIVISORS.length];
      double from = (double) (random.nextLong(1_000_000, 3_000_000_000L) / k + 100_000);
      Gdp.Builder model = Gdp.builder("quotient");
      Variable x = model.continuous("x", k * from, k * (from + 100));
      Variable y = model.continuous("y", from, from + 100);
      model.require(x.times(1.0 / k).eq(y)).require(x.eq(y.times(k)));
      model.exactlyOne(
          "d", Disjunct.of("p", y.le(from + 10)), Disjunct.of("q", y.le(from + 20)).withCost(-1));
      Result result =
          Fixtures.SOLVER.solve(
              model.maximize(y.minus(from)).build(), Options.DEFAULT.withMethod(method));
      assertThat(result.status()).as("%d, %f", k, from).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective().orElseThrow()).isCloseTo(19, within(1e-4));
    }
  }

  @Test
  void shiftingKeepsADisjunctThatHoldsAtOnePoint() {
    Gdp.Builder model = Gdp.builder("corner");
    Variable x = model.continuous("x", 0, 3e12);
    model.exactlyOne(
        "d",
        Disjunct.of("p", x.times(1.0 / 3).ge(1e12)),
        Disjunct.of("q", x.ge(3e12)).withCost(5e10));
    assertThat(Fixtures.SOLVER.solve(model.minimize(x).build()).objective().orElseThrow())
        .isCloseTo(3e12, within(1.0));
  }

  @Test
  void shiftingKeepsARoundedBound() {
    for (int k : DIVISORS) {
      Gdp.Builder model = Gdp.builder("third");
      Variable x = model.continuous("x", 1e13 / k - 50, 1e13 / k);
      model.exactlyOne("d", Disjunct.of("p", x.times(k).ge(1e13)), Disjunct.of("q").withCost(1));
      assertThat(Fixtures.SOLVER.solve(model.build()).objective()).hasValue(0);
    }
  }

  /** The wide column leaves the solver's value unconfirmed, so exact arithmetic is asked. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void exactArithmeticDoesNotSetSuchRowsAgainstEachOther(double least) {
    Gdp.Builder model = Gdp.builder("dependent");
    Variable x = model.continuous("x", least, 30);
    Variable y = model.continuous("y", 0, 10);
    Variable w = model.continuous("w", 0, 1e11);
    model.require(x.times(1.0 / 3).eq(y)).require(x.eq(y.times(3)));
    model.exactlyOne("d", Disjunct.of("p", y.le(1)), Disjunct.of("q", y.le(2)).withCost(1));
    model.minimize(w.plus(x).times(-1).plus(1e11));
    assertThat(Fixtures.SOLVER.bound(model.build(), Options.DEFAULT).bound().orElseThrow())
        .isBetween(-5.001, -5 + 1e-6);
  }
}
