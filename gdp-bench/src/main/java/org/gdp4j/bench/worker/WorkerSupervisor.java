package org.gdp4j.bench.worker;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gdp4j.bench.spec.Setting;
import org.gdp4j.io.json.Json;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.model.text.Text;
import org.jspecify.annotations.Nullable;

/** Computes one task at a time in a child process, which it replaces after a crash or a hang. */
public final class WorkerSupervisor implements AutoCloseable {
  /**
   * A task counts as hung once it exceeds its time limit by these seconds plus this share of the
   * limit.
   */
  private static final double GRACE_SECONDS = 5;

  private static final double GRACE_SHARE = 0.1;

  /** The time to start Java, read a model and load a solver, however busy the machine. */
  private static final double SECONDS_TO_LOAD = 600;

  private final List<Path> plugins;
  private final int peers;
  private final boolean onlyBounds;
  private @Nullable WorkerProcess child;
  private @Nullable String loaded;

  /**
   * Starts no process yet.
   *
   * @param peers the number of children that share the machine's memory
   * @param onlyBounds whether all tasks will be bounds
   */
  public WorkerSupervisor(List<Path> plugins, int peers, boolean onlyBounds) {
    this.onlyBounds = onlyBounds;
    this.plugins = plugins;
    this.peers = peers;
  }

  /** Has the process load a setting's solver, and does not wait for that. */
  void start(Setting setting) {
    running().send(Json.line(Map.of("prepare", setting.fields(""))));
  }

  /** Returns the outcome as a line of JSON. */
  public String compute(Task task) throws InterruptedException {
    // A task is tried twice, as the first crash may come from a signal meant for the whole run, or
    // from damage that an earlier task did.
    for (boolean again = false; ; again = true) {
      WorkerProcess process = running();
      if (!task.model().equals(loaded)) {
        process.send(Json.line(Map.of("model", task.model())));
        loaded = task.model();
      }
      process.send(task.request());
      boolean ready = process.await(SECONDS_TO_LOAD).isPresent();
      Optional<String> answer =
          ready
              ? process.await(task.seconds() * (1 + GRACE_SHARE) + GRACE_SECONDS)
              : Optional.empty();
      if (answer.isPresent()) {
        return answer.get();
      }
      boolean hung = !process.hasEnded();
      close();
      if (hung) {
        return failure(
            process,
            "hang",
            (ready
                    ? "it did not stop at its time limit of " + Text.number(task.seconds())
                    : "it had not begun after " + Text.number(SECONDS_TO_LOAD))
                + " s, and was killed");
      }
      if (again) {
        return failure(process, "crash", "its process died twice, " + process.describeExit());
      }
    }
  }

  /** What the process had reported by then, such as a bound, still holds. */
  private static String failure(WorkerProcess process, String kind, String message) {
    Map<String, @Nullable Object> outcome =
        Outcomes.failed(
            process
                .soFar()
                .map(line -> JsonTree.read(line, "a worker").plainFields())
                .orElse(Outcomes.NONE),
            kind,
            message);
    return Json.line(Outcomes.stamped(outcome, process.secondsWaited(), null));
  }

  private WorkerProcess running() {
    if (child == null) {
      child = new WorkerProcess(plugins, peers, onlyBounds);
    }
    return child;
  }

  @Override
  public void close() {
    if (child != null) {
      child.kill();
    }
    child = null;
    loaded = null;
  }
}
