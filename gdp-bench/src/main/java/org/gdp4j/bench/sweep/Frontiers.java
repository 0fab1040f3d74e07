package org.gdp4j.bench.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.InvalidInputException;

/**
 * The explorer's outcomes in a folder of results, a file each. They are kept since they depend on
 * the clock.
 */
record Frontiers(Path folder) {
  private static final String NAME = "frontiers";

  private Path file(String key) {
    return folder.resolve(NAME).resolve(key + ".jsonl");
  }

  Optional<JsonTree> find(String key) {
    Path file = file(key);
    return Files.exists(file)
        ? Optional.of(JsonTree.read(TextFiles.read(file), file.toString()))
        : Optional.empty();
  }

  static boolean isFound(JsonTree outcome) {
    return outcome.find("frontier").isPresent();
  }

  /** Throws the failure of a search that had one. */
  static List<String> steps(JsonTree outcome) {
    if (!isFound(outcome)) {
      throw new InvalidInputException("explore: " + outcome.get("message").text());
    }
    return outcome.get("frontier").list(JsonTree::text);
  }

  void checkWritable() {
    Disk.makeFolder(folder.resolve(NAME));
    TextFiles.checkWritable(file("any"));
  }

  void save(String key, String outcome) {
    Disk.makeFolder(folder.resolve(NAME));
    TextFiles.write(file(key), out -> out.write(outcome.strip() + "\n"));
  }

  /** Copies those that another folder has and this one lacks. */
  void takeFrom(Path other) {
    for (Path file : Disk.list(other.resolve(NAME), "*.jsonl")) {
      String key = String.valueOf(file.getFileName()).replace(".jsonl", "");
      if (find(key).filter(Frontiers::isFound).isEmpty()) {
        save(key, TextFiles.read(file));
      }
    }
  }
}
