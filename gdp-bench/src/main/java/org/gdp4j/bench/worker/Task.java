package org.gdp4j.bench.worker;

import java.io.Serializable;
import java.util.Map;
import org.gdp4j.bench.spec.ExtensionName;
import org.gdp4j.bench.spec.Setting;
import org.gdp4j.bench.spec.StepSequences;
import org.gdp4j.io.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * One computation, with all that another machine needs for it.
 *
 * @param model the text of its file
 * @param request a line of JSON for a {@link Worker}
 * @param seconds its time limit
 */
public record Task(String model, String request, double seconds) implements Serializable {
  /** Returns the task of a cell. */
  public static Task cell(String model, Setting setting, String steps, double seconds) {
    return of(
        model,
        setting,
        steps,
        seconds,
        Json.object(Setting.DEFAULT_METHOD, setting.method() == null ? true : null));
  }

  /** Returns the task of finding a frontier, with the solver and the pruning of a setting. */
  public static Task frontier(String model, Setting setting, StepSequences.Search search) {
    return of(
        model,
        setting,
        "",
        search.seconds(),
        Json.object(
            "maxColumns",
            search.maxColumns(),
            "strategy",
            search.strategy().map(ExtensionName::name).orElse(null)));
  }

  private static Task of(
      String model,
      Setting setting,
      String steps,
      double seconds,
      Map<String, @Nullable Object> more) {
    Map<String, @Nullable Object> request = setting.fields(steps);
    request.putAll(Json.object("steps", steps, "timeLimit", seconds));
    request.putAll(more);
    return new Task(model, Json.line(request), seconds);
  }
}
