package org.gdp4j.bench.spec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gdp4j.bench.spec.Setting.Engine;
import org.gdp4j.bench.spec.Setting.Measure;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Limits;
import org.gdp4j.transform.Encoding;
import org.gdp4j.transform.Extensions;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Pruning;
import org.jspecify.annotations.Nullable;

/**
 * A checked spec. Reading it opens no model, and makes no cell.
 *
 * @param names those of the extensions that it uses, which {@link #checkNames} looks up
 */
public record Spec(String name, List<Spec.Grid> grids, List<ExtensionName> names) {
  /** The most cells of a sweep. All are held in memory, and go into one page. */
  public static final int MAX_CELLS = 500_000;

  private static final double DEFAULT_SECONDS = 600;
  private static final int MAX_THREADS = 1024;
  private static final List<String> AXES =
      List.of(
          "models",
          "steps",
          "measure",
          "methods",
          "without",
          "solvers",
          "prune",
          "encodings",
          "cuts",
          "repeats",
          "timeLimit",
          "gap",
          "maxTerms",
          "threads");
  private static final List<String> KEYS =
      Stream.concat(AXES.stream(), Stream.of("also", "name", "format", "version", "$schema"))
          .toList();

  /**
   * The product of some models, sequences and settings, in which each combination is repeated
   * {@code repeats} times.
   */
  public record Grid(
      List<ModelSource> models,
      List<StepSequences> sequences,
      List<Setting> settings,
      int repeats,
      double seconds) {

    double cellsPerSequence() {
      return (double) settings.size() * repeats;
    }

    /**
     * Returns a lower bound on any model's cells: those of the literal sequences, or of one
     * sequence if there are none.
     */
    double leastCellsPerModel() {
      long written =
          sequences.stream()
              .filter(StepSequences::written)
              .map(StepSequences::label)
              .distinct()
              .count();
      return cellsPerSequence() * Math.max(1, written);
    }
  }

  /** Reads a file, in which paths are relative to its folder. */
  public static Spec read(Path file) {
    return parse(TextFiles.read(file), file);
  }

  /** Returns the most threads that a cell may use. All settings of a grid have the same. */
  public int maxThreads() {
    return grids.stream().mapToInt(grid -> grid.settings().get(0).threads()).max().orElse(1);
  }

  /** Parses a spec. The file names it in messages, and paths are relative to that file's folder. */
  public static Spec parse(String text, Path file) {
    JsonTree top = JsonTree.read(text, file.toString());
    top.find("version")
        .filter(version -> version.whole(1, Integer.MAX_VALUE) > 1)
        .ifPresent(
            version -> {
              throw version.fault("this spec is of a later version than 1; upgrade gdp4j");
            });
    if (top.find("disjunctions").or(() -> top.find("variables")).isPresent()) {
      throw top.fault(
          "this is a model; a sweep takes a spec, such as {\"models\": ["
              + Text.quote(String.valueOf(file.getFileName()))
              + "]}");
    }
    top.only(KEYS)
        .find("format")
        .filter(format -> !format.text().equals("gdp-sweep"))
        .ifPresent(
            format -> {
              throw format.fault("the format of a spec is \"gdp-sweep\"");
            });
    List<ExtensionName> names = new ArrayList<>();
    Grid first = new Axes(top, top, names).grid(file, null);
    List<Grid> grids = new ArrayList<>(List.of(first));
    for (JsonTree other : top.find("also").map(JsonTree::several).orElse(List.of())) {
      grids.add(new Axes(other.only(AXES), top, names).grid(file, first));
    }
    grids.stream()
        .flatMap(grid -> grid.sequences.stream())
        .flatMap(sequences -> sequences.search().flatMap(StepSequences.Search::strategy).stream())
        .forEach(names::add);
    return new Spec(
        top.find("name")
            .map(JsonTree::text)
            .orElse(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", "")),
        grids,
        List.copyOf(names));
  }

  /** Refuses a name that no extension on the class path or in some folders of plugins has. */
  public void checkNames(List<Path> plugins) {
    if (!names.isEmpty()) {
      Extensions extensions = Extensions.discover(plugins);
      names.forEach(used -> used.check(extensions));
    }
  }

  /** The keys of one grid, with those of the spec itself where it has none. */
  private record Axes(JsonTree own, JsonTree top, List<ExtensionName> names) {
    String name(ExtensionName.Use use, JsonTree word) {
      ExtensionName read = ExtensionName.of(use, word);
      names.add(read);
      return read.name();
    }

    /** Reads one value of the key "without": a name, or a list of those left out together. */
    List<String> leftOut(JsonTree entry) {
      return entry.several().stream()
          .map(word -> name(ExtensionName.Use.WITHOUT, word))
          .distinct()
          .sorted()
          .toList();
    }

    Optional<JsonTree> find(String key) {
      return own.find(key).or(() -> top.find(key));
    }

    <T> List<T> axis(String key, List<T> absent, Function<JsonTree, T> value) {
      return find(key)
          .map(list -> nonEmpty(list).stream().map(value).distinct().toList())
          .orElse(absent);
    }

    int count(String key, int absent, int most) {
      return find(key).map(number -> (int) number.whole(1, most)).orElse(absent);
    }

    /** The lists that it takes over from the {@code first} grid are not read again. */
    Grid grid(Path file, @Nullable Grid first) {
      List<ModelSource> models =
          first != null && own.find("models").isEmpty()
              ? first.models
              : axis("models", List.of(), entry -> ModelSource.of(entry, file));
      if (models.isEmpty()) {
        throw own.fault("expected the key \"models\", with a list of files or families");
      }
      return new Grid(
          models,
          first != null && own.find("steps").isEmpty()
              ? first.sequences
              : axis("steps", List.of(StepSequences.NONE), entry -> StepSequences.of(entry, file)),
          settings(),
          count("repeats", 1, MAX_CELLS),
          find("timeLimit").map(Spec::seconds).orElse(DEFAULT_SECONDS));
    }

    List<Setting> settings() {
      double gap = find("gap").map(Spec::gap).orElse(Limits.DEFAULT.gap());
      int maxTerms = count("maxTerms", Options.DEFAULT.maxTerms(), Integer.MAX_VALUE);
      int threads = count("threads", 1, MAX_THREADS);
      List<Measure> measures =
          axis("measure", List.of(Measure.BOUND), word -> EnumNames.choice(word, Measure.values()));
      List<Optional<String>> methods =
          axis(
              "methods",
              List.of(Optional.empty()),
              word -> Optional.of(name(ExtensionName.Use.METHOD, word)));
      List<List<String>> without = axis("without", List.of(List.of()), this::leftOut);
      List<Engine> solvers = axis("solvers", List.of(new Engine("highs", Map.of())), Spec::solver);
      List<Pruning> prunings =
          axis("prune", List.of(Pruning.FULL), word -> EnumNames.choice(word, Pruning.values()));
      List<Encoding> encodings =
          axis(
              "encodings",
              List.of(Encoding.DISJUNCTS),
              word -> EnumNames.choice(word, Encoding.values()));
      List<Integer> cuts = axis("cuts", List.of(0), Setting::rounds);
      return new CartesianProduct<>(
          List.of(measures, methods, without, solvers, prunings, encodings, cuts),
          point ->
              new Setting(
                  point.on(measures),
                  point.on(methods).orElse(null),
                  point.on(without),
                  point.on(solvers),
                  point.on(prunings),
                  point.on(encodings),
                  point.on(cuts),
                  gap,
                  maxTerms,
                  threads),
          own);
    }
  }

  /** Returns whether it neither solves nor explores. */
  public boolean onlyBounds() {
    return grids.stream()
        .allMatch(
            grid ->
                grid.settings.stream().allMatch(setting -> setting.measure() == Measure.BOUND)
                    && grid.sequences.stream().allMatch(sequences -> sequences.search().isEmpty()));
  }

  /** Returns the error message for a sweep of more than {@link #MAX_CELLS} cells. */
  public static String tooMany() {
    return "a sweep may have at most " + MAX_CELLS + " cells; narrow it, or split it into several";
  }

  static List<JsonTree> nonEmpty(JsonTree list) {
    if (list.several().isEmpty()) {
      throw list.fault("an empty list leaves no cells; add to it, or leave the key out");
    }
    return list.several();
  }

  static double seconds(JsonTree number) {
    double seconds = number.number().doubleValue();
    if (!(seconds > 0 && Double.isFinite(seconds))) {
      throw number.fault("expected a finite number of seconds above 0");
    }
    return seconds;
  }

  private static double gap(JsonTree number) {
    double gap = number.number().doubleValue();
    if (!(gap >= 0 && Double.isFinite(gap))) {
      throw number.fault("expected a finite gap of 0 or more");
    }
    return gap;
  }

  private static Engine solver(JsonTree entry) {
    return entry.isObject()
        ? Engine.of(
            entry.only(List.of("name", "options")).get("name"),
            entry.find("options").map(JsonTree::fields).orElse(Map.of()))
        : Engine.of(entry, Map.of());
  }
}
