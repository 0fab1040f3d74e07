package org.gdp4j.solver.cplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Map;
import java.util.stream.IntStream;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Missing;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.conformance.SolverConformance;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs wherever a CPLEX library is found. */
class CallableTest extends SolverConformance {
  private static Solver cplex;

  /** Without CPLEX this skips, or with {@code -Dgdp.strict=true} fails. */
  static synchronized Solver cplex() {
    if (cplex == null) {
      cplex = driver("callable", Boolean.getBoolean("gdp.strict"));
    }
    return cplex;
  }

  static Solver driver(String name, boolean required) {
    try {
      return Solvers.discover().named("cplex").withOptions(Map.of("driver", name));
    } catch (SolverException e) {
      if (required || e.missing().isEmpty()) {
        throw e;
      }
      return Assumptions.abort(e.getMessage());
    }
  }

  @Override
  protected Solver solver() {
    return cplex();
  }

  private static Milp box(int columns) {
    Milp.Builder lp = Milp.builder("box").objective(true, 0);
    IntStream.range(0, columns).forEach(j -> lp.add(lp.addColumn(() -> "x", 0, 1, 1, false), 1));
    lp.endRow(() -> "sum", 0, 4);
    return lp.build();
  }

  @Test
  void theSizeLimitOfTheCommunityEditionIsNamed() {
    try (Instance fits = cplex().load(box(1000));
        Instance larger = cplex().load(box(1001))) {
      assertThat(fits.solve().objective()).isEqualTo(4);
      Throwable refusal = catchThrowable(larger::solve);
      assumeTrue(refusal != null, "this CPLEX has no size limit");
      assertThat(refusal).hasMessageContainingAll("Community Edition", "1,000");
      assertThat(((SolverException) refusal).missing()).contains(Missing.LICENCE);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "mip.strategy.serch, 1, no parameter \"mip.strategy.serch\"",
    "mip.strategy.search, 9, does not take \"9\"",
    "mip.tolerances.absmipgap, '0,5', does not take",
    "mip.strategy.search, 1x, does not take",
    "preprocessing.presolve, 7, does not take",
    "NodeAlgorithm, 9, does not take",
    "'', 1, no parameter",
    "CPXPARAM_TimeLimit, 5, --time-limit",
    "driver, python, java or callable"
  })
  void aBadOptionIsRefused(String key, String value, String message) {
    Solver solver = cplex();
    assertThatThrownBy(() -> solver.withOptions(Map.of(key, value)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @Test
  void optionsReachTheSolverInEitherSpelling() {
    Solver limited =
        cplex()
            .withOptions(
                Map.of("Preprocessing.Presolve", "0", "CPXPARAM_Simplex_Limits_Iterations", "0"));
    try (Instance lp = limited.load(box(9))) {
      assertThat(lp.solve().limit()).contains(Limit.SOLVER);
    }
  }
}
