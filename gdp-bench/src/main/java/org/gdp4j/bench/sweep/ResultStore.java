package org.gdp4j.bench.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.InvalidInputException;

/**
 * Every row that a folder holds at one moment. A row leaves a file only after it has reached
 * another, so a kill at any point loses none.
 */
public final class ResultStore {
  static final String RESULTS = "results.jsonl";
  static final String SUPERSEDED = "superseded.jsonl";
  private static final String SHARDS = "shard-*.jsonl";

  private final Path folder;

  /** The rows that have been replaced, and the lines that could not be read as rows. */
  private final Set<String> superseded = new LinkedHashSet<>();

  /** All rows, the oldest first. */
  private final List<ResultRow> rows = new ArrayList<>();

  private final List<String> damaged = new ArrayList<>();

  ResultStore(Path folder) {
    this.folder = folder;
    rows.addAll(Journal.read(folder.resolve(SUPERSEDED), superseded::add));
    rows.forEach(row -> superseded.add(row.line()));
    include(folder);
  }

  /** Returns the rows of a folder's last run. */
  public static List<ResultRow> results(Path folder) {
    requireResults(folder);
    return Journal.read(folder.resolve(RESULTS), damaged -> {});
  }

  static void requireResults(Path folder) {
    if (!Files.exists(folder.resolve(RESULTS))) {
      throw new InvalidInputException(folder + ": no sweep's " + RESULTS + " is in this folder");
    }
  }

  int unreadable() {
    return damaged.size();
  }

  /** Adds the present rows of a folder. */
  void include(Path other) {
    rows.addAll(Journal.read(other.resolve(RESULTS), damaged::add));
    Folders.list(other, SHARDS).forEach(file -> rows.addAll(Journal.read(file, damaged::add)));
  }

  /** Returns where a run adds its rows. Appending to one file is not safe across machines. */
  static Path journal(Path folder, Shard shard) {
    return folder.resolve(
        shard.isWhole() ? RESULTS : "shard-" + shard.index() + "-of-" + shard.count() + ".jsonl");
  }

  /** Returns the row of each cell that has one: its latest, but a failure only as a last resort. */
  Map<String, ResultRow> answers(Schedule schedule) {
    Map<String, ResultRow> best = new HashMap<>();
    for (ResultRow row : rows) {
      if (schedule.accepts(row)) {
        best.merge(
            row.cell(), row, (older, newer) -> newer.failed() && !older.failed() ? older : newer);
      }
    }
    return best;
  }

  /**
   * Writes these rows as the results, moves all others to the superseded file, and deletes the
   * journals that are now merged.
   */
  void consolidate(Collection<ResultRow> current, Shard shard) {
    Set<String> lines = new LinkedHashSet<>();
    current.forEach(row -> lines.add(row.line()));
    int before = superseded.size();
    rows.stream()
        .map(ResultRow::line)
        .filter(line -> !lines.contains(line))
        .forEach(superseded::add);
    superseded.addAll(damaged);
    if (superseded.size() > before) {
      write(SUPERSEDED, superseded);
    }
    write(RESULTS, lines);
    if (shard.isWhole()) {
      Folders.list(folder, SHARDS).forEach(Folders::delete);
    } else {
      Folders.delete(journal(folder, shard));
    }
  }

  private void write(String name, Collection<String> lines) {
    TextFiles.write(
        folder.resolve(name),
        out -> {
          for (String line : lines) {
            out.append(line).append('\n');
          }
        });
  }
}
