package org.gdp4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gdp4j.cli.console.Console;

/** What one command did. */
record Run(int status, String out, String err) {
  static final Path ROOT =
      Path.of(System.getProperty("gdp.root", "..")).toAbsolutePath().normalize();
  static final String NETWORK = ROOT.resolve("examples/process-network.json").toString();

  /** Runs the command in this process. */
  static Run gdp(String... args) {
    return piped(new byte[0], args);
  }

  /** Runs it with this on standard input. */
  static Run piped(byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Cli.run(
            new Console(
                new ByteArrayInputStream(input),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8)),
            args);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Prepares a Java process with this class path, in the checkout's root. */
  static ProcessBuilder java(String... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path")));
    command.addAll(List.of(args));
    return new ProcessBuilder(command).directory(ROOT.toFile());
  }

  static Run of(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  /** Returns standard output, which must be one JSON document from a command that succeeded. */
  JsonNode json() throws IOException {
    assertThat(status).as(err).isZero();
    return new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(out);
  }
}
