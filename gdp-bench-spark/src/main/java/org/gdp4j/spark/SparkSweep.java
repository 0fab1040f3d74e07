package org.gdp4j.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.gdp4j.bench.spec.Spec;
import org.gdp4j.bench.sweep.ProgressCounts;
import org.gdp4j.bench.sweep.Shard;
import org.gdp4j.bench.sweep.SweepCoordinator;
import org.gdp4j.model.InvalidInputException;
import scala.Tuple2;

/**
 * The Spark driver of a sweep. It alone reads the models and writes the folder, so executors share
 * no files with it.
 */
public final class SparkSweep {
  private static final int BAD_INPUT = 2;

  private SparkSweep() {}

  /** Takes {@code SPEC -o DIR [--retry]}. */
  public static void main(String[] args) {
    try {
      run(new ArrayList<>(List.of(args)));
    } catch (InvalidInputException e) {
      System.err.println("gdp: " + e.getMessage());
      System.exit(BAD_INPUT);
    }
  }

  private static SparkConf configuration(int threads) {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "gdp sweep");
    Map<String, String> given =
        Arrays.stream(conf.getAll()).collect(Collectors.toMap(Tuple2::_1, Tuple2::_2));
    TaskCores.defaults(given, threads).forEach(conf::setIfMissing);
    String cores = conf.get(TaskCores.TASK);
    if (cores.matches("\\d+(\\.\\d+)?") && Double.parseDouble(cores) < threads) {
      System.err.printf(
          "gdp: cells may use %d threads, but %s is %s, so their times may suffer%n",
          threads, TaskCores.TASK, cores);
    }
    return conf;
  }

  private static void run(List<String> args) {
    boolean retry = args.remove("--retry");
    if (args.size() != 3 || !List.of("-o", "--output").contains(args.get(1))) {
      throw new InvalidInputException(
          "usage: spark-submit gdp-bench-spark.jar SPEC -o DIR [--retry]");
    }
    Spec spec = Spec.read(Path.of(args.get(0)));
    spec.checkNames(List.of());
    Path folder = Path.of(args.get(2));
    try (JavaSparkContext spark = new JavaSparkContext(configuration(spec.maxThreads()))) {
      ProgressCounts counts =
          new SweepCoordinator(spec, folder, Shard.WHOLE)
              .run(new SparkRunner(spark), retry, soFar -> {});
      System.out.println(
          counts.done()
              + " of "
              + counts.cells()
              + " cells, "
              + counts.failed()
              + " failed, "
              + counts.computed()
              + " computed: "
              + folder.resolve("report.html"));
    }
  }
}
