package org.gdp4j.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.gdp4j.bench.spec.Spec;
import org.gdp4j.bench.sweep.ResultRow;
import org.gdp4j.bench.sweep.ResultStore;
import org.gdp4j.bench.sweep.Shard;
import org.gdp4j.bench.sweep.SweepCoordinator;
import org.gdp4j.bench.worker.LocalRunner;
import org.gdp4j.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Models crossed with sequences of basic steps and with settings, as a spec in JSON describes them.
 * Cells run in child processes with this one's class path. Immutable.
 *
 * <p>Its methods throw {@link InvalidInputException} for a fault of the spec or of the folder. A
 * fault of a model or a solver is the result of the cells that it touches.
 */
public final class Sweep {
  private final Spec spec;
  private final int jobs;
  private final List<Path> plugins;
  private final Shard shard;
  private final boolean retry;
  private final Consumer<Tally> progress;

  private Sweep(
      Spec spec,
      int jobs,
      List<Path> plugins,
      Shard shard,
      boolean retry,
      Consumer<Tally> progress) {
    this.spec = spec;
    this.jobs = jobs;
    this.plugins = plugins;
    this.shard = shard;
    this.retry = retry;
    this.progress = Objects.requireNonNull(progress);
  }

  private static Sweep of(Spec spec) {
    int jobs = Math.max(1, Runtime.getRuntime().availableProcessors() / spec.maxThreads());
    return new Sweep(spec, jobs, List.of(), Shard.WHOLE, false, tally -> {});
  }

  /** Reads a spec, in which paths are relative to its folder. */
  public static Sweep read(Path spec) {
    return of(Spec.read(spec));
  }

  /** Reads the text of a spec, in which paths are relative to a folder. */
  public static Sweep fromJson(String spec, Path folder) {
    return of(Spec.parse(spec, folder.resolve("sweep")));
  }

  /** Sets how many cells run at a time. By default they fill the machine's cores. */
  public Sweep withJobs(int jobs) {
    if (jobs < 1) {
      throw new InvalidInputException("the number of jobs must be 1 or more, not " + jobs);
    }
    return new Sweep(spec, jobs, plugins, shard, retry, progress);
  }

  /** Sets the folders of the jars of solvers and extensions that are not on the class path. */
  public Sweep withPlugins(List<Path> folders) {
    return new Sweep(spec, jobs, List.copyOf(folders), shard, retry, progress);
  }

  /**
   * Limits the work to part {@code index} of {@code count}. Parts count from 1, and 0 also means
   * the last.
   */
  public Sweep withShard(int index, int count) {
    return new Sweep(spec, jobs, plugins, Shard.of(index, count), retry, progress);
  }

  /** Sets whether cells that have failed are run again. */
  public Sweep withRetry(boolean retry) {
    return new Sweep(spec, jobs, plugins, shard, retry, progress);
  }

  /**
   * Sets a listener that gets the tally at the start and after each computation, on one thread at a
   * time.
   */
  public Sweep withProgress(Consumer<Tally> progress) {
    return new Sweep(spec, jobs, plugins, shard, retry, progress);
  }

  /** Counts the cells. */
  public Tally count() {
    spec.checkNames(plugins);
    return new Tally(SweepCoordinator.count(spec, shard));
  }

  /** Counts the cells, and those that a folder already has. It writes nothing. */
  public Tally count(Path folder) {
    spec.checkNames(plugins);
    return new Tally(new SweepCoordinator(spec, folder, shard).count(retry));
  }

  /**
   * Computes the cells that a folder lacks, and writes its tables and its report. If the thread is
   * interrupted, it writes them for the cells so far, and returns with the thread's flag set.
   */
  public Tally run(Path folder) {
    spec.checkNames(plugins);
    SweepCoordinator coordinator = new SweepCoordinator(spec, folder, shard);
    try (LocalRunner runner = new LocalRunner(spec, jobs, plugins)) {
      return new Tally(
          coordinator.run(runner, retry, counts -> progress.accept(new Tally(counts))));
    }
  }

  /**
   * Adds the results of other folders to a folder's, and writes its report. It computes nothing.
   */
  public Tally merge(Path folder, List<Path> others) {
    return new Tally(new SweepCoordinator(spec, folder, Shard.WHOLE).merge(others));
  }

  /** Returns a folder's rows, as maps of strings, {@link Number}s, Booleans, maps and nulls. */
  public static List<Map<String, @Nullable Object>> results(Path folder) {
    return ResultStore.results(folder).stream().map(ResultRow::fields).toList();
  }
}
