package org.gdp4j.io;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.gdp4j.io.gdp.GdpReader;
import org.gdp4j.io.json.JsonModelReader;
import org.gdp4j.io.milp.LpReader;
import org.gdp4j.io.milp.MpsReader;
import org.gdp4j.io.text.Cursor;
import org.gdp4j.model.Gdp;

/** The formats from which a model is read. */
enum Format {
  JSON,
  GDP,
  LP,
  MPS;

  private static final Pattern MPS_START =
      Pattern.compile("(?i)(NAME|ROWS|OBJSENSE?)(?![\\w\\[.])(?!\\h*+[-+*:=<>≤≥])");
  private static final Pattern SENSE = Pattern.compile("(?i)m(in|ax)(imi[sz]e|imum)?\\b");
  private static final Pattern LP_END = Pattern.compile("(?im)^\\h*+end\\h*+(\\\\|$)");
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\\b(var|continuous|integer|binary|boolean|disjunction)\\h++\\S");

  /** Goes by the end of a file's name, and failing that by how the text starts. */
  static Format of(String extension, String text) {
    for (Format format : values()) {
      if (format.name().equalsIgnoreCase(extension)) {
        return format;
      }
    }
    Cursor in = new Cursor(text, "");
    while (in.peek() == ' ' || in.peek() == '\n') {
      in.skip(1);
    }
    if (in.peek() == '{' || in.peek() == '[') {
      return JSON;
    }
    if (in.peek() == '*' || startsWith(MPS_START, in)) {
      return MPS;
    }
    boolean likeLp =
        startsWith(SENSE, in) && (LP_END.matcher(text).find() || !DECLARATION.matcher(text).find());
    return in.peek() == '\\' || in.take("/*") || likeLp ? LP : GDP;
  }

  private static boolean startsWith(Pattern pattern, Cursor in) {
    return pattern.matcher(in.text()).region(in.position(), in.text().length()).lookingAt();
  }

  /** Reads a model, and gives {@code notes} what its user should know about that reading. */
  Gdp read(String text, String source, Consumer<String> notes) {
    Gdp model =
        switch (this) {
          case JSON -> JsonModelReader.read(text, source);
          case GDP -> GdpReader.read(text, source);
          case LP -> LpReader.read(text, source, notes);
          case MPS -> MpsReader.read(text, source, notes);
        };
    CrossedBounds.of(model).forEach(note -> notes.accept(source + ": " + note));
    return model;
  }
}
