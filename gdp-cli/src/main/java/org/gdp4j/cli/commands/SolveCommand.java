package org.gdp4j.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gdp4j.cli.console.Console;
import org.gdp4j.cli.console.InterruptibleTask;
import org.gdp4j.cli.flags.CommonFlags;
import org.gdp4j.cli.flags.CutFlags;
import org.gdp4j.cli.flags.FormulationFlags;
import org.gdp4j.cli.flags.RegularFormFlags;
import org.gdp4j.cli.output.Report;
import org.gdp4j.cli.plugins.PluginLocator;
import org.gdp4j.cuts.CutResult;
import org.gdp4j.cuts.Cuts;
import org.gdp4j.cuts.CuttingPlanes;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Solvers;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    sortOptions = false,
    description = "Solve a model. Ctrl-C prints the best solution so far.")
final class SolveCommand implements Runnable {
  @Mixin RegularFormFlags source = new RegularFormFlags();
  @Mixin FormulationFlags formulation = new FormulationFlags();
  @Mixin CommonFlags common = new CommonFlags();

  @Option(
      names = "--gap",
      paramLabel = "G",
      order = 10,
      description = "Stop at this relative gap. Default: 1e-4.")
  double gap = Limits.DEFAULT.gap();

  @Option(
      names = "--cuts",
      order = 11,
      description =
          "Find cuts from the hull at the steps, in at most half the time, and solve big-M with them.")
  boolean withCuts;

  @Mixin CutFlags cutFlags = new CutFlags();

  /** The method auto takes the machine's cores up to this many. */
  private static final int MAX_DEFAULT_THREADS = 8;

  /** What is known so far: the cuts if they were asked for, and the result once the solve is on. */
  private record Known(@Nullable Cuts cuts, @Nullable Result result) {}

  private final Console console;
  private final Supplier<Solvers> solvers;

  SolveCommand(Console console, Supplier<Solvers> solvers) {
    this.console = console;
    this.solvers = solvers;
  }

  @Override
  public void run() {
    Gdp model = source.model.read(console);
    console.reserveOutput();
    Solvers installed = solvers.get();
    Solver solver = common.solver(installed, console);
    Extensions extensions = PluginLocator.extensions();
    Options options = withLimits(formulation.applyTo(source.options(Limits.DEFAULT), extensions));
    if (cutFlags.isAnyGiven() && !withCuts) {
      throw new InvalidInputException(
          "--rounds, --separation and --normalisation are for --cuts; add that flag");
    }
    GdpSolver alone = new GdpSolver(solver, extensions);
    GdpSolver gdp = common.namesSolver() ? alone : alone.withFreeEngines(installed);
    CuttingPlanes planes = withCuts ? cutFlags.planes(solver, extensions) : null;
    InterruptibleTask.Outcome<Known> outcome =
        new InterruptibleTask<Known>(console, common.seconds, SolveCommand::progress)
            .run(
                (cancelled, progress) -> {
                  Options own = options.withCancellation(cancelled);
                  return source.model.on(
                      () ->
                          planes == null
                              ? solve(gdp, model, own, progress)
                              : solveWithCuts(planes, model, own, progress));
                });
    Known known = outcome.answer();
    // Work that was abandoned during the cuts has no result, so it gets that of a stopped solve.
    Result result =
        Objects.requireNonNullElseGet(
            known.result, () -> gdp.solve(model, options.withCancellation(() -> true)));
    Report report = report(result, outcome.abandoned(), options, solver, known.cuts);
    report.fileNotes(source.model.notes());
    console.answer(report.text(common.json));
  }

  private Options withLimits(Options options) {
    boolean auto = !withCuts && options.methodOfSolve().equals(Text.word(Method.AUTO));
    Limits given =
        auto
            ? common.limits(
                console, Math.min(MAX_DEFAULT_THREADS, Runtime.getRuntime().availableProcessors()))
            : common.limits(console);
    return options.withLimits(CommonFlags.checked("--gap", () -> given.withGap(gap)));
  }

  private static Known solve(GdpSolver gdp, Gdp model, Options options, Consumer<Known> progress) {
    return new Known(
        null,
        gdp.solve(model, options.withProgress(soFar -> progress.accept(new Known(null, soFar)))));
  }

  private static Known solveWithCuts(
      CuttingPlanes planes, Gdp model, Options options, Consumer<Known> progress) {
    AtomicReference<@Nullable Cuts> latest = new AtomicReference<>();
    CutResult found =
        planes
            .withProgress(
                cuts -> {
                  latest.set(cuts);
                  progress.accept(new Known(cuts, null));
                })
            .solve(
                model,
                options.withProgress(soFar -> progress.accept(new Known(latest.get(), soFar))));
    return new Known(found.cuts(), found.result());
  }

  private Report report(
      Result result,
      Optional<Limit> abandoned,
      Options options,
      Solver solver,
      @Nullable Cuts cuts) {
    Report report = new Report();
    report.status(result.status(), abandoned.or(result::limit));
    report.number("objective", result.objective());
    report.number("bound", result.bound());
    report.gap(result.gap());
    report.formulation(result.methodName(), options.steps(), result.size());
    report.work(result);
    report.word("solver", solver.name());
    report.seconds(console.seconds());
    List<String> notes = new ArrayList<>();
    if (cuts != null) {
      notes.add(
          "cuts: %d, which take big-M's bound from %s to %s"
              .formatted(
                  cuts.rows().size(),
                  Report.rounded(cuts.startBound()),
                  Report.rounded(cuts.bound())));
    }
    notes.addAll(result.notes());
    report.notes(notes);
    report.solution(result.solution());
    return report;
  }

  private static String progress(Known soFar) {
    Result known = soFar.result;
    if (known == null) {
      return CutFlags.progress(Objects.requireNonNull(soFar.cuts));
    }
    return "%s  best %s  bound %s  gap %s"
        .formatted(
            known.methodName(),
            Report.rounded(known.objective()),
            Report.rounded(known.bound()),
            Report.percent(known.gap()));
  }
}
