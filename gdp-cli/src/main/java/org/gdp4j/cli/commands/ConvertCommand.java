package org.gdp4j.cli.commands;

import java.nio.file.Path;
import org.gdp4j.cli.console.Console;
import org.gdp4j.cli.flags.CommonFlags;
import org.gdp4j.cli.flags.ModelArgument;
import org.gdp4j.cli.flags.RegularFormFlags;
import org.gdp4j.cli.output.Report;
import org.gdp4j.io.MilpFiles;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    sortOptions = false,
    description = "Check a model and write it in the format that OUT's name gives.")
final class ConvertCommand implements Runnable {
  @Mixin ModelArgument input = new ModelArgument();

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description =
          "*.gdp or *.json for the model itself; *.lp or *.mps for its hull, as reformulate writes it. Add .gz to compress.")
  Path output = Path.of("");

  @Mixin CommonFlags common = new CommonFlags();

  private final Console console;
  private final ReformulateCommand reformulate;

  ConvertCommand(Console console, ReformulateCommand reformulate) {
    this.console = console;
    this.reformulate = reformulate;
  }

  @Override
  public void run() {
    input.checkOutput(output, "gdp", "json", "lp", "mps");
    if (MilpFiles.supports(output)) {
      RegularFormFlags source = new RegularFormFlags();
      source.model = input;
      reformulate.write(source, common, output);
      return;
    }
    Gdp model = input.read(console);
    if (common.limits(console).seconds() == 0) {
      throw new InvalidInputException(
          input + ": the time limit passed while it was read; allow more time");
    }
    ModelFiles.write(model, output);

    Report report = new Report();
    report.word("output", output.toString());
    report.seconds(console.seconds());
    report.fileNotes(input.notes());
    console.answer(report.text(common.json));
  }
}
