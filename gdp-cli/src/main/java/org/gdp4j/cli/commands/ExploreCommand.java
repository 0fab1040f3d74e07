package org.gdp4j.cli.commands;

import static java.lang.Double.POSITIVE_INFINITY;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gdp4j.bench.Reports;
import org.gdp4j.cli.console.Console;
import org.gdp4j.cli.console.InterruptibleTask;
import org.gdp4j.cli.flags.CommonFlags;
import org.gdp4j.cli.flags.ModelArgument;
import org.gdp4j.cli.output.Report;
import org.gdp4j.cli.output.TextTable;
import org.gdp4j.cli.plugins.PluginLocator;
import org.gdp4j.hierarchy.Exploration;
import org.gdp4j.hierarchy.Explorer;
import org.gdp4j.hierarchy.Join;
import org.gdp4j.hierarchy.NamedStrategy;
import org.gdp4j.hierarchy.Point;
import org.gdp4j.io.json.Json;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.Solvers;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.spi.Extension;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "explore",
    sortOptions = false,
    description =
        "Search for the basic steps with the best bound, for 30 s unless --time-limit says otherwise. Ctrl-C prints the best so far.")
final class ExploreCommand implements Runnable {
  /** The strategies on the class path, for a shell's completion. */
  static final class StrategyNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Extensions.discover().all(NamedStrategy.class).stream()
          .map(Extension::name)
          .iterator();
    }
  }

  private static final double DEFAULT_SECONDS = 30;

  /** People are shown at most this many points of the frontier. */
  private static final int SHOWN_POINTS = 12;

  @Mixin ModelArgument file = new ModelArgument();

  @Option(
      names = "--max-columns",
      paramLabel = "N",
      order = 1,
      description = "The most columns of the hull at the steps. Default: 200000.")
  @Nullable Integer maxColumns;

  @Option(
      names = "--strategy",
      paramLabel = "S",
      order = 2,
      completionCandidates = StrategyNames.class,
      description =
          "guided, key (Trespalacios and Grossmann), exhaustive (small models), or another that gdp methods lists. Default: guided.")
  @Nullable String strategy;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 3,
      description = "Write the best steps to a *.txt file, for --steps @OUT.")
  @Nullable Path output;

  @Option(
      names = "--report",
      paramLabel = "OUT",
      order = 4,
      description = "Draw the frontier in a *.html file.")
  @Nullable Path page;

  @Mixin CommonFlags common = new CommonFlags();

  private final Console console;
  private final Supplier<Solvers> solvers;

  ExploreCommand(Console console, Supplier<Solvers> solvers) {
    this.console = console;
    this.solvers = solvers;
  }

  @Override
  public void run() {
    if (output != null) {
      file.checkOutput(output, "txt");
    }
    if (page != null) {
      file.checkOutput(page, "html");
    }
    common.seconds = common.seconds == POSITIVE_INFINITY ? DEFAULT_SECONDS : common.seconds;
    Gdp model = file.read(console);
    console.reserveOutput();
    Solver solver = common.solver(solvers.get(), console);
    Explorer explorer =
        CommonFlags.set(
            "--max-columns",
            maxColumns,
            CommonFlags.set(
                "--strategy",
                strategy,
                new Explorer(solver, PluginLocator.extensions()),
                Explorer::withStrategy),
            Explorer::withMaxColumns);
    Options options = Options.DEFAULT.withLimits(common.limits(console, 2));
    InterruptibleTask.Outcome<Exploration> outcome =
        new InterruptibleTask<Exploration>(console, common.seconds, ExploreCommand::progress)
            .run(
                (cancelled, progress) ->
                    file.on(
                        () ->
                            explorer
                                .withProgress(progress)
                                .explore(model, options.withCancellation(cancelled))));
    Exploration found = outcome.answer();
    if (page != null) {
      Reports.write(model, found, page);
    }
    Optional<Point> best = found.best();
    List<Join> joins = best.map(Point::joins).orElse(List.of());
    Report report = new Report();
    report.boundStatus(best.map(Point::status).orElse(Status.UNKNOWN), Optional.empty());
    report.limit(outcome.abandoned().or(found::limit));
    report.number("bound", found.bound());
    report.steps(best.map(point -> point.steps().toString()).orElse(""));
    report.size(best.map(Point::size));
    report.count("evaluated", found.evaluated());
    if (output != null) {
      TextFiles.write(
          output,
          out ->
              out.write(
                  joins.stream().map(join -> join.steps() + "\n").collect(Collectors.joining())));
      report.word("output", output.toString());
    }
    report.word("solver", solver.name());
    report.seconds(console.seconds());
    report.notes(
        best.isPresent()
            ? found.notes()
            : List.of(
                "it stopped before the hull without steps was solved, so the bound is a weaker one"));
    describe(joins, report);
    describeFrontier(found.frontier(), report);
    report.fileNotes(file.notes());
    console.answer(report.text(common.json));
  }

  private static void describe(List<Join> joins, Report report) {
    report.field(
        "groups",
        joins.stream()
            .map(join -> Json.object("steps", join.steps().toString(), "reason", join.reason()))
            .toList());
    report.section(
        "groups",
        joins.stream()
            .map(
                join ->
                    "  "
                        + Text.shown(join.steps().toString())
                        + "\n    "
                        + Text.shown(join.reason())
                        + "\n")
            .collect(Collectors.joining()));
  }

  private static void describeFrontier(List<Point> frontier, Report report) {
    List<Object> points = new ArrayList<>();
    List<List<String>> lines =
        new ArrayList<>(List.of(List.of("", "columns", "rows", "groups", "bound")));
    int stride = (frontier.size() + SHOWN_POINTS - 1) / SHOWN_POINTS;
    for (int n = 0; n < frontier.size(); n++) {
      Point point = frontier.get(n);
      Report own = new Report();
      own.steps(point.steps().toString());
      own.number("bound", point.bound());
      own.size(Optional.of(point.size()));
      points.add(own.fields());
      if (n % stride == 0 || n == frontier.size() - 1) {
        lines.add(
            List.of(
                "",
                "" + point.size().columns(),
                "" + point.size().rows(),
                "" + point.joins().size(),
                Report.rounded(point.bound())));
      }
    }
    report.field("frontier", points);
    report.section("frontier", frontier.isEmpty() ? "" : TextTable.grid(lines));
  }

  private static String progress(Exploration known) {
    return known
        .best()
        .map(
            best ->
                "bound %s  at %d columns  %d LPs"
                    .formatted(
                        Report.rounded(best.bound()), best.size().columns(), known.evaluated()))
        .orElse("solving the hull");
  }
}
