package org.gdp4j.io.milp;

import org.gdp4j.io.text.Cursor;
import org.gdp4j.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The names, numbers and signs of a file in lp_solve's own LP format. Each method skips the blanks
 * and comments after it.
 */
final class LpSolveWords {
  private static final String RELATIONS = "<>=≤≥";

  final Cursor in;

  /**
   * Whether the file must be laid out as lp_solve writes it, with a space between terms and a sign
   * that touches each. A name then runs to the next space, as lp_solve writes names unchanged.
   */
  final boolean spaced;

  /** Whether a name was followed by a sign with no space between, as in x-y. */
  boolean sawJoined;

  LpSolveWords(Cursor in, boolean spaced) {
    this.in = in;
    this.spaced = spaced;
    skipBlanks();
  }

  private void skipBlanks() {
    while (true) {
      int at = in.position();
      if (in.take("/*")) {
        while (!in.take("*/")) {
          if (in.peek() == Cursor.END) {
            throw in.fault(at, "this comment is not closed; is the file cut short?");
          }
          in.skip(1);
        }
      } else if (in.take("//")) {
        in.skipLine();
      } else if (!in.take(" ") && !in.take("\n")) {
        return;
      }
    }
  }

  boolean take(String sign) {
    if (!in.take(sign)) {
      return false;
    }
    skipBlanks();
    return true;
  }

  boolean atEnd() {
    return in.peek() == Cursor.END;
  }

  boolean atRelation() {
    return RELATIONS.indexOf(in.peek()) >= 0;
  }

  boolean atNumber() {
    return spaced ? in.isNumberUpTo(";:") : in.atNumber();
  }

  boolean atName() {
    int c = in.peek();
    return c > ' ' && "+-*:;,^".indexOf(c) < 0 && !atRelation() && !atNumber();
  }

  /** Reads a name in a sum or a label. */
  String name() {
    if (!spaced) {
      return nameUpTo("+-*:;,^" + RELATIONS);
    }
    int length = 0;
    while (in.peek(length) > ' ') {
      length++;
    }
    return nameOf(in.peek(length - 1) == ';' || in.peek(length - 1) == ':' ? length - 1 : length);
  }

  /** Reads a name in a list, where a colon starts a weight if the list is {@code weighted}. */
  String listedName(boolean weighted) {
    return spaced ? nameUpTo(weighted ? ",;:" : ",;") : name();
  }

  /** Reads up to one of these characters, which do not count inside an index in brackets. */
  private String nameUpTo(String ends) {
    int length = 0;
    int unbracketed = -1;
    int open = 0;
    for (int c = in.peek(); c > ' ' && c != ';' && !atComment(length); c = in.peek(++length)) {
      if (ends.indexOf(c) >= 0) {
        if (open == 0) {
          break;
        }
        unbracketed = unbracketed < 0 ? length : unbracketed;
      }
      open = Math.max(0, open + (c == '[' ? 1 : 0) - (c == ']' ? 1 : 0));
      open += c == '(' && spaced ? 1 : c == ')' && spaced && open > 0 ? -1 : 0;
      unbracketed = open == 0 ? -1 : unbracketed;
    }
    if (unbracketed >= 0 && !spaced) {
      throw in.fault(in.position(), "a [ is not closed within this name");
    }
    return nameOf(unbracketed < 0 ? length : unbracketed);
  }

  private boolean atComment(int ahead) {
    return in.peek(ahead) == '/' && (in.peek(ahead + 1) == '*' || in.peek(ahead + 1) == '/');
  }

  private String nameOf(int length) {
    int start = in.position();
    if (!atName() || length == 0) {
      throw expected("a name");
    }
    in.skip(length);
    String name = in.since(start);
    if (!spaced && (name.contains("(") || name.contains(")"))) {
      throw in.fault(start, "lp_solve's format has no round brackets; multiply them out");
    }
    sawJoined |= in.peek() == '+' || in.peek() == '-';
    skipBlanks();
    return name;
  }

  /** Reads a name and its colon, if they are next. */
  @Nullable String label() {
    int at = in.position();
    String name = atName() ? name() : null;
    if (name != null && take(":")) {
      return name;
    }
    in.moveTo(at);
    return null;
  }

  /** Moves past a keyword, unless it is the name of a column or a row here. */
  boolean takeKeyword(String word) {
    int at = in.position();
    if (in.take(word) && (in.peek() <= ' ' || atComment(0))) {
      skipBlanks();
      if (atName()) {
        return true;
      }
    }
    in.moveTo(at);
    return false;
  }

  /** Reads any signs, and returns 1 or -1, or 0 if there is none. */
  int signs() {
    int sign = 0;
    while (in.peek() == '+' || in.peek() == '-') {
      if (spaced && (sign != 0 || in.peek(1) <= ' ')) {
        throw expected("a sign that touches its term");
      }
      sign = (sign == 0 ? 1 : sign) * (in.peek() == '-' ? -1 : 1);
      in.skip(1);
      skipBlanks();
    }
    return sign;
  }

  /** Reads a number without a sign, which may be infinite, if one is next. */
  @Nullable Double number(boolean commaMayFollow) {
    int at = in.position();
    if ((in.take("infinity") || in.take("inf") || in.take("∞"))
        && (in.peek() <= ' ' || (";+-" + RELATIONS).indexOf(in.peek()) >= 0)) {
      skipBlanks();
      return Double.POSITIVE_INFINITY;
    }
    in.moveTo(at);
    if (!(commaMayFollow ? in.atNumber() : atNumber())) {
      return null;
    }
    double value = commaMayFollow ? in.numberBeforeComma("eE") : in.number("eE");
    skipBlanks();
    return value;
  }

  /** Reads a relation, if one is next. The format has no strict ones. */
  @Nullable String relation() {
    if (take("<=") || take("=<") || take("<") || take("≤")) {
      return "<=";
    }
    if (take(">=") || take("=>") || take(">") || take("≥")) {
      return ">=";
    }
    return take("=") ? "=" : null;
  }

  InvalidInputException expected(String wanted) {
    int at = in.position();
    String found = "the file ends here; is it cut short?";
    if (!atEnd()) {
      while (in.peek() != ' ' && !in.atLineEnd()) {
        in.skip(1);
      }
      found = "found " + Cursor.quote(in.since(at));
    }
    return in.fault(at, "in lp_solve's LP format, expected " + wanted + ", but " + found);
  }
}
