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

  /** One row to be. */
  record Cell(String id, Model model, String steps, int basicSteps) {}

  final List<Cell> cells = new ArrayList<>(1);

  /** Its place in the dealing among shards. */
  final int turn;

  private final Setting setting;
  private final int repeat;

  /** Why there is nothing to compute, if that is so. */
  private final Optional<String> fault;

  private double seconds;

  Job(Setting setting, int repeat, int turn, Optional<String> fault) {
    this.setting = setting;
    this.repeat = repeat;

    this.turn = turn;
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
   * Returns whether a row gives another cause than the present one, as after a model was half
   * mended.
   */
  boolean outdates(Row row) {
    return fault.isPresent() && !Text.abridged(fault.get()).equals(row.fields().get("message"));
  }

  /** Returns the outcome, if it is known without any work. */
  Optional<Map<String, @Nullable Object>> foregone() {
    return fault.map(
        message -> Outcomes.stamped(Outcomes.failed(Outcomes.NONE, "input", message), 0, null));
  }

  /** Returns a cell's row, from the job's outcome or from the row of another of its cells. */
  Row row(Cell cell, Map<String, @Nullable Object> outcome) {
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
            Row.VERSION));
    return Row.of(Json.line(fields), "a row").orElseThrow();
  }
}
