package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.spi.Strengthening.Keeps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How many of a model's settings of the Booleans are left once its symmetries are broken. */
class SymmetryTest {
  private static final Options BREAKING =
      Fixtures.EXACT
          .withMethod(Method.AUTO)
          .withKeep(Keeps.AN_OPTIMUM)
          .without("optimality-bounds");

  private static long settingsLeft(Gdp model, Options options) {
    Milp written = Fixtures.SOLVER.reformulate(model, options).milp();
    try (Instance milp = Fixtures.HIGHS.load(written)) {
      return BruteForce.leaves(model).stream()
          .filter(
              leaf -> {
                boolean within = true;
                for (Map.Entry<String, Long> value : leaf.assignment().entrySet()) {
                  int j = model.indexOf(value.getKey());
                  double at = value.getValue().doubleValue();
                  within &= at >= written.lower(j) && at <= written.upper(j);
                  milp.setColumnBounds(j, at, at);
                }
                return within && milp.solve().hasSolution();
              })
          .count();
    }
  }

  /** Jobs on one machine. Without weights, time can also be mirrored. */
  private static Gdp jobs(double weight, double... lengths) {
    Gdp.Builder model = Gdp.builder("jobs");
    List<Variable> starts = new ArrayList<>();
    for (int i = 0; i < lengths.length; i++) {
      starts.add(model.continuous("start" + i, 0, 20.5 - lengths[i]));
      for (int k = 0; k < i; k++) {
        model.exactlyOne(
            "apart" + k + i,
            Disjunct.of(k + "<" + i, starts.get(i).ge(starts.get(k).plus(lengths[k]))),
            Disjunct.of(i + "<" + k, starts.get(k).ge(starts.get(i).plus(lengths[i]))));
      }
    }
    return model.minimize(Linear.sum(starts).times(weight)).build();
  }

  @Test
  void identicalJobsKeepOneOrder() {
    assertThat(settingsLeft(jobs(1, 2, 2, 2, 2), BREAKING)).isEqualTo(1);
    assertThat(settingsLeft(jobs(1, 2, 3, 2, 3), BREAKING)).isEqualTo(6);
  }

  @Test
  void aMirrorImageIsDroppedAlsoWithDecimals() {
    assertThat(settingsLeft(jobs(0, 1.1, 2.3, 3.7, 0.2), BREAKING)).isEqualTo(12);
  }

  @Test
  void jobsThatDifferInTheLastDigitKeepEveryOrder() {
    assertThat(settingsLeft(jobs(1, 2, 2.000000001, 2.000000002), BREAKING)).isEqualTo(6);
  }

  @Test
  void aReformulationKeepsEveryOrderUnlessAsked() {
    assertThat(settingsLeft(jobs(1, 2, 2, 2), BREAKING.withKeep(Keeps.EVERY_SOLUTION)))
        .isEqualTo(6);
  }

  @Test
  void aFixedBooleanIsNoPartOfASymmetry() {
    Result result = Fixtures.SOLVER.solve(jobs(1, 2, 2, 2), Fixtures.EXACT.withFixed("2<0", true));
    Fixtures.assertOptimum(result, 6);
  }

  /** The partitions of three items into at most three sets are five. */
  @Test
  void identicalMachinesKeepOneAssignmentForEachPartition() {
    Gdp.Builder model = Gdp.builder("machines");
    Variable span = model.continuous("span", 0, 100);
    Linear[] loads = {Linear.of(0), Linear.of(0), Linear.of(0)};
    for (int size : new int[] {3, 5, 6}) {
      Disjunct[] on = new Disjunct[loads.length];
      for (int m = 0; m < on.length; m++) {
        on[m] = Disjunct.of(size + " on " + m);
        loads[m] = loads[m].plus(on[m].times(size));
      }
      model.exactlyOne("item" + size, on);
    }
    Arrays.stream(loads).forEach(load -> model.require(span.ge(load)));
    assertThat(settingsLeft(model.minimize(span).build(), BREAKING)).isEqualTo(5);
  }

  /** Beside the centre of such bounds, 5 and 3 are the same double. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void hugeBoundsHideNoDifference(boolean asBounds) {
    Gdp.Builder model = Gdp.builder("huge");
    Variable x = model.continuous("x", asBounds ? 5 : 0, 1e18);
    Variable y = model.continuous("y", asBounds ? 3 : 0, 1e18);
    model.require(x.ge(asBounds ? 0 : 5)).require(y.ge(asBounds ? 0 : 3));
    model.exactlyOne(
        "order", Disjunct.of("xy", y.ge(x.plus(1))), Disjunct.of("yx", x.ge(y.plus(1))));
    Fixtures.assertOptimum(
        Fixtures.SOLVER.solve(model.minimize(x.plus(y)).build(), Fixtures.EXACT), 8);
  }

  @Test
  void anUnboundedModelStaysSo() {
    Gdp.Builder model = Gdp.builder("open");
    Variable x = model.continuous("x", 0, Fixtures.INF);
    Variable y = model.continuous("y", 0, Fixtures.INF);
    model.exactlyOne("one", Disjunct.of("noX", x.le(0)), Disjunct.of("noY", y.le(0)));
    assertThat(Fixtures.SOLVER.solve(model.maximize(x.plus(y)).build()).status())
        .isEqualTo(Status.UNBOUNDED);
  }
}
