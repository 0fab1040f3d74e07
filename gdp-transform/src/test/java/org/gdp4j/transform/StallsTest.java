package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;

import org.gdp4j.io.ModelFiles;
import org.gdp4j.model.Gdp;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small models on which one search alone never ends. The time limit only ends a failing test. */
class StallsTest {
  private static Result solve(String file) {
    Gdp model =
        ModelFiles.read(Fixtures.ROOT.resolve("gdp-transform/src/test/resources/stalls/" + file));
    return Fixtures.SOLVER.solve(
        model, Options.DEFAULT.withLimits(Limits.DEFAULT.withSeconds(120)));
  }

  @ParameterizedTest
  @CsvSource({
    "large-m.lp, 14789",
    "unbounded-indicator.lp, 14789",
    "packs-one-thread.json, 4385091.74",
    "packs-slow.json, 838912.41"
  })
  void oneThreadProvesTheOptimum(String file, double optimum) {
    Result result = solve(file);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective().orElseThrow()).isBetween(optimum - 1e-4, optimum * (1 + 1e-4));
  }

  @Test
  void evenPacksCannotMeetAnOddDemand() {
    assertThat(solve("packs-parity.json").status()).isEqualTo(Status.INFEASIBLE);
  }
}
