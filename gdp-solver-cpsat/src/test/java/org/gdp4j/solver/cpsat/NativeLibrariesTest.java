package org.gdp4j.solver.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.gdp4j.model.Gdp;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Solvers;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Options;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads the libraries from a jar in new processes, since a process loads them only once. */
class NativeLibrariesTest {
  @TempDir static Path home;

  /** Does the steps that it is given: it loads CP-SAT's libraries, or solves by a method. */
  static final class Child {
    private Child() {}

    public static void main(String[] steps) {
      Gdp model = ResourceModels.model(1, ResourceModels.Style.STARTS, 4, false);
      try {
        for (String step : steps) {
          if (step.equals("load")) {
            NativeLibraries.load();
          } else {
            GdpSolver solver = new GdpSolver(Solvers.discover().preferred());
            System.out.println(solver.solve(model, Options.DEFAULT.withMethod(step)).status());
          }
        }
      } catch (SolverException e) {
        System.out.println(e.missing().orElseThrow());
      }
    }
  }

  @BeforeAll
  static void packLibraries() throws Exception {
    Path classes =
        Path.of(NativeLibraries.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(home.resolve("all.jar")));
        Stream<Path> files = Files.walk(classes.resolve("gdp4j-cpsat"))) {
      jar.setLevel(Deflater.NO_COMPRESSION);
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        jar.putNextEntry(new JarEntry(classes.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, jar);
      }
    }
  }

  private static List<String> run(Path temporary, String... steps)
      throws IOException, InterruptedException {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + temporary,
            "-cp",
            home.resolve("all.jar") + File.pathSeparator + System.getProperty("java.class.path"),
            Child.class.getName());
    java.command().addAll(List.of(steps));
    Process process = java.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().toList();
  }

  @Test
  void worksAfterHighsAndLeavesNoFiles(@TempDir Path temporary) throws Exception {
    assertThat(run(temporary, "bigm", "cpsat", "bigm"))
        .containsExactly("OPTIMAL", "OPTIMAL", "OPTIMAL");
    assertThat(temporary).isDirectoryNotContaining("glob:**gdp4j-cpsat*");
  }

  @Test
  void worksBeforeHighs(@TempDir Path temporary) throws Exception {
    assertThat(run(temporary, "load", "bigm", "cpsat")).containsExactly("OPTIMAL", "OPTIMAL");
  }

  @Test
  void saysWhatIsMissingIfItCannotLoad() throws Exception {
    assertThat(run(home.resolve("absent"), "load")).containsExactly("LIBRARY");
  }
}
