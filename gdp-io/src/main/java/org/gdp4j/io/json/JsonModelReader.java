package org.gdp4j.io.json;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gdp4j.io.text.Version;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Formula;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.InvalidModelException;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Proposition;
import org.gdp4j.model.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Reads the JSON model file, version 1, in one pass. A second pass is made only to find the line of
 * an error.
 */
public final class JsonModelReader {

  private static final List<String> MODEL =
      List.of(
          "$schema",
          "format",
          "version",
          "name",
          "variables",
          "booleans",
          "objective",
          "constraints",
          "disjunctions",
          "logic");
  private static final List<String> VARIABLE = List.of("name", "lower", "upper", "type");
  private static final List<String> TYPES = List.of("continuous", "integer", "binary");
  private static final List<String> OBJECTIVE = List.of("sense", "terms", "constant");
  private static final List<String> ROW = List.of("name", "terms", "lower", "upper");
  private static final List<String> DISJUNCTION = List.of("name", "disjuncts", "exclusive");
  private static final List<String> DISJUNCT =
      List.of("name", "cost", "constraints", "disjunctions", "logic");
  private static final List<String> PROPOSITION = List.of("name", "formula");

  /**
   * Jackson's limit on nesting lies above our own, whose messages are better. A disjunction is four
   * levels of JSON.
   */
  private static final int MAX_NESTING = 4 * Gdp.MAX_DISJUNCTION_DEPTH + Gdp.MAX_FORMULA_DEPTH + 10;

  // NaN and Infinity are let through the parser so that the error can say what to write.
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(MAX_NESTING).build())
          .build();

  private final JsonCursor in;
  private int depth;

  private JsonModelReader(JsonCursor in) {
    this.in = in;
  }

  /** Reads a model; {@code source} names the text in messages. */
  public static Gdp read(String text, String source) {
    try (JsonParser parser = JSON.createParser(text)) {
      JsonCursor in = new JsonCursor(parser, source);
      try {
        return new JsonModelReader(in).document();
      } catch (JsonProcessingException e) {
        JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        throw in.faultAt(place, SyntaxErrors.explain(e, text, place));
      } catch (InvalidModelException e) {
        throw placed(e, text, source);
      } catch (InvalidInputException e) {
        // A later version's new key is not a typo, even where it comes before "version".
        checkVersion(text, source);
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InvalidInputException placed(InvalidModelException e, String text, String source)
      throws IOException {
    try (JsonParser parser = JSON.createParser(text)) {
      JsonCursor in = new JsonCursor(parser, source);
      in.seek(e.path());
      return in.faultAt(parser.currentTokenLocation(), String.valueOf(e.getMessage()));
    }
  }

  private static void checkVersion(String text, String source) throws IOException {
    try (JsonParser parser = JSON.createParser(text)) {
      JsonCursor in = new JsonCursor(parser, source);
      if (in.seek(List.of("version")) && in.at(JsonToken.VALUE_NUMBER_INT)) {
        new JsonModelReader(in).version();
      }
    } catch (JsonProcessingException e) {
      // The fault already found comes earlier in the text, and is the one to report.
    }
  }

  /** What an object of any kind may hold, with the values that stand for missing keys. */
  private final class Fields {
    @Nullable String name;
    @Nullable Formula formula;
    boolean marked;
    Map<String, Double> terms = Map.of();
    double lower = NEGATIVE_INFINITY;
    double upper = POSITIVE_INFINITY;
    double amount;
    boolean exclusive = true;
    boolean maximize;
    Variable.Type type = Variable.Type.CONTINUOUS;
    @Nullable Fields objective;
    List<Variable> variables = List.of();
    List<String> booleans = List.of();
    List<Constraint> constraints = List.of();
    List<Disjunction> disjunctions = List.of();
    List<Disjunct> disjuncts = List.of();
    List<Proposition> logic = List.of();

    Fields(List<String> keys) throws IOException {
      in.object(keys, key -> read(key, keys.equals(MODEL)));
    }

    private void read(String key, boolean top) throws IOException {
      switch (key) {
        case "format" -> marked = !in.oneOf(List.of("gdp")).isEmpty();
        case "$schema" -> in.text();
        case "version" -> version();
        case "name" -> name = top ? in.text() : in.name();
        case "formula" -> formula = JsonFormulas.read(in, 0);
        case "terms" -> terms = in.terms();
        case "lower" -> lower = in.bound();
        case "upper" -> upper = in.bound();
        case "cost", "constant" -> amount = in.number();
        case "exclusive" -> exclusive = in.truth();
        case "sense" -> maximize = in.oneOf(List.of("min", "max")).equals("max");
        case "type" -> type = Variable.Type.valueOf(in.oneOf(TYPES).toUpperCase(Locale.ROOT));
        case "objective" -> objective = new Fields(OBJECTIVE);
        case "variables" -> variables = in.list(JsonModelReader.this::variable);
        case "booleans" -> booleans = in.list(in::name);
        case "constraints" -> constraints = in.list(JsonModelReader.this::row);
        case "disjunctions" -> disjunctions = in.list(JsonModelReader.this::disjunction);
        case "disjuncts" -> disjuncts = in.list(JsonModelReader.this::disjunct);
        case "logic" -> logic = in.list(JsonModelReader.this::proposition);
        default -> throw new AssertionError(key);
      }
    }

    String requiredName(String kind) {
      if (name == null) {
        throw in.fault("this " + kind + " needs a \"name\"");
      }
      return name;
    }
  }

  private Gdp document() throws IOException {
    String start = "a model starts with {\"format\": \"gdp\", \"version\": 1";
    if (!in.next()) {
      throw in.fault("there is nothing to read; " + start);
    }
    Fields f = new Fields(MODEL);
    if (!f.marked && f.variables.isEmpty() && f.booleans.isEmpty() && f.disjunctions.isEmpty()) {
      throw in.fault("this is not a model; " + start);
    }
    if (in.next()) {
      throw in.fault("there is more text after the model's closing }; a file holds one model");
    }
    Gdp.Builder model = Gdp.builder(f.name == null ? "" : f.name);
    f.variables.forEach(model::add);
    f.booleans.forEach(model::bool);
    f.constraints.forEach(model::require);
    f.disjunctions.forEach(model::add);
    f.logic.forEach(model::require);
    if (f.objective == null) {
      return model.build();
    }
    Linear objective = Linear.of(f.objective.terms, f.objective.amount);
    return (f.objective.maximize ? model.maximize(objective) : model.minimize(objective)).build();
  }

  private void version() throws IOException {
    double version = in.number();
    if (version != Version.CURRENT) {
      throw in.fault(Version.refusal(version));
    }
  }

  private Variable variable() throws IOException {
    Fields f = new Fields(VARIABLE);
    return new Variable(f.requiredName("variable"), f.lower, f.upper, f.type);
  }

  private Constraint row() throws IOException {
    Fields f = new Fields(ROW);
    return new Constraint(f.name, Linear.of(f.terms, 0), f.lower, f.upper);
  }

  private Disjunction disjunction() throws IOException {
    in.limitDepth(depth++, Gdp.MAX_DISJUNCTION_DEPTH, "disjunctions");
    Fields f = new Fields(DISJUNCTION);
    depth--;
    String name = f.requiredName("disjunction");
    return in.placed(() -> new Disjunction(name, f.disjuncts, f.exclusive));
  }

  private Disjunct disjunct() throws IOException {
    Fields f = new Fields(DISJUNCT);
    return new Disjunct(
        f.requiredName("disjunct"), f.amount, f.constraints, f.disjunctions, f.logic);
  }

  private Proposition proposition() throws IOException {
    in.expect(
        in.at(JsonToken.START_OBJECT), "a proposition, such as {\"formula\": [\"not\", \"a\"]}");
    Fields f = new Fields(PROPOSITION);
    if (f.formula == null) {
      throw in.fault("this proposition needs a \"formula\"");
    }
    return new Proposition(f.name, f.formula);
  }
}
