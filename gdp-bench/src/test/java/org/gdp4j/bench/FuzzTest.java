package org.gdp4j.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gdp4j.io.text.TextFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The targets of {@link Fuzz}, on seeded damage to the samples that Jazzer starts from. */
class FuzzTest {
  static List<Path> samples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/samples"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void damageGivesOurErrorOrASoundResult(Path file) throws IOException {
    String whole = Files.readString(file);
    String parser = TextFiles.extension(file);
    assertThat(Fuzz.accepts(parser, whole)).isTrue();
    Random random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < 500; i++) {
      int from = random.nextInt(whole.length() - 6);
      int at = random.nextInt(whole.length() - 6);
      String damaged =
          whole.substring(0, at)
              + whole.substring(from, from + random.nextInt(7))
              + whole.substring(at + random.nextInt(7));
      accepted += Fuzz.accepts(parser, damaged) ? 1 : 0;
    }
    assertThat(accepted).isBetween(1, 499);
  }
}
