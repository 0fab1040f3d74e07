package org.gdp4j.io.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gdp4j.io.text.Cursor;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;

/** Walks a JSON text value by value. Each method reads the value at the current token. */
final class JsonCursor {
  /** Reads one value. */
  interface Value<T> {
    T read() throws IOException;
  }

  /** Reads the value of one key. */
  interface Field {
    void read(String key) throws IOException;
  }

  private final JsonParser parser;
  private final String source;

  JsonCursor(JsonParser parser, String source) {
    this.parser = parser;
    this.source = source;
  }

  /** Moves to the next token, and returns whether there is one. */
  boolean next() throws IOException {
    return parser.nextToken() != null;
  }

  boolean at(JsonToken token) {
    return parser.hasToken(token);
  }

  /** Reads an object with these keys. A key whose value is null counts as missing. */
  void object(List<String> keys, Field field) throws IOException {
    expect(at(JsonToken.START_OBJECT), "an object in { }");
    int seen = 0;
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      int position = keys.indexOf(key);
      if (position < 0) {
        throw fault("unknown key " + Text.quote(key) + choices(key, keys));
      }
      if ((seen & (1 << position)) != 0) {
        throw fault("the key " + Text.quote(key) + " is repeated; keep one");
      }
      seen |= 1 << position;
      if (parser.nextToken() != JsonToken.VALUE_NULL) {
        field.read(key);
      }
    }
  }

  /** Reads an object of names and numbers. */
  Map<String, Double> terms() throws IOException {
    expect(at(JsonToken.START_OBJECT), "names and coefficients, such as {\"x\": 2}");
    Map<String, Double> terms = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      if (terms.containsKey(name)) {
        throw fault(Text.quote(name) + " is repeated; write it once, with the coefficients summed");
      }
      parser.nextToken();
      terms.put(name, number());
    }
    return terms;
  }

  <T> List<T> list(Value<T> item) throws IOException {
    expect(at(JsonToken.START_ARRAY), "a list in [ ]");

    List<T> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(item.read());
    }
    return items;
  }

  String text() throws IOException {
    expect(at(JsonToken.VALUE_STRING), "text in double quotes");
    String text = parser.getText();
    if (!Cursor.isWhole(text)) {
      throw fault(Cursor.HALF_CHARACTER);
    }
    return text;
  }

  String name() throws IOException {
    String name = text();
    if (name.isEmpty()) {
      throw fault("a name cannot be empty");
    }
    return name;
  }

  String oneOf(List<String> words) throws IOException {
    String word = text();
    if (!words.contains(word)) {
      throw fault(Text.quote(word) + " is not known here" + choices(word, words));
    }
    return word;
  }

  boolean truth() throws IOException {
    expect(at(JsonToken.VALUE_TRUE) || at(JsonToken.VALUE_FALSE), "true or false");
    return at(JsonToken.VALUE_TRUE);
  }

  double number() throws IOException {
    return number("a number without quotes", "give a finite one");
  }

  double bound() throws IOException {
    return number(
        "a number without quotes, or null for no bound",
        "for no bound, write null or leave the key out");
  }

  private double number(String wanted, String fix) throws IOException {
    expect(at(JsonToken.VALUE_NUMBER_INT) || at(JsonToken.VALUE_NUMBER_FLOAT), wanted);
    double value = parser.getDoubleValue();
    if (!Double.isFinite(value)) {
      throw fault(found() + " is not a finite number; " + fix);
    }
    return value;
  }

  void expect(boolean met, String wanted) throws IOException {
    if (!met) {
      throw fault("expected " + wanted + ", but found " + found());
    }
  }

  /** Refuses to go into one more level, before the stack could run out. */
  void limitDepth(int depth, int most, String what) {
    if (depth >= most) {
      throw fault("nested too deep; " + what + " may go " + most + " deep");
    }
  }

  /**
   * Builds a part of the model, and adds the current line and column to any error that this raises.
   */
  <T> T placed(Supplier<T> part) {
    try {
      return part.get();
    } catch (InvalidInputException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  private String found() throws IOException {
    if (at(JsonToken.START_OBJECT) || at(JsonToken.START_ARRAY)) {
      return at(JsonToken.START_OBJECT) ? "an object" : "a list";
    }
    String text = parser.getText();
    text = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return at(JsonToken.VALUE_STRING) ? Text.quote(text) : text;
  }

  private static String choices(String word, List<String> known) {
    String hint = Text.suggest(word, known);
    return hint.isEmpty() ? "; use one of: " + String.join(", ", known) : hint;
  }

  /** Moves on to the value at this path, and returns whether there is one. */
  boolean seek(List<Object> path) throws IOException {
    while (next()) {
      if (at(JsonToken.FIELD_NAME) || parser.currentToken().isStructEnd()) {
        continue;
      }
      List<Object> here = path();
      if (here.equals(path)) {
        return true;
      }
      if (here.size() > path.size() || !here.equals(path.subList(0, here.size()))) {
        parser.skipChildren();
      }
    }
    return false;
  }

  private List<Object> path() {
    List<Object> path = new ArrayList<>();
    for (JsonStreamContext in = parser.getParsingContext(); !in.inRoot(); in = in.getParent()) {
      if (in.inArray() ? in.hasCurrentIndex() : in.hasCurrentName()) {
        path.add(in.inArray() ? in.getCurrentIndex() : in.getCurrentName());
      }
    }
    Collections.reverse(path);
    return path;
  }

  InvalidInputException fault(String problem) {
    String path = Text.path(path());
    return faultAt(parser.currentTokenLocation(), path.isEmpty() ? problem : path + ": " + problem);
  }

  InvalidInputException faultAt(JsonLocation place, String problem) {
    return new InvalidInputException(
        source + ":" + place.getLineNr() + ":" + Math.max(1, place.getColumnNr()) + ": " + problem);
  }
}
