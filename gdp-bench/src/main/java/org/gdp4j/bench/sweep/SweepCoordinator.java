package org.gdp4j.bench.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gdp4j.bench.report.CsvTable;
import org.gdp4j.bench.report.HtmlPage;
import org.gdp4j.bench.report.LatexTable;
import org.gdp4j.bench.report.ResultTable;
import org.gdp4j.bench.spec.CellCount;
import org.gdp4j.bench.spec.Spec;
import org.gdp4j.bench.worker.TaskRunner;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.io.text.TextFiles;

/** Counts, runs or merges the cells of a spec in one folder of results. */
public final class SweepCoordinator {
  private static final String CSV = "results.csv";
  private static final String LATEX = "results.tex";
  private static final String PAGE = "report.html";

  private final Spec spec;
  private final Path folder;
  private final Shard shard;
  private final FrontierStore frontiers;
  private final ModelCache models = new ModelCache();
  private int unreadable;

  /** Refuses a spec of too many cells. */
  public SweepCoordinator(Spec spec, Path folder, Shard shard) {
    CellCount.of(spec);
    this.spec = spec;
    this.folder = folder;
    this.shard = shard;
    frontiers = new FrontierStore(folder);
  }

  /** Counts the cells of a sweep that has no results yet. */
  public static ProgressCounts count(Spec spec, Shard shard) {
    CellCount.of(spec);
    Schedule schedule = new Schedule(spec, ModelCache::toCount, key -> Optional.empty());
    return new CellTracker(schedule.jobs(shard), new HashMap<>(), schedule.searches(shard).size())
        .counts();
  }

  /** Counts what a run would find, and writes nothing. */
  public ProgressCounts count(boolean retry) {
    Schedule schedule = schedule(ModelCache::toCount, retry);
    ResultStore store = new ResultStore(folder);
    return tracker(schedule, store.answers(schedule), retry)
        .counts()
        .withUnreadable(store.unreadable());
  }

  private Schedule schedule(boolean retry) {
    return schedule(models::of, retry);
  }

  private Schedule schedule(Function<Spec.Grid, Stream<ModelCache.Entry>> source, boolean retry) {
    return new Schedule(
        spec,
        source,
        key -> frontiers.find(key).filter(outcome -> !retry || FrontierStore.isFound(outcome)));
  }

  private CellTracker tracker(Schedule schedule, Map<String, ResultRow> answers, boolean retry) {
    Map<String, ResultRow> rows = new HashMap<>(answers);
    rows.values().removeIf(row -> retry && row.failed());
    return new CellTracker(schedule.jobs(shard), rows, schedule.searches(shard).size());
  }

  /**
   * Computes the missing cells, and with {@code retry} the failed ones, then writes the reports. If
   * the thread is interrupted, it reports what there is and leaves the thread's flag set.
   */
  public ProgressCounts run(TaskRunner runner, boolean retry, Consumer<ProgressCounts> progress) {
    boolean interrupted = false;
    try (FolderLock folderLock = FolderLock.take(folder, shard)) {
      checkOutputs();
      Schedule schedule = schedule(retry);
      boolean explores = !schedule.searches(Shard.WHOLE).isEmpty();
      if (explores) {
        frontiers.checkWritable();
        interrupted = !explore(schedule, runner, progress);
        schedule = schedule(false);
      }
      Schedule cells = schedule;
      // Results are consolidated before the work only if the journal may end in a half-written
      // line.
      boolean fresh = !shard.isWhole() && !Files.exists(ResultStore.journal(folder, shard));
      Map<String, ResultRow> answers =
          fresh
              ? new ResultStore(folder).answers(cells)
              : folderLock.exclusively(() -> consolidate(cells, List.of()));
      CellTracker tracker = tracker(cells, answers, retry && !interrupted);
      try (Journal journal = new Journal(ResultStore.journal(folder, shard))) {
        interrupted = interrupted || !compute(tracker, journal, runner, progress);
      }
      // Other shards may have found their frontiers by now.
      folderLock.exclusively(() -> publish(explores ? schedule(false) : cells, List.of()));
      return tracker.counts().withUnreadable(unreadable);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Refuses, before any work, a folder in which one of the files cannot be written. */
  private void checkOutputs() {
    Stream.of(ResultStore.RESULTS, ResultStore.SUPERSEDED, CSV, LATEX, PAGE)
        .map(folder::resolve)
        .forEach(TextFiles::checkWritable);
  }

  /** Returns false if it was interrupted before the end. */
  private boolean explore(Schedule schedule, TaskRunner runner, Consumer<ProgressCounts> progress) {
    List<Schedule.Search> searches = schedule.searches(shard);
    Set<Integer> found = new HashSet<>();
    Runnable show =
        () ->
            progress.accept(
                new ProgressCounts(0, 0, 0, 0, 0, searches.size() - found.size(), Double.NaN, 0));
    show.run();
    try {
      runner.run(
          searches.stream().map(Schedule.Search::task).toList(),
          (outcome, n) -> {
            synchronized (found) {
              frontiers.save(searches.get(n).key(), outcome);
              found.add(n);
              show.run();
            }
          });
      return true;
    } catch (InterruptedException e) {
      return false;
    }
  }

  /** Returns false if it was interrupted before the end. */
  private static boolean compute(
      CellTracker tracker, Journal journal, TaskRunner runner, Consumer<ProgressCounts> progress) {
    tracker.infer(journal::append);
    progress.accept(tracker.counts());
    List<Job> open = tracker.open();
    try {
      runner.run(
          open.stream().map(Job::task).toList(),
          (outcome, n) -> {
            synchronized (tracker) {
              tracker.complete(
                  open.get(n), JsonTree.read(outcome, "a worker").plainFields(), journal::append);
              progress.accept(tracker.counts());
            }
          });
      return true;
    } catch (InterruptedException e) {
      return false;
    }
  }

  /** Takes in the results of other folders, which stay as they are, and writes the reports. */
  public ProgressCounts merge(List<Path> others) {
    others.forEach(ResultStore::requireResults);
    try (FolderLock folderLock = FolderLock.take(folder, shard)) {
      checkOutputs();
      others.forEach(frontiers::takeFrom);
      Schedule schedule = schedule(false);
      return tracker(schedule, folderLock.exclusively(() -> publish(schedule, others)), false)
          .counts()
          .withUnreadable(unreadable);
    }
  }

  /**
   * Gathers all rows into the results file, and adds those of cells that share a computation with
   * another shard's row. Returns them in order.
   */
  private Map<String, ResultRow> consolidate(Schedule schedule, List<Path> others) {
    ResultStore store = new ResultStore(folder);
    others.forEach(store::include);
    unreadable += store.unreadable();
    Map<String, ResultRow> answers = store.answers(schedule);
    List<Job> jobs =
        schedule.jobs(Shard.WHOLE).stream()
            .filter(job -> shard.owns(job.shardKey) || job.knownOutcome().isEmpty())
            .toList();
    new CellTracker(jobs, answers, 0).infer(row -> {});
    Map<String, ResultRow> ordered = new LinkedHashMap<>();
    schedule.cells().forEach(cell -> ordered.computeIfAbsent(cell, answers::get));
    store.consolidate(ordered.values(), shard);
    return ordered;
  }

  private Map<String, ResultRow> publish(Schedule schedule, List<Path> others) {
    Map<String, ResultRow> answers = consolidate(schedule, others);
    ResultTable table =
        new ResultTable(
            spec.name(),
            answers.values().stream().map(ResultRow::fields),
            schedule.cells().size() - answers.size());
    CsvTable.write(table, folder.resolve(CSV));
    LatexTable.write(table, folder.resolve(LATEX));
    HtmlPage.write(table, folder.resolve(PAGE));
    return answers;
  }
}
