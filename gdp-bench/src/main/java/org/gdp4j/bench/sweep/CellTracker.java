package org.gdp4j.bench.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tracks which cells of some jobs have their rows of results. It is thread-safe. */
final class CellTracker {
  private final Map<String, ResultRow> rows;
  private final List<Job> jobs;
  private final int cells;
  private final int unexplored;
  private final long began = System.nanoTime();
  private int done;
  private int failed;
  private int computed;
  private int left;

  /** {@code rows} maps the ids of cells to their rows, and new rows are added to it. */
  CellTracker(List<Job> jobs, Map<String, ResultRow> rows, int unexplored) {
    this.jobs = jobs;
    this.rows = rows;
    this.unexplored = unexplored;
    for (Job job : jobs) {
      job.cells.forEach(
          cell -> find(cell).filter(job::outdates).ifPresent(row -> rows.remove(cell.id())));
    }
    cells = jobs.stream().mapToInt(job -> job.cells.size()).sum();
    jobs.stream()
        .flatMap(job -> job.cells.stream())
        .forEach(cell -> find(cell).ifPresent(this::count));
    left = open().size();
  }

  private Optional<ResultRow> find(Job.Cell cell) {
    return Optional.ofNullable(rows.get(cell.id()));
  }

  private void count(ResultRow row) {
    done++;
    failed += row.failed() ? 1 : 0;
  }

  /** Returns the jobs that need a computation. */
  synchronized List<Job> open() {
    return jobs.stream()
        .filter(
            job ->
                job.cells.stream().allMatch(cell -> find(cell).isEmpty())
                    && job.knownOutcome().isEmpty())
        .toList();
  }

  /** Makes the rows that need no computation. */
  synchronized void infer(Consumer<ResultRow> store) {
    for (Job job : jobs) {
      if (job.cells.stream().anyMatch(cell -> find(cell).isEmpty())) {
        job.cells.stream()
            .flatMap(cell -> find(cell).stream())
            .findFirst()
            .map(ResultRow::fields)
            .or(job::knownOutcome)
            .ifPresent(outcome -> fill(job, outcome, store));
      }
    }
  }

  /** Makes the rows of a job that was open. */
  synchronized void complete(
      Job job, Map<String, @Nullable Object> outcome, Consumer<ResultRow> store) {
    fill(job, outcome, store);
    computed++;
    left--;
  }

  private void fill(Job job, Map<String, @Nullable Object> outcome, Consumer<ResultRow> store) {
    for (Job.Cell cell : job.cells) {
      if (find(cell).isEmpty()) {
        ResultRow row = job.row(cell, outcome);
        store.accept(row);
        rows.put(cell.id(), row);
        count(row);
      }
    }
  }

  synchronized ProgressCounts counts() {
    double pace = computed == 0 ? Double.NaN : (System.nanoTime() - began) / 1e9 / computed;
    return new ProgressCounts(cells, done, failed, computed, left, unexplored, pace * left, 0);
  }
}
