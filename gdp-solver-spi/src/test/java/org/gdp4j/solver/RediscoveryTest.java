package org.gdp4j.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A native library loads once, so a plugin that is discovered again must keep its classes. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "a jar in use cannot be replaced or deleted")
class RediscoveryTest {
  /** Its version is new whenever its class is loaded anew. */
  private static final String SOURCE =
      """
      import org.gdp4j.solver.*;
      public class %1$s implements SolverPlugin {
        static final String LOADED = "%2$s " + java.util.UUID.randomUUID();
        public String name() { return "%1$s"; }
        public String version() { return LOADED; }
        public java.util.Set<Capability> capabilities() { return java.util.Set.of(); }
        public Instance load(Milp problem) { throw new SolverException("it cannot solve"); }
      }
      """;

  @TempDir Path root;

  private Path install(String folder, String plugin, String version) throws IOException {
    Path work = Files.createTempDirectory(root, "work");
    Path source =
        Files.writeString(work.resolve(plugin + ".java"), SOURCE.formatted(plugin, version));
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
        .isZero();
    Path jar = work.resolve(plugin + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + SolverPlugin.class.getName()));
      out.write(plugin.getBytes(UTF_8));
      out.putNextEntry(new JarEntry(plugin + ".class"));
      Files.copy(work.resolve(plugin + ".class"), out);
    }
    Path place = Files.createDirectories(root.resolve(folder));
    Files.move(jar, place.resolve(plugin + ".jar"), StandardCopyOption.REPLACE_EXISTING);
    return place;
  }

  private static String version(String plugin, Path... folders) {
    return Solvers.discover(List.of(folders)).named(plugin).version();
  }

  @Test
  void aJarKeepsItsClassesByAnyPathAndInAnyCompany() throws IOException {
    Path a = install("a", "First", "1");
    Path b = install("b", "Second", "1");
    String first = version("first", a);
    String second = version("second", b);
    assertThat(version("first", a)).isEqualTo(first);
    assertThat(version("first", b.resolve("../a"))).isEqualTo(first);
    assertThat(version("first", Files.createSymbolicLink(root.resolve("link"), a)))
        .isEqualTo(first);
    assertThat(version("first", b, a)).isEqualTo(first);
    assertThat(version("second", a, b)).isEqualTo(second);
    assertThat(Solvers.discover(List.of(a)).all()).map(Solver::name).containsExactly("First");
  }

  @Test
  void aJarThatIsAddedOrReplacedIsLoadedAndItsNeighbourIsNot() throws IOException {
    Path folder = install("a", "First", "1");
    String first = version("first", folder);
    install("a", "Added", "old");
    assertThat(version("added", folder)).startsWith("old");
    install("a", "Added", "newer");
    assertThat(version("added", folder)).startsWith("newer");
    assertThat(version("first", folder)).isEqualTo(first);
  }

  @Test
  void separateFoldersKeepTheirOwnVersionsOfAClass() throws IOException {
    assertThat(version("twin", install("a", "Twin", "old"))).startsWith("old");
    assertThat(version("twin", install("b", "Twin", "new"))).startsWith("new");
  }
}
