package org.gdp4j.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import org.gdp4j.bench.Family;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.io.milp.LpWriter;
import org.gdp4j.io.milp.MpsWriter;
import org.gdp4j.model.Gdp;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Pruning;
import org.gdp4j.transform.Reformulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH benchmarks of the stages from a model file to an LP file. Start them with benchmarks/run. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class HotPaths {
  private final Gdp large = Family.STRIP.generate("80", 1).model();
  private final Gdp small = Family.STRIP.generate("4", 1).model();
  private final String json = ModelFiles.toJson(large);
  private final String text = ModelFiles.toText(large);
  private final Milp milp = hull();

  @Benchmark
  public Gdp readJson() {
    return ModelFiles.fromJson(json);
  }

  @Benchmark
  public Gdp readText() {
    return ModelFiles.fromText(text);
  }

  @Benchmark
  public final Milp hull() {
    return Reformulation.of(large, Options.DEFAULT).milp();
  }

  @Benchmark
  public Milp bigM() {
    return Reformulation.of(large, Options.DEFAULT.withMethod(Method.BIGM)).milp();
  }

  @Benchmark
  public Milp group() {
    return Reformulation.of(small, Options.DEFAULT.withSteps("apart*").withPruning(Pruning.NONE))
        .milp();
  }

  @Benchmark
  public void writeLp() throws IOException {
    LpWriter.write(milp, OutputStream.nullOutputStream());
  }

  @Benchmark
  public void writeMps() throws IOException {
    MpsWriter.write(milp, OutputStream.nullOutputStream());
  }
}
