package org.gdp4j.cli;

import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import java.util.Locale;
import jakarta.inject.Inject;

import picocli.AutoComplete;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Model.CommandSpec;

@Command(name = "completion", description = "Print the script that completes commands in Bash and Zsh.")
final class CompletionCommand implements Runnable {
  @Spec CommandSpec spec = CommandSpec.create();

  private final Console console;

  @Inject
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
