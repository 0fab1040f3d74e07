package org.gdp4j.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gdp4j.io.gdp.GdpReader;
import org.gdp4j.io.gdp.GdpWriter;
import org.gdp4j.io.json.JsonModelReader;
import org.gdp4j.io.json.JsonModelWriter;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;

/**
 * Reads models from JSON, {@code .gdp}, LP and MPS, and writes the first two. Each fault is an
 * {@link InvalidInputException}.
 */
public final class ModelFiles {
  private ModelFiles() {}

  /**
   * Reads a model in UTF-8, UTF-16, UTF-32 or Windows-1252, gzipped or not. The format is the one
   * that the file's name ends with, before any {@code .gz}, or else the one that its text shows.
   */
  public static Gdp read(Path file) {
    return read(file, note -> {});
  }

  /**
   * Reads a model likewise, and reports what its user should know.
   *
   * @param notes gets a sentence for each point on which solvers read the file differently, and for
   *     bounds that cross; the wording may change
   */
  public static Gdp read(Path file, Consumer<String> notes) {
    return read(() -> TextFiles.read(file), TextFiles.extension(file), file.toString(), notes);
  }

  /**
   * Reads a stream to its end, as a file without a name, and leaves it open.
   *
   * @param source what messages call the stream
   */
  public static Gdp read(InputStream in, String source) {
    return read(in, source, note -> {});
  }

  /** Reads a stream likewise, with the notes of {@link #read(Path, Consumer)}. */
  public static Gdp read(InputStream in, String source, Consumer<String> notes) {
    return read(() -> TextFiles.read(in, source), "", source, notes);
  }

  private static Gdp read(
      Supplier<String> reader, String extension, String source, Consumer<String> notes) {
    try {
      String text = reader.get();
      return Format.of(extension, text).read(text, source, notes);
    } catch (OutOfMemoryError e) {
      throw new InvalidInputException(
          source + ": the model does not fit in memory; " + TextFiles.MORE_MEMORY);
    }
  }

  /** Reads a model from the text of a JSON model file. */
  public static Gdp fromJson(String text) {
    return JsonModelReader.read(text, "text");
  }

  /** Reads a model from the text of a {@code .gdp} file. */
  public static Gdp fromText(String text) {
    return GdpReader.read(text, "text");
  }

  /**
   * Writes a model to a file named {@code *.json} or {@code *.gdp}, which appears whole or not at
   * all. A further {@code .gz} compresses it.
   */
  public static void write(Gdp model, Path file) {
    switch (TextFiles.extension(file)) {
      case "json" -> TextFiles.write(file, out -> out.write(toJson(model)));
      case "gdp" -> TextFiles.write(file, out -> out.write(toText(model)));
      default ->
          throw new InvalidInputException(file + ": a model file's name must end in .json or .gdp");
    }
  }

  /** Returns the text of a JSON model file, which reads back as an equal model. */
  public static String toJson(Gdp model) {
    return JsonModelWriter.write(model);
  }

  /** Returns the text of a {@code .gdp} file, which reads back as an equal model. */
  public static String toText(Gdp model) {
    return GdpWriter.write(model);
  }
}
