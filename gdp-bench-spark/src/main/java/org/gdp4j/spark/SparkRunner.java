package org.gdp4j.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.gdp4j.bench.worker.Task;
import org.gdp4j.bench.worker.TaskRunner;
import scala.collection.Iterator;
import scala.collection.immutable.Range;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** Runs tasks in batches as one Spark job, and hands on each batch as soon as it is back. */
record SparkRunner(JavaSparkContext spark) implements TaskRunner {
  /**
   * Small batches balance the load and lose little work in a failure, but each costs some
   * milliseconds.
   */
  private static final int BATCHES_A_CORE = 16;

  /**
   * The fewest cores that a cluster is taken to have. Spark counts only executors that have
   * registered, and under dynamic allocation it asks for no more than the waiting batches can use.
   */
  private static final int CLUSTER_CORES = 256;

  /** The most that the time limits of a batch add up to. */
  private static final double SECONDS_A_BATCH = 600;

  private static final long POLL_MILLIS = 100;

  private record BatchResult(int batch, List<String> outcomes) {}

  @Override
  public void run(List<Task> tasks, ObjIntConsumer<String> done) throws InterruptedException {
    if (tasks.isEmpty()) {
      return;
    }
    int most =
        (int) (SECONDS_A_BATCH / tasks.stream().mapToDouble(Task::seconds).max().orElseThrow());
    int cores = Math.max(spark.defaultParallelism(), spark.isLocal() ? 1 : CLUSTER_CORES);
    int size = Math.max(1, Math.min(most, tasks.size() / (BATCHES_A_CORE * cores)));
    List<List<Task>> batches = new ArrayList<>();
    for (int from = 0; from < tasks.size(); from += size) {
      batches.add(new ArrayList<>(tasks.subList(from, Math.min(tasks.size(), from + size))));
    }
    JavaRDD<List<String>> outcomes =
        spark.parallelize(batches, batches.size()).map(ExecutorWorkerPool::compute);
    BlockingQueue<BatchResult> arrivals = new LinkedBlockingQueue<>();
    FutureAction<BoxedUnit> job =
        spark
            .sc()
            .submitJob(
                outcomes.rdd(),
                new SingleElement(),
                new Range.Exclusive(0, batches.size(), 1),
                (batch, lines) -> {
                  arrivals.add(new BatchResult((Integer) batch, lines));
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    try {
      while (!job.isCompleted() || !arrivals.isEmpty()) {
        BatchResult next = arrivals.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        for (int n = 0; next != null && n < next.outcomes.size(); n++) {
          done.accept(next.outcomes.get(n), next.batch * size + n);
        }
      }
      job.value().get().get(); // throws what made the job fail
    } finally {
      if (!job.isCompleted()) {
        job.cancel();
      }
    }
  }

  /** Returns a partition's only element. */
  private static final class SingleElement
      extends AbstractFunction1<Iterator<List<String>>, List<String>> implements Serializable {
    @Override
    public List<String> apply(Iterator<List<String>> partition) {
      return partition.next();
    }
  }
}
