package org.gdp4j.bench.spec;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gdp4j.bench.families.Instance;
import org.gdp4j.bench.families.InstanceFamily;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.io.json.Json;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;

/** One entry of a spec's {@code models}: a file, a pattern, or a family. */
public interface ModelSource {
  /**
   * A model's name in the results, and its loader, which may throw an InvalidInputException.
   *
   * @param shape the same for models that differ only in their numbers
   */
  record Entry(String label, String shape, Supplier<SweepModel> loader) {}

  /** Lists the models without reading them. */
  List<Entry> list();

  static ModelSource of(JsonTree entry, Path spec) {
    if (entry.isObject()) {
      List<Entry> members = family(entry.only(List.of("family", "sizes", "seeds", "shuffle")));
      return () -> members;
    }
    String pattern = entry.text();
    if (pattern.isBlank()) {
      throw entry.fault("expected a model's file, or a pattern such as \"models/*.json\"");
    }
    return () -> files(pattern, spec);
  }

  private static List<Entry> files(String pattern, Path spec) {
    Path folder = spec.resolveSibling("");
    String problem = "no file matches";
    try {
      List<Entry> found =
          Glob.expand(folder, pattern).stream()
              .filter(
                  name ->
                      !Glob.isPattern(pattern)
                          || !folder.resolve(name).normalize().equals(spec.normalize()))
              .map(
                  name ->
                      new Entry(
                          name,
                          name,
                          () ->
                              new SweepModel(
                                  ModelFiles.read(folder.resolve(name)), Optional.empty())))
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    } catch (InvalidPathException e) {
      problem = "not a file's name: " + e.getReason();
    } catch (InvalidInputException e) {
      problem = String.valueOf(e.getMessage());
    }
    String message = pattern + ": " + problem;
    return List.of(
        new Entry(
            pattern,
            pattern,
            () -> {
              throw new InvalidInputException(message);
            }));
  }

  private static List<Entry> family(JsonTree entry) {
    InstanceFamily family = EnumNames.choice(entry.get("family"), InstanceFamily.values());
    boolean shuffle = entry.find("shuffle").map(JsonTree::truth).orElse(false);
    List<Long> seeds =
        entry
            .find("seeds")
            .map(
                list ->
                    Spec.nonEmpty(list).stream()
                        .map(seed -> seed.whole(Long.MIN_VALUE, Long.MAX_VALUE))
                        .distinct()
                        .toList())
            .orElse(List.of(1L));
    List<String> sizes =
        Spec.nonEmpty(entry.get("sizes")).stream()
            .map(given -> size(family, given))
            .distinct()
            .toList();
    return new CartesianProduct<>(
        List.of(sizes, seeds),
        point -> member(family, point.on(sizes), point.on(seeds), shuffle),
        entry);
  }

  private static String size(InstanceFamily family, JsonTree given) {
    String size = given.plain() instanceof BigDecimal number ? Json.line(number) : given.text();
    try {
      return family.checkedSize(size);
    } catch (InvalidInputException e) {
      throw given.fault(String.valueOf(e.getMessage()));
    }
  }

  private static Entry member(InstanceFamily family, String size, long seed, boolean shuffle) {
    String shape = Text.word(family) + "-" + size;
    String label = shape + "-seed" + seed + (shuffle ? "-shuffled" : "");
    return new Entry(
        label,
        shuffle ? label : shape,
        () -> {
          Instance plain = family.generate(size, seed);
          Instance instance = shuffle ? plain.shuffled(seed) : plain;
          return new SweepModel(instance.model(), Optional.of(instance.plan()));
        });
  }
}
