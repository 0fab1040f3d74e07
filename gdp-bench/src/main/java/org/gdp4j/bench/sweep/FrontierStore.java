package org.gdp4j.bench.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gdp4j.io.json.JsonTree;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.InvalidInputException;

/**
 * Stores the explorer's outcomes in a folder of results, one file each. They depend on timing, so a
 * resumed sweep could not reproduce them.
 */
record FrontierStore(Path folder) {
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

  /** Returns the steps of a frontier's points, or throws the error of a search that failed. */
  static List<String> steps(JsonTree outcome) {
    if (!isFound(outcome)) {
      throw new InvalidInputException("explore: " + outcome.get("message").text());
    }
    return outcome.get("frontier").list(JsonTree::text);
  }

  void checkWritable() {
    Folders.makeFolder(folder.resolve(NAME));
    TextFiles.checkWritable(file("any"));
  }

  void save(String key, String outcome) {
    Folders.makeFolder(folder.resolve(NAME));
    TextFiles.write(file(key), out -> out.write(outcome.strip() + "\n"));
  }

  /** Copies the frontiers that another folder has and this one lacks. */
  void takeFrom(Path other) {
    for (Path file : Folders.list(other.resolve(NAME), "*.jsonl")) {
      String key = String.valueOf(file.getFileName()).replace(".jsonl", "");
      if (find(key).filter(FrontierStore::isFound).isEmpty()) {
        save(key, TextFiles.read(file));
      }
    }
  }
}
