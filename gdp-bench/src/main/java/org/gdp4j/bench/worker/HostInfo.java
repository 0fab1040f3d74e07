package org.gdp4j.bench.worker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gdp4j.bench.report.Resources;
import org.gdp4j.io.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Describes the machine that this process runs on. It makes no DNS lookup, which can take seconds.
 */
final class HostInfo {
  static final String VERSION = Resources.text("version.txt").strip();

  static final Map<String, @Nullable Object> FIELDS =
      Collections.unmodifiableMap(
          Json.object(
              "host",
                  line("/proc/sys/kernel/hostname", "")
                      .or(() -> variable("COMPUTERNAME"))
                      .or(() -> variable("HOSTNAME"))
                      .orElse(null),
              "system", System.getProperty("os.name") + " " + System.getProperty("os.arch"),
              "processor",
                  line("/proc/cpuinfo", "model name")
                      .map(line -> line.substring(line.indexOf(':') + 1).strip())
                      .or(() -> variable("PROCESSOR_IDENTIFIER"))
                      .orElse(null),
              "cores", Runtime.getRuntime().availableProcessors()));

  private HostInfo() {}

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name));
  }

  private static Optional<String> line(String file, String start) {
    try (Stream<String> lines = Files.lines(Path.of(file))) {
      return lines.filter(line -> line.startsWith(start)).findFirst();
    } catch (IOException | UncheckedIOException notLinux) {
      return Optional.empty();
    }
  }
}
