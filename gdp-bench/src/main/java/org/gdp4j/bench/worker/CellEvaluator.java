package org.gdp4j.bench.worker;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.gdp4j.bench.families.InstanceFamily;
import org.gdp4j.bench.spec.Setting;
import org.gdp4j.cuts.Cuts;
import org.gdp4j.cuts.CuttingPlanes;
import org.gdp4j.hierarchy.Exploration;
import org.gdp4j.hierarchy.Explorer;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.io.json.Json;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Solvers;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Result;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a cell inside a worker: it calls the library as a request says, and turns the result or
 * the failure into an outcome.
 */
final class CellEvaluator {
  private static final double SECONDS_TO_WARM_UP = 1;

  /** A task reports no intermediate results before this many seconds. */
  private static final double QUIET_SECONDS = 0.1;

  private record Loaded(Solver solver, String version) {}

  private final Solvers solvers;
  private final Consumer<Map<String, @Nullable Object>> soFar;
  private final Map<Setting.Engine, Loaded> engines = new HashMap<>();
  private final Set<Setting> warm = new HashSet<>();
  private @Nullable Gdp model;
  private long began;

  CellEvaluator(Solvers solvers, Consumer<Map<String, @Nullable Object>> soFar) {
    this.solvers = solvers;
    this.soFar = soFar;
  }

  void load(String text) {
    model = ModelFiles.fromJson(text);
  }

  /** Loads a request's solver, which may wait for a licence. */
  void prepare(JsonTree request) {
    try {
      engines.computeIfAbsent(Setting.of(request).solver(), this::open);
    } catch (InvalidInputException | SolverException e) {
      // The computation tries again, and says why it cannot.
    }
  }

  private double elapsed() {
    return (System.nanoTime() - began) / 1e9;
  }

  Map<String, @Nullable Object> compute(JsonTree request) {
    Setting setting = Setting.of(request);
    began = System.nanoTime();
    Map<String, @Nullable Object> outcome;
    try {
      outcome = attempt(request, setting);
    } catch (InvalidInputException e) {
      outcome = Outcomes.failed(Outcomes.NONE, "input", String.valueOf(e.getMessage()));
    } catch (SolverException e) {
      outcome = Outcomes.failed(Outcomes.NONE, "solver", String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      outcome =
          Outcomes.failed(
              Outcomes.NONE,
              "memory",
              "out of memory; run fewer cells at a time, or give Java more, as in GDP_JAVA_OPTS=-Xmx16g");
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      outcome =
          Outcomes.failed(
              Outcomes.NONE,
              "bug",
              "this is a bug in gdp4j; please report it with the model: " + e);
    }
    Loaded loaded = engines.get(setting.solver());
    return Outcomes.stamped(outcome, elapsed(), loaded == null ? null : loaded.version);
  }

  private Map<String, @Nullable Object> attempt(JsonTree request, Setting setting) {
    Solver solver = engines.computeIfAbsent(setting.solver(), this::open).solver;
    Limits limits = Limits.DEFAULT.withGap(setting.gap()).withThreads(setting.threads());
    Options options =
        Options.DEFAULT
            .withPruning(setting.pruning())
            .withEncoding(setting.encoding())
            .withMaxTerms(setting.maxTerms());
    Optional<JsonTree> columns = request.find("maxColumns");
    if (columns.isEmpty() && warm.add(setting)) {
      warmUp(setting, solver, options.withLimits(limits.withSeconds(SECONDS_TO_WARM_UP)));
    }
    began = System.nanoTime();
    Gdp target = Objects.requireNonNull(model);
    options =
        options.withLimits(limits.withSeconds(request.get("timeLimit").number().doubleValue()));
    if (columns.isPresent()) {
      return frontier(
          new Explorer(solver)
              .withMaxColumns(columns.get().number().intValue())
              .explore(target, options));
    }
    return measure(
        target,
        setting,
        solver,
        options.withSteps(request.get("steps").text()).withProgress(this::report));
  }

  private Loaded open(Setting.Engine engine) {
    try {
      Solver solver = solvers.named(engine.name()).withOptions(engine.options());
      return new Loaded(solver, solver.version());
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "the options of solver " + engine.name() + ": " + e.getMessage());
    }
  }

  /** Loads the classes of a setting, so that its first cell is not charged for that. */
  private void warmUp(Setting setting, Solver solver, Options options) {
    try {
      measure(InstanceFamily.STRIP.generate("3", 1).model(), setting, solver, options);
    } catch (InvalidInputException | SolverException e) {
      // If the error affects the cell too, the cell's own computation reports it.
    }
  }

  private void report(Result result) {
    if (elapsed() > QUIET_SECONDS) {
      soFar.accept(Outcomes.of(result));
    }
  }

  private static Map<String, @Nullable Object> frontier(Exploration found) {
    if (found.frontier().isEmpty()) {
      throw new InvalidInputException(
          "the explorer stopped before it had solved the hull; give it more seconds");
    }
    return Json.object(
        "frontier", found.frontier().stream().map(point -> point.steps().toString()).toList());
  }

  private static Map<String, @Nullable Object> measure(
      Gdp model, Setting setting, Solver solver, Options options) {
    boolean solve = setting.measure() == Setting.Measure.SOLVE;
    Method method = setting.methodAt(options.steps());
    Gdp target = model;
    Options rest = options.withMethod(method);
    Cuts cuts = null;
    if (setting.rounds() > 0) {
      Limits limits = options.limits();
      boolean last = !solve && method == Method.BIGM;
      cuts =
          new CuttingPlanes(solver)
              .withRounds(setting.rounds())
              .generate(
                  model, options.withLimits(limits.withSeconds(limits.seconds() / (last ? 1 : 2))));
      if (last) {
        return Outcomes.of(cuts, setting.rounds());
      }
      target = cuts.model();
      rest =
          rest.withSteps("")
              .withLimits(limits.withSeconds(Math.max(0, limits.seconds() - cuts.seconds())));
    }
    GdpSolver gdp = new GdpSolver(solver);
    Map<String, @Nullable Object> outcome =
        Outcomes.of(solve ? gdp.solve(target, rest) : gdp.bound(target, rest));
    if (cuts != null) {
      outcome.put("cutRows", cuts.rows().size());
      cuts.limit().ifPresent(limit -> outcome.put("cutLimit", Text.word(limit)));
      // A bound from fewer cuts than were asked for is not final, so the row names the limit.
      if (!solve && cuts.limit().isPresent() && outcome.get("limit") == null) {
        outcome.putAll(Json.object("status", "unknown", "limit", Text.word(cuts.limit().get())));
      }
    }
    return outcome;
  }
}
