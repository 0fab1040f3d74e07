package org.gdp4j.transform.regular;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Spelling;
import org.gdp4j.transform.regular.Operand.Kind;

/**
 * Splits a steps text into chains of operands. A semicolon ends a chain, and so does a line break
 * with no {@code &} on either side of it.
 */
public final class StepsParser {
  private static final Pattern FUNCTION = Pattern.compile("(copy|lower|upper|sum|base)\\h*\\(");
  private static final Pattern CURLY_QUOTED = Pattern.compile("[“„][^„“”&;\\r\\n]*+[“”]");

  private final String text;
  private int at;
  private int line = 1;
  private int lineStart;

  private StepsParser(String text) {
    this.text = text;
  }

  public static List<List<Operand>> parse(String text) {
    return new StepsParser(text).chains();
  }

  private List<List<Operand>> chains() {
    List<List<Operand>> chains = new ArrayList<>();
    for (skipSpace(); at < text.length(); skipSpace()) {
      if (!take(';')) {
        chains.add(chain());
      }
    }
    return List.copyOf(chains);
  }

  private List<Operand> chain() {
    List<Operand> chain = new ArrayList<>();
    int lastLine;
    do {
      skipSpace();
      chain.add(operand());
      lastLine = line;
      skipSpace();
    } while (take('&'));
    if (at < text.length() && line == lastLine && !take(';')) {
      throw fault("expected & or ; here; a name with spaces goes in double quotes");
    }
    return List.copyOf(chain);
  }

  private Operand operand() {
    String place = place();
    int start = at;
    Matcher function = FUNCTION.matcher(text).region(at, text.length());
    if (function.lookingAt()) {
      at = function.end();
      Operand call = call(Kind.valueOf(function.group(1).toUpperCase(Locale.ROOT)), place);
      if (at == text.length() || endsName(text.charAt(at))) {
        return call;
      }
      at = start; // a name that only starts like a function, such as sum(1)_2
    }
    if (text.startsWith("\"", at)) {
      return new Operand(Kind.NAME, quotedName(), true, place);
    }
    String name = bareName(false);
    return Kind.RESERVED.stream()
        .filter(kind -> kind.word().equals(name))
        .findFirst()
        .map(kind -> new Operand(kind, "", false, place))
        .orElse(new Operand(Kind.NAME, name, false, place));
  }

  private Operand call(Kind kind, String place) {
    skipSpace();
    boolean quoted = text.startsWith("\"", at);
    boolean empty = kind == Kind.BASE && text.startsWith(")", at);
    String name = quoted ? quotedName() : empty ? "" : bareName(true);
    skipSpace();
    if (!take(')')) {
      throw fault(kind.word() + "( needs its closing )");
    }
    return new Operand(kind, name, quoted, place);
  }

  private String quotedName() {
    int start = at;
    int end = Spelling.endOfQuoted(text, at);
    if (end < 0) {
      throw fault("a closing double quote is missing");
    }
    while (at < end) {
      advance();
    }
    return Spelling.unquoted(text.substring(start, end));
  }

  /**
   * Spaces inside brackets belong to the name, as in {@code apart[1, 2]}. Curly quotes stay part of
   * it too, since only the model can say whether they are.
   */
  private String bareName(boolean argument) {
    int start = at;
    Matcher curly = CURLY_QUOTED.matcher(text).region(at, text.length());
    at = curly.lookingAt() ? curly.end() : at;
    for (int depth = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if ("&;\r\n".indexOf(c) >= 0 || (depth <= 0 && (isSpace(c) || (argument && c == ')')))) {
        break;
      }
      depth += (c == '(' || c == '[' ? 1 : 0) - (c == ')' || c == ']' ? 1 : 0);
    }
    if (at == start) {
      throw fault("a name is missing here; write steps as d1 & d2; d3 & d4");
    }
    return text.substring(start, at).strip();
  }

  private static boolean endsName(char c) {
    return c == '&' || c == ';' || isSpace(c);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private void skipSpace() {
    while (at < text.length() && isSpace(text.charAt(at))) {
      advance();
    }
  }

  private void advance() {
    char c = text.charAt(at++);
    if (c == '\n' || (c == '\r' && !text.startsWith("\n", at))) {
      line++;
      lineStart = at;
    }
  }

  private boolean take(char c) {
    boolean found = at < text.length() && text.charAt(at) == c;
    at += found ? 1 : 0;
    return found;
  }

  private String place() {
    return "steps, " + (line == 1 ? "" : "line " + line + ", ") + "column " + (at - lineStart + 1);
  }

  private InvalidInputException fault(String problem) {
    return new InvalidInputException(place() + ": " + problem);
  }
}
