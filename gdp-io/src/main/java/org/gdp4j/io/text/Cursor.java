package org.gdp4j.io.text;

import java.math.BigDecimal;
import java.math.MathContext;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Spelling;
import org.gdp4j.model.text.Text;

/**
 * A position in a model's text, with what the text formats share: spaces and signs as they are
 * pasted from papers, numbers, and messages that show the line.
 */
public final class Cursor {
  /** What {@link #peek} returns past the end. */
  public static final int END = -1;

  /** The message for a comma between digits. */
  public static final String DECIMAL_COMMA =
      "a comma in a number could mark decimals or thousands; write 1.5 or 1500";

  /** The message for a text that is not {@linkplain #isWhole whole}. */
  public static final String HALF_CHARACTER =
      "this text holds half of a character, a lone surrogate";

  private static final int SHOWN_AROUND = 60;

  private final String text;
  private final String source;
  private int position;

  /** Starts at the first character; {@code source} names the text in messages. */
  public Cursor(String text, String source) {
    this.text = text;
    this.source = source;
  }

  public String text() {
    return text;
  }

  public int position() {
    return position;
  }

  public void moveTo(int to) {
    position = to;
  }

  public void skip(int characters) {
    position += characters;
  }

  /** Returns the text from {@code start} up to here, as it is written. */
  public String since(int start) {
    return text.substring(start, position);
  }

  public int peek() {
    return peek(0);
  }

  /** Returns a character in its plain form: any space is ' ', any dash '-', any break '\n'. */
  public int peek(int ahead) {
    if (position + ahead >= text.length()) {
      return END;
    }
    char c = text.charAt(position + ahead);
    return c >= ' ' && c < 127 ? c : Spelling.plain(c);
  }

  /** Returns the whole character here, as it is written. */
  public int codePoint() {
    return position < text.length() ? text.codePointAt(position) : END;
  }

  /** Moves past these plain characters, in any case, if they are next. */
  public boolean take(String expected) {
    for (int i = 0; i < expected.length(); i++) {
      int c = peek(i);
      if ((c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c) != expected.charAt(i)) {
        return false;
      }
    }
    position += expected.length();
    return true;
  }

  public void skipSpaces() {
    while (peek() == ' ') {
      position++;
    }
  }

  /** Moves to the line's break. */
  public void skipLine() {
    while (!atLineEnd()) {
      position++;
    }
  }

  public boolean atLineEnd() {
    return peek() == '\n' || peek() == END;
  }

  public boolean atNumber() {
    return isDigit(0) || (peek() == '.' && isDigit(1));
  }

  /** Returns whether a number runs from here to a space or to one of these characters. */
  public boolean isNumberUpTo(String ends) {
    int start = position;
    if (!atNumber()) {
      return false;
    }
    skipDigits();
    if (take(".")) {
      skipDigits();
    }
    int sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
    if ((peek() == 'e' || peek() == 'E') && isDigit(1 + sign)) {
      position += 1 + sign;
      skipDigits();
    }
    // Reading on would make 1,5 a name, and so hide a decimal comma.
    boolean whole = peek() <= ' ' || ends.indexOf(peek()) >= 0 || (peek() == ',' && isDigit(1));
    position = start;
    return whole;
  }

  public boolean isDigit(int ahead) {
    int c = peek(ahead);
    return c >= '0' && c <= '9';
  }

  /** Reads a finite number without a sign, and refuses a decimal comma after it. */
  public double number(String exponentLetters) {
    double value = numberBeforeComma(exponentLetters);
    if (peek() == ',' && isDigit(1)) {
      throw fault(position, DECIMAL_COMMA);
    }
    return value;
  }

  /** Reads a finite number without a sign, where a comma may follow. */
  public double numberBeforeComma(String exponentLetters) {
    int start = position;
    skipDigits();
    if (take(".")) {
      skipDigits();
    }
    String digits = since(start);
    int sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
    if (exponentLetters.indexOf(peek()) >= 0 && isDigit(1 + sign)) {
      digits += peek(1) == '-' ? "e-" : "e";
      position += 1 + sign;
      int exponent = position;
      skipDigits();
      digits += since(exponent);
    }
    if (peek() == '.' && isDigit(1)) {
      throw fault(position, "this number has a point too many; write it as in 1500.25");
    }
    double value = Double.parseDouble(digits);
    if (Double.isInfinite(value)) {
      throw fault(start, "this number is too large; for no bound, write inf");
    }
    return value;
  }

  private void skipDigits() {
    while (isDigit(0)) {
      position++;
    }
  }

  /** Adds as on paper, so that 0.1 + 0.2 - 0.3 leaves nothing. */
  public double add(double a, double b, int at) {
    return a == 0 || b == 0 || Double.isInfinite(a) || Double.isInfinite(b)
        ? a + b
        : finite(BigDecimal.valueOf(a).add(BigDecimal.valueOf(b), MathContext.DECIMAL128), at);
  }

  /** Multiplies finite numbers as on paper. */
  public double multiply(double a, double b, int at) {
    return Math.abs(a) == 1 || Math.abs(b) == 1
        ? a * b
        : finite(BigDecimal.valueOf(a).multiply(BigDecimal.valueOf(b)), at);
  }

  /** Divides finite numbers as on paper. */
  public double divide(double a, double b, int at) {
    if (b == 0) {
      throw fault(at, "this divides by zero");
    }
    return finite(BigDecimal.valueOf(a).divide(BigDecimal.valueOf(b), MathContext.DECIMAL128), at);
  }

  private double finite(BigDecimal exact, int at) {
    double value = exact.doubleValue();
    if (Double.isInfinite(value)) {
      throw fault(at, "this makes a number that is too large");
    }
    return value;
  }

  /** Returns the number of the line that holds a position. */
  public int line(int at) {
    int line = 1;
    for (int i = 0; i < at; i++) {
      if (isBreak(i) && !text.startsWith("\r\n", i)) {
        line++;
      }
    }
    return line;
  }

  /** Returns the position at which the line of {@code at} starts. */
  public int lineStart(int at) {
    int start = at;
    while (start > 0 && !isBreak(start - 1)) {
      start--;
    }
    return start;
  }

  private boolean isBreak(int at) {
    char c = text.charAt(at);
    return (c < ' ' || c > 127) && Spelling.plain(c) == '\n';
  }

  /** Returns whether escapes have left no surrogate in a text without its other half. */
  public static boolean isWhole(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (Character.isSurrogate(name.charAt(i))
          && !Character.isSupplementaryCodePoint(name.codePointAt(i++))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the start of a user's word, quoted for a message. */
  public static String quote(String word) {
    int most = 2 * SHOWN_AROUND;
    return Text.quote(word.length() > most ? word.substring(0, most) + "..." : word);
  }

  /** Returns a remark that starts with the source and the line. */
  public String note(int at, String remark) {
    return source + ":" + line(at) + ": " + remark;
  }

  /** Returns an error that gives the place, and shows its line with a caret. */
  public InvalidInputException fault(int at, String problem) {
    int start = lineStart(at);
    int from = Math.max(start, at - SHOWN_AROUND);
    int to = at;
    while (to < text.length() && to < at + SHOWN_AROUND && !isBreak(to)) {
      to++;
    }
    String before = (from > start ? "..." : "") + shown(text.substring(from, at));
    String after =
        shown(text.substring(at, to)) + (to < text.length() && !isBreak(to) ? "..." : "");
    return new InvalidInputException(
        "%s:%s:%s: %s\n  %s%s\n  %s^"
            .formatted(
                source,
                line(at),
                1 + text.codePointCount(start, at),
                problem,
                before,
                after,
                " ".repeat(before.codePoints().map(Cursor::width).sum())));
  }

  /** Replaces what would act on a terminal. */
  private static String shown(String part) {
    return part.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", "\uFFFD");
  }

  /** The cells that a terminal gives to a character. */
  private static int width(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean eastAsian =
        (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
    return eastAsian ? 2 : 1;
  }
}
