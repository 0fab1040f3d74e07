package org.gdp4j.bench.spec;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.gdp4j.io.json.Json;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.Encoding;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Pruning;
import org.jspecify.annotations.Nullable;

/**
 * How a cell is computed: everything but its model, its steps and its time limit.
 *
 * @param method null for the one that the command line would take
 * @param without the parts of auto that are left out, by rising name
 * @param rounds of cuts: 0 for none, or {@link #ALL_ROUNDS}
 */
public record Setting(
    Measure measure,
    @Nullable String method,
    List<String> without,
    Engine solver,
    Pruning pruning,
    Encoding encoding,
    int rounds,
    double gap,
    int maxTerms,
    int threads) {
  public static final int ALL_ROUNDS = Integer.MAX_VALUE;

  /** The key by which a request says that its method is the default, and not the user's choice. */
  public static final String DEFAULT_METHOD = "defaultMethod";

  private static final Options ANY_STEPS = Options.DEFAULT.withSteps("dnf");

  /** What is computed. */
  public enum Measure {
    BOUND,
    SOLVE
  }

  /** A solver's name, with its own options sorted by key. */
  public record Engine(String name, Map<String, String> options) {
    static Engine of(JsonTree name, Map<String, JsonTree> given) {
      Map<String, String> options = new TreeMap<>();
      given.forEach(
          (key, value) -> {
            if (value.plain() instanceof List<?> || value.isObject() || value.plain() == null) {
              throw value.fault("an option's value is a text, a number, true or false");
            }
            options.put(
                key, value.plain() instanceof String text ? text : Json.line(value.plain()));
          });
      return new Engine(name.text().strip().toLowerCase(Locale.ROOT), options);
    }
  }

  static int rounds(JsonTree cuts) {
    if (cuts.plain() instanceof BigDecimal) {
      return (int) cuts.whole(0, ALL_ROUNDS);
    }
    return cuts.truth() ? ALL_ROUNDS : 0;
  }

  /** Reads what {@link #fields} wrote. */
  public static Setting of(JsonTree fields) {
    return new Setting(
        EnumNames.choice(fields.get("measure"), Measure.values()),
        fields.find(DEFAULT_METHOD).isPresent() ? null : fields.get("method").text(),
        fields.find("without").map(names -> names.list(JsonTree::text)).orElse(List.of()),
        Engine.of(fields.get("solver"), fields.get("solverOptions").fields()),
        EnumNames.choice(fields.get("prune"), Pruning.values()),
        EnumNames.choice(fields.get("encoding"), Encoding.values()),
        rounds(fields.get("cuts")),
        fields.get("targetGap").number().doubleValue(),
        fields.get("maxTerms").number().intValue(),
        fields.get("threads").number().intValue());
  }

  /** Returns the method to use with these steps. */
  public String methodAt(String steps) {
    return methodAt(steps.isBlank());
  }

  private String methodAt(boolean noSteps) {
    if (method != null) {
      return method;
    }
    if (rounds > 0) {
      return Text.word(Method.BIGM);
    }
    Options options = noSteps ? Options.DEFAULT : ANY_STEPS;
    return measure == Measure.SOLVE ? options.methodOfSolve() : options.methodOfBound();
  }

  /** Returns the setting with its method named, so that it equals any that gives the same cells. */
  Setting withDefaultMethod(boolean noSteps) {
    return new Setting(
        measure,
        methodAt(noSteps),
        without,
        solver,
        pruning,
        encoding,
        rounds,
        gap,
        maxTerms,
        threads);
  }

  /** Returns the fields that describe this setting, with these steps, in a row of results. */
  public Map<String, @Nullable Object> fields(String steps) {
    Map<String, @Nullable Object> fields =
        Json.object(
            "measure",
            Text.word(measure),
            "method",
            methodAt(steps),
            "solver",
            solver.name,
            "solverOptions",
            solver.options,
            "prune",
            Text.word(pruning),
            "encoding",
            Text.word(encoding),
            "cuts",
            rounds == 0 || rounds == ALL_ROUNDS ? (Object) (rounds > 0) : (Object) rounds,
            "targetGap",
            gap,
            "maxTerms",
            maxTerms,
            "threads",
            threads);
    // A cell's identity is made from these fields, so stored cells need the key to be absent.
    if (!without.isEmpty()) {
      fields.put("without", without);
    }
    return fields;
  }
}
