package org.gdp4j.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.gdp4j.cli.console.Console;
import org.gdp4j.cli.console.ProcessConsole;
import org.gdp4j.solver.Solvers;
import org.jspecify.annotations.Nullable;

/**
 * The entry point. It connects a command to the process's streams, to Ctrl-C and to the exit
 * status.
 */
public final class Main {
  /** How long Ctrl-C waits for the command to print what it has. */
  private static final int SECONDS_TO_STOP = 10;

  private Main() {}

  /** Runs one command. */
  public static void main(String[] args) {
    Console console = new ProcessConsole();
    // JNA would start ldconfig to list the system's folders, which the system searches anyway.
    System.getProperties().putIfAbsent("jna.platform.library.path", "");
    Thread loader = loadHighsMeanwhile(args);
    CompletableFuture<Integer> status = new CompletableFuture<>();
    Thread main = Thread.currentThread();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(main, status)));
    int code = Cli.BUG;
    try {
      code = Cli.run(console, args);
    } finally {
      status.complete(code);
    }
    try {
      if (loader != null) {
        loader.join(); // or its copy of the library could be left behind
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    System.exit(code);
  }

  /** Loads the solver that the command is about to use, while the model is read. */
  private static @Nullable Thread loadHighsMeanwhile(String[] args) {
    if (args.length < 2
        || !(args[0].equals("solve") || args[0].equals("bound"))
        || String.join(" ", args).contains("--solver")) {
      return null;
    }
    // A failure is ignored here; the command meets it again, and reports it.
    Thread loader =
        new Thread(new FutureTask<>(() -> Solvers.discover().named("highs").version()), "gdp-load");
    loader.start();
    return loader;
  }

  /** On a signal, interrupts the command, and ends with the command's own status. */
  private static void stop(Thread main, CompletableFuture<Integer> status) {
    if (!status.isDone()) {
      main.interrupt();
      Runtime.getRuntime()
          .halt(
              status.completeOnTimeout(Cli.INTERRUPTED, SECONDS_TO_STOP, TimeUnit.SECONDS).join());
    }
  }
}
