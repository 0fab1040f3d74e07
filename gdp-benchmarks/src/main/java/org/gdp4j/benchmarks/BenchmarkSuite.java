package org.gdp4j.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gdp4j.bench.Family;
import org.gdp4j.bench.Problem;
import org.gdp4j.bench.families.JobShop;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Gdp;

/** The models of the benchmarks, each as a file with a plan if it has one. */
final class BenchmarkSuite {
  /** No method was tuned on the instances of this seed and those after it. */
  private static final long FIRST_SEED = 101;

  private static final List<String> FRESH =
      List.of(
          "strip 11",
          "strip 13",
          "jobshop 9x4",
          "jobshop 7x7",
          "network 3x5x6",
          "network 5x4x4",
          "units 6x8",
          "units 10x10",
          "cluster 15x3",
          "cluster 12x4");

  record Entry(String name, Path file, Optional<String> plan) {}

  private BenchmarkSuite() {}

  /**
   * Returns the stored models, the user's, and fresh shuffled ones, which are written to a folder.
   */
  static List<Entry> of(Path stored, List<Path> others, Path scratch) {
    List<Entry> entries = new ArrayList<>();
    for (String line : TextFiles.read(stored.resolve("plans.tsv")).lines().toList()) {
      String[] cells = line.split("\t", -1);
      entries.add(
          new Entry(
              cells[0], stored.resolve("models/" + cells[0] + ".json"), Optional.of(cells[3])));
    }
    for (Path file : others) {
      entries.add(
          new Entry(
              String.valueOf(file.getFileName()).replace(".json", ""),
              file,
              jobShopPlan(ModelFiles.read(file))));
    }
    for (int n = 0; n < FRESH.size(); n++) {
      String[] words = FRESH.get(n).split(" ", -1);
      long seed = FIRST_SEED + n;
      Problem problem =
          Family.valueOf(words[0].toUpperCase(Locale.ROOT)).generate(words[1], seed).shuffled(seed);
      Path file = scratch.resolve(n + ".json");
      ModelFiles.write(problem.model(), file);
      entries.add(
          new Entry(
              FRESH.get(n) + " --seed " + seed, file, Optional.of(problem.plan().toString())));
    }
    return entries;
  }

  /** Returns the family's plan, if the rows are named as those of a generated job shop. */
  private static Optional<String> jobShopPlan(Gdp model) {
    List<JobShop.Operation> operations = new ArrayList<>();
    for (Constraint row : model.constraints()) {
      Matcher name = Pattern.compile("next\\[(\\d+),(\\d+)]").matcher(String.valueOf(row.name()));
      if (!name.matches()) {
        return Optional.empty();
      }
      operations.add(
          new JobShop.Operation(
              Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2)), (int) row.lower()));
    }
    return Optional.of(operations)
        .filter(all -> !all.isEmpty())
        .map(all -> JobShop.of(all).build("").plan().toString());
  }
}
