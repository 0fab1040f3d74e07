package org.gdp4j.solver.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.gdp4j.solver.Capability;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.Test;

abstract class LifecycleChecks extends Checks {
  private static final Path STATUS = Path.of("/proc/self/status");
  private static final int INSTANCES = 10_000;

  /** An instance that is not freed holds much more; the JVM's own growth is much less. */
  private static final int KIB_AN_INSTANCE = 6;

  LifecycleChecks(Solver solver) {
    super(solver);
  }

  @Test
  void anUnknownOptionIsRefusedByName() {
    assertThatThrownBy(() -> solver.withOptions(Map.of("nosuchoption", "1")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("nosuchoption");
  }

  @Test
  void misuseAndUseAfterCloseNeverReachTheSolver() {
    Instance lp = solver.load(small(1, 1));
    assertThatThrownBy(lp::values).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> lp.setColumnBounds(2, 0, 1))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> lp.setObjective(new double[1], 0)).hasMessageContaining("2 columns");
    lp.solve();
    assertThatThrownBy(lp::dualRay).isInstanceOf(IllegalStateException.class);
    lp.close();
    lp.close();
    assertThatThrownBy(lp::solve).hasMessageContaining("closed");
    assertThatThrownBy(() -> lp.setRowBounds(0, 0, 1)).hasMessageContaining("closed");
    assertThatThrownBy(lp::values).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void instancesRunInParallelAndWithAnyThreadCount() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      List<Future<Outcome>> outcomes =
          IntStream.range(0, 200).mapToObj(i -> threads.submit(() -> solveNumber(i))).toList();
      for (int i = 0; i < outcomes.size(); i++) {
        assertOptimum(outcomes.get(i).get(), 20 + i);
      }
    } finally {
      threads.shutdown();
    }
  }

  /** Solves a problem whose optimum is 20 + i, so that mixed-up answers show. */
  private Outcome solveNumber(int i) {
    boolean integers = i % 3 == 0 && has(Capability.INTEGERS);
    try (Instance instance = solver.load(integers ? knapsack(1) : knapsack(1).relaxed())) {
      instance.setObjective(new double[] {5, 4}, integers ? i : i - 1);
      return instance.solve(Limits.DEFAULT.withGap(0).withThreads(1 + i % 2), Monitor.NONE);
    }
  }

  /** Finding a ray may take another solve, on threads that other instances have set up. */
  @Test
  void aRayCanBeReadBetweenSolvesWithOtherThreadCounts() {
    // Presolve finds that the rows contradict each other, and so leaves no ray behind.
    Milp.Builder crossed = Milp.builder("crossed");
    int x = crossed.addColumn(() -> "x", 0, 5, 1, false);
    int y = crossed.addColumn(() -> "y", 0, 5, 1, false);
    crossed.add(x, 1).add(y, 1).endRow(() -> "much", 11, INF);
    try (Instance infeasible = solver.load(crossed.build());
        Instance other = solver.load(small(1, 1))) {
      assertThat(infeasible.solve(Limits.DEFAULT.withThreads(2), Monitor.NONE).status())
          .isEqualTo(Status.INFEASIBLE);
      assertOptimum(solveNumber(4), 24);
      assertThat(infeasible.dualRay()).isPresent();
      assertOptimum(other.solve(), 21);
    }
  }

  @Test
  void anInstanceCanMoveBetweenThreads() {
    try (Instance lp = CompletableFuture.supplyAsync(() -> solver.load(small(1, 1))).join()) {
      assertOptimum(lp.solve(), 21);
      lp.setColumnBounds(0, 0, 1.5);
      assertOptimum(CompletableFuture.supplyAsync(lp::solve).join(), 19.5);
    }
  }

  @Test
  void tenThousandInstancesLeakNoNativeMemory() throws IOException, InterruptedException {
    assumeTrue(Files.isReadable(STATUS), "resident memory is read from " + STATUS);
    Milp problem = dense(12);
    solveMany(problem, INSTANCES / 10);
    long before = residentKib();
    solveMany(problem, INSTANCES);
    long allowed = (long) KIB_AN_INSTANCE * INSTANCES;
    // The JVM hands its unused heap back a moment after a collection.
    for (int wait = 0; wait < 10 && residentKib() - before >= allowed; wait++) {
      Thread.sleep(200);
    }
    assertThat(residentKib() - before).as("KiB gained").isLessThan(allowed);
  }

  /** Collecting often keeps the heap from spreading over new pages. */
  private void solveMany(Milp problem, int count) {
    for (int i = 1; i <= count; i++) {
      try (Instance lp = solver.load(problem)) {
        assertThat(lp.solve().status()).isEqualTo(Status.OPTIMAL);
      }
      if (i % 250 == 0) {
        System.gc();
      }
    }
  }

  private static long residentKib() throws IOException {
    return Files.readAllLines(STATUS).stream()
        .filter(line -> line.startsWith("VmRSS:"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }
}
