package org.gdp4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.gdp4j.bench.Sweep;
import org.gdp4j.hierarchy.Join;
import org.gdp4j.hierarchy.NamedStrategy;
import org.gdp4j.hierarchy.Search;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.Steps;
import org.gdp4j.transform.spi.Extension;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names of extensions in flags, listings and sweeps. */
class ExtensionCommandsTest {
  @TempDir Path folder;

  /** Tries one sequence of steps on the process network. */
  public static final class OneGuess implements NamedStrategy {
    @Override
    public String name() {
      return "one-guess";
    }

    @Override
    public String about() {
      return "Joins all units.";
    }

    @Override
    public void explore(Search search) {
      search.evaluate(List.of(new Join(Steps.parse("unit* & mix"), "a guess")));
    }
  }

  /** Only counts that it was called. */
  public static final class Visitor implements Strengthening {
    @Override
    public String name() {
      return "visitor";
    }

    @Override
    public String about() {
      return "Counts its calls.";
    }

    @Override
    public Keeps keeps() {
      return Keeps.EVERY_SOLUTION;
    }

    @Override
    public void strengthen(StrengtheningContext context) {
      context.count("visits", 1);
    }
  }

  /** The jar only lists the classes, which come from the class path. The last is missing. */
  @BeforeEach
  void install() throws IOException {
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(folder.resolve("own.jar")))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + Extension.class.getName()));
      String names = OneGuess.class.getName() + "\n" + Visitor.class.getName() + "\norg.example.No";
      jar.write(names.getBytes(UTF_8));
    }
  }

  private Run gdp(String... args) throws Exception {
    ProcessBuilder process = Run.java(Main.class.getName());
    process.command().addAll(List.of(args));
    process.environment().put("GDP_PLUGINS", folder.toString());
    return Run.of(process.start());
  }

  @Test
  void methodsListsEveryNameAndEachAvailableMethodSolves() throws Exception {
    JsonNode listed = gdp("methods", "--json").json();
    assertThat(listed.get("strategies").findValuesAsText("name"))
        .containsExactly("guided", "key", "exhaustive", "one-guess");
    assertThat(listed.get("strengthenings").findValuesAsText("name")).contains("visitor");
    assertThat(listed.get("problems").toString()).contains("own.jar", "org.example.No");
    assertThat(listed.get("methods").findValuesAsText("name"))
        .containsExactlyInAnyOrderElementsOf(Extensions.discover().methods());
    String jobs = Run.piped(new byte[0], "generate", "jobshop", "3x2").out();
    double optimum =
        Run.piped(jobs.getBytes(UTF_8), "solve", "-", "--json").json().get("objective").asDouble();
    for (JsonNode method : listed.get("methods")) {
      Run solve =
          Run.piped(
              jobs.getBytes(UTF_8),
              "solve",
              "-",
              "--method",
              method.get("name").asText(),
              "--solver",
              method.get("name").asText().equals("indicator") ? "scip" : "highs",
              "--json");
      if (method.get("available").booleanValue()) {
        assertThat(solve.json().get("objective").asDouble()).isCloseTo(optimum, within(1e-6));
      } else {
        assertThat(solve.status()).isEqualTo(3);
      }
    }
  }

  @Test
  void flagsTakeAPluginsNames() throws Exception {
    assertThat(gdp("solve", Run.NETWORK, "--json").json().at("/counts/visits").asInt()).isOne();
    JsonNode without = gdp("solve", Run.NETWORK, "--without", "Visitor", "--json").json();
    assertThat(without.get("counts").has("visits")).isFalse();
    assertThat(without.get("nodes").isIntegralNumber()).isTrue();
    JsonNode explored = gdp("explore", Run.NETWORK, "--strategy", "one-guess", "--json").json();
    assertThat(explored.findValuesAsText("reason")).containsExactly("a guess");
    assertThat(explored.get("bound").asDouble()).isCloseTo(-21.6, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"solve,--method,hybrid", "bound,--without,cdcl", "explore,--strategy,guided"})
  void anUnknownNameIsRefusedWithTheKnownOnes(String command, String flag, String known) {
    Run run = Run.gdp(command, Run.NETWORK, flag, "visitor");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(flag, "\"visitor\"", known);
  }

  @Test
  void aSweepTakesThemToo() throws IOException {
    Files.copy(Path.of(Run.NETWORK), folder.resolve("net.json"));
    String spec =
        """
        {"models": "net.json", "measure": "solve", "without": [[], "visitor", ["milp", "hull"]],
         "also": {"measure": "bound", "without": [[]], "steps": {"explore": {"strategy": "one-guess"}}}}
        """;
    Sweep sweep = Sweep.fromJson(spec, folder);
    assertThatThrownBy(sweep::count).hasMessageContainingAll("sweep:1:", "\"visitor\"");
    sweep.withPlugins(List.of(folder)).withJobs(1).run(folder.resolve("out"));
    List<Map<String, Object>> rows = Sweep.results(folder.resolve("out"));
    assertThat(rows)
        .map(row -> row.get("without") + " " + String.valueOf(row.get("counts")).contains("visits"))
        .startsWith("null true", "[visitor] false", "[hull, milp] true");
    assertThat(rows.get(2)).containsEntry("methodUsed", "branch");
    assertThat(rows).map(row -> row.get("steps").toString()).anyMatch(s -> s.contains("mix"));
    assertThat(folder.resolve("out/results.csv")).content(UTF_8).contains(",hull milp,");
  }

  /** Big-M has no M here, so both must fall back on the default method. */
  @Test
  void theCommandAndASweepSolveWithCutsAlike() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("open.gdp"),
            "var x >= 0\nminimize x\ndisjunction d { a cost 9 { x <= 1 } or b { x >= 4 } }\n");
    JsonNode command = Run.gdp("solve", model.toString(), "--cuts", "--json").json();
    Sweep.fromJson("{\"models\": \"open.gdp\", \"measure\": \"solve\", \"cuts\": true}", folder)
        .run(folder.resolve("out"));
    Map<String, Object> row = Sweep.results(folder.resolve("out")).get(0);
    assertThat(command.get("objective").asDouble()).isEqualTo(4);
    assertThat(((Number) row.get("objective")).doubleValue()).isEqualTo(4);
    assertThat(row).containsEntry("methodUsed", command.get("method").asText());
  }
}
