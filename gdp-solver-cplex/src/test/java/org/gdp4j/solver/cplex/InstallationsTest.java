package org.gdp4j.solver.cplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gdp4j.solver.Missing;
import org.gdp4j.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationsTest {
  @TempDir Path folder;

  private Path file(String name) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.createFile(file);
  }

  private Path find(Map<String, String> variables, String... pythons) {
    return Installations.find(
        variables,
        List.of(folder.resolve("ILOG")),
        List.of(pythons),
        file -> !file.startsWith(folder.resolve("foreign")));
  }

  @Test
  void theNewestInTheUsualFoldersIsFoundUnlessAVariableNamesAnother() throws IOException {
    Path old = file("ILOG/CPLEX_Studio1210/cplex/bin/x86-64_linux/libcplex12100.so");
    Path newest = file("ILOG/CPLEX_Studio2211/cplex/bin/x86-64_linux/libcplex2211.so");
    file("ILOG/CPLEX_Studio2211/cplex/bin/x86-64_linux/libcplex2299remote.so");
    assertThat(find(Map.of())).isEqualTo(newest);
    String studio = folder.resolve("ILOG/CPLEX_Studio1210").toString();
    assertThat(find(Map.of("CPLEX_STUDIO_DIR1210", studio))).isEqualTo(old);
    assertThat(find(Map.of("CPLEX_STUDIO_BINARIES", old.getParent().toString()))).isEqualTo(old);
    assertThat(find(Map.of("LD_LIBRARY_PATH", "absent" + File.pathSeparator + old.getParent())))
        .isEqualTo(old);
    Path own = file("my folder/any-name.so");
    assertThat(find(Map.of(Installations.VARIABLE, own.toString(), "CPLEX_HOME", studio)))
        .isEqualTo(own);
    assertThat(find(Map.of(Installations.VARIABLE, studio))).isEqualTo(old);
  }

  @Test
  void whatOnlyHasALibrarysNameIsPassedOver() throws IOException {
    Path real = file("ILOG/CPLEX_Studio2211/cplex/bin/x86-64_linux/libcplex2211.so");
    Files.writeString(file("shims/libcplex2220.so"), "#!/usr/bin/env bash\nexec pyenv exec\n");
    Files.createDirectory(folder.resolve("shims/libcplex2230.so"));
    file("foreign/libcplex2240.so");
    String path = folder.resolve("shims") + File.pathSeparator + folder.resolve("foreign");
    assertThat(find(Map.of("PATH", path))).isEqualTo(real);
    Path older = file("bin/libcplex2010.so");
    assertThat(find(Map.of("PATH", path + File.pathSeparator + older.getParent())))
        .isEqualTo(older);
  }

  @Test
  void aWrongSettingIsAnErrorThoughAnotherCplexExists() throws IOException {
    file("ILOG/CPLEX_Studio2211/cplex/bin/x86-64_linux/libcplex2211.so");
    assertThatThrownBy(() -> find(Map.of(Installations.VARIABLE, "typo.so")))
        .hasMessageContaining("GDP_CPLEX_LIBRARY is typo.so");
  }

  @Test
  void withNothingInstalledItSaysWhatToDo() {
    assertThatThrownBy(() -> find(Map.of(), folder.resolve("no-python").toString()))
        .isInstanceOfSatisfying(
            SolverException.class, e -> assertThat(e.missing()).contains(Missing.LIBRARY))
        .hasMessageContaining("pip install cplex");
  }
}
