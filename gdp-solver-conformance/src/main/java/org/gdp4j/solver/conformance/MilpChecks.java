package org.gdp4j.solver.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

abstract class MilpChecks extends Checks {
  MilpChecks(Solver solver) {
    super(solver);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void integersAreEnforcedInEitherSense(int sign) {
    needs(Capability.INTEGERS);
    try (Instance exact = solver.load(knapsack(sign));
        Instance relaxed = solver.load(knapsack(sign).relaxed())) {
      Outcome outcome = exact.solve();
      assertOptimum(outcome, sign * 20.5);
      assertThat(outcome.bound()).isCloseTo(sign * 20.5, within(1e-2));
      assertThat(exact.values()).containsExactly(new double[] {4, 0}, NEAR);
      assertOptimum(relaxed.solve(), sign * 21.5);
    }
  }

  @ParameterizedTest
  @CsvSource({"2, UNBOUNDED", "1, INFEASIBLE"})
  void unboundedAndInfeasibleAreToldApart(int twice, Status status) {
    needs(Capability.INTEGERS);
    Milp.Builder milp = Milp.builder("ray");
    milp.addColumn(() -> "x", -INF, INF, 1, false);
    milp.add(milp.addColumn(() -> "n", 0, 5, 0, true), 2).endRow(() -> "parity", twice, twice);
    try (Instance instance = solver.load(milp.build())) {
      assertThat(instance.solve().status()).isEqualTo(status);
      assertThat(instance.solve().status()).isEqualTo(status);
    }
  }

  /**
   * With y = 1, a free x is at most 2, at least -1, or 3; with y = 0, within ±10 by a plain row.
   */
  @ParameterizedTest
  @CsvSource({
    "-Infinity, 2, 1, 9, 11",
    "-Infinity, 2, 1, 7, 10",
    "-1, Infinity, -1, 12, 13",
    "3, 3, -1, 14, 11"
  })
  void anIndicatorRowHoldsOnlyWhereItsColumnIsOne(
      double lower, double upper, double cost, double reward, double optimum) {
    needs(Capability.INDICATORS);
    Milp.Builder milp = Milp.builder("indicated").objective(true, 0);
    milp.addColumn(() -> "x", -INF, INF, cost, false);
    milp.addColumn(() -> "y", 0, 1, reward, true);
    milp.add(0, 1).endIndicatorRow(() -> "if", lower, upper, 1);
    milp.add(0, 1).endRow(() -> "always", -10, 10);
    try (Instance instance = solver.load(milp.build())) {
      assertOptimum(instance.solve(), optimum);
    }
  }

  /**
   * In the set's order the columns gain 5, 1, 4 and 3, so the best two are no neighbours. No row
   * implies the set here, which shows that the solver has it.
   */
  @ParameterizedTest
  @CsvSource({"1, 5", "2, 7"})
  void anOrderedSetLeavesOnlyNeighboursNonzero(int width, double optimum) {
    needs(Capability.INTEGERS, Capability.ORDERED_SETS);
    Milp.Builder milp = Milp.builder("ordered").objective(true, 0);
    milp.addColumn(() -> "first", -1, 0, -5, false);
    milp.addColumn(() -> "third", 0, 1, 4, false);
    milp.addColumn(() -> "second", 0, 1, 1, true);
    milp.addColumn(() -> "fourth", 0, 1, 3, false);
    milp.addOrderedSet(new Milp.OrderedSet(width, List.of(0, 2, 1, 3)));
    try (Instance instance = solver.load(milp.build());
        Instance relaxed = solver.load(milp.build().relaxed())) {
      assertOptimum(instance.solve(), optimum);
      instance.setObjective(new double[] {-10, 8, 2, 6}, 0);
      assertOptimum(instance.solve(), 2 * optimum);
      assertOptimum(relaxed.solve(), 13);
    }
  }
}
