package org.gdp4j.bench.spec;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gdp4j.io.json.Json;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.transform.Steps;

/**
 * One entry of a spec's {@code steps}.
 *
 * @param label stands for the steps in a cell whose model gave none
 * @param written whether the label is the one sequence, whatever the model
 * @param search what to explore first, if the sequences come from a frontier
 * @param least a lower bound on the number of sequences, which generates none
 */
public record StepSequences(
    String label,
    boolean written,
    Optional<StepSequences.Search> search,
    ToDoubleFunction<SweepModel> least,
    StepSequences.Generator generator) {
  static final StepSequences NONE = single("");

  private static final List<String> KINDS =
      List.of("prefixes", "pairs", "groups", "groupings", "random", "plan", "explore");

  // These two are part of a stored frontier's key, so they must not change with the explorer's
  // defaults.
  private static final double SECONDS_TO_EXPLORE = 30;
  private static final int COLUMNS_TO_EXPLORE = 200_000;

  /** The budget of the explorer, and its strategy unless that is the default. */
  public record Search(double seconds, int maxColumns, Optional<ExtensionName> strategy) {}

  /** Makes the texts of the sequences. */
  public interface Generator {
    /**
     * Returns the sequences for a model. The frontier is the search's result, or empty if there is
     * no search.
     *
     * @throws InvalidInputException if they do not fit the model
     * @throws TooMany if they would not fit a sweep
     */
    List<String> generate(SweepModel model, List<String> frontier);
  }

  /**
   * There are too many sequences. This stops the whole sweep, whereas other errors fail only one
   * model's cells.
   */
  public static final class TooMany extends InvalidInputException {
    public TooMany(String message) {
      super(message);
    }

    /** Returns the fault with the name of the model that shows it. */
    public InvalidInputException of(String model) {
      return new InvalidInputException(getMessage() + " (for " + model + ")");
    }
  }

  private static StepSequences single(String steps) {
    return new StepSequences(
        steps, true, Optional.empty(), model -> 1, (model, frontier) -> List.of(steps));
  }

  /**
   * Returns {@link #least}; or 1 if the entry does not fit the model, as one sequence then reports
   * the error.
   */
  public double atLeast(SweepModel model) {
    try {
      return least.applyAsDouble(model);
    } catch (TooMany e) {
      throw e;
    } catch (InvalidInputException e) {
      return 1;
    }
  }

  static StepSequences of(JsonTree entry, Path spec) {
    if (!entry.isObject()) {
      return single(text(entry, spec));
    }
    if (entry.only(KINDS).fields().size() != 1) {
      throw entry.fault("expected just one of the keys " + String.join(", ", KINDS));
    }
    Map.Entry<String, JsonTree> only = entry.fields().entrySet().iterator().next();
    JsonTree body = only.getValue();
    String label = Json.line(entry.plain());
    return switch (only.getKey()) {
      case "prefixes" -> {
        StepSequences whole = of(body, spec);
        yield new StepSequences(
            label,
            false,
            whole.search,
            whole.written
                ? model -> 1 + Steps.parse(whole.label).prefixes(model.model()).size()
                : whole.least,
            (model, frontier) -> prefixes(model, whole.generator.generate(model, frontier)));
      }
      case "explore" ->
          new StepSequences(
              label, false, Optional.of(search(body)), model -> 1, (model, frontier) -> frontier);
      default -> combinations(label, only.getKey(), body, spec);
    };
  }

  private static Search search(JsonTree body) {
    body.only(List.of("seconds", "maxColumns", "strategy"));
    return new Search(
        body.find("seconds").map(Spec::seconds).orElse(SECONDS_TO_EXPLORE),
        body.find("maxColumns").map(StepSequences::positive).orElse(COLUMNS_TO_EXPLORE),
        body.find("strategy").map(word -> ExtensionName.of(ExtensionName.Use.STRATEGY, word)));
  }

  private static StepSequences generated(
      String label, ToDoubleFunction<SweepModel> least, Function<SweepModel, List<String>> make) {
    return new StepSequences(
        label, false, Optional.empty(), least, (model, frontier) -> make.apply(model));
  }

  private static StepSequences combinations(String label, String kind, JsonTree body, Path spec) {
    body.only(
        switch (kind) {
          case "plan" -> List.of();
          case "pairs" -> List.of("among", "with");
          case "random" -> List.of("count", "length", "seed", "among", "with");
          default -> List.of("size", "among", "with");
        });
    if (kind.equals("plan")) {
      return generated(label, model -> 1, model -> List.of(model.plan().toString()));
    }
    Optional<String> among = body.find("among").map(chain -> text(chain, spec));
    Optional<String> with = body.find("with").map(chain -> text(chain, spec));
    Function<SweepModel, StepCombinations> over =
        model ->
            new StepCombinations(
                model.operands(among),
                with.orElse("").strip(),
                () ->
                    new TooMany(
                        body.fault("these are too many sequences; " + Spec.tooMany()).getMessage()
                            + ""));
    // The prefixes of sequences that do not fit the model are one failure, however many they are.
    Function<SweepModel, StepCombinations> counted =
        model -> {
          StepCombinations names = over.apply(model);
          model.check(names.all());
          return names;
        };
    if (kind.equals("random")) {
      int count = (int) body.get("count").whole(1, Spec.MAX_CELLS);
      int length = positive(body.get("length"));
      long seed =
          body.find("seed").map(number -> number.whole(Long.MIN_VALUE, Long.MAX_VALUE)).orElse(1L);
      return generated(
          label,
          model -> counted.apply(model).countRandom(count, length),
          model -> over.apply(model).random(count, length, seed));
    }
    int size = kind.equals("pairs") ? 2 : (int) body.get("size").whole(2, Integer.MAX_VALUE);
    return kind.equals("groupings")
        ? generated(
            label,
            model -> counted.apply(model).countGroupings(size),
            model -> over.apply(model).groupings(size))
        : generated(
            label,
            model -> counted.apply(model).countGroups(size),
            model -> over.apply(model).groups(size));
  }

  private static int positive(JsonTree number) {
    return (int) number.whole(1, Integer.MAX_VALUE);
  }

  private static String text(JsonTree entry, Path spec) {
    String given = entry.text();
    try {
      String steps =
          given.startsWith("@")
              ? TextFiles.read(spec.resolveSibling(given.substring(1).replace('\\', '/')))
              : given;
      Steps parsed = Steps.parse(steps);
      return given.startsWith("@") ? parsed.toString() : given;
    } catch (InvalidInputException | InvalidPathException e) {
      throw entry.fault(String.valueOf(e.getMessage()));
    }
  }

  private static List<String> prefixes(SweepModel model, List<String> sequences) {
    Set<String> all = new LinkedHashSet<>();
    for (String sequence : sequences) {
      Steps steps = Steps.parse(sequence);
      String base = Steps.BASE.toString();
      all.add((steps + ";").startsWith(base + ";") ? base : "");
      steps.prefixes(model.model()).forEach(prefix -> all.add(prefix.toString()));
      if (all.size() > Spec.MAX_CELLS) {
        throw new TooMany("there are too many prefixes; " + Spec.tooMany());
      }
    }
    return List.copyOf(all);
  }
}
