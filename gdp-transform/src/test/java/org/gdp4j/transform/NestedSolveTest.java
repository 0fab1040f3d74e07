package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gdp4j.transform.Fixtures.SOLVER;
import static org.gdp4j.transform.Fixtures.assertOptimum;
import static org.gdp4j.transform.Fixtures.oneMachine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.gdp4j.solver.Limits;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A progress listener may solve other models. A deadlock would never end, hence the deadline. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NestedSolveTest {
  private static Options options(Method method, int threads) {
    return Options.DEFAULT
        .withMethod(method)
        .withLimits(Limits.DEFAULT.withGap(0).withThreads(threads));
  }

  @ParameterizedTest
  @CsvSource({"BIGM, 1, 1", "BIGM, 1, 2", "HULL, 2, 1", "AUTO, 2, 2", "BRANCH, 2, 2"})
  void aListenerSolvesAnotherModel(Method method, int outerThreads, int innerThreads) {
    List<Result> inner = new ArrayList<>();
    Options nested = options(method, innerThreads);
    Options outer =
        options(method, outerThreads)
            .withProgress(soFar -> inner.add(SOLVER.solve(oneMachine(3, 50), nested)));
    assertOptimum(SOLVER.solve(oneMachine(5, 50), outer), 20);
    assertThat(inner).hasSizeGreaterThan(1).allSatisfy(result -> assertOptimum(result, 4));
  }
}
