package org.gdp4j.bench.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Objective;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Pruning;
import org.gdp4j.transform.Steps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The families that the public enum lacks. */
class InstanceFamilyTest {
  private static final GdpSolver SOLVER = new GdpSolver(Solvers.discover().preferred());
  private static final Options BIG_M =
      Options.DEFAULT.withMethod(Method.BIGM).withPruning(Pruning.NONE);

  /** The hashes pin each generator: a seed must give the same model in every release. */
  @ParameterizedTest
  @CsvSource({
    "TARDINESS, 4, 2700720",
    "FLEXIBLE, 3x2, -1268498598",
    "LAYOUT, 3, 1956865236",
    "CHANCE, 1x20, -170718477",
    "LOTS, 2x6, 539100761",
    "CLASSIFIER, 8x1, -2134551764",
    "RELU, 1x4x2, -649183570",
    "TRANSPORT, 2x2x3, -1881524708"
  })
  void aSeedGivesOneModelWithTheOptimumOfBruteForce(InstanceFamily family, String size, int hash) {
    Instance instance = family.generate(size, 7);
    Gdp shuffled = instance.shuffled(7).model();
    double optimum = bruteForce(family, new BruteForce(instance.model()));
    assertThat(optimum).isNotZero();
    for (Gdp model : List.of(instance.model(), shuffled)) {
      assertThat(SOLVER.solve(model, BIG_M).objective().orElseThrow())
          .isCloseTo(optimum, within(2e-3));
    }
    assertThat(shuffled.names()).doesNotContainAnyElementsOf(instance.model().names());
    Gdp other = family.generate(size, 8).model();
    assertThat(List.of(other.constraints(), other.disjunctions()))
        .isNotEqualTo(List.of(instance.model().constraints(), instance.model().disjunctions()));
    assertThat((ModelFiles.toJson(instance.model()) + ModelFiles.toJson(shuffled)).hashCode())
        .isEqualTo(hash);
  }

  private static double bruteForce(InstanceFamily family, BruteForce direct) {
    return switch (family) {
      case TARDINESS -> direct.tardiness(List.of(0, 1, 2, 3), 0);
      case FLEXIBLE -> direct.flexible(new int[3], new double[3], new double[2]);
      case LAYOUT -> direct.layout();
      case CHANCE -> direct.chance();
      case LOTS -> direct.lots(6);
      case CLASSIFIER -> direct.classifier(8);
      case RELU -> direct.relu(4, 2);
      case TRANSPORT -> direct.transport();
      default -> throw new AssertionError(family);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "TARDINESS, 4",
    "LAYOUT, 3",
    "LOTS, 2x6",
    "CLASSIFIER, 8x2",
    "RELU, 3x4x2",
    "TRANSPORT, 3x3x3"
  })
  void thePlanTightensTheHull(InstanceFamily family, String size) {
    Instance instance = family.generate(size, 7);
    Instance shuffled = instance.shuffled(7);
    double planned = bound(instance.model(), instance.plan());
    double sign = instance.model().objective().sense() == Objective.Sense.MIN ? 1 : -1;
    assertThat(sign * (planned - bound(instance.model(), Steps.NONE))).isGreaterThan(1e-3);
    assertThat(bound(shuffled.model(), shuffled.plan())).isCloseTo(planned, within(1e-5));
  }

  private static double bound(Gdp model, Steps steps) {
    return SOLVER
        .bound(model, Options.DEFAULT.withSteps(steps).withPruning(Pruning.NONE))
        .bound()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "TARDINESS, 1",
    "FLEXIBLE, 1x1",
    "LAYOUT, 1",
    "CHANCE, 1x1",
    "LOTS, 1x1",
    "CLASSIFIER, 1x1",
    "RELU, 1x1x1",
    "RELU, 1x1x10",
    "TRANSPORT, 1x1x1",
    "TRANSPORT, 1x2x99"
  })
  void theSmallestSizesAreFeasible(InstanceFamily family, String size) {
    assertThat(SOLVER.solve(family.generate(size, 1).model(), BIG_M).status())
        .isEqualTo(Status.OPTIMAL);
  }

  /** Twelve products would order twice what the line can make, if no order were dropped. */
  @Test
  void ordersNeverNeedMoreLotsThanThereHaveBeenPeriods() {
    Gdp model = InstanceFamily.LOTS.generate("12x40", 1).model();
    double[] orders =
        model.constraints().stream()
            .filter(row -> row.lower() == row.upper())
            .mapToDouble(row -> row.lower())
            .toArray();
    double[] ordered = new double[12];
    double lots = 0;
    for (int t = 0; t < 40; t++) {
      lots = 0;
      for (int p = 0; p < 12; p++) {
        ordered[p] += orders[40 * p + t];
        lots += Math.ceil(ordered[p] / 100);
      }
      assertThat(lots).isLessThanOrEqualTo(t + 1);
    }
    assertThat(lots).isGreaterThan(28);
  }

  @ParameterizedTest
  @CsvSource({
    "TARDINESS, 13x2, JOBS",
    "FLEXIBLE, 100x100, 200000 pairs of operations",
    "LAYOUT, 1000, 200000 choices",
    "CHANCE, 1000x1000, 200000 demands",
    "LOTS, 100x100, 200000 rows",
    "CLASSIFIER, 1000x1000, 200000 coordinates",
    "RELU, 8x1000x2, 200000 weights",
    "RELU, 8x16x11, at most 10 layers",
    "TRANSPORT, 7x7, as in 7x7x6"
  })
  void aWrongSizeIsExplained(InstanceFamily family, String size, String message) {
    assertThatThrownBy(() -> family.generate(size, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
