package org.gdp4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands explore and generate, and what auto says. */
class ExploreCommandsTest {
  @TempDir Path folder;

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  @Test
  void exploreGivesTheContractsFieldsAndStepsThatBoundReads() throws IOException {
    JsonNode answer = Run.gdp("explore", Run.NETWORK, "-o", path("steps.txt"), "--json").json();
    JsonNode again =
        Run.gdp("bound", Run.NETWORK, "--steps", "@" + path("steps.txt"), "--json").json();
    assertThat(answer.get("bound").asDouble()).isCloseTo(-21.6, Offset.offset(1e-6));
    assertThat(again.get("bound").asDouble()).isCloseTo(-21.6, Offset.offset(1e-6));
    assertThat(answer.get("size")).isEqualTo(again.get("size"));
    JsonNode last = answer.get("frontier").get(answer.get("frontier").size() - 1);
    List.of("steps", "bound", "size")
        .forEach(field -> assertThat(last.get(field)).isEqualTo(answer.get(field)));
    assertThat(answer.at("/groups/0/reason").asText()).isNotEmpty();
  }

  @Test
  void keepingOnlyAnOptimumGivesATighterMilpAndNeedsAuto() throws IOException {
    Run.gdp("generate", "flexible", "3x3", "-o", path("shop.json"));
    for (String keep : List.of("all", "optimum")) {
      Run.gdp(
              "reformulate",
              path("shop.json"),
              "--method=auto",
              "--keep",
              keep,
              "-o",
              path(keep + ".lp"),
              "--json")
          .json();
    }
    assertThat(Path.of(path("optimum.lp")))
        .content()
        .isNotEqualTo(Files.readString(Path.of(path("all.lp"))));
    double optimum =
        Run.gdp("solve", path("shop.json"), "--json").json().get("objective").asDouble();
    assertThat(Run.gdp("solve", path("optimum.lp"), "--json").json().get("objective").asDouble())
        .isCloseTo(optimum, Offset.offset(1e-6));
    Run refused = Run.gdp("bound", path("shop.json"), "--keep", "optimum");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--method auto");
    assertThat(Run.gdp("bound", path("shop.json"), "--keep", "optimal").err()).contains("optimum");
  }

  @ParameterizedTest
  @CsvSource({"explore", "bound", "cuts"})
  void aBoundDoesNotReadAsASolution(String command) throws IOException {
    assertThat(Run.gdp(command, Run.NETWORK).out())
        .containsPattern("^status +bound only\n")
        .doesNotContain("optimal");
    assertThat(Run.gdp(command, Run.NETWORK, "--json").json().get("status").asText())
        .isEqualTo("optimal");
  }

  @Test
  void aGeneratedModelComesWithItsPlanAndAutoSaysWhatItChose() throws IOException {
    Run.gdp(
            "generate",
            "jobshop",
            "4x3",
            "--seed",
            "5",
            "--shuffle",
            "-o",
            path("shop.json"),
            "--plan",
            path("plan.txt"),
            "--json")
        .json();
    assertThat(Run.gdp("generate", "jobshop", "4x3", "--seed", "5", "--shuffle").out())
        .isEqualTo(Files.readString(folder.resolve("shop.json")));
    JsonNode solved = Run.gdp("solve", path("shop.json"), "--threads", "1", "--json").json();
    assertThat(solved.get("method").asText()).isEqualTo("branch");
    assertThat(solved.get("notes").toString()).contains("learning");
    assertThat(
            Run.gdp("bound", path("shop.json"), "--steps", "@" + path("plan.txt"), "--json")
                .json()
                .get("bound")
                .asDouble())
        .isBetween(1.0, solved.get("objective").asDouble() + 1e-6);
    assertThat(
            Run.gdp("reformulate", path("shop.json"), "--method", "auto", "-o", path("shop.lp"))
                .out())
        .contains("unary-resource-rows");
    assertThat(Files.readString(folder.resolve("shop.lp")))
        .contains("order1.before.", "order3.after.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      generate jobshop                   | as in 8x5
      generate relu 8x16                 | INPUTSxWIDTHxLAYERS
      generate shop 3                    | is not one of strip, jobshop
      generate strip --from x.txt        | --from reads a job shop
      generate jobshop 3x3 --instance a  | add that flag
      generate strip 3 -o out.lp         | must end in .gdp or .json
      explore MODEL --max-columns 0      | --max-columns: the most columns must be 1 or more
      explore MODEL --max-columns 3      | the hull has 19 columns
      explore MODEL --strategy greedy    | is not one of guided, key, exhaustive
      explore MODEL -o steps.json        | must end in .txt
      """)
  void badInputIsExplained(String line, String message) {
    Run run =
        Run.gdp(
            Arrays.stream(line.split(" ", -1))
                .map(word -> word.equals("MODEL") ? Run.NETWORK : word)
                .toArray(String[]::new));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
