package org.gdp4j.io.milp;

import java.util.List;
import org.gdp4j.io.text.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * The words of an LP file as Gurobi, PuLP, Pyomo and OR-Tools lay it out: a space round every sign,
 * a label on every row, and headings in one spelling at the margin. Any other word is then a name,
 * be it {@code A-B}, {@code 2x} or {@code end}. A file in another layout fails, and is read the
 * usual way.
 */
final class SpacedLpWords extends LpWords {
  private static final List<String> HEADINGS =
      List.of(
          "Minimize Maximize Subject Lazy User Bounds Binaries Generals Semi-continuous SOS General PWLObj Scenario End"
              .split(" ", -1));

  private static final List<String> PYOMO_HEADINGS =
      List.of("min", "max", "s.t.", "bounds", "general", "binary", "SOS", "end");

  private final List<String> headings;

  /** The modelling tools replace these, so a word that has one is a sum that someone typed. */
  private final boolean signsInNames;

  SpacedLpWords(Cursor in, Dialect dialect) {
    super(in);
    signsInNames = dialect == Dialect.GUROBI || !dialect.spacesNames();
    headings = dialect == Dialect.PYOMO ? PYOMO_HEADINGS : HEADINGS;
  }

  private String word() {
    int length = 0;
    while (in.peek(length) > ' ') {
      length++;
    }
    return in.text().substring(position(), position() + length);
  }

  /** Returns the length of the run of these characters that is the whole word, or else 0. */
  private int wordOf(String characters) {
    int length = 0;
    while (in.peek(length) > ' ' && characters.indexOf(in.peek(length)) >= 0) {
      length++;
    }
    return in.peek(length) > ' ' ? 0 : length;
  }

  @Override
  @Nullable Section heading() {
    boolean atMargin = firstOnLine && (position() == 0 || in.peek(-1) == '\n');
    return atMargin && headings.contains(word()) ? super.heading() : null;
  }

  @Override
  boolean atWordEnd() {
    return in.peek() <= ' ';
  }

  @Override
  boolean atNumber() {
    return in.isNumberUpTo("");
  }

  @Override
  boolean atRelation() {
    return wordOf("<>=≤≥") > 0;
  }

  @Override
  boolean atQuadratic() {
    return wordOf("[*") > 0 || in.peek() == '^';
  }

  @Override
  boolean atName() {
    return in.peek() > ' ' && wordOf("+-<>=≤≥→*[]:") == 0 && !atNumber() && !atSignedNumber();
  }

  private boolean atSignedNumber() {
    if (in.peek() != '+' && in.peek() != '-') {
      return false;
    }
    int at = position();
    in.skip(1);
    boolean number = atNumber() || ((in.take("infinity") || in.take("inf")) && atWordEnd());
    in.moveTo(at);
    return number;
  }

  @Override
  int signs() {
    if (wordOf("+-") != 1 && !atSignedNumber()) {
      return 0;
    }
    int sign = in.peek() == '-' ? -1 : 1;
    in.skip(1);
    skipBlanks();
    return sign;
  }

  @Override
  boolean take(String sign) {
    // Only the colons of a set touch their neighbours.
    return (sign.startsWith(":") || in.peek(sign.length()) <= ' ') && super.take(sign);
  }

  @Override
  String name() {
    return nameOf(word().length());
  }

  @Override
  String nameBeforeColon() {
    String word = word();
    int colon = word.contains("::") ? word.indexOf("::") : word.lastIndexOf(':');
    return nameOf(colon > 0 ? colon : word.length());
  }

  private String nameOf(int length) {
    String name = word().substring(0, length);
    if (!atName() || (!signsInNames && (name.contains("+") || name.contains("-")))) {
      throw expected("a name");
    }
    in.skip(length);
    skipBlanks();
    return name;
  }

  @Override
  @Nullable String label() {
    String word = word();
    if (word.length() < 2 || !word.endsWith(":") || word.endsWith("::")) {
      return null;
    }
    in.skip(word.length());
    skipBlanks();
    return word.substring(0, word.length() - 1);
  }

  @Override
  String rowLabel() {
    String label = label();
    if (label == null) {
      throw expected("a row's name and its colon");
    }
    return label;
  }
}
