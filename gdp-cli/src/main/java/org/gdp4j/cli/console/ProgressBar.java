package org.gdp4j.cli.console;

import java.util.Locale;
import org.gdp4j.bench.Tally;

/** A sweep's progress on standard error: a bar on a terminal, and in a log a line now and then. */
public final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 24;
  private static final double SECONDS_ON_A_TERMINAL = 0.1;
  private static final double SECONDS_IN_A_LOG = 30;

  private final Console console;
  private final boolean terminal;
  private double next;

  public ProgressBar(Console console) {
    this.console = console;
    terminal = console.isTerminal();
    next = terminal ? 0 : SECONDS_IN_A_LOG;
  }

  public void show(Tally tally) {
    if (console.seconds() >= next || (terminal && tally.computed() == 0)) {
      next = console.seconds() + (terminal ? SECONDS_ON_A_TERMINAL : SECONDS_IN_A_LOG);
      console.log(terminal ? Console.CLEAR_LINE + line(tally) : line(tally) + "\n");
    }
  }

  private static String line(Tally tally) {
    if (tally.cells() == 0) {
      return "exploring, with " + tally.unexplored() + " to go";
    }
    int filled = (int) ((long) WIDTH * tally.done() / tally.cells());
    long seconds = (long) Math.ceil(tally.secondsLeft().orElse(0));
    return "["
        + "#".repeat(filled)
        + "-".repeat(WIDTH - filled)
        + "] "
        + tally
        + (tally.secondsLeft().isEmpty()
            ? ""
            : String.format(
                Locale.ROOT,
                ", %d:%02d:%02d left",
                seconds / 3600,
                seconds / 60 % 60,
                seconds % 60));
  }

  @Override
  public void close() {
    console.log(terminal ? Console.CLEAR_LINE : "");
  }
}
