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
public final class Archive {
  static final String RESULTS = "results.jsonl";
  static final String SUPERSEDED = "superseded.jsonl";
  private static final String SHARDS = "shard-*.jsonl";

  private final Path folder;

  /** Rows that once answered a cell, and lines that are no rows. */
  private final Set<String> superseded = new LinkedHashSet<>();

  /** The oldest first. */
  private final List<Row> rows = new ArrayList<>();

  private final List<String> damaged = new ArrayList<>();

  Archive(Path folder) {
    this.folder = folder;
    rows.addAll(Journal.read(folder.resolve(SUPERSEDED), superseded::add));
    rows.forEach(row -> superseded.add(row.line()));
    include(folder);
  }

  /** Returns the rows of a folder's last run. */
  public static List<Row> results(Path folder) {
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
    Disk.list(other, SHARDS).forEach(file -> rows.addAll(Journal.read(file, damaged::add)));
  }

  /** Returns where a run adds its rows. Appending to one file is not safe across machines. */
  static Path journal(Path folder, Shard shard) {
    return folder.resolve(
        shard.isWhole() ? RESULTS : "shard-" + shard.index() + "-of-" + shard.count() + ".jsonl");
  }

  /** Returns the row of each cell that has one: its latest, but a failure only as a last resort. */
  Map<String, Row> answers(Schedule schedule) {
    Map<String, Row> best = new HashMap<>();
    for (Row row : rows) {
      if (schedule.accepts(row)) {
        best.merge(
            row.cell(), row, (older, newer) -> newer.failed() && !older.failed() ? older : newer);
      }
    }
    return best;
  }

  /**
   * Makes these rows the results, sets all others aside, and removes the journals that are done
   * with.
   */
  void settle(Collection<Row> current, Shard shard) {
    Set<String> lines = new LinkedHashSet<>();
    current.forEach(row -> lines.add(row.line()));
    int before = superseded.size();
    rows.stream().map(Row::line).filter(line -> !lines.contains(line)).forEach(superseded::add);
    superseded.addAll(damaged);
    if (superseded.size() > before) {
      write(SUPERSEDED, superseded);
    }
    write(RESULTS, lines);
    if (shard.isWhole()) {
      Disk.list(folder, SHARDS).forEach(Disk::delete);
    } else {
      Disk.delete(journal(folder, shard));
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
