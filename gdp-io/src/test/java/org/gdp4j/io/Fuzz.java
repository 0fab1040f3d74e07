package org.gdp4j.io;

import java.io.ByteArrayInputStream;
import org.gdp4j.io.text.TextFiles;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;

/**
 * Jazzer's target, for the format that {@code -Dgdp.format} names; {@code SamplesTest} runs it too.
 */
public final class Fuzz {
  private Fuzz() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    accepts(System.getProperty("gdp.format", ""), bytes);
  }

  /** Throws unless the bytes get our input error, or are a model that survives both writers. */
  static boolean accepts(String format, byte[] bytes) {
    Gdp model;
    try {
      String text = TextFiles.read(new ByteArrayInputStream(bytes), "fuzz");
      model = Format.of(format, text).read(text, "fuzz", note -> {});
    } catch (InvalidInputException e) {
      if (!e.getMessage().startsWith("fuzz:")) {
        throw new AssertionError("the error names no place", e);
      }
      return false;
    }
    String json = ModelFiles.toJson(model);
    String again =
        ModelFiles.toJson(ModelFiles.fromText(ModelFiles.toText(ModelFiles.fromJson(json))));
    if (!again.equals(json)) {
      throw new AssertionError(json + " came back as " + again);
    }
    return true;
  }
}
