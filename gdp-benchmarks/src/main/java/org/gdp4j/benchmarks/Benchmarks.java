package org.gdp4j.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Prints tables of docs/benchmarks.md. Start it with benchmarks/run. */
final class Benchmarks {
  private static final int EXPLORE_SECONDS = 30;
  private static final int PLAN_SECONDS = 300;
  private static final int INGREDIENT_SECONDS = 15;

  /** The flags of each column; the first leaves nothing out. */
  private static final List<String> WITHOUT =
      List.of(
          "--threads=2",
          "--threads=1",
          "--solver=highs",
          "--without=hull",
          "--without=branch",
          "--without=cdcl",
          "--without=lns",
          "--without=strengthening");

  private final Path gdp;
  private final List<BenchmarkSuite.Entry> suite;

  private Benchmarks(Path gdp, List<BenchmarkSuite.Entry> suite) {
    this.gdp = gdp;
    this.suite = suite;
  }

  /** Takes the checkout, a scratch folder, the table's name, and any further model files. */
  public static void main(String[] args) {
    Path root = Path.of(args[0]);
    PyomoComparison comparison = new PyomoComparison(root, Path.of(args[1]), System.out::println);
    switch (args[2]) {
      case "pyomo" -> comparison.compare();
      case "scale" -> comparison.scale();
      default -> onSuite(root, args);
    }
  }

  private static void onSuite(Path root, String[] args) {
    List<Path> others = Arrays.stream(args).skip(3).map(Path::of).toList();
    Benchmarks run =
        new Benchmarks(
            root.resolve("gdp"),
            BenchmarkSuite.of(root.resolve("benchmarks"), others, Path.of(args[1])));
    switch (args[2]) {
      case "explore" -> run.explore();
      case "ingredients" -> run.ingredients();
      default -> throw new IllegalArgumentException("no table is named " + args[2]);
    }
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private void explore() {
    print(
        "| Model | Hull | Plan | Columns | Explored | Columns | Share | Share of `key` |%n|---|---|---|---|---|---|---|---|");
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (BenchmarkSuite.Entry model : suite) {
      model
          .plan()
          .ifPresent(
              plan ->
                  DoubleStream.of(explore(model, plan)).filter(Double::isFinite).forEach(shares));
    }
    print(
        "%nmean %.2f, least %.2f, on %d models",
        shares.getAverage(), shares.getMin(), shares.getCount());
  }

  private double explore(BenchmarkSuite.Entry model, String steps) {
    double hull = TimedRun.of(gdp, "bound", model.file()).number("bound");
    TimedRun plan =
        TimedRun.of(gdp, "bound", model.file(), "--steps", steps, "--time-limit", PLAN_SECONDS);
    if (!plan.isOptimal()) {
      throw new IllegalStateException("the plan of " + model.name() + " got no bound");
    }
    double columns = plan.number("size");
    String most = "--max-columns=" + (Double.isNaN(columns) ? 200_000 : (int) columns);
    TimedRun ours =
        TimedRun.of(gdp, "explore", model.file(), most, "--time-limit", EXPLORE_SECONDS);
    TimedRun key =
        TimedRun.of(
            gdp,
            "explore",
            model.file(),
            most,
            "--time-limit",
            EXPLORE_SECONDS,
            "--strategy",
            "key");
    double gain = plan.number("bound") - hull;
    double unit = gain > 1e-6 * Math.abs(hull) ? gain : Double.NaN;
    double share = (ours.number("bound") - hull) / unit;
    print(
        "| `%s` | %.1f | %.1f | %s | %.1f | %.0f | %s | %s |",
        model.name(),
        hull,
        plan.number("bound"),
        shown("%.0f", columns),
        ours.number("bound"),
        ours.number("size"),
        shown("%.2f", share),
        shown("%.2f", (key.number("bound") - hull) / unit));
    return share;
  }

  private static String shown(String format, double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value);
  }

  private TimedRun solve(BenchmarkSuite.Entry model, double seconds, String... flags) {
    return TimedRun.of(
        gdp,
        Stream.concat(Stream.of("solve", model.file(), "--time-limit", seconds), Stream.of(flags))
            .toArray());
  }

  private static double seconds(TimedRun run, double limit) {
    return run.isOptimal() ? run.seconds() : limit;
  }

  /** Ingredients that cannot act on a family are run all the same; their columns show the noise. */
  private void ingredients() {
    print(
        "| Family | all |%s%n|---|%s",
        WITHOUT.stream().skip(1).map(left -> " `" + left + "` |").collect(Collectors.joining()),
        "---|".repeat(WITHOUT.size()));
    Map<String, List<BenchmarkSuite.Entry>> kinds =
        suite.stream()
            .collect(
                Collectors.groupingBy(
                    model -> model.name().replaceAll("[^a-z].*", ""),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (Map.Entry<String, List<BenchmarkSuite.Entry>> kind : kinds.entrySet()) {
      List<BenchmarkSuite.Entry> models = kind.getValue();
      StringBuilder line = new StringBuilder("| " + kind.getKey() + " (" + models.size() + ") |");
      for (String without : WITHOUT) {
        double mean =
            models.stream()
                .mapToDouble(
                    model ->
                        Math.log1p(
                            seconds(
                                solve(model, INGREDIENT_SECONDS, without.split(" ", -1)),
                                INGREDIENT_SECONDS)))
                .average()
                .orElseThrow();
        line.append(shown(" %.1f |", Math.expm1(mean)));
      }
      print("%s", line);
    }
  }
}
