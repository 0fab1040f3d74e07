package org.gdp4j.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gdp4j.dist.Installation.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Jars dropped into an unpacked distribution, with nothing rebuilt. */
@DisabledOnOs(OS.WINDOWS)
class PluginsIT {
  private static final Path TARGET = Path.of("target").toAbsolutePath();
  private static final Path EXAMPLE =
      TARGET.resolve("examples/ojalgo-plugin/target/ojalgo-plugin.jar");
  private static final String NETWORK = "examples/process-network.json";

  @TempDir Path folder;
  private Installation installation;
  private Path home;

  @BeforeEach
  void unpack() throws Exception {
    installation = new Installation(folder);
    home = installation.home;
  }

  private Run gdp(String... args) throws Exception {
    return installation.gdp(args);
  }

  private void install(Path jar) throws IOException {
    Files.copy(home.resolve(jar), home.resolve("plugins").resolve(jar.getFileName()));
  }

  private JsonNode listed(String name) throws Exception {
    List<JsonNode> found = new ArrayList<>();
    gdp("solvers", "--json").json().get("solvers").forEach(found::add);
    found.removeIf(entry -> !entry.get("name").asText().equals(name));
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  private void assertMissing(String name, String what, String remedy) throws Exception {
    JsonNode entry = listed(name);
    assertThat(entry.get("available").booleanValue()).isFalse();
    assertThat(entry.get("missing").asText()).isEqualTo(what);
    assertThat(entry.get("reason").asText()).contains(remedy);
    Run solve = gdp("solve", NETWORK, "--solver", name);
    assertThat(solve.status()).isEqualTo(3);
    assertThat(solve.err()).contains(remedy).doesNotContain("\tat ");
  }

  private void assertEveryCommandRuns(String solver) throws Exception {
    Map<String, String> bounds =
        Map.of(
            "solve",
            "/objective",
            "bound",
            "/bound",
            "cuts",
            "/bound",
            "hierarchy",
            "/levels/5/bound",
            "explore",
            "/bound");
    for (Map.Entry<String, String> command : bounds.entrySet()) {
      String steps = command.getKey().equals("explore") ? "--threads=2" : "--steps=unit* & mix";
      JsonNode answer = gdp(command.getKey(), NETWORK, steps, "--solver", solver, "--json").json();
      assertThat(answer.get("solver").asText()).isEqualTo(solver);
      assertThat(answer.at(command.getValue()).asDouble())
          .as(command.getKey())
          .isCloseTo(-21.6, within(1e-4));
    }
    JsonNode proof = gdp("prove", NETWORK, "x7 <= 100", "--solver", solver, "--json").json();
    assertThat(proof.get("implied").booleanValue()).isTrue();
  }

  @Test
  void theExamplePluginWorksInEveryCommand() throws Exception {
    assertThat(gdp("solve", NETWORK, "--solver", "ojalgo").status()).isEqualTo(3);
    install(EXAMPLE);
    assertThat(gdp("solve", NETWORK, "--solver", "ojalgo").out())
        .contains("objective  -21.6", "solver     ojalgo");
    assertEveryCommandRuns("ojalgo");
    assertThat(gdp("solve", NETWORK).out()).contains("solver     highs");
  }

  @Test
  void theBundledScipSolvesIndicatorRowsAndPrintsNothing() throws Exception {
    assertThat(listed("scip").get("version").asText()).startsWith("10.");
    Run solve = gdp("solve", NETWORK, "--solver", "scip", "--method", "indicator");
    assertThat(solve.out()).startsWith("status     optimal\nobjective  -21.6");
    assertThat(solve.err()).isEmpty();
  }

  @Test
  void aLibraryThatIsNotScipIsReported() throws Exception {
    installation.variables.put("GDP_SCIP_LIBRARY", folder.resolve("libscip.so").toString());
    assertMissing("scip", "library", "or unset it");
  }

  @Test
  void aBrokenJarIsReportedAndATwinIsListedOnce() throws Exception {
    install(EXAMPLE);
    Files.writeString(home.resolve("plugins/broken.jar"), "half a download");
    Path other = Files.createDirectory(folder.resolve("more plugins"));
    Files.copy(EXAMPLE, other.resolve("twin.jar"));
    installation.variables.put("GDP_PLUGINS", other.toString());
    assertThat(listed("ojalgo").get("available").booleanValue()).isTrue();
    assertThat(gdp("solvers").err()).contains("broken.jar is not a readable jar");
  }

  @Test
  void gurobiLacksItsPluginThenItsJarThenItsLicence() throws Exception {
    assertMissing("gurobi", "plugin", "copy optional/gdp-solver-gurobi.jar into plugins");
    install(Path.of("optional/gdp-solver-gurobi.jar"));
    assertMissing("gurobi", "library", "com.gurobi:gurobi");
    install(Path.of(System.getProperty("gurobi.jar")));
    installation.variables.put("GRB_LICENSE_FILE", folder.resolve("absent.lic").toString());
    assertMissing("gurobi", "licence", "GRB_LICENSE_FILE");
  }

  /** Reaching the licence check shows that Gurobi's jar and its native library were loaded. */
  @Test
  void gurobiLoadsAtEveryDiscoveryAndOnTheModulePath() throws Exception {
    installation.variables.put("GRB_LICENSE_FILE", folder.resolve("absent.lic").toString());
    Path vendor = Path.of(System.getProperty("gurobi.jar"));
    String spi;
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      spi =
          jars.map(Path::toString)
              .filter(jar -> jar.contains("gdp-solver-spi"))
              .findAny()
              .orElseThrow();
    }
    String ours = spi + ":optional/gdp-solver-gurobi.jar";
    Path renamed = Files.createSymbolicLink(folder.resolve("vendor.jar"), vendor);
    assertThat(gurobiLacks("-p", ours + ":" + vendor)).containsExactly("LICENCE", "LICENCE");
    assertThat(gurobiLacks("-p", ours + ":" + renamed)).containsExactly("LICENCE", "LICENCE");
    assertThat(gurobiLacks("-p", ours, "-cp", vendor.toString()))
        .containsExactly("LICENCE", "LICENCE");
    assertThat(gurobiLacks("-p", ours)).containsExactly("LIBRARY", "LIBRARY");
    install(Path.of("optional/gdp-solver-gurobi.jar"));
    install(vendor);
    assertThat(gurobiLacks("-p", spi)).containsExactly("LICENCE", "LICENCE");
  }

  /** Runs a program that discovers Gurobi twice, and returns what it found missing each time. */
  private List<String> gurobiLacks(String... paths) throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("Twice.java"),
            """
            import org.gdp4j.solver.*;
            class Twice {
              public static void main(String[] args) {
                for (int i = 0; i < 2; i++) {
                  try {
                    Solvers.discover(java.util.List.of(java.nio.file.Path.of("plugins")))
                        .named("gurobi")
                        .version();
                  } catch (SolverException e) {
                    System.out.println("missing " + e.missing().orElseThrow(() -> e));
                  }
                }
              }
            }
            """);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(paths));
    command.addAll(List.of("--add-modules", "org.gdp4j.solver", program.toString()));
    Run run = installation.run(command);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out()
        .lines()
        .filter(line -> line.startsWith("missing "))
        .map(line -> line.substring("missing ".length()))
        .toList();
  }

  @Test
  void cplexIsFoundPastWhatOnlyHasItsNameOnThePath() throws Exception {
    install(Path.of("optional/gdp-solver-cplex.jar"));
    JsonNode plain = listed("cplex");
    Path shims = Files.createDirectory(folder.resolve("shims"));
    Files.writeString(shims.resolve("libcplex9990.so"), "#!/usr/bin/env bash\nexec pyenv exec\n");
    Files.writeString(shims.resolve("libcplex9980.so"), "built for another platform");
    installation.variables.put("PATH", shims + ":" + System.getenv("PATH"));
    assertThat(listed("cplex")).isEqualTo(plain);
  }

  @Test
  void cplexLacksItsPluginThenItsLibrary() throws Exception {
    assertMissing("cplex", "plugin", "copy optional/gdp-solver-cplex.jar into plugins");
    install(Path.of("optional/gdp-solver-cplex.jar"));
    installation.variables.put(
        "GDP_CPLEX_LIBRARY",
        Files.writeString(folder.resolve("libcplex2211.so"), "no library").toString());
    assertMissing("cplex", "library", "cannot load CPLEX from");
    assertThat(gdp("solve", NETWORK).status()).isZero();
  }

  @Test
  void cplexWorksInEveryCommand() throws Exception {
    install(Path.of("optional/gdp-solver-cplex.jar"));
    JsonNode cplex = listed("cplex");
    assumeTrue(
        Boolean.getBoolean("gdp.strict") || cplex.get("available").booleanValue(),
        cplex.get("reason").asText());
    assertEveryCommandRuns("cplex");
    assertThat(gdp("solve", NETWORK, "--solver", "cplex", "--method", "indicator").out())
        .contains("objective  -21.6", "method     indicator");
  }

  @Test
  void noVendorsJarIsInTheDistribution() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.matches(".*(gurobi|cplex|junit).*")))
          .containsExactlyInAnyOrder("gdp-solver-cplex.jar", "gdp-solver-gurobi.jar");
    }
  }
}
