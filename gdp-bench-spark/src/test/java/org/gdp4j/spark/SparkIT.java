package org.gdp4j.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gdp4j.bench.Sweep;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Extension;
import org.gdp4j.transform.spi.Search;
import org.gdp4j.transform.spi.SearchRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The job on the Spark at SPARK_HOME, with two executors in processes of their own. */
class SparkIT {
  private static final String HOME = System.getenv("SPARK_HOME");

  @TempDir Path folder;

  @BeforeEach
  void skipWithoutSpark() {
    assumeTrue(HOME != null || Boolean.getBoolean("gdp.strict"), "SPARK_HOME is not set");
  }

  private static List<Map<String, Object>> timeless(Path results) {
    List<Map<String, Object>> rows = Sweep.results(results);
    rows.forEach(row -> row.keySet().removeAll(List.of("seconds", "finished")));
    return rows;
  }

  @Test
  void sparkFinishesAShardsFolderWithTheRowsOfALocalRun() throws Exception {
    Path spec =
        Files.writeString(
            folder.resolve("spec.json"),
            """
        {"models": [{"family": "jobshop", "sizes": "3x2", "seeds": [1, 2, 3]}, "absent.json"],
         "steps": ["", "nothing", {"pairs": {"with": "globals"}}], "measure": ["bound", "solve"], "timeLimit": 300}
        """);
    Sweep.read(spec).run(folder.resolve("local"));
    Sweep.read(spec).withShard(1, 4).run(folder.resolve("spark"));

    List<String> events =
        submit(
            spec,
            "local-cluster[2,1,1024]",
            "scheduler.minRegisteredResourcesRatio=1",
            "cores.max=2");

    assertThat(timeless(folder.resolve("spark")))
        .hasSize(3 * (2 + 15) * 2 + 3 * 2)
        .isEqualTo(timeless(folder.resolve("local")));
    assertThat(events)
        .filteredOn(event -> event.contains("SparkListenerTaskEnd"))
        .map(event -> event.replaceFirst(".*?\"Executor ID\":\"(\\w+)\".*", "$1"))
        .containsOnly("0", "1");
  }

  @Test
  void aClusterThatLooksSmallGetsSmallBatchesWithACoreForEachThread() throws Exception {
    Path spec =
        Files.writeString(
            folder.resolve("spec.json"),
            """
        {"models": [{"family": "jobshop", "sizes": "2x2", "seeds": %s}],
         "measure": "bound", "threads": 2, "timeLimit": 60}
        """
                .formatted(IntStream.range(0, 70).boxed().toList()));
    List<String> events = submit(spec, "local-cluster[1,2,1024]");
    assertSoftly(
        softly -> {
          softly
              .assertThat(
                  events.stream().filter(event -> event.contains("SparkListenerTaskEnd")).count())
              .isEqualTo(70);
          softly
              .assertThat(
                  events.stream().anyMatch(event -> event.contains("\"spark.task.cpus\":\"2\"")))
              .as("two cores a task")
              .isTrue();
        });
  }

  /** A search that proves what every job shop knows: no makespan is below 1. */
  public static final class Trivial implements Search {
    @Override
    public String name() {
      return "trivial";
    }

    @Override
    public String about() {
      return "Gives a bound of 1.";
    }

    @Override
    public Optional<SearchRun> prepare(Context context) {
      return Optional.of(search -> search.raiseLowerBound(1));
    }
  }

  @Test
  void anExtensionInAnAddedJarReachesTheExecutors() throws Exception {
    Path jar = folder.resolve("own.jar");
    String file = Trivial.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + Extension.class.getName()));
      out.write(Trivial.class.getName().getBytes(UTF_8));
      out.putNextEntry(new JarEntry(file));
      Files.copy(Path.of("target/test-classes", file), out);
    }
    Path spec =
        Files.writeString(
            folder.resolve("spec.json"),
            """
        {"models": {"family": "jobshop", "sizes": "2x2"}, "measure": "solve", "methods": "trivial"}
        """);
    submit(spec, "local-cluster[1,1,1024]", "jars=" + jar);
    Map<String, Object> row = Sweep.results(folder.resolve("spark")).get(0);
    assertThat(row).containsEntry("methodUsed", "trivial");
    assertThat(((Number) row.get("bound")).doubleValue()).isOne();
  }

  /** Runs a sweep into the folder "spark", and returns the lines of Spark's event log. */
  private List<String> submit(Path spec, String master, String... settings) throws Exception {
    Path log = folder.resolve("log");
    Path events = Files.createDirectory(folder.resolve("events"));
    ProcessBuilder submit = new ProcessBuilder(HOME + "/bin/spark-submit", "--master", master);
    Stream<String> common =
        Stream.of(
            "ui.enabled=false",
            "eventLog.enabled=true",
            "eventLog.compress=false",
            "eventLog.rolling.enabled=false",
            "eventLog.dir=" + events.toUri(),
            "executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
            "driver.extraJavaOptions=-XX:TieredStopAtLevel=1");
    Stream.concat(common, Stream.of(settings))
        .forEach(setting -> submit.command().addAll(List.of("--conf", "spark." + setting)));
    submit
        .command()
        .addAll(
            List.of(
                "target/gdp-bench-spark.jar",
                spec.toString(),
                "-o",
                folder.resolve("spark").toString()));
    submit
        .environment()
        .putAll(Map.of("SPARK_LOCAL_IP", "127.0.0.1", "SPARK_SCALA_VERSION", "2.13"));
    Process process = submit.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.waitFor(5, TimeUnit.MINUTES);
      assertThat(process.isAlive() ? -1 : process.exitValue()).as(Files.readString(log)).isZero();
    } finally {
      process.destroy();
    }

    try (Stream<Path> files = Files.list(events)) {
      return Files.readAllLines(files.findFirst().orElseThrow());
    }
  }
}
