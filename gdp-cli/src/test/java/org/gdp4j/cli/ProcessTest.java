package org.gdp4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.jna.NativeLibrary;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a whole process shows: its descriptors, its signals and its environment. */
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
  @TempDir Path folder;

  /** Prints from native code, reports the process network's idle solution, and never returns. */
  public static final class Stuck extends TestPlugin {

    @Override
    public Instance load(Milp problem) {
      double[] idle = new double[problem.columns()];
      Arrays.setAll(idle, j -> problem.columnName(j).matches("Y2\\d") ? 1 : 0);
      return (Instance)
          Proxy.newProxyInstance(
              Instance.class.getClassLoader(),
              new Class<?>[] {Instance.class},
              (proxy, method, arguments) -> {
                ((Monitor) arguments[1]).improved(0, idle);
                System.out.println("noise from Java");
                NativeLibrary.getInstance("c")
                    .getFunction("write")
                    .invokeInt(new Object[] {1, "noise from C\n", 13L});
                while (true) {
                  LockSupport.park();
                }
              });
    }
  }

  private Process stuck(String... flags) throws IOException {
    TestPlugin.install(Stuck.class, folder);
    ProcessBuilder process =
        Run.java(Main.class.getName(), "solve", Run.NETWORK, "--json", "--solver", "stuck");
    // The cuts would give it an LP before the MILP.
    process.command().addAll(List.of("--without", "implied-bounds"));
    process.command().addAll(List.of(flags));
    process.environment().put("GDP_PLUGINS", folder.toString());
    return process.start();
  }

  @Test
  void aSignalGetsCleanJsonEvenFromASolverThatIgnoresIt() throws Exception {
    Process process = stuck();
    BufferedReader err = process.errorReader(UTF_8);
    assertThat(err.lines().anyMatch("noise from C"::equals)).isTrue();
    process.toHandle().destroy();
    JsonNode answer = Run.of(process).json();
    assertThat(answer.get("status").asText()).isEqualTo("feasible");
    assertThat(answer.get("limit").asText()).isEqualTo("interrupt");
    assertThat(answer.at("/values/Y21").booleanValue()).isTrue();
  }

  @Test
  void theTimeLimitHoldsEvenIfTheSolverIgnoresIt() throws Exception {
    assertThat(
            Run.of(stuck("--time-limit", "3").onExit().get(5, TimeUnit.MINUTES))
                .json()
                .get("limit")
                .asText())
        .isEqualTo("time");
  }

  @Test
  void aLibraryThatCannotLoadIsASolverFailureWithItsRemedy() throws Exception {
    ProcessBuilder solve = Run.java(Main.class.getName(), "solve", Run.NETWORK);
    solve.environment().put("GDP_HIGHS_LIBRARY", folder.resolve("libhighs.so").toString());
    Run run = Run.of(solve.start());
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("cannot load HiGHS from", "or unset it").doesNotContain("\tat ");
  }

  /**
   * The 2,048 terms of eleven disjunctions are within the limit on terms, but not within this heap.
   */
  @ParameterizedTest
  @CsvSource({
    "11, reformulate, 2, more terms than fit in memory",
    "11, bound, 0, priced in",
    "400, solve, 2, use bound"
  })
  void aLargeGroupNeverExhaustsTheHeap(int disjunctions, String command, int status, String text)
      throws Exception {
    Gdp.Builder model = Gdp.builder("wide");
    List<Variable> x =
        IntStream.range(0, 400).mapToObj(j -> model.continuous("x" + j, 1, 9)).toList();
    x.forEach(v -> model.require(v.plus(x.get(0)).le(17)));
    for (int k = 0; k < disjunctions; k++) {
      model.exactlyOne(
          "d" + k, Disjunct.of("low" + k, x.get(k).le(3)), Disjunct.of("high" + k, x.get(k).ge(6)));
    }
    Path file = folder.resolve("wide.json");
    ModelFiles.write(model.maximize(Linear.sum(x)).build(), file);
    ProcessBuilder process =
        Run.java("-Xmx96m", Main.class.getName(), command, file.toString(), "--steps", "dnf");
    if (command.equals("reformulate")) {
      process.command().addAll(List.of("-o", folder.resolve("out.lp").toString()));
    }
    Run run = Run.of(process.start());
    assertThat(run.out() + run.err()).contains(text);
    assertThat(run.status()).isEqualTo(status);
  }
}
