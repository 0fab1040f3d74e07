package org.gdp4j.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Collectors;
import org.gdp4j.cli.commands.CommandLineParser;
import org.gdp4j.cli.console.Console;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.SolverException;

/** Parses a command line, runs it, and turns each failure into one message and a status. */
final class Cli {
  static final int BUG = 1;
  static final int BAD_INPUT = 2;
  static final int SOLVER_FAILED = 3;
  static final int INTERRUPTED = 130;

  static int run(Console console, String... args) {
    try {
      Runnable command = CommandLineParser.parse(console, args);
      if (command == null) {
        return BAD_INPUT;
      }
      command.run();
      return 0;
    } catch (RuntimeException | Error e) {
      return fail(console, e);
    }
  }

  private static int fail(Console console, Throwable error) {
    if (Thread.interrupted()) {
      return fail(console, INTERRUPTED, "interrupted");
    }
    if (error instanceof InvalidInputException) {
      return fail(console, BAD_INPUT, String.valueOf(error.getMessage()));
    }
    if (error instanceof SolverException) {
      return fail(console, SOLVER_FAILED, Text.abridged(String.valueOf(error.getMessage())));
    }
    if (error instanceof OutOfMemoryError) {
      return fail(
          console,
          BAD_INPUT,
          "out of memory; take fewer steps, or give Java more, as in GDP_JAVA_OPTS=-Xmx16g");
    }
    StringWriter trace = new StringWriter();
    error.printStackTrace(new PrintWriter(trace));
    return fail(
        console,
        BUG,
        "this is a bug in gdp4j; please report it with the model\n"
            + trace.toString().lines().map(Text::abridged).collect(Collectors.joining("\n")));
  }

  private static int fail(Console console, int status, String message) {
    console.log("gdp: " + message + "\n");
    return status;
  }
}
