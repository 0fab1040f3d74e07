package org.gdp4j.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gdp4j.bench.Sweep;
import org.gdp4j.bench.Tally;
import org.gdp4j.cli.console.Console;
import org.gdp4j.cli.console.ProgressBar;
import org.gdp4j.cli.flags.CommonFlags;
import org.gdp4j.cli.output.Report;
import org.gdp4j.cli.plugins.PluginLocator;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    sortOptions = false,
    description =
        "Run models against sequences of steps and settings, and write a report. Run it again to finish the missing cells.")
final class SweepCommand implements Runnable {
  @Parameters(
      index = "0",
      paramLabel = "SPEC",
      description = "A JSON file, such as examples/sweep.json.")
  Path spec = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      order = 1,
      description = "The folder of the results and the report.")
  @Nullable Path output;

  @Option(names = "--dry-run", order = 2, description = "Count the cells, and write nothing.")
  boolean dryRun;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      order = 3,
      description = "The cells to run at a time. Default: enough to fill the cores.")
  @Nullable Integer jobs;

  @Option(names = "--retry", order = 4, description = "Run the failed cells again too.")
  boolean retry;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      order = 5,
      description = "Run only part I of N. I may count from 0 or from 1.")
  @Nullable String shard;

  @Option(
      names = "--merge",
      paramLabel = "FROM",
      arity = "1..*",
      order = 6,
      description = "Add the results of these folders to DIR, and compute nothing.")
  Path[] merged = {};

  @Option(names = "--json", order = 7, description = "Print one JSON document and nothing else.")
  boolean json;

  private final Console console;

  SweepCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (merged.length > 0 && (dryRun || retry || shard != null)) {
      throw new InvalidInputException(
          "--merge computes nothing; leave out --dry-run, --retry and --shard");
    }
    Sweep sweep = Sweep.read(spec).withPlugins(PluginLocator.folders()).withRetry(retry);
    sweep = CommonFlags.set("--jobs", jobs, sweep, Sweep::withJobs);
    sweep = CommonFlags.set("--shard", shard, sweep, SweepCommand::sharded);
    Tally tally = act(sweep);
    Report report = new Report();
    report.count("cells", tally.cells());
    report.count("done", tally.done());
    report.count("failed", tally.failed());
    report.count("computed", tally.computed());
    report.count("left", tally.left());
    report.field("unexplored", tally.unexplored());
    if (output != null && !dryRun) {
      report.word("report", output.resolve("report.html").toString());
    }
    report.seconds(console.seconds());
    report.notes(notes(tally));
    console.answer(report.text(json));
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  private Tally act(Sweep sweep) {
    if (dryRun) {
      return output == null ? sweep.count() : sweep.count(output);
    }
    if (output == null) {
      throw new InvalidInputException(
          "say where the results go with -o DIR, or count the cells with --dry-run");
    }
    if (merged.length > 0) {
      return sweep.merge(output, List.of(merged));
    }
    try (ProgressBar bar = new ProgressBar(console)) {
      return sweep.withProgress(bar::show).run(output);
    }
  }

  private List<String> notes(Tally tally) {
    List<String> notes = new ArrayList<>();
    if (tally.unexplored() > 0) {
      notes.add("frontiers still to explore, whose cells are not counted: " + tally.unexplored());
    }
    if (tally.unreadable() > 0) {
      notes.add(
          "lines of results that are not rows as gdp writes them, which a run moves to superseded.jsonl: "
              + tally.unreadable());
    }
    if (tally.failed() > 0) {
      notes.add("the report's table says why cells failed; --retry runs them again");
    }
    if (!dryRun && tally.done() < tally.cells()) {
      notes.add(
          merged.length > 0
              ? "cells are missing; the command without --merge computes them"
              : "the same command finishes the missing cells");
    }
    return notes;
  }

  private static Sweep sharded(Sweep sweep, String shard) {
    Matcher parts = Pattern.compile("(\\d{1,9}) */ *(\\d{1,9})").matcher(shard.strip());
    if (!parts.matches()) {
      throw new InvalidInputException(Text.quote(shard) + " is not I/N, as in 3/8");
    }
    return sweep.withShard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }
}
