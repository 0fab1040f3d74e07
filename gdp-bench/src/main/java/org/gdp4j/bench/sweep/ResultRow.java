package org.gdp4j.bench.sweep;

import java.util.Map;
import java.util.Optional;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A line of results, with what decides whether it answers a cell.
 *
 * @param outOfTime whether more time might have changed it
 */
public record ResultRow(
    String line, String cell, boolean failed, boolean outOfTime, double seconds, double timeLimit) {
  static final int VERSION = 1;

  /** How each line begins. */
  static final String START = "{\"model\": ";

  /** Returns nothing for a line that is not a whole row. */
  static Optional<ResultRow> of(String line, String source) {
    long version;
    try {
      JsonTree row = JsonTree.read(line, source);
      version = row.get("version").whole(1, Long.MAX_VALUE);
      if (version == VERSION) {
        return Optional.of(
            new ResultRow(
                line,
                row.get("cell").text(),
                row.get("status").text().equals("error"),
                has(row, "limit", "time")
                    || has(row, "cutLimit", "time")
                    || has(row, "failure", "hang"),
                row.get("seconds").number().doubleValue(),
                row.get("timeLimit").number().doubleValue()));
      }
    } catch (InvalidInputException damaged) {
      return Optional.empty();
    }
    throw new InvalidInputException(
        source
            + ": these results are of version "
            + version
            + ", and this gdp4j reads only "
            + VERSION
            + "; upgrade it");
  }

  private static boolean has(JsonTree row, String key, String word) {
    return row.find(key).map(JsonTree::text).equals(Optional.of(word));
  }

  /**
   * Returns whether the row is valid under a time limit: its own, or another if neither would have
   * stopped it.
   */
  boolean isValidUnder(double limit) {
    return limit == timeLimit || (!outOfTime && seconds <= limit);
  }

  public Map<String, @Nullable Object> fields() {
    return JsonTree.read(line, "a row").plainFields();
  }
}
