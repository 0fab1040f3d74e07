package org.gdp4j.bench.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.gdp4j.io.text.TextFiles;

/** An append-only file of results, with one row on each line. */
final class Journal implements AutoCloseable {
  /**
   * Each row is written at once, but the file is synced to the disk at most once in this interval.
   */
  private static final long NANOS_BETWEEN_SYNCS = TimeUnit.SECONDS.toNanos(1);

  private final Path file;

  /** This is a stream because a channel would close if its thread were interrupted. */
  private final FileOutputStream out;

  private long synced = System.nanoTime();

  /** The file must be missing, empty or end in a line break. */
  Journal(Path file) {
    this.file = file;
    try {
      out = new FileOutputStream(file.toFile(), true);
    } catch (IOException e) {
      throw Folders.fault(file, "written", e);
    }
  }

  /**
   * Returns the rows of a file, if it exists. A last line that was cut short is dropped, and any
   * other that is no row goes to {@code damaged}.
   */
  static List<ResultRow> read(Path file, Consumer<String> damaged) {
    String text;
    try {
      byte[] bytes = Files.readAllBytes(file);
      // A line may be torn within a character, which must not make the rest look like another
      // encoding.
      boolean wide =
          bytes.length > 1
              && (bytes[0] == -1 || bytes[0] == -2 || (bytes[0] == 0) != (bytes[1] == 0));
      text = wide ? TextFiles.read(file) : new String(bytes, UTF_8).replaceFirst("^\uFEFF", "");
    } catch (NoSuchFileException e) {
      return List.of();
    } catch (IOException e) {
      throw Folders.fault(file, "read", e);
    }
    List<ResultRow> rows = new ArrayList<>();
    String[] lines = text.split("\r\n?|\n", -1);
    for (int n = 0; n < lines.length; n++) {
      String line = lines[n].strip();
      boolean torn =
          n == lines.length - 1
              && (line.startsWith(ResultRow.START) || ResultRow.START.startsWith(line));
      if (!line.isEmpty()) {
        ResultRow.of(line, file.toString())
            .ifPresentOrElse(
                rows::add,
                () -> {
                  if (!torn) {
                    damaged.accept(line);
                  }
                });
      }
    }
    return rows;
  }

  void append(ResultRow row) {
    try {
      out.write((row.line() + "\n").getBytes(UTF_8));
      if (System.nanoTime() - synced > NANOS_BETWEEN_SYNCS) {
        out.getFD().sync();
        synced = System.nanoTime();
      }
    } catch (IOException e) {
      throw Folders.fault(file, "written", e);
    }
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw Folders.fault(file, "written", e);
    }
  }
}
