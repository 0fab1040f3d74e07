package org.gdp4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code cuts}, {@code prove}, {@code facets} and {@code solve --cuts}. */
class CutCommandsTest {
  private static final String STEPS = "unit* & mix";

  @TempDir Path folder;

  private static void assertRefused(Run run, String... parts) {
    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(parts).hasLineCount(1);
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void rowsAndNamesAreTypedAsInAModelsText() throws IOException {
    String model =
        file(
            "indexed.gdp",
            """
            var 0 <= x[1, 2], "a b" <= 1
            3 x[1, 2] <= 1
            disjunction d[1, 2] { p { "a b" <= 0 } or q {} }
            """);
    for (String row : List.of("2 (x[1, 2] + \"a b\") >= 0", "--x[1, 2] ≦ 1 / 3")) {
      JsonNode proof =
          Run.gdp("prove", model, row, "--steps", "d[*, 2] & globals", "--json").json();
      assertThat(proof.get("implied").asBoolean()).isTrue();
    }
    assertThat(Run.gdp("facets", model, "--over", "x[1, 2]", "--over", "\"a b\"").out())
        .contains("x[1,2]", "\"a b\"");
  }

  @Test
  void cutsAreRowsThatGiveBigMTheBound() throws IOException {
    String out = folder.resolve("cut.json").toString();
    JsonNode cuts =
        Run.gdp("cuts", Run.NETWORK, "--steps", STEPS, "--prune", "none", "-o", out, "--json")
            .json();
    assertThat(cuts.get("status").asText()).isEqualTo("optimal");
    assertThat(cuts.get("startBound").asDouble()).isCloseTo(-62, within(1e-6));
    assertThat(cuts.get("bound").asDouble()).isCloseTo(-21.6, within(1e-6));
    assertThat(new ObjectMapper().readTree(Path.of(out).toFile()).get("constraints"))
        .hasSize(2 + cuts.get("cuts").size())
        .containsAll(cuts.get("cuts"));
    assertThat(
            Run.gdp("bound", out, "--method", "bigm", "--prune", "none", "--json")
                .json()
                .get("bound")
                .asDouble())
        .isCloseTo(-21.6, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cut.lp", "cut.MPS"})
  void cutsGoIntoBigMsFile(String name) throws IOException {
    Path out = folder.resolve(name);
    assertThat(Run.gdp("cuts", Run.NETWORK, "--steps", STEPS, "-o", out.toString()).status())
        .isZero();
    assertThat(out).content(UTF_8).contains("cut1", "Y11").doesNotContain("@");
  }

  @Test
  void aLimitIsNamed() throws IOException {
    JsonNode rounds =
        Run.gdp(
                "cuts",
                Run.NETWORK,
                "--steps",
                STEPS,
                "--rounds",
                "1",
                "--normalization",
                "max",
                "--json")
            .json();
    assertThat(rounds.get("limit").asText()).isEqualTo("rounds");
    assertThat(rounds.get("rounds").asInt()).isEqualTo(1);
    JsonNode time = Run.gdp("cuts", Run.NETWORK, "--time-limit", "0", "--json").json();
    assertThat(time.get("limit").asText()).isEqualTo("time");
    assertThat(time.get("cuts")).isEmpty();
  }

  @Test
  void solveUsesTheCuts() throws IOException {
    JsonNode solved = Run.gdp("solve", Run.NETWORK, "--cuts", "--steps", STEPS, "--json").json();
    JsonNode plain = Run.gdp("solve", Run.NETWORK, "--method", "bigm", "--json").json();
    assertThat(solved.get("objective").asDouble()).isCloseTo(-21.6, within(1e-6));
    assertThat(solved.get("method").asText()).isEqualTo("bigm");
    assertThat(solved.at("/size/rows").asInt()).isGreaterThan(plain.at("/size/rows").asInt());
    assertThat(solved.at("/size/columns")).isEqualTo(plain.at("/size/columns"));
  }

  @Test
  void aModelWithNoMStillGetsCutsAndASolution() throws IOException {
    String model =
        file(
            "open.json",
            """
            {"variables": [{"name": "x", "lower": 0}], "objective": {"terms": {"x": 1}},
             "disjunctions": [{"name": "d", "disjuncts": [
               {"name": "near", "cost": 9, "constraints": [{"terms": {"x": 1}, "upper": 1}]},
               {"name": "far", "constraints": [{"terms": {"x": 1}, "lower": 5}]}]}]}
            """);
    assertThat(Run.gdp("cuts", model, "--json").json().get("bound").asDouble())
        .isCloseTo(5, within(1e-6));
    assertThat(Run.gdp("solve", model, "--cuts", "--json").json().get("objective").asDouble())
        .isCloseTo(5, within(1e-6));
    assertRefused(
        Run.gdp("cuts", model, "-o", folder.resolve("open.lp").toString()),
        "no valid M",
        "a model file");
    assertThat(folder.resolve("open.lp")).doesNotExist();
  }

  @Test
  void aCertificateIsCheckedFromItsFile() throws IOException {
    String claim = "-x7 + 6.48 Y11 + 9 Y12 >= 0";
    Run proved = Run.gdp("prove", Run.NETWORK, claim, "--steps", STEPS, "--json");
    assertThat(proved.json().get("implied").asBoolean()).isTrue();
    String good = file("good.json", proved.out());
    String bad = file("bad.json", proved.out().replaceFirst("\"multiplier\": ", "$01"));
    assertThat(
            Run.gdp("prove", Run.NETWORK, claim, "--steps", STEPS, "--check", good, "--json")
                .json()
                .get("valid")
                .asBoolean())
        .isTrue();
    assertThat(Run.gdp("prove", Run.NETWORK, claim, "--steps", STEPS, "--check", bad).out())
        .containsPattern("valid +no\nfault .*the sum is");
    assertThat(Run.gdp("prove", Run.NETWORK, claim, "--check", good).out())
        .contains("no group \"group1\"");
    assertRefused(
        Run.gdp("prove", Run.NETWORK, claim, "--check", Run.NETWORK),
        ":1:1: expected the key \"multipliers\"");
    assertRefused(
        Run.gdp(
            "prove",
            Run.NETWORK,
            claim,
            "--check",
            file("torn.json", proved.out().substring(0, 200))),
        "torn.json:",
        "ends too early");
    assertRefused(
        Run.gdp("prove", Run.NETWORK, claim, "--check", file("huge.json", "[1e999999999]")),
        "20000 digits");
  }

  @Test
  void proveDoesNotPruneUnlessAsked() throws IOException {
    String claim = "x1 <= 20 Y13";
    JsonNode refuted = Run.gdp("prove", Run.NETWORK, "x5 <= 10 Y12", "--json").json();
    assertThat(refuted.get("implied").asBoolean()).isFalse();
    assertThat(refuted.at("/point/x5").asDouble())
        .isGreaterThan(10 * refuted.at("/point/Y12").asDouble());
    assertThat(
            Run.gdp("prove", Run.NETWORK, claim, "--steps", "unit*", "--json")
                .json()
                .at("/multipliers/0/groups/0/terms"))
        .hasSize(8);
    assertThat(
            Run.gdp("prove", Run.NETWORK, claim, "--steps", "unit*", "--prune", "logic", "--json")
                .json()
                .at("/multipliers/0/groups/0/terms"))
        .hasSize(3);
  }

  @Test
  void facetsAreRowsWithOriginsBesideThem() throws IOException {
    JsonNode full = Run.gdp("facets", Run.NETWORK, "--prune", "none", "--json").json();
    assertThat(full.get("equalities")).hasSize(8);
    assertThat(full.get("facets"))
        .contains(
            new ObjectMapper().readTree("{\"terms\": {\"x2\": 1, \"Y11\": -8}, \"upper\": 0}"));
    assertThat(full.at("/origins/facets")).hasSameSizeAs(full.get("facets"));
    assertThat(full.at("/groups/2/redundant")).hasSize(2);
    assertThat(
            Run.gdp("facets", Run.NETWORK, "--over", "x7", "--json").json().get("origins").isNull())
        .isTrue();
  }

  @Test
  void theReadmesPictureIsWhatIsDrawn() {
    Path out = folder.resolve("picture.svg");
    Run run =
        Run.gdp(
            "facets",
            Run.ROOT.resolve("examples/three-jobs.json").toString(),
            "--steps",
            "ab & ac & bc",
            "--over",
            "a",
            "--over",
            "b",
            "--svg",
            out.toString());
    assertThat(run.status()).isZero();
    assertThat(out)
        .usingCharset(UTF_8)
        .hasSameTextualContentAs(Run.ROOT.resolve("docs/relaxations.svg"), UTF_8);
  }

  @Test
  void badInputIsRefusedBeforeAnyWork() {
    assertRefused(
        Run.gdp("cuts", Run.NETWORK, "-o", "cuts.txt"), "must end in .lp, .mps, .gdp or .json");
    assertRefused(Run.gdp("cuts", Run.NETWORK, "-o", Run.NETWORK), "is the model itself");
    assertRefused(
        Run.gdp("cuts", Run.NETWORK, "-o", folder.resolve("no/cuts.lp").toString()),
        "its folder does not exist");
    assertRefused(Run.gdp("cuts", Run.NETWORK, "--rounds", "-1"), "--rounds: ", "0 or more");
    assertRefused(
        Run.gdp("cuts", Run.NETWORK, "--separation", "projection", "--normalisation", "max"),
        "of its own");
    assertRefused(Run.gdp("solve", Run.NETWORK, "--rounds", "3"), "are for --cuts");
    assertRefused(
        Run.gdp("prove", Run.NETWORK, "-h + x1 >= 1"),
        "column 2: no variable or Boolean is named \"h\"");
    assertRefused(Run.gdp("prove", Run.NETWORK, "x8 >= 1"), "column 1", "did you mean");
    assertRefused(Run.gdp("prove", Run.NETWORK, "x1 >= 1", "--jsn"), "did you mean \"--json\"");
    assertRefused(
        Run.gdp("prove", Run.NETWORK, "x1 >= 1", "--steps", "dnf", "--max-terms", "2"),
        "more than 2 terms");
    assertRefused(Run.gdp("facets", Run.NETWORK, "--over", "x9"), "did you mean");
    assertRefused(
        Run.gdp("facets", Run.NETWORK, "--over", "x1", "--svg", "a.svg"), "give two names");
  }
}
