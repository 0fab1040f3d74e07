package org.gdp4j.cli.commands;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gdp4j.bench.families.InstanceFamily;
import org.gdp4j.cli.console.Console;
import org.gdp4j.cli.flags.KeepFlag;
import org.gdp4j.cuts.Normalisation;
import org.gdp4j.cuts.Separation;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.Encoding;
import org.gdp4j.transform.Pruning;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Parses the command line with picocli, which also gives the help and the messages for mistakes.
 */
@Command(
    name = "gdp",
    description = "Solves and reformulates linear generalized disjunctive programs.",
    footer = "%nTry: gdp solve examples/one-unit.gdp")
public final class CommandLineParser {
  /** The enums whose constants are given as words, in any case. */
  private static final List<Class<? extends Enum<?>>> CHOICES =
      List.of(
          Separation.class,
          Normalisation.class,
          InstanceFamily.class,
          Encoding.class,
          KeepFlag.Kept.class,
          Pruning.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 99,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  /**
   * Returns what the line asks for; or prints the usage and returns null, if it names no command.
   */
  public static @Nullable Runnable parse(Console console, String... args) {
    try {
      return read(console, args);
    } catch (ParameterException e) {
      throw new InvalidInputException(usageError(e));
    }
  }

  private static @Nullable Runnable read(Console console, String[] args) {
    // Otherwise picocli looks for Groovy and loads java.sql and java.time, which no flag uses.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    CommandLine line = new CommandLine(new CommandLineParser());
    // Reading the flags of every command would take longer than most commands do.
    boolean one =
        args.length > 0 && CommandFactory.NAMES.contains(args[0]) && !args[0].equals("completion");
    for (String name : one ? List.of(args[0]) : CommandFactory.NAMES) {
      line.addSubcommand(CommandFactory.named(name, console));
    }
    line.setExpandAtFiles(false) // --steps @FILE is read by the flag itself
        .setUsageHelpWidth(100);
    CHOICES.forEach(type -> registerChoices(line, type));

    line.getCommandSpec()
        .version(
            "gdp4j "
                + Objects.toString(
                    CommandLineParser.class.getPackage().getImplementationVersion(),
                    "(not packaged)"));
    CommandLine.ParseResult parsed =
        line.parseArgs(Arrays.stream(args).map(CommandLineParser::shielded).toArray(String[]::new));
    StringWriter help = new StringWriter();
    line.setOut(new PrintWriter(help, true));
    if (CommandLine.executeHelpRequest(parsed) != null) {
      return () -> console.answer(help.toString());
    }
    if (parsed.hasSubcommand()) {
      return parsed.subcommand().commandSpec().commandLine().getCommand();
    }
    console.log(line.getUsageMessage());
    return null;
  }

  /** Keeps an inequality that starts with a minus from being taken for a flag. */
  private static String shielded(String arg) {
    boolean flag = arg.matches("(?s)(-o|--[\\w-]*)=.*");
    return !flag && arg.matches("(?s)-.+[=<>≤≥⩽⩾≦≧].*") ? " " + arg : arg;
  }

  private static <T extends Enum<?>> void registerChoices(CommandLine line, Class<T> type) {
    line.registerConverter(type, word -> choice(word, type.getEnumConstants()));
  }

  private static <T extends Enum<?>> T choice(String word, T[] values) {
    List<String> words = Arrays.stream(values).map(Text::word).toList();
    return Arrays.stream(values)
        .filter(value -> value.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(() -> new TypeConversionException(Text.notOneOf(word, words, List.of())));
  }

  private static String usageError(ParameterException e) {
    CommandLine.Model.CommandSpec command = e.getCommandLine().getCommandSpec();
    String help = "; see " + command.qualifiedName() + " --help";
    if (e instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()) {
      String word = unknown.getUnmatched().get(0);
      String hint =
          Text.suggest(
              word, (word.startsWith("-") ? command.optionsMap() : command.subcommands()).keySet());
      return Text.quote(word) + " is not expected here" + (hint.isEmpty() ? help : hint);
    }
    return e.getMessage() + help;
  }
}
