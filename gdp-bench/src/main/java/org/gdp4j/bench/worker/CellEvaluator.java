package org.gdp4j.bench.worker;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.gdp4j.bench.families.InstanceFamily;
import org.gdp4j.bench.spec.Setting;
import org.gdp4j.cuts.CutResult;
import org.gdp4j.cuts.Cuts;
import org.gdp4j.cuts.CuttingPlanes;
import org.gdp4j.guice.GdpModule;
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
import org.gdp4j.transform.Extensions;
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

  /** The libraries, as Guice has composed them for one solver with its options. */
  private record Loaded(
      GdpSolver solver, Explorer explorer, CuttingPlanes planes, String version) {}

  private final Solvers solvers;
  private final Extensions extensions;
  private final Consumer<Map<String, @Nullable Object>> soFar;
  private final Map<Setting.Engine, Loaded> engines = new HashMap<>();
  private final Set<Setting> warm = new HashSet<>();
  private @Nullable Gdp model;
  private long began;

  CellEvaluator(
      Solvers solvers, Extensions extensions, Consumer<Map<String, @Nullable Object>> soFar) {
    this.solvers = solvers;
    this.extensions = extensions;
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
    Loaded engine = engines.computeIfAbsent(setting.solver(), this::open);
    Limits limits = Limits.DEFAULT.withGap(setting.gap()).withThreads(setting.threads());
    Options options =
        Options.DEFAULT
            .withPruning(setting.pruning())
            .withEncoding(setting.encoding())
            .withMaxTerms(setting.maxTerms());
    options = setting.method() == null ? options : options.withMethod(setting.method());
    for (String name : setting.without()) {
      options = options.without(name);
    }
    Optional<JsonTree> columns = request.find("maxColumns");
    if (columns.isEmpty() && warm.add(setting)) {
      warmUp(setting, engine, options.withLimits(limits.withSeconds(SECONDS_TO_WARM_UP)));
    }
    began = System.nanoTime();
    Gdp target = Objects.requireNonNull(model);
    options =
        options.withLimits(limits.withSeconds(request.get("timeLimit").number().doubleValue()));
    if (columns.isPresent()) {
      Explorer explorer = engine.explorer.withMaxColumns(columns.get().number().intValue());
      return frontier(
          request
              .find("strategy")
              .map(name -> explorer.withStrategy(name.text()))
              .orElse(explorer)
              .explore(target, options));
    }
    return measure(
        target,
        setting,
        engine,
        options.withSteps(request.get("steps").text()).withProgress(this::report));
  }

  private Loaded open(Setting.Engine engine) {
    try {
      Solver solver = solvers.named(engine.name()).withOptions(engine.options());
      String version = solver.version();
      Injector injector = Guice.createInjector(new GdpModule(solver, extensions));
      return new Loaded(
          injector.getInstance(GdpSolver.class),
          injector.getInstance(Explorer.class),
          injector.getInstance(CuttingPlanes.class),
          version);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "the options of solver " + engine.name() + ": " + e.getMessage());
    }
  }

  /** Loads the classes of a setting, so that its first cell is not charged for that. */
  private void warmUp(Setting setting, Loaded engine, Options options) {
    try {
      measure(InstanceFamily.STRIP.generate("3", 1).model(), setting, engine, options);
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
      Gdp model, Setting setting, Loaded engine, Options options) {
    boolean solve = setting.measure() == Setting.Measure.SOLVE;
    if (setting.rounds() == 0) {
      return solve
          ? Outcomes.ofSolve(engine.solver.solve(model, options))
          : Outcomes.of(engine.solver.bound(model, options));
    }
    CuttingPlanes planes = engine.planes.withRounds(setting.rounds());
    // The cuts come with big-M's bound, so they can have all the time.
    if (!solve && setting.methodAt(options.steps()).equals(Text.word(Method.BIGM))) {
      return Outcomes.of(planes.generate(model, options), setting.rounds());
    }
    CutResult found = solve ? planes.solve(model, options) : planes.bound(model, options);
    Cuts cuts = found.cuts();
    Map<String, @Nullable Object> outcome =
        solve ? Outcomes.ofSolve(found.result()) : Outcomes.of(found.result());
    outcome.put("cutRows", cuts.rows().size());
    cuts.limit().ifPresent(limit -> outcome.put("cutLimit", Text.word(limit)));
    // With fewer cuts than were asked for, the bound is valid but may not be the cell's.
    if (!solve && cuts.limit().isPresent() && outcome.get("limit") == null) {
      outcome.putAll(Json.object("status", "unknown", "limit", Text.word(cuts.limit().get())));
    }
    return outcome;
  }
}
