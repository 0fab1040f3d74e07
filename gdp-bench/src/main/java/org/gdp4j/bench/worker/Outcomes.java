package org.gdp4j.bench.worker;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gdp4j.cuts.Cuts;
import org.gdp4j.io.json.Json;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.Size;
import org.jspecify.annotations.Nullable;

/** Builds outcomes: the fields of a row that hold its cell's result. */
public final class Outcomes {
  /** The outcome in which nothing is known. Every outcome has at least these keys. */
  public static final Map<String, @Nullable Object> NONE =
      Collections.unmodifiableMap(
          Json.object(
              "status",
              "unknown",
              "limit",
              null,
              "objective",
              null,
              "bound",
              null,
              "gap",
              null,
              "size",
              null,
              "methodUsed",
              null));

  private Outcomes() {}

  /** Returns the outcome of a bound alone. */
  public static Map<String, @Nullable Object> of(
      Status status,
      Optional<Limit> limit,
      OptionalDouble bound,
      Optional<Size> size,
      String method) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(NONE);
    fields.putAll(
        Json.object(
            "status",
            Text.word(status),
            "limit",
            limit.map(Text::word).orElse(null),
            "bound",
            boxed(bound),
            "size",
            size.map(Outcomes::counts).orElse(null),
            "methodUsed",
            method));
    return fields;
  }

  public static Map<String, @Nullable Object> of(Result result) {
    Map<String, @Nullable Object> fields =
        of(result.status(), result.limit(), result.bound(), result.size(), result.methodName());
    fields.putAll(Json.object("objective", boxed(result.objective()), "gap", boxed(result.gap())));
    return fields;
  }

  /** Returns the outcome of a solve, which also has the counts of its work. */
  static Map<String, @Nullable Object> ofSolve(Result result) {
    Map<String, @Nullable Object> fields = of(result);
    fields.putAll(Json.object("nodes", result.nodes(), "counts", result.counts()));
    return fields;
  }

  static Map<String, @Nullable Object> of(Cuts cuts, int rounds) {
    Map<String, @Nullable Object> fields =
        of(cuts.status(), cuts.limit(), cuts.bound(), cuts.size(), Text.word(Method.BIGM));
    if (cuts.status() == Status.UNKNOWN && cuts.limit().isEmpty() && cuts.rounds() >= rounds) {
      fields.put("limit", "rounds");
    }
    fields.put("cutRows", cuts.rows().size());
    return fields;
  }

  /** Returns a size as it stands in all JSON output. */
  public static Map<String, @Nullable Object> counts(Size size) {
    return Json.object(
        "columns",
        size.columns(),
        "rows",
        size.rows(),
        "nonzeros",
        size.nonzeros(),
        "binaries",
        size.binaries(),
        "terms",
        size.terms());
  }

  /** Returns what was known, marked as a failure of some kind. */
  public static Map<String, @Nullable Object> failed(
      Map<String, @Nullable Object> known, String kind, String message) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(known);
    fields.putAll(
        Json.object("status", "error", "failure", kind, "message", Text.abridged(message)));
    return fields;
  }

  /** Adds the duration, the time of finishing, the software's versions and the machine. */
  public static Map<String, @Nullable Object> stamped(
      Map<String, @Nullable Object> outcome, double seconds, @Nullable String solverVersion) {
    outcome.putAll(
        Json.object(
            "seconds",
            Math.rint(seconds * 1e5) / 1e5,
            "finished",
            Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
            "versions",
            Json.object(
                "gdp4j",
                HostInfo.VERSION,
                "solver",
                solverVersion,
                "java",
                Runtime.version().toString()),
            "machine",
            HostInfo.FIELDS));
    return outcome;
  }

  private static @Nullable Double boxed(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
