package org.gdp4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import org.gdp4j.bench.Sweep;
import org.gdp4j.bench.families.InstanceFamily;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.Encoding;
import org.gdp4j.transform.Pruning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The schemas take what the readers take, and know the same words. */
class SchemasTest {
  private static final JsonSchema MODEL = schema("model");
  private static final JsonSchema SWEEP = schema("sweep");

  private static JsonSchema schema(String name) {
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
        .getSchema(TextFiles.read(Run.ROOT.resolve("schemas/" + name + ".schema.json")));
  }

  private static boolean reads(Runnable reader) {
    try {
      reader.run();
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  @Test
  void theSamplesAndExamplesAreValid() throws IOException {
    Gdp all = ModelFiles.read(Run.ROOT.resolve("gdp-io/src/test/resources/samples/all.gdp"));
    assertThat(MODEL.validate(ModelFiles.toJson(all), InputFormat.JSON)).isEmpty();
    assertThat(
            SWEEP.validate(
                Files.readString(Run.ROOT.resolve("examples/sweep.json")), InputFormat.JSON))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | "$schema": "model.schema.json", "objective": null, "logic": null
      true  | "constraints": [{"name": null, "lower": null}], "logic": [{"formula": ["atmost", 1]}]
      false | "variabels": []
      false | "variables": [{"name": "x", "type": "real"}]
      false | "disjunctions": [{"name": "d", "disjuncts": []}]
      false | "logic": [{"formula": ["implies", "a"]}]
      false | "logic": [{"formula": ["exactly", 1.5, "a"]}]
      """)
  void theModelSchemaAgreesWithTheReader(boolean valid, String keys) {
    String text = "{\"booleans\": [\"a\"], " + keys + "}";
    assertThat(reads(() -> ModelFiles.fromJson(text))).isEqualTo(valid);
    assertThat(MODEL.validate(text, InputFormat.JSON).isEmpty()).isEqualTo(valid);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | "$schema": "s", "format": "gdp-sweep", "version": 1, "name": "n", "cuts": [true, 3], "gap": 0
      true  | "repeats": 2, "timeLimit": 0.5, "maxTerms": 9, "threads": 2, "also": {"measure": "solve"}
      true  | "steps": [{"prefixes": {"plan": {}}}, {"pairs": {"among": "u*", "with": "logic"}}]
      true  | "steps": [{"groups": {"size": 2}}, {"groupings": {"size": 2}}, {"explore": {"seconds": 1, "maxColumns": 9}}]
      true  | "steps": {"random": {"count": 2, "length": 1}}, "solvers": {"name": "highs", "options": {"presolve": "off"}}
      true  | "methods": ["hull", "own-2"], "without": [[], "cdcl", ["cdcl", "branch"]], "steps": {"explore": {"strategy": "key"}}
      false | "methods": "a b"
      false | "without": []
      false | "steps": {"random": {"count": 2}}
      false | "steps": {"groups": {}}
      false | "steps": []
      false | "method": "hull"
      false | "timeLimit": 0
      false | "also": [{"name": "n"}]
      """)
  void theSweepSchemaAgreesWithTheReader(boolean valid, String keys) {
    String text =
        "{\"models\": {\"family\": \"strip\", \"sizes\": 3, \"seeds\": [1], \"shuffle\": true}, "
            + keys
            + "}";
    assertThat(reads(() -> Sweep.fromJson(text, Run.ROOT))).isEqualTo(valid);
    assertThat(SWEEP.validate(text, InputFormat.JSON).isEmpty()).isEqualTo(valid);
  }

  @Test
  void theSweepSchemaOffersEveryWord() {
    Map.<String, Enum<?>[]>of(
            "family",
            InstanceFamily.values(),
            "prune",
            Pruning.values(),
            "encoding",
            Encoding.values())
        .forEach(
            (key, values) ->
                assertThat(SWEEP.getSchemaNode().at("/definitions/" + key + "/enum"))
                    .map(JsonNode::asText)
                    .containsExactlyElementsOf(Arrays.stream(values).map(Text::word).toList()));
  }
}
