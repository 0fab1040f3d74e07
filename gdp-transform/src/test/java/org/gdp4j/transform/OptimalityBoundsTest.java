package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.stream.LongStream;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.OrderingModels;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Gdp;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.Test;

/** Restarts within the bounds that a solution implies, against enumeration. */
class OptimalityBoundsTest {
  /**
   * Returns HiGHS, made to look slow: a MILP's solve tells of many iterations once it has a
   * solution, which is when a restart is considered.
   */
  private static Solver slowOnceItHasASolution() {
    return Fixtures.over(
        problem -> {
          Instance real = Fixtures.HIGHS.load(problem);
          return (Instance)
              Proxy.newProxyInstance(
                  Instance.class.getClassLoader(),
                  new Class<?>[] {Instance.class},
                  (proxy, method, arguments) ->
                      method.getName().equals("solve") && arguments != null
                          ? real.solve((Limits) arguments[0], slowed((Monitor) arguments[1]))
                          : method.invoke(real, arguments));
        });
  }

  private static Monitor slowed(Monitor monitor) {
    return new Monitor() {
      @Override
      public boolean cancelled() {
        return monitor.cancelled();
      }

      @Override
      public void improved(double objective, double[] values) {
        monitor.improved(objective, values);
        monitor.iterated(10_000);
        monitor.progress(Double.NaN, 0);
      }
    };
  }

  @Test
  void aRestartLosesNoOptimum() {
    GdpSolver solver = new GdpSolver(slowOnceItHasASolution());
    Options options = Fixtures.EXACT.without("branch").without("cdcl").without("lns");
    long restarted =
        LongStream.range(0, Fixtures.MODELS)
            .parallel()
            .filter(
                seed -> {
                  Gdp model =
                      seed % 2 == 0
                          ? OrderingModels.model(seed)
                          : RandomModels.model(seed, RandomModels.Shape.BOUNDED);
                  BruteForce.Answer answer = BruteForce.solve(model);
                  Result result = solver.solve(model, options);
                  assertThat(result.status()).as("seed " + seed).isEqualTo(answer.status());
                  if (answer.status() == Status.OPTIMAL) {
                    Fixtures.assertOptimum(result, answer.optimum());
                  }
                  assertThat(result.notes())
                      .as("seed " + seed)
                      .noneMatch(n -> n.contains("was false"));
                  return result.notes().stream().anyMatch(note -> note.contains("restarted"));
                })
            .count();
    assertThat(restarted).isGreaterThan(Fixtures.MODELS / 20);
  }
}
