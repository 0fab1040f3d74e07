package org.gdp4j.cli;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gdp4j.bench.Family;
import org.gdp4j.cuts.Normalisation;
import org.gdp4j.cuts.Separation;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.SolverException;
import org.gdp4j.transform.Encoding;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Pruning;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs it, and turns each failure into one message and a status. */
@Command(
    name = "gdp",
    description = "Solves and reformulates linear generalized disjunctive programs.",
    
    footer = "%nTry: gdp solve examples/one-unit.gdp")
final class Cli {
  static final int BUG = 1;
  static final int BAD_INPUT = 2;
  static final int SOLVER_FAILED = 3;
  static final int INTERRUPTED = 130;

private static final List<String> COMMANDS = List.of("solve bound reformulate hierarchy explore sweep cuts prove facets show convert generate solvers completion".split(" ", -1));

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

  static int run(Console console, String... args) {
    try {
      return execute(console, args);
    } catch (ParameterException e) {
      return fail(console, BAD_INPUT, usageError(e));
    } catch (CommandLine.ExecutionException e) {
      return fail(console, e.getCause() == null ? e : e.getCause());
    } catch (RuntimeException | Error e) {
      return fail(console, e);
    }
  }

  private static int execute(Console console, String[] args) {
    Injector injector = Guice.createInjector(new CliModule(console));
    CommandLine line = new CommandLine(new Cli(), injector::getInstance);
// Reading the flags of every command would take longer than most commands do.
boolean one = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion");
for (String name : one ? List.of(args[0]) : COMMANDS) { line.addSubcommand(command(name)); }
line.setExpandAtFiles(false) // --steps @FILE is ours to read
            .setUsageHelpWidth(100)
            .registerConverter(Method.class, word -> choice(word, Method.values()))
            .registerConverter(Separation.class, word -> choice(word, Separation.values()))
            .registerConverter(Normalisation.class, word -> choice(word, Normalisation.values()))
            .registerConverter(Family.class, word -> choice(word, Family.values()))
            .registerConverter(
                ExploreCommand.Rule.class, word -> choice(word, ExploreCommand.Rule.values()))
            .registerConverter(Encoding.class, word -> choice(word, Encoding.values()))
            .registerConverter(Pruning.class, word -> choice(word, Pruning.values()));

    line.getCommandSpec()
        .version(
            "gdp4j "
                + Objects.toString(
                    Cli.class.getPackage().getImplementationVersion(), "(not packaged)"));
    CommandLine.ParseResult parsed =
        line.parseArgs(Arrays.stream(args).map(Cli::shielded).toArray(String[]::new));
    StringWriter help = new StringWriter();
    line.setOut(new PrintWriter(help, true));
    if (CommandLine.executeHelpRequest(parsed) != null) {
      console.answer(help.toString());
    } else if (parsed.hasSubcommand()) {
      parsed.subcommand().commandSpec().commandLine().<Runnable>getCommand().run();
    } else {
      console.log(line.getUsageMessage());
      return BAD_INPUT;
    }
    return 0;
  }

  private static Class<?> command(String name) { return switch (name) {
case "solve" -> SolveCommand.class;
case "bound" -> BoundCommand.class;
case "reformulate" -> ReformulateCommand.class;
case "hierarchy" -> HierarchyCommand.class;
case "explore" -> ExploreCommand.class;
case "sweep" -> SweepCommand.class;
case "cuts" -> CutsCommand.class;
case "prove" -> ProveCommand.class;
case "facets" -> FacetsCommand.class;
case "show" -> ShowCommand.class;
case "convert" -> ConvertCommand.class;
case "generate" -> GenerateCommand.class;
case "solvers" -> SolversCommand.class;
case "completion" -> CompletionCommand.class;
default -> throw new AssertionError(name); }; }

/** Keeps an inequality that starts with a minus from being taken for a flag. */
  private static String shielded(String arg) {
    return arg.matches("(?s)-[^-].*[=<>≤≥⩽⩾].*") && !arg.startsWith("-o=") ? " " + arg : arg;
  }

  private static <T extends Enum<T>> T choice(String word, T[] values) {
    List<String> words = Arrays.stream(values).map(Text::word).toList();
    return Arrays.stream(values)
        .filter(value -> value.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new TypeConversionException(
                    Text.quote(word) + " is not one of " + String.join(", ", words)));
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

  private static int fail(Console console, Throwable error) {
    if (Thread.interrupted()) {
      return fail(console, INTERRUPTED, "interrupted");
    }
    if (error instanceof InvalidInputException) {
      return fail(console, BAD_INPUT, String.valueOf(error.getMessage()));
    }
    if (error instanceof SolverException) {
      return fail(console, SOLVER_FAILED, String.valueOf(error.getMessage()));
    }
    if (error instanceof OutOfMemoryError) {
      return fail(
          console,
          BAD_INPUT,
          "out of memory; take fewer steps, or give Java more, as in GDP_JAVA_OPTS=-Xmx16g");
    }
    StringWriter trace = new StringWriter();
    error.printStackTrace(new PrintWriter(trace));
    return fail(console, BUG, "this is a bug in gdp4j; please report it with the model\n" + trace);
  }

  private static int fail(Console console, int status, String message) {
    console.log("gdp: " + message + "\n");
    return status;
  }
}
