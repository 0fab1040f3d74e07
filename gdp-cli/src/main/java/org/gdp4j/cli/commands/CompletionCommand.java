package org.gdp4j.cli.commands;

import java.util.Locale;
import java.util.regex.Pattern;
import org.gdp4j.cli.console.Console;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print the script that completes commands in Bash and Zsh.")
final class CompletionCommand implements Runnable {
  @Spec CommandSpec spec = CommandSpec.create();

  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    // The choices of a flag come out as Java's constants.
    console.answer(
        Pattern.compile("(?<=_option_args=\\()[^)]*")
            .matcher(AutoComplete.bash("gdp", spec.root().commandLine()))
            .replaceAll(choices -> choices.group().toLowerCase(Locale.ROOT)));
  }
}
