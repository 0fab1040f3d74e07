package org.gdp4j.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.assertj.core.data.Offset;
import org.gdp4j.bench.families.InstanceFamily;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Pruning;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.Steps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilyTest {
  private static final GdpSolver SOLVER = new GdpSolver(Solvers.discover().preferred());

  @Test
  void thePublicFamiliesAreTheReleasedOnesAndASweepKnowsThem() {
    String[] released = {"STRIP", "JOBSHOP", "NETWORK", "UNITS", "CLUSTER"};
    assertThat(Arrays.stream(Family.values()).map(Family::name)).containsExactly(released);
    assertThat(Arrays.stream(InstanceFamily.values()).map(InstanceFamily::name))
        .startsWith(released);
  }

  /** The hashes pin each generator: a seed must give the same model in every release. */
  @ParameterizedTest
  @CsvSource({
    "STRIP, 6, 15, -1761835132",
    "JOBSHOP, 5x3, 30, -1407327602",
    "NETWORK, 2x3x2, 18, -1395480056",
    "UNITS, 4x3, 12, -572297384",
    "CLUSTER, 6x2, 6, 1376149959"
  })
  void aSeedGivesOneModelWhoseShuffleIsTheSameProblem(
      Family family, String size, int disjunctions, int hash) {
    Problem problem = family.generate(size, 7);
    Problem shuffled = problem.shuffled(7);
    assertThat(problem.model().disjunctions()).hasSize(disjunctions);
    assertThat(
            (ModelFiles.toJson(problem.model()) + ModelFiles.toJson(shuffled.model())).hashCode())
        .isEqualTo(hash);
    assertThat(family.generate(size, 8).model().disjunctions())
        .isNotEqualTo(problem.model().disjunctions());
    assertThat(shuffled.model().names()).doesNotContainAnyElementsOf(problem.model().names());

    double optimum =
        SOLVER
            .solve(problem.model(), Options.DEFAULT.withMethod(Method.HULL))
            .objective()
            .orElseThrow();
    assertThat(SOLVER.solve(shuffled.model()).objective().orElseThrow())
        .isCloseTo(optimum, Offset.offset(1e-4 * optimum));
    double planned = bound(problem, problem.plan());
    assertThat(planned)
        .isGreaterThan(bound(problem, Steps.NONE) + 1e-3)
        .isLessThanOrEqualTo(optimum + 1e-6);
    assertThat(bound(shuffled, shuffled.plan())).isCloseTo(planned, Offset.offset(1e-6 * planned));
  }

  private static double bound(Problem problem, Steps steps) {
    return SOLVER
        .bound(problem.model(), Options.DEFAULT.withSteps(steps).withPruning(Pruning.NONE))
        .bound()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"STRIP, 1", "JOBSHOP, 1x1", "NETWORK, 1x9x1", "UNITS, 1x1", "CLUSTER, 1x1"})
  void theSmallestSizesHaveABound(Family family, String size) {
    Problem problem = family.generate(size, 1);
    assertThat(bound(problem, problem.plan())).isNotNegative();
  }

  @ParameterizedTest
  @CsvSource({
    "8, JOBSxMACHINES",
    "8x0, each 1 or more",
    "8x5x1, as in 8x5",
    "axb, not \"axb\"",
    "9999x9999, a smaller size"
  })
  void aWrongSizeIsExplained(String size, String message) {
    assertThatThrownBy(() -> Family.JOBSHOP.generate(size, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  /** One model for each way in which auto searches, each far too hard for the time. */
  @ParameterizedTest
  @CsvSource({
    "JOBSHOP, 20x20, 1",
    "JOBSHOP, 20x20, 2",
    "CLUSTER, 30x4, 2",
    "CLUSTER, 60x6, 2",
    "NETWORK, 8x8x12, 2"
  })
  void autoNamesATimeLimit(Family family, String size, int threads) {
    Result result =
        SOLVER.solve(
            family.generate(size, 1).model(),
            Options.DEFAULT.withLimits(Limits.DEFAULT.withSeconds(0.5).withThreads(threads)));
    assertThat(result.limit()).contains(Limit.TIME);
    assertThat(result.status())
        .isEqualTo(result.solution().isPresent() ? Status.FEASIBLE : Status.UNKNOWN);
  }
}
