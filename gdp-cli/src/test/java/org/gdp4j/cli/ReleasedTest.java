package org.gdp4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gdp4j.io.ModelFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users of a release have stored, in {@code ../shared/released}, still opens whole. */
class ReleasedTest {
  private static final Path RELEASED = Run.ROOT.resolve("../shared/released");

  @TempDir Path folder;
  private JsonNode expected;

  @BeforeEach
  void readWhatIsExpected() throws IOException {
    assumeTrue(Files.isDirectory(RELEASED), "the released files are not in ../shared/released");
    expected = new ObjectMapper().readTree(RELEASED.resolve("expected.json").toFile());
  }

  private static List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(RELEASED)) {
      return all.filter(Files::isRegularFile).map(RELEASED::relativize).toList();
    }
  }

  @Test
  void everyModelSurvivesBothFormats() throws IOException {
    List<Path> models =
        files().stream()
            .filter(file -> file.toString().matches("(?!expected\\.|spec\\.).*\\.(json|gdp)"))
            .toList();
    assertThat(models).isNotEmpty();
    for (Path name : models) {
      Path model = RELEASED.resolve(name);
      for (String copy : List.of("copy.gdp", "copy.json")) {
        Run.gdp("convert", model.toString(), folder.resolve(copy).toString(), "--json").json();
        assertThat(ModelFiles.read(folder.resolve(copy))).isEqualTo(ModelFiles.read(model));
      }
    }
  }

  @Test
  void eachModelHasItsOptimum() throws IOException {
    assertThat(expected.get("optima")).isNotEmpty();
    for (Map.Entry<String, JsonNode> optimum : expected.get("optima").properties()) {
      JsonNode answer =
          Run.gdp("solve", RELEASED.resolve(optimum.getKey()).toString(), "--json").json();
      assertThat(answer.get("status").asText()).isEqualTo("optimal");
      assertThat(answer.get("objective").asDouble())
          .as(optimum.getKey())
          .isCloseTo(optimum.getValue().asDouble(), within(1e-6));
    }
  }

  @Test
  void eachCommandHasItsFields() throws IOException {
    List<String> names = files().stream().map(Path::toString).toList();
    assertThat(expected.get("commands")).isNotEmpty();
    for (JsonNode command : expected.get("commands")) {
      List<String> words = new ArrayList<>();
      command.get("words").forEach(word -> words.add(word.asText()));
      words.replaceAll(word -> names.contains(word) ? RELEASED.resolve(word).toString() : word);
      words.add("--json");
      JsonNode answer = Run.gdp(words.toArray(String[]::new)).json();
      assertThat(command.get("fields"))
          .as("%s", words)
          .allMatch(field -> answer.has(field.asText()));
    }
  }

  @Test
  void theStoredSweepIsResumedWithoutWorkOrLoss() throws IOException {
    for (Path name : files()) {
      Files.createDirectories(folder.resolve(name).getParent());
      // Files.copy would keep them read-only.
      Files.write(folder.resolve(name), Files.readAllBytes(RELEASED.resolve(name)));
    }
    Path out = folder.resolve("sweep");
    List<String> stored = Files.readAllLines(out.resolve("results.jsonl"));
    JsonNode tally =
        Run.gdp("sweep", folder.resolve("spec.json").toString(), "-o", out.toString(), "--json")
            .json();
    assertThat(Stream.of("cells", "done", "failed", "computed").map(key -> tally.get(key).asInt()))
        .containsExactly(stored.size(), stored.size(), 0, 0);
    assertThat(Files.readAllLines(out.resolve("results.jsonl"))).isEqualTo(stored);
    assertThat(out.resolve("superseded.jsonl")).doesNotExist();
    assertThat(Files.readAllLines(out.resolve("results.csv"))).hasSize(1 + stored.size());
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("\"size\": " + stored.size() + ", \"missing\": 0");
  }
}
