package org.gdp4j.bench.worker;

import java.util.List;
import java.util.function.ObjIntConsumer;

/** Computes tasks, on this machine or on a cluster. */
public interface TaskRunner {
  /**
   * Gives each task's outcome, a line of JSON, and its index to {@code done}, at most once and on
   * any thread. A task that fails has an outcome too. If {@code done} throws, so does this.
   */
  void run(List<Task> tasks, ObjIntConsumer<String> done) throws InterruptedException;
}
