package org.gdp4j.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An unpacked distribution, in a path with a space. */
final class Installation {
  record Run(int status, String out, String err) {
    JsonNode json() throws IOException {
      assertThat(status).as(err).isZero();
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out);
    }
  }

  final Path home;
  final Map<String, String> variables =
      new HashMap<>(
          Map.of("GDP_PLUGINS", "", "GDP_CACHE", "", "GDP_JAVA_OPTS", "-XX:TieredStopAtLevel=1"));
  private final Path folder;

  Installation(Path folder) throws IOException {
    this.folder = folder;
    home = Files.createDirectory(folder.resolve("my gdp"));
    Run tar =
        run(List.of("tar", "--strip-components=1", "-xzf", System.getProperty("gdp.archive")));
    assertThat(tar.status()).as(tar.err()).isZero();
  }

  Run gdp(String... args) {
    return run(
        Stream.concat(Stream.of(home.resolve("bin/gdp").toString()), Stream.of(args)).toList());
  }

  Run run(List<String> command) {
    try {
      Path out = Files.createTempFile(folder, "out", "");
      Path err = Files.createTempFile(folder, "err", "");
      ProcessBuilder process = new ProcessBuilder(command).directory(home.toFile());
      process.environment().putAll(variables);
      int status =
          process.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
      return new Run(status, Files.readString(out), Files.readString(err));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
