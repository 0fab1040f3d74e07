package org.gdp4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gdp4j.bench.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input is refused before the work, in a message that can be read. */
class BadInputTest {
  private static final int SCREEN = 1600;

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"')).toString();
  }

  /** The input does not exist, so any work would end in another message. */
  @ParameterizedTest
  @CsvSource({
    "reformulate none.gdp -o, lp",
    "convert none.gdp, json",
    "convert none.gdp, mps",
    "cuts none.gdp -o, gdp",
    "explore none.gdp -o, txt",
    "explore none.gdp --report, html",
    "hierarchy none.gdp --report, html",
    "facets none.gdp --over x --over y --svg, svg",
    "generate jobshop --from none.txt -o, json",
    "generate jobshop --from none.txt --plan, txt"
  })
  void anOutputIsCheckedFirst(String line, String ending) throws IOException {
    Path taken = Files.createDirectory(folder.resolve("taken." + ending));
    Path plain = Path.of(file("plain", ""));
    for (Path output :
        List.of(
            taken,
            plain.resolve("out." + ending),
            folder.resolve("absent/out." + ending),
            folder.resolve("n".repeat(300) + "." + ending),
            folder.resolve("good." + ending))) {
      Run run = Run.gdp((line + " " + output).split(" ", -1));
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err())
          .contains(output.endsWith("good." + ending) ? "no such file" : "." + ending + ": ")
          .matches(err -> err.contains("none.") == output.endsWith("good." + ending));
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("taken." + ending, "plain");
  }

  @ParameterizedTest
  @ValueSource(strings = {"report.html", "results.csv", "results.tex"})
  void aSweepChecksItsFilesBeforeItComputes(String name) throws IOException {
    Files.createDirectories(folder.resolve("out").resolve(name));
    String spec = file("spec.json", "{'models': {'family': 'strip', 'sizes': 2}}");
    Run run = Run.gdp("sweep", spec, "-o", folder.resolve("out").toString());
    assertThat(run.err()).contains(name + ": cannot be written: it is a folder");
    assertThat(folder.resolve("out/results.jsonl")).doesNotExist();
  }

  /** HUGE stands for 600 KB, as one word and as many. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bound MODEL --steps d[HUGE]                | column 1: no disjunction | is named
      bound MODEL --steps copy("HUGE")           | column 1: no disjunction | is named
      bound MODEL --steps @HUGE                  | cannot be read           | too long
      prove MODEL "HUGE">=1                      | column 1: no variable    | is named
      facets MODEL --over HUGE                   | has no variable          | Boolean
      solve MODEL --method HUGE                  | --method                 | is not one of
      solve MODEL --gap HUGE                     | --gap                    | is not a double
      solve MODEL --solver HUGE                  | solver                   | highs
      solve MODEL --solver-option HUGE=1         | option                   | ab
      solve MODEL --HUGE                         | --ab                     | is not expected
      solve HUGE                                 | cannot be read           | too long
      generate strip HUGE                        | the size of strip        | RECTANGLES
      sweep SPEC --dry-run                       | spec.json:1:             | is not one of
      solve NAMES                                | names.json               | is not declared
      """)
  void noErrorEchoesAHugeText(String line, String place, String cause) throws IOException {
    for (String huge : List.of("ab".repeat(300_000), "ab, ".repeat(150_000))) {
      String spec = file("spec.json", "{'models': 'a', 'methods': '" + huge + "'}");
      String names =
          file(
              "names.json",
              "{'format': 'gdp', 'version': 1, 'logic': [{'formula': '" + huge + "'}]}");
      Run run =
          Run.gdp(
              Arrays.stream(line.split(" ", -1))
                  .map(word -> word.replace("MODEL", Run.NETWORK).replace("SPEC", spec))
                  .map(word -> word.replace("NAMES", names).replace("HUGE", huge))
                  .toArray(String[]::new));
      assertThat(run.status()).isBetween(2, 3);
      assertThat(run.err().length()).isLessThan(SCREEN);
      assertThat(run.err()).contains(huge.contains(" ") ? List.of("...") : List.of(place, cause));
    }
  }

  @Test
  void noMessageOfASweepEchoesAHugeText() throws IOException {
    String huge = "ab".repeat(300_000);
    String spec =
        file(
            "spec.json",
            "{'models': [{'family': 'strip', 'sizes': 2}, '%s'], 'steps': ['', '%s'], 'solvers': ['highs', '%s']}"
                .formatted(huge, huge, huge));
    Path out = folder.resolve("out");
    assertThat(Run.gdp("sweep", spec, "-o", out.toString(), "--jobs", "1").status()).isZero();
    assertThat(
            Sweep.results(out).stream()
                .filter(row -> row.containsKey("message"))
                .map(row -> row.get("message").toString().length()))
        .hasSize(7)
        .allMatch(length -> length < SCREEN);
  }

  /** MANY stands for 100 sizes with 100 seeds. The heap could hold neither models nor cells. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "'models': MANY, 'repeats': 500000",
        "'models': MANY, 'repeats': 30, 'also': {'methods': 'bigm'}",
        "'models': MANY, 'steps': {'random': {'count': 500000, 'length': 1000}}",
        "'models': MANY, 'steps': {'prefixes': 'dnf'}",
        "'models': MANY, 'cuts': HUNDRED, 'repeats': 500000, 'steps': {'explore': {}}"
      })
  void aHugeSweepIsRefusedBeforeItIsMade(String keys) throws Exception {
    String hundred =
        IntStream.range(2, 102).mapToObj(n -> "" + n).collect(Collectors.joining(",", "[", "]"));
    String spec =
        file(
            "spec.json",
            ("{" + keys + "}")
                .replace("MANY", "{'family': 'strip', 'sizes': HUNDRED, 'seeds': HUNDRED}")
                .replace("HUNDRED", hundred));
    Path out = folder.resolve("out");
    for (String flag : List.of("--dry-run", "--retry")) {
      Run run =
          Run.of(
              Run.java("-Xmx32m", Main.class.getName(), "sweep", spec, "-o", out.toString(), flag)
                  .start());
      assertThat(run.err()).contains("at most 500000 cells");
      assertThat(out).doesNotExist();
    }
  }
}
