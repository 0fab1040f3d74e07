package org.gdp4j.cli.flags;

import org.gdp4j.cli.console.Console;
import org.gdp4j.cli.console.InterruptibleTask;
import org.gdp4j.cli.output.Report;
import org.gdp4j.cuts.Cuts;
import org.gdp4j.cuts.CuttingPlanes;
import org.gdp4j.cuts.Normalisation;
import org.gdp4j.cuts.Separation;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Solver;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose how cuts are found. */
public final class CutFlags {
  @Option(
      names = "--rounds",
      paramLabel = "N",
      order = 12,
      description = "The most rounds of cuts. Default: until the bound is the hull's.")
  @Nullable Integer rounds;

  @Option(
      names = "--separation",
      paramLabel = "S",
      order = 13,
      description = "auto, groups (5.8), together (5.7), projection or objective. Default: auto.")
  @Nullable Separation separation;

  @Option(
      names = {"--normalisation", "--normalization"},
      paramLabel = "N",
      order = 14,
      description = "sum, max, standard or polar. Default: sum.")
  @Nullable Normalisation normalisation;

  public boolean isAnyGiven() {
    return rounds != null || separation != null || normalisation != null;
  }

  /** Finds cuts and shows the progress. */
  public InterruptibleTask.Outcome<Cuts> generate(
      Gdp model, Options options, Solver solver, RegularFormFlags source, Console console) {
    CuttingPlanes planes = planes(solver, Extensions.builtIn());
    return new InterruptibleTask<Cuts>(
            console, console.seconds() + options.limits().seconds(), CutFlags::progress)
        .run(
            (cancelled, progress) ->
                source.model.on(
                    () ->
                        planes
                            .withProgress(progress)
                            .generate(model, options.withCancellation(cancelled))));
  }

  /** Returns a line of progress. */
  public static String progress(Cuts known) {
    return "round " + known.rounds() + "  bound " + Report.rounded(known.bound());
  }

  /** Returns the cutting planes that the flags ask for. */
  public CuttingPlanes planes(Solver solver, Extensions extensions) {
    if (normalisation != null
        && (separation == Separation.PROJECTION || separation == Separation.OBJECTIVE)) {
      throw new InvalidInputException(
          "--separation "
              + Text.word(separation)
              + " has a normalisation of its own; leave one of the two flags out");
    }
    CuttingPlanes planes = new CuttingPlanes(solver, extensions);
    planes = CommonFlags.set("--rounds", rounds, planes, CuttingPlanes::withRounds);
    planes = CommonFlags.set("--separation", separation, planes, CuttingPlanes::withSeparation);
    return CommonFlags.set(
        "--normalisation", normalisation, planes, CuttingPlanes::withNormalisation);
  }
}
