package org.gdp4j.solver.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import org.gdp4j.model.Gdp;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Status;
import org.gdp4j.solver.cpsat.ResourceModels.Style;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.spi.Suitability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CpSatSearchTest {
  private static final Gdp HARD = ResourceModels.model(1, Style.RECTANGLES, 30, false);

  @Test
  void isFoundAsAMethod() {
    assertThat(Extensions.discover().methods()).contains("cpsat");
    assertThat(new CpSatSearch().whyUnavailable()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void findsOneGlobalConstraintOnAllTheTasks(Style style) {
    Trial trial = Trial.of(ResourceModels.model(1, style, 4, false));
    assertThat(trial.integers.noOverlaps).singleElement().matches(one -> one.items().size() == 4);
    assertThat(trial.integers.omitted.isEmpty()).isEqualTo(style == Style.OPTIONAL_BY_LOGIC);
    assertThat(trial.result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(trial.suitability)
        .isEqualTo(style == Style.RECTANGLES ? Suitability.LOW : Suitability.HIGH);
  }

  @Test
  void shortTurnsReachTheSameOptimumAndRepeat() {
    Gdp model = ResourceModels.model(3, Style.MODES, 9, false);
    Trial first = Trial.of(model, Trial.EXACT, 0.01);
    Trial second = Trial.of(model, Trial.EXACT, 0.01);
    assertThat(first.work).isNotEmpty().isEqualTo(second.work);
    assertThat(first.bounds).isEqualTo(second.bounds);
    assertThat(first.result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(first.result.objective()).isEqualTo(Trial.of(model).result.objective());
  }

  @Test
  void aGapEndsTheSearchWithAValidBound() {
    Gdp model = ResourceModels.model(2, Style.STARTS, 7, false);
    double optimum = Trial.of(model).result.objective().orElseThrow();
    Result result = solve(model, Trial.EXACT.withLimits(Trial.EXACT.limits().withGap(0.6)));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bound().orElseThrow()).isLessThan(optimum);
  }

  @Test
  void twoWorkersReachTheSameOptimum() {
    Gdp model = ResourceModels.model(3, Style.MODES, 6, false);
    Result result = solve(model, Trial.EXACT.withLimits(Trial.EXACT.limits().withThreads(2)));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isEqualTo(Trial.of(model).result.objective());
  }

  @Test
  void stopsAtTheTimeLimit() {
    Result result = solve(HARD, Trial.EXACT.withLimits(Trial.EXACT.limits().withSeconds(1)));
    assertThat(result.limit()).contains(Limit.TIME);
    assertThat(result.seconds()).isLessThan(5);
  }

  @Test
  void stopsWhenCancelledAndKeepsItsSolution() {
    AtomicBoolean found = new AtomicBoolean();
    Result result =
        solve(
            ResourceModels.model(1, Style.RECTANGLES, 12, false),
            Trial.EXACT
                .withProgress(now -> found.set(now.solution().isPresent()))
                .withCancellation(found::get));
    assertThat(result.limit()).contains(Limit.INTERRUPT);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
  }

  private static Result solve(Gdp model, Options options) {
    return Trial.of(model, options, Double.POSITIVE_INFINITY).result;
  }
}
