package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Milp;
import org.junit.jupiter.api.Test;

/** The reaggregated hull beside the hull. That it is exact is checked in the conformance module. */
class ReaggregatedTest {
  private static final Options REAGGREGATED = Fixtures.EXACT.withMethod("reaggregated");
  private static final Options HULL = Fixtures.EXACT.withMethod(Method.HULL);

  @Test
  void itSumsTheLimitsOfEachLeftSide() {
    Gdp.Builder model = Gdp.builder("shared");
    Variable x = model.continuous("x", 0, 10);
    Variable y = model.continuous("y", 0, 10);
    model.exactlyOne(
        "size",
        Disjunct.of("small", x.plus(y).le(4).named("room")),
        Disjunct.of("large", x.plus(y).times(2).le(18), x.le(7).named("cap")));
    Milp milp =
        Fixtures.SOLVER.reformulate(model.build(), REAGGREGATED.withPruning(Pruning.NONE)).milp();
    assertThat(milp.columns()).isEqualTo(4);
    assertThat(Fixtures.rows(milp))
        .hasSize(3)
        .anyMatch(row -> row.contains("x + y - 4 small - 9 large <= 0"))
        .anyMatch(row -> row.contains("x - 10 small - 7 large <= 0"));
  }

  @Test
  void itIsNeverTighterThanTheHull() {
    Fixtures.forModels(
        RandomModels.Shape.BOUNDED,
        (seed, model) ->
            Fixtures.assertRising(
                model, Fixtures.bound(model, REAGGREGATED), Fixtures.bound(model, HULL)));
  }

  @Test
  void autoKeepsTheCopiesWhereADisjunctIsEmpty() {
    Gdp.Builder model = Gdp.builder("empty");
    Variable x = model.continuous("x", 0, 10);
    model.exactlyOne(
        "choice", Disjunct.of("never", x.ge(6), x.le(4)), Disjunct.of("free").withCost(1));
    assertThat(
            Fixtures.bound(
                model.build(), Fixtures.EXACT.withMethod(Method.AUTO).without("strengthening")))
        .isCloseTo(1, Fixtures.near(1));
  }

  /** Units that are boxes, or points and one slanted disjunct, or else two slanted ones. */
  private static Gdp units(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Gdp.Builder model = Gdp.builder("units");
    List<Linear> costs = new ArrayList<>();
    List<Linear> outputs = new ArrayList<>();
    for (int n = 0; n < 3; n++) {
      Variable x = model.continuous("x" + n, -2, 10);
      Variable y = model.continuous("y" + n, 0, 10);
      Disjunct[] modes = new Disjunct[3];
      for (int m = 0; m < modes.length; m++) {
        int a = random.nextInt(6);
        int b = random.nextInt(6);
        modes[m] =
            m < seed % 3
                ? Disjunct.of(n + "." + m, x.plus(y.times(1 + m)).le(a + b), x.minus(y).ge(a - 4))
                : Disjunct.of(n + "." + m, x.between(a, seed % 3 == 0 ? a + b : a), y.eq(b));
      }
      model.exactlyOne("unit" + n, modes);
      costs.add(x.times(random.nextInt(9) - 4).plus(y.times(random.nextInt(9) - 4)).plus(modes[0]));
      outputs.add(x.plus(y.times(random.nextInt(3))));
    }
    return model.require(Linear.sum(outputs).eq(12.5)).minimize(Linear.sum(costs)).build();
  }

  @Test
  void autoTakesItJustWhereItIsAsTight() {
    Options auto = Fixtures.EXACT.withMethod(Method.AUTO).without("strengthening");
    for (long seed = 0; seed < 60; seed++) {
      Gdp model = units(seed);
      double hull = Fixtures.bound(model, HULL);
      Fixtures.assertRising(model, hull, Fixtures.bound(model, auto), hull);
      int copies = Fixtures.SOLVER.reformulate(model, auto).milp().columns() - model.names().size();
      assertThat(seed % 3 == 2 || copies == 0).as("seed " + seed).isTrue();
    }
  }
}
