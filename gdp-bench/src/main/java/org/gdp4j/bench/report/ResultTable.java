package org.gdp4j.bench.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows of results as a flat table of texts, numbers, Booleans and nulls. */
public final class ResultTable {
  private static final List<String> FIRST_SETTINGS =
      List.of(
          "measure",
          "method",
          "solver",
          "solverOptions",
          "prune",
          "encoding",
          "cuts",
          "targetGap",
          "maxTerms",
          "threads");

  /** The columns that together identify a setting. */
  static final List<String> SETTINGS =
      Stream.concat(FIRST_SETTINGS.stream(), Stream.of("without")).toList();

  /** The columns of results.csv, to which others may only be appended. */
  static final List<String> COLUMNS =
      Stream.of(
              List.of("cell", "model", "steps", "basicSteps"),
              FIRST_SETTINGS,
              List.of(
                  "repeat",
                  "status",
                  "limit",
                  "objective",
                  "bound",
                  "gap",
                  "columns",
                  "rows",
                  "nonzeros",
                  "binaries",
                  "terms",
                  "seconds",
                  "methodUsed",
                  "cutRows",
                  "cutLimit",
                  "failure",
                  "message",
                  "sameAs",
                  "sense",
                  "timeLimit",
                  "modelHash",
                  "finished",
                  "gdp4jVersion",
                  "solverVersion",
                  "javaVersion",
                  "host",
                  "system",
                  "processor",
                  "cores",
                  "without",
                  "nodes"))
          .flatMap(List::stream)
          .toList();

  final String title;

  /** The number of cells that have no row yet. */
  final int missing;

  private final Map<String, List<@Nullable Object>> columns = new LinkedHashMap<>();

  public ResultTable(String title, Stream<Map<String, @Nullable Object>> rows, int missing) {
    this.title = title;
    this.missing = missing;
    Stream.concat(COLUMNS.stream(), Stream.of("optimum"))
        .forEach(name -> columns.put(name, new ArrayList<>()));
    // Most values repeat, and one copy of each saves most of the memory.
    Map<Object, Object> shared = new HashMap<>();
    rows.map(ResultTable::flat)
        .forEach(
            row ->
                columns.forEach(
                    (name, values) -> {
                      Object value = row.get(name);
                      values.add(
                          value == null ? null : shared.computeIfAbsent(value, first -> first));
                    }));
  }

  private static Map<String, @Nullable Object> flat(Map<String, @Nullable Object> row) {
    Map<String, @Nullable Object> flat = new HashMap<>(row);
    for (String key : List.of("size", "machine", "versions")) {
      if (row.get(key) instanceof Map<?, ?> parts) {
        parts.forEach(
            (part, value) -> flat.put(part + (key.equals("versions") ? "Version" : ""), value));
      }
    }
    if (row.get("solverOptions") instanceof Map<?, ?> options) {
      flat.put(
          "solverOptions",
          options.entrySet().stream()
              .map(option -> option.getKey() + "=" + option.getValue())
              .collect(Collectors.joining(" ")));
    }
    if (row.get("without") instanceof List<?> names) {
      flat.put("without", names.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
    return flat;
  }

  int size() {
    return column("model").size();
  }

  List<@Nullable Object> column(String name) {
    return Objects.requireNonNull(columns.get(name));
  }

  /** Returns the columns that have any value. */
  List<String> filled() {
    return columns.keySet().stream()
        .filter(name -> column(name).stream().anyMatch(Objects::nonNull))
        .toList();
  }

  boolean varies(String name) {
    return column(name).stream().distinct().limit(2).count() > 1;
  }
}
