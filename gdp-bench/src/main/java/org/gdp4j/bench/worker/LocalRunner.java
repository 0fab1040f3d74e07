package org.gdp4j.bench.worker;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ObjIntConsumer;
import org.gdp4j.bench.spec.Spec;

/** Computes tasks in parallel worker processes on this machine. */
public final class LocalRunner implements TaskRunner, AutoCloseable {
  private final int processes;
  private final List<Path> plugins;
  private final boolean onlyBounds;
  private final Queue<WorkerSupervisor> prestarted = new ConcurrentLinkedQueue<>();

  /** Starts up to two of the processes now, so that they are ready once the cells are listed. */
  public LocalRunner(Spec spec, int processes, List<Path> plugins) {
    this.processes = processes;
    this.plugins = plugins;
    onlyBounds = spec.onlyBounds();
    while (prestarted.size() < Math.min(processes, 2)) {
      WorkerSupervisor supervisor = new WorkerSupervisor(plugins, processes, onlyBounds);
      supervisor.start(spec.grids().get(0).settings().get(0));
      prestarted.add(supervisor);
    }
  }

  @Override
  public void run(List<Task> tasks, ObjIntConsumer<String> done) throws InterruptedException {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    List<Thread> threads = new ArrayList<>();
    for (int n = 0; n < Math.min(processes, tasks.size()); n++) {
      Thread thread = new Thread(() -> serve(tasks, next, done), "gdp-sweep");
      thread.setUncaughtExceptionHandler(
          (failed, cause) -> {
            failure.compareAndSet(null, cause);
            threads.forEach(Thread::interrupt);
          });
      threads.add(thread);
    }
    try {
      threads.forEach(Thread::start);
      for (Thread thread : threads) {
        thread.join();
      }
    } finally {
      threads.forEach(Thread::interrupt);
      for (Thread thread : threads) {
        thread.join();
      }
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException cause) {
      throw cause;
    }
  }

  private void serve(List<Task> tasks, AtomicInteger next, ObjIntConsumer<String> done) {
    try (WorkerSupervisor supervisor =
        Objects.requireNonNullElseGet(
            prestarted.poll(), () -> new WorkerSupervisor(plugins, processes, onlyBounds))) {
      for (int n = next.getAndIncrement(); n < tasks.size(); n = next.getAndIncrement()) {
        done.accept(supervisor.compute(tasks.get(n)), n);
      }
    } catch (InterruptedException stopped) {
      // The current task gets no result, so the next run computes it.
    }
  }

  @Override
  public void close() {
    prestarted.forEach(WorkerSupervisor::close);
  }
}
