package org.gdp4j.bench;

import java.nio.file.Path;
import org.gdp4j.bench.families.OrLibraryParser;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.InvalidInputException;

/**
 * Reads job shops in the OR-Library's text format: a line with the numbers of jobs and machines,
 * then for each job a line of pairs of a machine and a time. Titles, and comments after #, are
 * skipped.
 */
public final class JobShopFile {
  private JobShopFile() {}

  /**
   * Reads a file with one job shop.
   *
   * @throws InvalidInputException with the line and the cause
   */
  public static Problem read(Path file) {
    return new Problem(OrLibraryParser.parse(TextFiles.read(file), file.toString(), null));
  }

  /** Reads the job shop under the line {@code instance NAME}. */
  public static Problem read(Path file, String instance) {
    return new Problem(OrLibraryParser.parse(TextFiles.read(file), file.toString(), instance));
  }
}
