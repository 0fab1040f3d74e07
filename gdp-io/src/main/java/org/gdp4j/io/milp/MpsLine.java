package org.gdp4j.io.milp;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gdp4j.io.text.Cursor;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;

/** The fields of one line of an MPS file at a time. */
final class MpsLine {
  /** The columns at which the fields of the fixed format start and end, from 0. */
  private static final int[] FIXED = {1, 3, 4, 12, 14, 22, 24, 36, 39, 47, 49, 61};

  /** No line that we take has more; a heading's rest is not split. */
  private static final int MAX_FIELDS = 32;

  final Cursor in;
  private final int[] starts = new int[MAX_FIELDS];
  private final int[] ends = new int[MAX_FIELDS];
  private int size;
  private int start;
  private int end;

  /** Where a comment says that the objective is maximised, or -1. */
  int saysMaximize = -1;

  /** Where lp_solve's comment says that the model was a maximisation, or -1. */
  int wasMaximize = -1;

  MpsLine(Cursor in) {
    this.in = in;
  }

  /** Moves to the next line that is not blank or a comment, and splits it at its spaces. */
  boolean next() {
    in.moveTo(end);
    size = 0;
    while (size == 0 && in.peek() != Cursor.END) {
      in.take("\n");
      start = in.position();
      if (in.take("*sense:max")) {
        saysMaximize = start;
      } else if (in.take("*<meta")) {
        in.skipSpaces();
        wasMaximize = in.take("origsense='max") ? start : wasMaximize;
      }
      in.moveTo(start);
      in.skipSpaces();
      boolean comment = in.codePoint() == '*' && (in.position() == start || in.peek(1) <= ' ');
      while (!comment && !in.atLineEnd() && size < MAX_FIELDS) {
        starts[size] = in.position();
        while (in.peek() != ' ' && !in.atLineEnd()) {
          in.skip(1);
        }
        ends[size++] = in.position();
        in.skipSpaces();
      }
      in.skipLine();
    }
    end = in.position();
    return size > 0;
  }

  /** Splits the line by position, so that names may hold spaces; or leaves one that is off it. */
  void splitFixed() {
    for (int at = start, field = 0; at < end; at++) {
      while (field < FIXED.length && at - start >= FIXED[field]) {
        field++;
      }
      if (field % 2 == 0 && in.text().charAt(at) != ' ') {
        return;
      }
    }
    size = 0;
    for (int i = 0; i < FIXED.length; i += 2) {
      int from = start + FIXED[i];
      int to = Math.min(end, start + FIXED[i + 1]);
      while (from < to && in.text().charAt(from) == ' ') {
        from++;
      }
      while (from < to && in.text().charAt(to - 1) == ' ') {
        to--;
      }
      if (from < to) {
        starts[size] = from;
        ends[size++] = to;
      }
    }
  }

  /** Makes one field of several, if single spaces part them, and returns whether it did. */
  boolean join(int first, int last) {
    if (last <= first || size == MAX_FIELDS) {
      return false;
    }
    for (int i = first; i < last; i++) {
      if (starts[i + 1] != ends[i] + 1) {
        return false;
      }
    }
    ends[first] = ends[last];
    System.arraycopy(starts, last + 1, starts, first + 1, size - last - 1);
    System.arraycopy(ends, last + 1, ends, first + 1, size - last - 1);
    size -= last - first;
    return true;
  }

  /** Makes one field of each run of fields that spells one of these names, the longest first. */
  void joinNames(Set<String> names) {
    for (int first = 0; first < size; first++) {
      int last = size - 1;
      while (last > first
          && !(names.contains(in.text().substring(starts[first], ends[last]))
              && join(first, last))) {
        last--;
      }
    }
  }

  int size() {
    return size;
  }

  /** Drops a comment that starts at this field. */
  void truncate(int fields) {
    size = fields;
  }

  /** Splits the last field at its last colon, if it has one. */
  void splitAtColon() {
    int colon = starts[size - 1] + text(size - 1).lastIndexOf(':');
    if (colon > starts[size - 1] && colon + 1 < ends[size - 1] && size < MAX_FIELDS) {
      starts[size] = colon + 1;
      ends[size] = ends[size - 1];
      ends[size++ - 1] = colon;
    }
  }

  boolean isIndented() {
    return starts[0] > start;
  }

  int at(int field) {
    return field < size ? starts[field] : end;
  }

  /** Returns how far the text has been read. */
  int end() {
    return end;
  }

  String text(int field) {
    return in.text().substring(starts[field], ends[field]);
  }

  String word(int field) {
    return text(field).toUpperCase(Locale.ROOT);
  }

  /** Returns the line from this field on. */
  String rest(int field) {
    return in.text()
        .substring(at(field), size == MAX_FIELDS ? end : Math.max(at(field), ends[size - 1]))
        .strip();
  }

  boolean isNumber(int field) {
    in.moveTo(starts[field]);
    return (in.take("-") || in.take("+") || in.position() == starts[field])
        && (in.atNumber() || takeInfinity());
  }

  private boolean takeInfinity() {
    return in.take("infinity") || in.take("inf") || in.take("∞");
  }

  /** Returns a number that may be infinite. */
  double bound(int field) {
    in.moveTo(starts[field]);
    double sign = in.take("-") ? -1 : 1;
    if (sign > 0) {
      in.take("+");
    }
    double value = Double.NaN;
    if (in.atNumber()) {
      value = in.number("eEdD");
    } else if (takeInfinity()) {
      value = Double.POSITIVE_INFINITY;
    }
    if (Double.isNaN(value) || in.position() != ends[field]) {
      throw fault(field, "expected a number, but found " + Cursor.quote(text(field)));
    }
    return sign * value;
  }

  double number(int field) {
    double value = bound(field);
    if (Double.isInfinite(value)) {
      throw fault(field, "this number must be finite");
    }
    return value;
  }

  /** Returns what a field names, which the section {@code where} must have declared. */
  <T> T known(Map<String, T> declared, int field, String where) {
    String name = text(field);
    T found = declared.get(name);
    if (found == null) {
      throw fault(
          field,
          Cursor.quote(name) + " is not in " + where + Text.suggest(name, declared.keySet()));
    }
    return found;
  }

  /** Refuses a line that has too few or too many fields. */
  void expect(boolean met, String form) {
    if (!met) {
      throw fault(
          0,
          "expected "
              + form
              + ", but this line has "
              + size
              + (size == 1 ? " field" : " fields")
              + (size > 2 ? "; is a value missing, or does a name hold a space?" : ""));
    }
  }

  InvalidInputException fault(int field, String problem) {
    return in.fault(at(field), problem);
  }
}
