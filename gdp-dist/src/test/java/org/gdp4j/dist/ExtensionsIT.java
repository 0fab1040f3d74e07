package org.gdp4j.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The example formulation's jar, dropped into an unpacked distribution. */
@DisabledOnOs(OS.WINDOWS)
class ExtensionsIT {
  private static final Path JAR =
      Path.of("target/examples/own-formulation/target/own-formulation.jar");
  private static final String NETWORK = "examples/process-network.json";

  @Test
  void itsMethodWorksInSolveAndInASweep(@TempDir Path folder) throws Exception {
    Installation gdp = new Installation(folder);
    assertThat(gdp.gdp("solve", NETWORK, "--method", "example").status()).isEqualTo(2);
    Files.copy(JAR, gdp.home.resolve("plugins").resolve(JAR.getFileName()));

    assertThat(gdp.gdp("methods", "--json").json().get("methods").findValuesAsText("name"))
        .contains("example");
    JsonNode solved = gdp.gdp("solve", NETWORK, "--method", "example", "--json").json();
    assertThat(solved.get("method").asText()).isEqualTo("example");
    assertThat(solved.get("objective").asDouble()).isCloseTo(-21.6, within(1e-6));

    Files.writeString(
        gdp.home.resolve("spec.json"),
        """
        {"models": "%s", "methods": "example", "steps": ["", "unit* & mix"], "measure": "solve"}
        """
            .formatted(NETWORK));
    gdp.gdp("sweep", "spec.json", "-o", "out", "--json").json();
    List<String> rows = Files.readAllLines(gdp.home.resolve("out/results.jsonl"));
    assertThat(rows).hasSize(2);
    for (String line : rows) {
      JsonNode row = new ObjectMapper().readTree(line);
      assertThat(row.get("methodUsed").asText()).as(line).isEqualTo("example");
      assertThat(row.get("objective").asDouble()).isCloseTo(-21.6, within(1e-6));
    }
  }
}
