package org.gdp4j.io.gdp;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gdp4j.io.text.Cursor;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;

/** Where each name of a text is declared and first used. Declarations may come after uses. */
final class SymbolTable {
  static final String VARIABLE = "a variable";

  private record Place(String kind, int at) {}

  private final Tokens tokens;
  private final Map<String, Place> values = new LinkedHashMap<>();
  private final Map<String, Place> labels = new HashMap<>();
  private final Map<String, Integer> inSums = new LinkedHashMap<>();
  private final Map<String, Integer> inLogic = new LinkedHashMap<>();

  SymbolTable(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Reads the name of a new variable, Boolean or disjunct. */
  String declare(String kind) {
    return enter(values, kind);
  }

  /** Reads the name of a new disjunction, global row or proposition. */
  String label(String kind) {
    return enter(labels, kind);
  }

  private String enter(Map<String, Place> space, String kind) {
    int at = tokens.start;
    String name = tokens.name("the name of " + kind);
    Place earlier = space.putIfAbsent(name, new Place(kind, at));
    if (earlier != null) {
      throw tokens.in.fault(
          at,
          "%s is already the name of %s, on line %s; rename one of them"
              .formatted(Cursor.quote(name), earlier.kind, tokens.in.line(earlier.at)));
    }
    return name;
  }

  boolean isDeclared(String name) {
    return values.containsKey(name);
  }

  void usedInSum(String name, int at) {
    if (!isDeclared(name)) {
      inSums.putIfAbsent(name, at);
    }
  }

  void usedInLogic(String name, int at) {
    inLogic.putIfAbsent(name, at);
  }

  /** Refuses a name that is not declared, or not of the kind that its place needs. */
  void check() {
    inSums.forEach(
        (name, at) -> {
          if (!isDeclared(name)) {
            throw undeclared(name, at, "var");
          }
        });
    inLogic.forEach(
        (name, at) -> {
          Place place = values.get(name);
          if (place == null) {
            throw undeclared(name, at, "boolean");
          }
          if (place.kind.equals(VARIABLE)) {
            throw tokens.in.fault(
                at,
                Cursor.quote(name)
                    + " is a variable, and logic takes only Booleans and disjuncts;"
                    + " declare it with boolean, or compare it with <=, >= or =");
          }
        });
    tokens.exponents.forEach(
        (name, at) -> {
          if (isDeclared(name)) {
            throw tokens.in.fault(
                at,
                "this could be one number, or a multiple of %s; write 2e+1 or 2 e1"
                    .formatted(Cursor.quote(name)));
          }
        });
  }

  private InvalidInputException undeclared(String name, int at, String keyword) {
    Place label = labels.get(name);
    String hint = Text.suggest(name, values.keySet());
    String problem =
        label == null
            ? " is not declared" + (hint.isEmpty() ? "; declare it with " + keyword : hint)
            : " is " + label.kind + ", which has no value; name a disjunct or a Boolean";
    return tokens.in.fault(at, Cursor.quote(name) + problem);
  }
}
