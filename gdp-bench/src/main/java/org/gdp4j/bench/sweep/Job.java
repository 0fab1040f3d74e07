package org.gdp4j.bench.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gdp4j.bench.spec.Setting;
import org.gdp4j.bench.worker.Outcomes;
import org.gdp4j.bench.worker.Task;
import org.gdp4j.io.json.Json;
import org.gdp4j.model.text.Text;
import org.jspecify.annotations.Nullable;

/** One computation, and the cells that it answers: those whose steps end in one regular form. */
final class Job {
  /** What a row says of its model. One that cannot be read has no text and no hash. */
  record Model(String label, String text, @Nullable String hash, @Nullable String sense) {}

  /** One combination of a model, steps and a setting, which gets one row of results. */
  record Cell(String id, Model model, String steps, int basicSteps) {}

  final List<Cell> cells = new ArrayList<>(1);

  /** The number that decides which shard computes this job. */
  final int shardKey;

  private final Setting setting;
  private final int repeat;

  /** The input error that leaves nothing to compute, if there is one. */
  private final Optional<String> fault;

  private double seconds;

  Job(Setting setting, int repeat, int shardKey, Optional<String> fault) {
    this.setting = setting;
    this.repeat = repeat;

    this.shardKey = shardKey;
    this.fault = fault;
  }

  /** Of the time limits that its cells are given, the longest holds. */
  void allow(double limit) {
    seconds = Math.max(seconds, limit);
  }

  double seconds() {
    return seconds;
  }

  Task task() {
    return Task.cell(cells.get(0).model.text, setting, cells.get(0).steps, seconds);
  }

  /**
   * Returns whether a stored row reports another error than the present one, as after a model was
   * partly corrected.
   */
  boolean outdates(ResultRow row) {
    return fault.isPresent() && !Text.abridged(fault.get()).equals(row.fields().get("message"));
  }

  /** Returns the outcome, if it is known without any work. */
  Optional<Map<String, @Nullable Object>> knownOutcome() {
    return fault.map(
        message -> Outcomes.stamped(Outcomes.failed(Outcomes.NONE, "input", message), 0, null));
  }

  /** Returns a cell's row, from the job's outcome or from the row of another of its cells. */
  ResultRow row(Cell cell, Map<String, @Nullable Object> outcome) {
    Map<String, @Nullable Object> fields =
        Json.object("model", cell.model.label, "steps", cell.steps, "basicSteps", cell.basicSteps);
    fields.putAll(setting.fields(cell.steps));
    fields.put("repeat", repeat);
    outcome.forEach(fields::putIfAbsent);
    fields.putIfAbsent("timeLimit", seconds);
    Object computed =
        outcome.getOrDefault("sameAs", outcome.getOrDefault("steps", cells.get(0).steps));
    fields.remove("sameAs");
    if (!cell.steps.equals(computed) && fault.isEmpty()) {
      fields.put("sameAs", computed);
    }
    fields.putAll(
        Json.object(
            "sense",
            cell.model.sense,
            "modelHash",
            cell.model.hash,
            "cell",
            cell.id,
            "version",
            ResultRow.VERSION));
    return ResultRow.of(Json.line(fields), "a row").orElseThrow();
  }
}
