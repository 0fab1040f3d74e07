package org.gdp4j.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TextFilesTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("out.lp"), "old");
    TextFiles.Content<Writer> failing =
        out -> {
          out.write("new".repeat(100_000));
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> TextFiles.write(file, failing))
        .hasMessage(file + ": cannot be written: No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.lp");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingAFileKeepsItsLinkAndItsPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("private.lp"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.lp"), file);
    TextFiles.write(link, out -> out.write("new"));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void impossiblePlacesAreNamed() {
    assertThatThrownBy(() -> TextFiles.write(folder.resolve("no/out.lp"), out -> {}))
        .hasMessageContaining("its folder does not exist");
    assertThatThrownBy(() -> TextFiles.write(folder, out -> {}))
        .hasMessageContaining("it is a folder");
  }
}
