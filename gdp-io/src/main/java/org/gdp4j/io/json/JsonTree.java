package org.gdp4j.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value with exact numbers, read by Jackson's streaming parser. Unlike Jackson's {@code
 * JsonNode}, each value knows its line and column, so asking it for the wrong type gives an error
 * that names its place.
 */
public final class JsonTree {
  /** The most digits of a number, also once its exponent is written out. */
  private static final int MAX_DIGITS = 20_000;

  private static final int MAX_DEPTH = 100;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNumberLength(MAX_DIGITS)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private final String source;
  private final int line;
  private final int column;
  private @Nullable Map<String, JsonTree> fields;
  private @Nullable List<JsonTree> items;
  private @Nullable String text;
  private @Nullable BigDecimal number;
  private @Nullable Boolean truth;

  private JsonTree(JsonParser parser, JsonCursor in, String source, int depth) throws IOException {
    this.source = source;
    line = parser.currentTokenLocation().getLineNr();
    column = parser.currentTokenLocation().getColumnNr();
    in.limitDepth(depth, MAX_DEPTH, "this file");
    if (in.at(JsonToken.START_OBJECT)) {
      fields = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        parser.nextToken();
        if (fields.put(key, new JsonTree(parser, in, source, depth + 1)) != null) {
          throw in.fault("the key " + Text.quote(key) + " is repeated; keep one");
        }
      }
    } else if (in.at(JsonToken.START_ARRAY)) {
      items = in.list(() -> new JsonTree(parser, in, source, depth + 1));
    } else if (in.at(JsonToken.VALUE_STRING)) {
      text = parser.getText();
    } else if (parser.currentToken().isNumeric()) {
      number = decimal(parser, in);
    } else if (parser.currentToken().isBoolean()) {
      truth = parser.getBooleanValue();
    }
  }

  private static BigDecimal decimal(JsonParser parser, JsonCursor in) throws IOException {
    Supplier<InvalidInputException> tooLong =
        () -> in.fault("a number may have " + MAX_DIGITS + " digits");
    try {
      return Optional.of(parser.getDecimalValue())
          .filter(value -> Math.abs((long) value.scale()) <= MAX_DIGITS)
          .orElseThrow(tooLong);
    } catch (NumberFormatException e) {
      throw tooLong.get();
    }
  }

  /** Reads one document; {@code source} names the text in messages. */
  public static JsonTree read(String text, String source) {
    try (JsonParser parser = JSON.createParser(text)) {
      JsonCursor in = new JsonCursor(parser, source);
      try {
        if (!in.next()) {
          throw new InvalidInputException(source + ": the file is empty");
        }
        JsonTree tree = new JsonTree(parser, in, source, 0);
        if (in.next()) {
          throw in.fault("more text follows the end of the document; remove it");
        }
        return tree;
      } catch (JsonProcessingException e) {
        JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        throw in.faultAt(place, SyntaxErrors.explain(e, text, place));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Map<String, JsonTree> fields() {
    return expect(fields, "an object in { }");
  }

  public JsonTree get(String key) {
    return expect(fields().get(key), "the key " + Text.quote(key) + " in this object");
  }

  /** Reads each item of a list. */
  public <T> List<T> list(Function<JsonTree, T> item) {
    return expect(items, "a list in [ ]").stream().map(item).toList();
  }

  public String text() {
    return expect(text, "text in double quotes");
  }

  public BigDecimal number() {
    return expect(number, "a number without quotes");
  }

  /** Returns a whole number within a range. */
  public long whole(long least, long most) {
    BigDecimal value = number();
    if (value.stripTrailingZeros().scale() > 0
        || value.compareTo(BigDecimal.valueOf(least)) < 0
        || value.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw fault("expected a whole number from " + least + " to " + most);
    }
    return value.longValue();
  }

  public boolean truth() {
    return expect(truth, "true or false without quotes");
  }

  public boolean isObject() {
    return fields != null;
  }

  /** Returns the value at a key, unless that is missing or null. */
  public Optional<JsonTree> find(String key) {
    return Optional.ofNullable(fields().get(key))
        .filter(value -> value.isObject() || value.items != null || value.plain() != null);
  }

  /** Returns this object, if it has no other keys than these. */
  public JsonTree only(List<String> keys) {
    fields()
        .forEach(
            (key, value) -> {
              if (!keys.contains(key)) {
                String hint = Text.suggest(key, keys);
                throw value.fault(
                    "unknown key "
                        + Text.quote(key)
                        + (hint.isEmpty()
                            ? "; expected " + (keys.isEmpty() ? "none" : String.join(", ", keys))
                            : hint));
              }
            });
    return this;
  }

  /** Returns the items of a list, or any other value as the only item. */
  public List<JsonTree> several() {
    return items == null ? List.of(this) : items;
  }

  /** Returns the value as maps, lists, strings, BigDecimals, Booleans and nulls. */
  public @Nullable Object plain() {
    if (fields != null) {
      return plainFields();
    }
    if (items != null) {
      return items.stream().map(JsonTree::plain).toList();
    }
    if (text != null) {
      return text;
    }
    return number != null ? number : truth;
  }

  /** Returns the same for an object. */
  public Map<String, @Nullable Object> plainFields() {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    fields().forEach((key, value) -> map.put(key, value.plain()));
    return map;
  }

  /** Returns an error at this value's place. */
  public InvalidInputException fault(String problem) {
    return new InvalidInputException(source + ":" + line + ":" + column + ": " + problem);
  }

  private <T> T expect(@Nullable T value, String wanted) {
    if (value == null) {
      throw fault("expected " + wanted);
    }
    return value;
  }
}
