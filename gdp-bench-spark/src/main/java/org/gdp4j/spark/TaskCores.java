package org.gdp4j.spark;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The settings that reserve a core for each of a cell's threads. Spark's default is one core a
 * task, at which cells would share cores and measure each other's load.
 */
final class TaskCores {
  static final String TASK = "spark.task.cpus";

  private static final String EXECUTOR = "spark.executor.cores";
  private static final Pattern LOCAL =
      Pattern.compile("local(?:\\[|-cluster\\[[^,]*,)\\s*(\\d+|\\*).*");

  private TaskCores() {}

  /** Returns the settings to use where the user has given none. */
  static Map<String, String> defaults(Map<String, String> given, int threads) {
    String master = given.getOrDefault("spark.master", "");
    // Spark refuses, or waits forever for, a task that needs more cores than an executor has.
    int most =
        Stream.of(EXECUTOR, "spark.cores.max")
            .flatMap(key -> Optional.ofNullable(given.get(key)).stream())
            .map(String::strip)
            .filter(cores -> cores.matches("[1-9]\\d{0,8}"))
            .mapToInt(Integer::parseInt)
            .reduce(localCores(master).orElse(threads), Math::min);
    String cores = Integer.toString(Math.max(1, Math.min(threads, most)));
    // On YARN and Kubernetes an executor has one core by default; elsewhere it has all of its
    // machine's.
    boolean oneCore = master.startsWith("yarn") || master.startsWith("k8s:");
    return oneCore && !given.containsKey(TASK)
        ? Map.of(TASK, cores, EXECUTOR, cores)
        : Map.of(TASK, cores);
  }

  private static OptionalInt localCores(String master) {
    Matcher local = LOCAL.matcher(master);
    if (!local.matches()) {
      return master.equals("local") ? OptionalInt.of(1) : OptionalInt.empty();
    }
    return OptionalInt.of(
        local.group(1).equals("*")
            ? Runtime.getRuntime().availableProcessors()
            : Integer.parseInt(local.group(1)));
  }
}
