package org.gdp4j.solver.scip;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the conformance suite does not ask of every solver. */
class DriverTest {
  private static final int ITEMS = 50;
  private static final int ROWS = 6;
  private static final int[] PLANTED = new Random(7).ints(ITEMS, 0, 2).toArray();
  private static final Limits PATIENT = Limits.DEFAULT.withSeconds(60);

  private final Solver scip = Solvers.discover().named("scip");

  /**
   * A market split whose planted solution, of value 0, no search would find. Each item also has an
   * indicator row that this solution breaks where the item is off.
   */
  private static Milp split() {
    Random random = new Random(5);
    Milp.Builder milp = Milp.builder("split");
    IntStream.range(0, ITEMS).forEach(j -> milp.addColumn(() -> "x", 0, 1, 0, true));
    for (int r = 0; r < ROWS; r++) {
      int[] weights = random.ints(ITEMS, 1, 1000).toArray();
      IntStream.range(0, ITEMS).forEach(j -> milp.add(j, weights[j]));
      milp.add(milp.addColumn(() -> "slack", 0, POSITIVE_INFINITY, 1, false), 1);
      int target = IntStream.range(0, ITEMS).map(j -> weights[j] * PLANTED[j]).sum();
      milp.endRow(() -> "split", target, target);
    }
    for (int j = 0; j < ITEMS; j++) {
      int level = milp.addColumn(() -> "level", -9, 9, 0, false);
      milp.add(level, 1).endIndicatorRow(() -> "on", 2.5, 2.5, j);
    }
    return milp.build();
  }

  private static double[] planted() {
    double[] point = new double[2 * ITEMS + ROWS];
    for (int j = 0; j < ITEMS; j++) {
      point[j] = PLANTED[j];
      point[ITEMS + ROWS + j] = PLANTED[j] == 1 ? 2.5 : j % 2 == 0 ? -7 : 7;
    }
    return point;
  }

  /** Offers its points one by one, from a node on, and keeps what it hears. */
  private static final class Partner implements Monitor {
    final Queue<double[]> points = new ArrayDeque<>();
    final List<Long> iterations = new ArrayList<>();
    final List<Double> objectives = new ArrayList<>();
    long firstNode;
    long nodes;

    @Override
    public void progress(double bound, long nodes) {
      this.nodes = nodes;
    }

    @Override
    public void improved(double objective, double[] values) {
      objectives.add(objective);
    }

    @Override
    public void iterated(long count) {
      iterations.add(count);
    }

    @Override
    public Optional<double[]> outsideSolution() {
      return Optional.ofNullable(nodes >= firstNode ? points.poll() : null);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 30})
  void anOutsideSolutionIsTakenUnlessItIsInfeasible(int firstNode) {
    double[] infeasible = planted();
    infeasible[ITEMS] = -5;
    double[] open = planted();
    open[0] = Double.NaN;
    Partner partner = new Partner();
    partner.firstNode = firstNode;
    partner.points.addAll(List.of(infeasible, open, planted()));
    try (Instance milp = scip.load(split())) {
      Outcome outcome = milp.solve(PATIENT, partner);
      assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
      assertThat(outcome.objective()).isBetween(-1e-6, 1e-6);
      assertThat(partner.objectives).allMatch(value -> value > -1e-6).anyMatch(value -> value < 1);
    }
  }

  @Test
  void aStartGetsTheSlacksOfItsIndicatorRows() {
    Solver bare = scip.withOptions(Map.of("limits/nodes", "0", "presolving/maxrounds", "0"));
    Partner partner = new Partner();
    try (Instance milp = bare.load(split())) {
      milp.setStart(planted());
      assertThat(milp.solve(PATIENT, partner).objective()).isZero();
      assertThat(partner.objectives).containsExactly(0.0);
    }
  }

  @Test
  void workIsReportedAtTheSamePointsInEachRun() {
    Solver limited = scip.withOptions(Map.of("limits/totalnodes", "40"));
    List<Partner> partners = List.of(new Partner(), new Partner());
    for (Partner partner : partners) {
      try (Instance milp = limited.load(split())) {
        assertThat(milp.solve(PATIENT, partner).limit()).contains(Limit.SOLVER);
      }
    }
    List<Long> first = partners.get(0).iterations;
    assertThat(first).hasSizeGreaterThan(80).isSorted().isEqualTo(partners.get(1).iterations);
    assertThat(first.get(0)).isZero();
    assertThat(first.get(first.size() - 1)).isGreaterThan(40);
  }

  @Test
  void theMemoryLimitEndsTheSearch() {
    try (Instance milp = scip.withOptions(Map.of("limits/memory", "1")).load(split())) {
      assertThat(milp.solve(PATIENT, Monitor.NONE).limit()).contains(Limit.SOLVER);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "limits/time, 5, --time-limit",
    "misc/catchctrlc, true, cannot be changed",
    "presolving/maxrounds, 5x, does not take",
    "presolving/maxrounds, -7, does not take",
    "numerics/feastol, '0,5', does not take",
    "lp/pricing, z, does not take",
    "lp/presolving, maybe, does not take"
  })
  void aBadOptionIsRefused(String key, String value, String reason) {
    assertThatThrownBy(() -> scip.withOptions(Map.of(key, value)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(key, reason);
  }

  @ParameterizedTest
  @CsvSource({"0.2, 0.8, INFEASIBLE", "0.2, 1, OPTIMAL", "-7.5, -7.2, INFEASIBLE"})
  void anIntegerMayHaveFractionalBounds(double lower, double upper, Status status) {
    Milp.Builder milp = Milp.builder("narrow");
    milp.addColumn(() -> "n", lower, upper, 1, true);
    try (Instance instance = scip.load(milp.build())) {
      assertThat(instance.solve().status()).isEqualTo(status);
    }
  }

  @Test
  void aColumnThatPresolveSendsToInfinityGetsAFiniteValue() {
    Milp.Builder milp = Milp.builder("free").objective(true, 0);
    int n = milp.addColumn(() -> "n", 0, 7, 1, true);
    int x = milp.addColumn(() -> "x", NEGATIVE_INFINITY, POSITIVE_INFINITY, 0, false);
    milp.add(n, 3).add(x, -1).endRow(() -> "above", NEGATIVE_INFINITY, 0);
    milp.add(n, 2).add(x, -5).endRow(() -> "also", NEGATIVE_INFINITY, 1);
    try (Instance instance = scip.load(milp.build())) {
      assertThat(instance.solve().objective()).isEqualTo(7);
      assertThat(Arrays.stream(instance.values()).max().orElseThrow()).isBetween(21 - 1e-6, 1e9);
    }
  }

  @Test
  void aCoefficientThatScipTakesAsInfiniteIsRefused() {
    Milp.Builder milp = Milp.builder("huge");
    milp.add(milp.addColumn(() -> "n", 0, 1, 1, true), 1e21).endRow(() -> "row", 0, 1);
    assertThatThrownBy(() -> scip.load(milp.build()))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("rescale");
  }
}
