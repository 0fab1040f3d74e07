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
import org.gdp4j.bench.report.Sheet;
import org.gdp4j.bench.spec.CellCount;
import org.gdp4j.bench.spec.Spec;
import org.gdp4j.bench.worker.Runner;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.io.text.TextFiles;

/** One use of a spec on a folder: to count, to run or to merge. */
public final class Campaign {
  private static final String CSV = "results.csv";
  private static final String LATEX = "results.tex";
  private static final String PAGE = "report.html";

  private final Spec spec;
  private final Path folder;
  private final Shard shard;
  private final Frontiers frontiers;
  private final Catalogue models = new Catalogue();
  private int unreadable;

  /** Refuses a spec of too many cells. */
  public Campaign(Spec spec, Path folder, Shard shard) {
    CellCount.of(spec);
    this.spec = spec;
    this.folder = folder;
    this.shard = shard;
    frontiers = new Frontiers(folder);
  }

  /** Counts the cells of a sweep that has no results yet. */
  public static Counts count(Spec spec, Shard shard) {
    CellCount.of(spec);
    Schedule schedule = new Schedule(spec, Catalogue::toCount, key -> Optional.empty());
    return new Ledger(schedule.jobs(shard), new HashMap<>(), schedule.searches(shard).size())
        .counts();
  }

  /** Counts what a run would find, and writes nothing. */
  public Counts count(boolean retry) {
    Schedule schedule = schedule(Catalogue::toCount, retry);
    Archive archive = new Archive(folder);
    return ledger(schedule, archive.answers(schedule), retry)
        .counts()
        .withUnreadable(archive.unreadable());
  }

  private Schedule schedule(boolean retry) {
    return schedule(models::of, retry);
  }

  private Schedule schedule(Function<Spec.Grid, Stream<Catalogue.Entry>> source, boolean retry) {
    return new Schedule(
        spec,
        source,
        key -> frontiers.find(key).filter(outcome -> !retry || Frontiers.isFound(outcome)));
  }

  private Ledger ledger(Schedule schedule, Map<String, Row> answers, boolean retry) {
    Map<String, Row> rows = new HashMap<>(answers);
    rows.values().removeIf(row -> retry && row.failed());
    return new Ledger(schedule.jobs(shard), rows, schedule.searches(shard).size());
  }

  /**
   * Computes the missing cells, and with {@code retry} the failed ones, then writes the reports. If
   * the thread is interrupted, it reports what there is and leaves the thread's flag set.
   */
  public Counts run(Runner runner, boolean retry, Consumer<Counts> progress) {
    boolean interrupted = false;
    try (Lease lease = Lease.take(folder, shard)) {
      checkOutputs();
      Schedule schedule = schedule(retry);
      boolean explores = !schedule.searches(Shard.WHOLE).isEmpty();
      if (explores) {
        frontiers.checkWritable();
        interrupted = !explore(schedule, runner, progress);
        schedule = schedule(false);
      }
      Schedule cells = schedule;
      // Only a journal that may end in a torn line needs to be settled before the work.
      boolean fresh = !shard.isWhole() && !Files.exists(Archive.journal(folder, shard));
      Map<String, Row> answers =
          fresh ? new Archive(folder).answers(cells) : lease.alone(() -> settle(cells, List.of()));
      Ledger ledger = ledger(cells, answers, retry && !interrupted);
      try (Journal journal = new Journal(Archive.journal(folder, shard))) {
        interrupted = interrupted || !compute(ledger, journal, runner, progress);
      }
      // Other shards may have found their frontiers by now.
      lease.alone(() -> publish(explores ? schedule(false) : cells, List.of()));
      return ledger.counts().withUnreadable(unreadable);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Refuses, before any work, a folder in which one of the files cannot be written. */
  private void checkOutputs() {
    Stream.of(Archive.RESULTS, Archive.SUPERSEDED, CSV, LATEX, PAGE)
        .map(folder::resolve)
        .forEach(TextFiles::checkWritable);
  }

  /** Returns whether it got to the end. */
  private boolean explore(Schedule schedule, Runner runner, Consumer<Counts> progress) {
    List<Schedule.Search> searches = schedule.searches(shard);
    Set<Integer> found = new HashSet<>();
    Runnable show =
        () ->
            progress.accept(
                new Counts(0, 0, 0, 0, 0, searches.size() - found.size(), Double.NaN, 0));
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

  /** Returns whether it got to the end. */
  private static boolean compute(
      Ledger ledger, Journal journal, Runner runner, Consumer<Counts> progress) {
    ledger.infer(journal::append);
    progress.accept(ledger.counts());
    List<Job> open = ledger.open();
    try {
      runner.run(
          open.stream().map(Job::task).toList(),
          (outcome, n) -> {
            synchronized (ledger) {
              ledger.complete(
                  open.get(n), JsonTree.read(outcome, "a worker").plainFields(), journal::append);
              progress.accept(ledger.counts());
            }
          });
      return true;
    } catch (InterruptedException e) {
      return false;
    }
  }

  /** Takes in the results of other folders, which stay as they are, and writes the reports. */
  public Counts merge(List<Path> others) {
    others.forEach(Archive::requireResults);
    try (Lease lease = Lease.take(folder, shard)) {
      checkOutputs();
      others.forEach(frontiers::takeFrom);
      Schedule schedule = schedule(false);
      return ledger(schedule, lease.alone(() -> publish(schedule, others)), false)
          .counts()
          .withUnreadable(unreadable);
    }
  }

  /**
   * Gathers all rows into the results, with those that follow from another shard's. Returns them in
   * order.
   */
  private Map<String, Row> settle(Schedule schedule, List<Path> others) {
    Archive archive = new Archive(folder);
    others.forEach(archive::include);
    unreadable += archive.unreadable();
    Map<String, Row> answers = archive.answers(schedule);
    List<Job> jobs =
        schedule.jobs(Shard.WHOLE).stream()
            .filter(job -> shard.owns(job.turn) || job.foregone().isEmpty())
            .toList();
    new Ledger(jobs, answers, 0).infer(row -> {});
    Map<String, Row> ordered = new LinkedHashMap<>();
    schedule.cells().forEach(cell -> ordered.computeIfAbsent(cell, answers::get));
    archive.settle(ordered.values(), shard);
    return ordered;
  }

  private Map<String, Row> publish(Schedule schedule, List<Path> others) {
    Map<String, Row> answers = settle(schedule, others);
    Sheet sheet =
        new Sheet(
            spec.name(),
            answers.values().stream().map(Row::fields),
            schedule.cells().size() - answers.size());
    CsvTable.write(sheet, folder.resolve(CSV));
    LatexTable.write(sheet, folder.resolve(LATEX));
    HtmlPage.write(sheet, folder.resolve(PAGE));
    return answers;
  }
}
