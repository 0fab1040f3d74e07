package org.gdp4j.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gdp4j.cli.console.Console;
import org.gdp4j.cli.console.InterruptibleTask;
import org.gdp4j.cli.flags.CommonFlags;
import org.gdp4j.cli.flags.CutFlags;
import org.gdp4j.cli.flags.FormulationFlags;
import org.gdp4j.cli.flags.RegularFormFlags;
import org.gdp4j.cli.output.Report;
import org.gdp4j.cuts.Cuts;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Solvers;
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
    Solver solver = common.solver(solvers.get(), console);
    Options options = formulation.applyTo(source.options(limits()));
    if (cutFlags.isAnyGiven() && !withCuts) {
      throw new InvalidInputException(
          "--rounds, --separation and --normalisation are for --cuts; add that flag");
    }
    Report report =
        withCuts
            ? solveWithCuts(model, options, solver)
            : report(solve(model, options, solver, false), options, solver, null);
    report.fileNotes(source.model.notes());
    console.answer(report.text(common.json));
  }

  private Limits limits() {
    boolean auto =
        !withCuts
            && (formulation.method == Method.AUTO
                || (formulation.method == null
                    && formulation.bigM == null
                    && source.steps.isEmpty()));
    Limits given = auto ? common.limitsForTwo(console) : common.limits(console);
    return CommonFlags.checked("--gap", () -> given.withGap(gap));
  }

  /** The steps give the cuts, and do not go into the formulation. */
  private Report solveWithCuts(Gdp model, Options options, Solver solver) {
    Limits half = options.limits().withSeconds(options.limits().seconds() / 2);
    InterruptibleTask.Outcome<Cuts> found =
        cutFlags.generate(model, options.withLimits(half), solver, source, console);
    Cuts cuts = found.answer();
    Options rest = options.withSteps("").withLimits(limits());
    if (formulation.method == null && cuts.hasMilp()) {
      rest = rest.withMethod(Method.BIGM);
    }
    boolean interrupted = found.abandoned().or(cuts::limit).equals(Optional.of(Limit.INTERRUPT));
    return report(solve(cuts.model(), rest, solver, interrupted), options, solver, cuts);
  }

  private InterruptibleTask.Outcome<Result> solve(
      Gdp model, Options options, Solver solver, boolean interrupted) {
    return new InterruptibleTask<Result>(console, common.seconds, SolveCommand::progress)
        .run(
            (cancelled, progress) ->
                source.model.on(
                    () ->
                        new GdpSolver(solver)
                            .solve(
                                model,
                                options
                                    .withCancellation(interrupted ? () -> true : cancelled)
                                    .withProgress(progress))));
  }

  private Report report(
      InterruptibleTask.Outcome<Result> outcome,
      Options options,
      Solver solver,
      @Nullable Cuts cuts) {
    Result result = outcome.answer();
    Report report = new Report();
    report.status(result.status(), outcome.abandoned().or(result::limit));
    report.number("objective", result.objective());
    report.number("bound", result.bound());
    report.gap(result.gap());
    report.formulation(result.method(), options.steps(), result.size());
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

  private static String progress(Result known) {
    return "%s  best %s  bound %s  gap %s"
        .formatted(
            Text.word(known.method()),
            Report.rounded(known.objective()),
            Report.rounded(known.bound()),
            Report.percent(known.gap()));
  }
}
