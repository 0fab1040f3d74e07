package org.gdp4j.cli.flags;

import java.nio.file.Path;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.solver.Limits;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Pruning;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The model, and the flags that choose its regular form. */
public final class RegularFormFlags {
  @Mixin public ModelArgument model = new ModelArgument();

  @Option(
      names = "--steps",
      paramLabel = "STEPS",
      order = 2,
      description = "Basic steps, such as \"d1 & d2 & c1; d3 & d4\", dnf, or @FILE.")
  public String steps = "";

  @Option(
      names = "--prune",
      paramLabel = "P",
      order = 3,
      description = "none (as in the paper), logic or full. Default: full, but none for prove.")
  public Pruning pruning = Pruning.FULL;

  @Option(
      names = "--max-terms",
      paramLabel = "N",
      order = 4,
      description = "The most terms to write out for a group. Default: 10000.")
  @Nullable Integer maxTerms;

  public Options options(Limits limits) {
    Options options =
        Options.DEFAULT
            .withSteps(steps.startsWith("@") ? TextFiles.read(Path.of(steps.substring(1))) : steps)
            .withPruning(pruning)
            .withLimits(limits);
    return CommonFlags.set("--max-terms", maxTerms, options, Options::withMaxTerms);
  }
}
