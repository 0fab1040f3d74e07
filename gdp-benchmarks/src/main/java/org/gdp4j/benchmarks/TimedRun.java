package org.gdp4j.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the gdp command as a process, with its summary and its wall time. */
record TimedRun(Map<String, String> summary, double seconds) {
  /** Runs a program to its end. */
  static TimedRun of(Path gdp, Object... args) {
    ProcessBuilder process =
        new ProcessBuilder(
            Stream.concat(Stream.of(gdp), Stream.of(args)).map(Object::toString).toList());
    long began = System.nanoTime();
    try {
      Process running = process.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      String out = new String(running.getInputStream().readAllBytes(), UTF_8);
      if (running.waitFor() != 0) {
        throw new IllegalStateException(String.join(" ", process.command()) + " failed");
      }
      Map<String, String> summary = new HashMap<>();
      out.lines()
          .takeWhile(line -> !line.isEmpty())
          .map(line -> line.split(" +", 3))
          .forEach(words -> summary.put(words[0], words[1]));
      return new TimedRun(summary, (System.nanoTime() - began) / 1e9);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  /** Returns the first number on a line of the summary, or NaN. */
  double number(String key) {
    return Double.parseDouble(summary.getOrDefault(key, "NaN").replace("%", ""));
  }
}
