package org.gdp4j.cuts.parse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Spelling;
import org.gdp4j.model.text.Text;

/**
 * The numbers, names and signs of one row, one at a time. They are those of a {@code .gdp} text.
 * Since the model is known, its names may also stand as they are, whatever they hold.
 */
final class RowTokens {
  enum Kind {
    NUMBER,
    NAME,
    /** A name that the model lacks. */
    UNKNOWN,
    /** A sign in its standard spelling, or any other character. */
    SIGN,
    END
  }

  /** What may follow the last token. This decides text that could be read in two ways. */
  private enum Expect {
    TERM,
    /** After a term's first number. Text that could be a name or a number is then a name. */
    AFTER_COEFFICIENT,
    /** After the {@code *} that follows that number, where a name is preferred too. */
    NAME,
    FACTOR,
    OPERATOR
  }

  /** What can be printed as a name without quotes. */
  static final Pattern WORD =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*+(?:\\[[^\\]\"\\p{C}]*+\\])*+");

  private static final Pattern NUMBER =
      Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  /** Signs and what they stand for; of two that start alike, the longer is first. */
  private static final String[] SIGNS =
      "<= <= =< <= ≤ <= >= >= => >= ≥ >= == = ** ^ ² ^ ³ ^ ∞ inf".split(" ", -1);

  Kind kind = Kind.SIGN;
  String text = "";
  int start;

  private final String written;

  /** The written text with each character in its plain form. */
  private final String plain;

  private final Set<String> names;

  /** The lengths of the names that may stand as they are, the longest first. */
  private final List<Integer> lengths;

  private Expect expect = Expect.TERM;
  private int end;

  /** Without {@code literal}, names are read only as a {@code .gdp} text spells them. */
  RowTokens(String written, Set<String> names, boolean literal) {
    this.written = written;
    this.names = names;
    StringBuilder simple = new StringBuilder();
    written.chars().forEach(c -> simple.append(Spelling.plain((char) c)));
    plain = simple.toString();
    lengths =
        literal
            ? names.stream()
                .map(String::length)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList()
            : List.of();
  }

  /** Moves to the first token of the row, and returns the label before it, or empty text. */
  String begin() {
    skipBlanks();
    int first = start;
    int quotedEnd = Spelling.endOfQuoted(written, first);
    int labelEnd = quotedEnd < 0 ? endOfWord() : quotedEnd;
    int colon = labelEnd;
    while (plain.startsWith(" ", colon)) {
      colon++;
    }
    boolean labelled = labelEnd > first && plain.startsWith(":", colon) && endOfLiteral() <= colon;
    end = labelled ? colon + 1 : first;
    next();
    String label = labelled ? written.substring(first, labelEnd) : "";
    return labelled && quotedEnd >= 0 ? Spelling.unquoted(label) : Spelling.compact(label);
  }

  boolean is(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }

  void next() {
    skipBlanks();
    int literalEnd = endOfLiteral();
    if (start == written.length()) {
      set(Kind.END, "", start);
    } else if (expect == Expect.OPERATOR) {
      if (literalEnd > start && "+-".indexOf(plain.charAt(start)) >= 0) {
        set(Kind.SIGN, "+", start); // the sign is part of the name
      } else {
        read(start);
      }
    } else {
      read(expect == Expect.AFTER_COEFFICIENT && plain.charAt(start) == '*' ? start : literalEnd);
    }
    expect = expectation();
  }

  private Expect expectation() {
    if (kind == Kind.NUMBER && expect == Expect.TERM) {
      return Expect.AFTER_COEFFICIENT;
    }
    if (kind != Kind.SIGN || is(")") || is("inf")) {
      return Expect.OPERATOR;
    }
    if (is("*") && expect == Expect.AFTER_COEFFICIENT) {
      return Expect.NAME;
    }
    return is("*") || is("/") ? Expect.FACTOR : Expect.TERM;
  }

  private void skipBlanks() {
    for (start = end; start < written.length(); start++) {
      char c = written.charAt(start);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        continue;
      }
      boolean comment = c == '#' || written.startsWith("//", start);
      boolean blank = " \n".indexOf(plain.charAt(start)) >= 0;
      if (!(comment || blank) || (expect != Expect.OPERATOR && endOfLiteral() > start)) {
        return;
      }
      if (comment) {
        int lineEnd = plain.indexOf('\n', start);
        start = (lineEnd < 0 ? written.length() : lineEnd) - 1;
      }
    }
  }

  private void read(int literalEnd) {
    int numberEnd = endOf(NUMBER, plain);
    int wordEnd = endOfWord();
    String word = Spelling.compact(written.substring(start, wordEnd));
    boolean literal = literalEnd > start;
    boolean nameFirst = expect == Expect.AFTER_COEFFICIENT || expect == Expect.NAME;
    if (written.charAt(start) == '"' || (!literal && Spelling.opensQuote(written.charAt(start)))) {
      quoted();
    } else if (numberEnd > start && !(literal && (nameFirst || literalEnd > numberEnd))) {
      number(numberEnd);
    } else if (literal && (literalEnd >= wordEnd || !names.contains(word))) {
      set(Kind.NAME, written.substring(start, literalEnd), literalEnd);
    } else if (word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity")) {
      set(Kind.SIGN, "inf", wordEnd);
    } else if (wordEnd > start) {
      word(word, wordEnd);
    } else {
      sign();
    }
  }

  private void word(String word, int wordEnd) {
    // The error should quote the whole name, even with indices that a .gdp text would refuse.
    int indexedEnd = written.startsWith("[", wordEnd) ? endOf(WORD, written) : wordEnd;
    if (indexedEnd > wordEnd) {
      set(Kind.UNKNOWN, written.substring(start, indexedEnd), indexedEnd);
    } else {
      set(names.contains(word) ? Kind.NAME : Kind.UNKNOWN, word, wordEnd);
    }
  }

  private void quoted() {
    int quotedEnd = Spelling.endOfQuoted(written, start);
    if (quotedEnd < 0) {
      throw fault(start, "a closing double quote is missing");
    }
    String typed = Spelling.unquoted(written.substring(start, quotedEnd));
    Optional<String> name = Spelling.findQuoted(typed, names);
    set(name.isPresent() ? Kind.NAME : Kind.UNKNOWN, name.orElse(typed), quotedEnd);
  }

  private void number(int numberEnd) {
    String digits = plain.substring(start, numberEnd);
    int exponent = digits.replace('E', 'e').indexOf('e');
    if (exponent >= 0 && Character.isDigit(digits.charAt(exponent + 1))) {
      int at = start + exponent;
      String name = Spelling.compact(written.substring(at, Spelling.endOfName(written, at)));
      if (names.contains(name)) {
        throw fault(
            start,
            digits
                + " may be a number, or hold the name "
                + Text.quote(name)
                + "; write the number out, or put a space before the name");
      }
    }
    set(Kind.NUMBER, digits, numberEnd);
  }

  private void sign() {
    for (int i = 0; i < SIGNS.length; i += 2) {
      if (plain.startsWith(SIGNS[i], start)) {
        set(Kind.SIGN, SIGNS[i + 1], start + SIGNS[i].length());
        return;
      }
    }
    set(Kind.SIGN, plain.substring(start, start + 1), start + 1);
  }

  private int endOfWord() {
    return start < written.length() && Spelling.startsName(written.codePointAt(start))
        ? Spelling.endOfName(written, start)
        : start;
  }

  /** Returns the end of the longest name that starts here and does not end inside a word. */
  private int endOfLiteral() {
    int least = endOf(WORD, written);
    for (int length : lengths) {
      int to = start + length;
      if (to >= least
          && to <= written.length()
          && !splitsWord(to)
          && names.contains(written.substring(start, to))) {
        return to;
      }
    }
    return start;
  }

  private boolean splitsWord(int at) {
    return at < written.length()
        && Character.isLetterOrDigit(written.charAt(at - 1))
        && Character.isLetterOrDigit(written.charAt(at));
  }

  private int endOf(Pattern pattern, String in) {
    Matcher matcher = pattern.matcher(in).region(start, in.length());
    return matcher.lookingAt() ? matcher.end() : start;
  }

  private void set(Kind newKind, String newText, int newEnd) {
    kind = newKind;
    text = newText;
    end = newEnd;
  }

  InvalidInputException fault(int at, String problem) {
    return new InvalidInputException("the inequality, column " + (at + 1) + ": " + problem);
  }

  /** Goes back to the start of a side of the row. */
  void rewind(int to) {
    end = to;
    expect = Expect.TERM;
    next();
  }
}
