package org.gdp4j.io.text;

import org.gdp4j.model.text.Text;

/** The version of the model file, which JSON and {@code .gdp} text share. */
public final class Version {
  /** The one that is read and written. */
  public static final int CURRENT = 1;

  private Version() {}

  /** Returns the message for a file of any other. */
  public static String refusal(double version) {
    return "this gdp4j reads version %s, not %s%s"
        .formatted(CURRENT, Text.number(version), version > CURRENT ? "; use a newer gdp4j" : "");
  }
}
