package org.gdp4j.cli.commands;

import java.nio.file.Path;
import java.util.Objects;
import org.gdp4j.bench.families.Instance;
import org.gdp4j.bench.families.InstanceFamily;
import org.gdp4j.bench.families.OrLibraryParser;
import org.gdp4j.cli.console.Console;
import org.gdp4j.cli.flags.ModelArgument;
import org.gdp4j.cli.output.Report;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    sortOptions = false,
    description =
        "Write a seeded model of a benchmark family, or a job shop from an OR-Library file.")
final class GenerateCommand implements Runnable {
  @Parameters(
      index = "0",
      paramLabel = "FAMILY",
      description =
          "strip, jobshop, network, units, cluster, tardiness, flexible, layout, chance, lots, classifier, relu or transport.")
  InstanceFamily family = InstanceFamily.STRIP;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SIZE",
      description =
          "Such as 12 rectangles for strip, or 8x5 jobs by machines for jobshop. Leave it out to be told the family's form.")
  @Nullable String size;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  long seed = 1;

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "For jobshop, in place of SIZE: an OR-Library text file.")
  @Nullable Path from;

  @Option(
      names = "--instance",
      paramLabel = "NAME",
      description = "Which one, if that file has several.")
  @Nullable String instance;

  @Option(
      names = "--shuffle",
      description = "Scramble the names and the order of everything, by the seed.")
  boolean shuffle;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "A name that ends in .gdp or .json. Default: JSON on standard output.")
  @Nullable Path output;

  @Option(
      names = "--plan",
      paramLabel = "OUT",
      description = "Write the family's plan to a *.txt file, for --steps @OUT.")
  @Nullable Path plan;

  @Option(names = "--json", description = "With -o, print one JSON document and nothing else.")
  boolean json;

  private final Console console;

  GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    ModelArgument source = new ModelArgument();
    source.path = Objects.requireNonNullElse(from, source.path);
    if (output != null) {
      source.checkOutput(output, "gdp", "json");
    }
    if (plan != null) {
      source.checkOutput(plan, "txt");
    }
    Instance problem = shuffle ? problem().shuffled(seed) : problem();
    if (plan != null) {
      TextFiles.write(plan, out -> out.write(problem.plan() + "\n"));
    }
    if (output == null) {
      console.answer(ModelFiles.toJson(problem.model()));
      return;
    }
    ModelFiles.write(problem.model(), output);
    Report report = new Report();
    report.word("output", output.toString());
    report.word("name", problem.model().name());
    report.steps(problem.plan().toString());
    console.answer(report.text(json));
  }

  private Instance problem() {
    if (from == null && instance != null) {
      throw new InvalidInputException("--instance chooses from the file of --from; add that flag");
    }
    if (from == null) {
      return family.generate(Objects.requireNonNullElse(size, ""), seed);
    }
    if (family != InstanceFamily.JOBSHOP || size != null) {
      throw new InvalidInputException(
          "--from reads a job shop with its own size: gdp generate jobshop --from FILE");
    }
    return OrLibraryParser.parse(TextFiles.read(from), from.toString(), instance);
  }
}
