package org.gdp4j.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.gdp4j.bench.worker.Task;
import org.gdp4j.bench.worker.WorkerSupervisor;

/**
 * The worker processes of one Spark executor. They are kept between batches, and end when it does.
 */
final class ExecutorWorkerPool {
  private static final Queue<WorkerSupervisor> IDLE = new ConcurrentLinkedQueue<>();

  private ExecutorWorkerPool() {}

  static List<String> compute(List<Task> batch) throws InterruptedException {
    // Plugins come with --jars, which puts them on the children's class path too.
    WorkerSupervisor supervisor =
        Objects.requireNonNullElseGet(
            IDLE.poll(),
            () ->
                new WorkerSupervisor(List.of(), Runtime.getRuntime().availableProcessors(), false));
    List<String> outcomes = new ArrayList<>();
    try {
      for (Task task : batch) {
        outcomes.add(supervisor.compute(task));
      }
      return outcomes;
    } finally {
      if (outcomes.size() < batch.size()) {
        supervisor.close();
      }
      IDLE.add(supervisor);
    }
  }
}
