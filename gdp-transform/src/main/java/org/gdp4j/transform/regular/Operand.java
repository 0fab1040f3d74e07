package org.gdp4j.transform.regular;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Spelling;

/**
 * One side of an {@code &} in a steps text.
 *
 * @param name a name or a pattern; empty for a reserved word
 * @param quoted whether the name is to be taken letter for letter
 * @param place where it starts, for messages
 */
public record Operand(Kind kind, String name, boolean quoted, String place) {
  private static final Pattern PLAIN =
      Pattern.compile("[\\p{L}\\p{N}_.,-]+(\\[[\\p{L}\\p{N}_.,-]*])?");

  /** A name, a reserved word, or a function of a name. */
  public enum Kind {
    NAME,
    GLOBALS,
    LOGIC,
    EACH,
    DNF,
    COPY,
    LOWER,
    UPPER,
    SUM,
    BASE;

    static final Set<Kind> RESERVED = Collections.unmodifiableSet(EnumSet.range(GLOBALS, DNF));

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the operand for exactly this name, in quotes only if it needs them. */
  public static Operand literal(Kind kind, String name) {
    boolean plain =
        PLAIN.matcher(name).matches()
            && Kind.RESERVED.stream().noneMatch(k -> k.word().equals(name));
    return new Operand(kind, name, !plain, "steps");
  }

  /** Returns the operand without the spaces between its indices. */
  Operand compact() {
    return new Operand(kind, Spelling.compact(name), quoted, place);
  }

  boolean isPattern() {
    return !quoted && name.contains("*");
  }

  /** Returns whether the name or the pattern, in which * is any text, is the whole of a name. */
  boolean matches(String candidate) {
    if (!isPattern()) {
      return name.equals(candidate);
    }
    String[] parts = name.split("\\*", -1);
    String last = parts[parts.length - 1];
    int at = candidate.startsWith(parts[0]) ? parts[0].length() : -1;
    for (int i = 1; i < parts.length - 1 && at >= 0; i++) {
      at = candidate.indexOf(parts[i], at);
      at = at < 0 ? at : at + parts[i].length();
    }
    return at >= 0 && candidate.length() - last.length() >= at && candidate.endsWith(last);
  }

  InvalidInputException fault(String problem) {
    return new InvalidInputException(place + ": " + problem);
  }

  /** Returns the operand in the grammar of steps. */
  @Override
  public String toString() {
    if (Kind.RESERVED.contains(kind)) {
      return kind.word();
    }
    String text = quoted ? '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"' : name;
    return kind == Kind.NAME ? text : kind.word() + "(" + text + ")";
  }
}
