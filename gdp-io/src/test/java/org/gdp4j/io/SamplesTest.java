package org.gdp4j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.Gdp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole files in each format: as people save them, and as they get damaged. */
class SamplesTest {
  private static final Path SAMPLES = Path.of("src/test/resources/samples");

  static List<Path> samples() throws IOException {
    try (Stream<Path> files = Files.list(SAMPLES)) {
      return files.sorted().toList();
    }
  }

  private static Gdp piped(byte[] bytes) {
    return ModelFiles.read(new ByteArrayInputStream(bytes), "pipe");
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void readsTheSameHoweverItIsSaved(Path file) throws IOException {
    Gdp clean = ModelFiles.read(file);
    String text = Files.readString(file);
    List<byte[]> saved = new ArrayList<>();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32")) {
      saved.add(("\uFEFF" + text.replace("\n", "\r\n")).getBytes(charset));
    }
    saved.add(gzip(text.replace("\n", "\r").getBytes(UTF_8)));
    saved.add(("\n" + text.replace("\n", " \n\n").strip()).getBytes(UTF_8));
    if (!file.toString().endsWith(".json")) {
      saved.add(text.replace(' ', '\t').getBytes(UTF_8));
      saved.add(text.replace(' ', '\u00A0').replace(" -", " –").getBytes("windows-1252"));
      saved.add(text.replace("<=", "≤").replace(">=", "≥").replace(" -", " −").getBytes(UTF_8));
    }
    assertThat(saved).allSatisfy(bytes -> assertThat(piped(bytes)).isEqualTo(clean));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void damageGivesOurErrorOrAModel(Path file) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    String format = TextFiles.extension(file);
    Random random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < 500; i++) {
      byte[] bytes = whole.clone();
      int length = 1 + random.nextInt(6);
      System.arraycopy(
          whole,
          random.nextInt(whole.length - length),
          bytes,
          random.nextInt(whole.length - length),
          length);
      accepted += Fuzz.accepts(format, bytes) ? 1 : 0;
    }
    assertThat(accepted).isBetween(1, 499);
    // A .gdp text has no mark at its end.
    for (int end = 0; end < whole.length - 2 && !format.equals("gdp"); end++) {
      assertThat(Fuzz.accepts(format, Arrays.copyOf(whole, end))).as("cut at " + end).isFalse();
    }
  }

  @Test
  void archivesAreReadWholeOrRefused(@TempDir Path folder) throws IOException {
    Gdp model = ModelFiles.fromText("var x, y");
    ModelFiles.write(model, folder.resolve("m.GDP.gz"));
    byte[] packed = Files.readAllBytes(folder.resolve("m.GDP.gz"));
    assertThat(ModelFiles.read(folder.resolve("m.GDP.gz"))).isEqualTo(model);
    ByteArrayOutputStream two = new ByteArrayOutputStream();
    two.write(packed);
    two.write(gzip("x <= y".getBytes(UTF_8)));
    assertThat(piped(two.toByteArray()).constraints()).hasSize(1);
    assertThatThrownBy(() -> piped(Arrays.copyOf(packed, packed.length - 3)))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> piped(Arrays.copyOf(two.toByteArray(), packed.length + 5)))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> piped(gzip(packed))).hasMessageContaining("gzip twice");
    assertThatThrownBy(() -> piped("PK\3\4".getBytes(UTF_8)))
        .hasMessageContaining("zip; unpack it");
  }
}
