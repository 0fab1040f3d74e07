package org.gdp4j.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gdp4j.io.MilpFiles;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.Gdp;

/** Times gdp and Pyomo as whole processes on the same models. Start it with benchmarks/run. */
final class AgainstPyomo {
  private static final int RUNS = 5;

  /** A process that takes longer is run only once. */
  private static final double LONG_SECONDS = 10;

  /** The medians of some runs, and what the last one printed. */
  private record Cost(double seconds, double mebibytes, Launch last) {}

  private final List<Object> gdp;
  private final List<Object> pyomo;
  private final Path scratch;
  private final Consumer<String> out;

  AgainstPyomo(Path root, Path scratch, Consumer<String> out) {
    gdp = List.of(root.resolve("gdp"));
    pyomo = List.of("python3", root.resolve("python/benchmark.py"));
    this.scratch = scratch;
    this.out = out;
  }

  /** Checks that both sides do the same work, and then times it. */
  void compare() {
    Path small = model(Family.STRIP, "4");
    print("| Model | Task | Pyomo's LP bound | Ours |%n|---|---|---|---|");
    for (String task : List.of("bigm", "hull", "step")) {
      check(model(Family.STRIP, "3"), task);
      check(model(Family.UNITS, "3x2"), task);
    }
    Path large = model(Family.STRIP, "160");
    print(
        "%n| Work | Pyomo s | MiB | gdp s | MiB | Speed | Memory |%n|---|---|---|---|---|---|---|");
    for (String task : List.of("hull", "bigm")) {
      row(task, measure(pyomo, task, large, lp()), reformulate(large, task));
    }
    Cost theirs = measure(pyomo, "solve", small);
    Cost ours = measure(gdp, "solve", small);
    agree("the optimum", theirs.last.number("objective"), ours.last.number("objective"));
    row("small model", theirs, ours);
    row(
        "4,096 terms",
        measure(pyomo, "step", small, lp()),
        reformulate(small, "step", "--prune=none"));
  }

  /** Prints how time and memory grow with ten times the disjunctions. */
  void scale() {
    Path smaller = model(Family.STRIP, "160");
    Path larger = model(Family.STRIP, "505");
    print(
        "| Work | 12,720: s | MiB | 127,260: s | MiB | Time | Memory |%n|---|---|---|---|---|---|---|");
    for (String task : List.of("hull", "bigm")) {
      growth(task, reformulate(smaller, task), reformulate(larger, task));
    }
    for (String format : List.of("json", "gdp", "lp", "mps")) {
      growth("read " + format, read(smaller, format), read(larger, format));
    }
  }

  private Cost read(Path model, String format) {
    Path file = scratch.resolve("in." + format);
    if (MilpFiles.supports(file)) {
      run(gdp, "reformulate", model, "--method=indicator", "-o", file);
    } else {
      run(gdp, "convert", model, file);
    }
    return measure(gdp, "convert", file, scratch.resolve("out.json"));
  }

  private Path model(Family family, String size) {
    Gdp model = family.generate(size, 1).model();
    Path file = scratch.resolve(model.name() + ".json");
    ModelFiles.write(model, file);
    return file;
  }

  private Path lp() {
    return scratch.resolve("out.lp");
  }

  private Object[] arguments(Path model, String task, String... flags) {
    String how = task.equals("step") ? "--steps=*[*,*]" : "--method=" + task;
    return Stream.concat(Stream.of("reformulate", model, how, "-o", lp()), Stream.of(flags))
        .toArray();
  }

  private Cost reformulate(Path model, String task, String... flags) {
    return measure(gdp, arguments(model, task, flags));
  }

  private void check(Path model, String task) {
    run(pyomo, task, model, lp());
    double theirs = run(pyomo, "bound", lp()).number("bound");
    run(gdp, arguments(model, task, "--prune=none"));
    double ours = run(pyomo, "bound", lp()).number("bound");
    print("| %s | %s | %.4f | %.4f |", model.getFileName(), task, theirs, ours);
    agree("the bound of " + task, theirs, ours);
  }

  private static void agree(String what, double theirs, double ours) {
    if (!(Math.abs(theirs - ours) <= 1e-6 * Math.max(1, Math.abs(ours)))) {
      throw new IllegalStateException(what + " is " + theirs + " in Pyomo and " + ours + " here");
    }
  }

  private Path peak() {
    return scratch.resolve("peak");
  }

  private Launch run(List<Object> program, Object... args) {
    Stream<Object> command =
        Stream.of(List.<Object>of("-f", "%M", "-o", peak()), program, List.of(args))
            .flatMap(List::stream);
    return Launch.of(Path.of("time"), "", command.toArray());
  }

  private Cost measure(List<Object> program, Object... args) {
    double[] seconds = new double[RUNS];
    double[] mebibytes = new double[RUNS];
    int runs = 0;
    Launch last;
    do {
      last = run(program, args);
      seconds[runs] = last.seconds();
      mebibytes[runs++] = Double.parseDouble(TextFiles.read(peak())) / 1024;
    } while (runs < RUNS && last.seconds() < LONG_SECONDS);
    Arrays.sort(seconds, 0, runs);
    Arrays.sort(mebibytes, 0, runs);
    return new Cost(seconds[runs / 2], mebibytes[runs / 2], last);
  }

  private void row(String work, Cost theirs, Cost ours) {
    print(
        "| %s | %.1f× | %.2f |",
        both(work, theirs, ours), theirs.seconds / ours.seconds, ours.mebibytes / theirs.mebibytes);
  }

  private void growth(String work, Cost from, Cost to) {
    print(
        "| %s | %.1f× | %.1f× |",
        both(work, from, to), to.seconds / from.seconds, to.mebibytes / from.mebibytes);
  }

  private static String both(String work, Cost a, Cost b) {
    return String.format(
        Locale.ROOT,
        "%s | %.2f | %.0f | %.2f | %.0f",
        work,
        a.seconds,
        a.mebibytes,
        b.seconds,
        b.mebibytes);
  }

  private void print(String format, Object... values) {
    out.accept(String.format(Locale.ROOT, format, values));
  }
}
