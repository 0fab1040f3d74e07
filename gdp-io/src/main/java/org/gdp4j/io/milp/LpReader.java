package org.gdp4j.io.milp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.gdp4j.io.milp.LpWords.Section;
import org.gdp4j.io.milp.SolverModel.Column;
import org.gdp4j.io.milp.SolverModel.Indicator;
import org.gdp4j.io.milp.SolverModel.Member;
import org.gdp4j.io.milp.SolverModel.Sos;
import org.gdp4j.io.text.Bounds;
import org.gdp4j.io.text.Cursor;
import org.gdp4j.model.Gdp;
import org.jspecify.annotations.Nullable;

/** Reads the LP files of CPLEX, Gurobi, SCIP and HiGHS. */
public final class LpReader {
  private final Cursor in;
  private final LpWords words;
  private final SolverModel model = new SolverModel();

  /** The columns listed under Integers, and where. */
  private final Map<Column, Integer> integers = new LinkedHashMap<>();

  /** The headings as they are written, and where. */
  private final Map<String, Integer> headings = new LinkedHashMap<>();

  private LpReader(Cursor in) {
    this.in = in;
    words = new LpWords(in);
  }

  /** Reads a model; {@code source} names the text in messages. */
  public static Gdp read(String text, String source) {
    return new LpReader(new Cursor(text, source)).file();
  }

  private Gdp file() {
    objective();
    for (Section section = heading(); section != Section.END; section = heading()) {
      while (!words.atHeading()) {
        switch (section) {
          case ROWS -> row();
          case BOUNDS -> bound();
          case SOS -> set();
          default -> mark(section);
        }
      }
    }
    if (in.peek() != Cursor.END) {
      throw in.fault(in.position(), "there is more text after End; a file holds one model");
    }
    // Alone in the objective or in a list, a column such as gen would be lost without a word.
    headings.forEach(
        (word, at) -> {
          if (model.columns.containsKey(word)) {
            throw in.fault(
                at, Cursor.quote(word) + " is both a column and a heading; rename the column");
          }
        });
    integers.forEach(
        (column, at) -> {
          if (!column.hasUpper) {
            throw in.fault(
                at,
                "under Integers, CPLEX bounds %s by 1 and other solvers do not; give it an upper bound, or list it under Generals or Binaries"
                    .formatted(Cursor.quote(column.name)));
          }
        });
    return Disjunctive.of(model, in);
  }

  private Section heading() {
    int at = in.position();
    Section section = words.heading();
    if (section == null) {
      throw words.expected("a sign, or a heading such as Subject To or End");
    }
    if (section == Section.UNSUPPORTED) {
      String name = in.since(at).lines().findFirst().orElse("").strip();
      throw in.fault(at, SolverModel.unsupported("the section " + Cursor.quote(name)));
    }
    if (section == Section.MINIMIZE || section == Section.MAXIMIZE) {
      throw in.fault(at, SolverModel.unsupported("a second objective"));
    }
    if (section != Section.END) {
      headings.putIfAbsent(in.since(at).split("[\\h\\v\\\\]", 2)[0], at);
    }
    return section;
  }

  private void objective() {
    int at = in.position();
    Section sense = words.heading();
    if (sense != Section.MINIMIZE && sense != Section.MAXIMIZE) {
      in.moveTo(at);
      throw words.expected("Minimize or Maximize, with which an LP file starts");
    }
    model.maximize = sense == Section.MAXIMIZE;
    at = in.position();
    if (words.takeWord("multi-objectives") || words.takeWord("multi-objective")) {
      throw in.fault(at, SolverModel.unsupported("multi-objectives"));
    }
    words.label();
    model.constant = sum(model.costs);
  }

  /** Reads terms, of which there may be none, and returns their constant. */
  private double sum(Map<String, Double> terms) {
    double constant = 0;
    for (boolean first = true; ; first = false) {
      int at = in.position();
      int sign = words.signs();
      if (sign == 0 && (!first || words.atHeading() || "<>=≤≥".indexOf(in.peek()) >= 0)) {
        refuseQuadratic();
        return constant;
      }
      refuseQuadratic();
      boolean number = in.atNumber();
      double value = (sign < 0 ? -1 : 1) * (number ? words.number() : 1);
      if (number && !words.take("*") && (!words.atName() || words.atHeading())) {
        constant = in.add(constant, value, at);
      } else {
        terms.merge(column().name, value, (a, b) -> in.add(a, b, at));
      }
    }
  }

  private void refuseQuadratic() {
    if ("[^*²³".indexOf(in.peek()) >= 0) {
      throw in.fault(in.position(), SolverModel.unsupported("a quadratic term is nonlinear, and"));
    }
  }

  private Column column() {
    int at = in.position();
    String name = words.name();
    if (name.equalsIgnoreCase("inf")
        || name.equalsIgnoreCase("infinity")
        || name.equalsIgnoreCase("nan")) {
      throw in.fault(at, Cursor.quote(name) + " can be neither a coefficient nor a column's name");
    }
    if (name.startsWith("/") || name.startsWith(";")) {
      throw in.fault(at, "an LP file has no " + name.charAt(0) + " here; comments start with \\");
    }
    return model.column(name);
  }

  private void row() {
    String label = words.label();
    Indicator indicator = words.attempt(this::indicator);
    int at = in.position();
    Bounds bounds = new Bounds(in);
    Map<String, Double> terms = new LinkedHashMap<>();
    Comparison first = words.attempt(this::rangeStart);
    double constant = sum(terms);
    if (first != null) {
      bounds.add(first.relation, in.add(first.value, -constant, at), at);
    }
    String relation = words.relation();
    if (relation != null) {
      at = in.position();
      bounds.add(relation, in.add(rightSide(), -constant, at), at);
    } else if (first == null) {
      String word = terms.size() == 1 && words.firstOnLine ? terms.keySet().iterator().next() : "";
      String hint = LpWords.nearestHeading(word);
      throw hint.isEmpty()
          ? words.expected("a sign, <=, >= or =")
          : in.fault(at, Cursor.quote(word) + " is neither a row nor a heading" + hint);
    }
    at = in.position();
    if (!words.firstOnLine && in.peek() != Cursor.END) {
      if (words.label() == null) {
        in.moveTo(at);
        throw words.expected("the end of the row, whose right side is one number");
      }
      in.moveTo(at);
      words.firstOnLine = false;
    }
    model.addRow(label, terms, bounds, indicator);
  }

  private double rightSide() {
    Double value = words.bound();
    if (value == null) {
      throw words.expected("a number, as columns belong on the left");
    }
    return value;
  }

  /** What a bound before its subject says of that subject. */
  private record Comparison(String relation, double value) {}

  private @Nullable Comparison leadingBound() {
    Double value = words.bound();
    String relation = value == null ? null : words.relation();
    return value == null || relation == null ? null : new Comparison(Bounds.flip(relation), value);
  }

  /** Reads the start of {@code 1 <= x <= 5}, but not of {@code 0 >= 1}, a row without terms. */
  private @Nullable Comparison rangeStart() {
    Comparison first = leadingBound();
    int at = in.position();
    boolean firstOnLine = words.firstOnLine;
    if (first == null
        || (words.bound() != null && (words.firstOnLine || in.peek() == Cursor.END))) {
      return null;
    }
    in.moveTo(at);
    words.firstOnLine = firstOnLine;
    return first;
  }

  private @Nullable Indicator indicator() {
    int at = in.position();
    String name = words.atName() ? words.name() : null;
    Double value = name != null && words.take("=") ? words.bound() : null;
    if (name == null || value == null) {
      return null;
    }
    if (!words.firstOnLine && (in.take("<-") || in.take("↔") || in.take("←"))) {
      throw in.fault(
          at,
          SolverModel.unsupported("an indicator with <- or <-> needs a strict inequality, and"));
    }
    if (!words.take("->") && !words.take("→")) {
      return null;
    }
    if (value != 0 && value != 1) {
      throw in.fault(at, "an indicator is compared with 0 or 1");
    }
    return new Indicator(model.column(name), value == 1, at);
  }

  private void bound() {
    int at = in.position();
    Bounds bounds = new Bounds(in);
    Comparison first = words.attempt(this::leadingBound);
    if (first != null) {
      bounds.add(first.relation, first.value, at);
    }
    Column column = column();
    String relation = first != null && words.firstOnLine ? null : words.relation();
    if (relation != null) {
      int valueAt = in.position();
      bounds.add(relation, rightSide(), valueAt);
    } else if (first == null && words.takeWord("free")) {
      bounds.add(">=", Double.NEGATIVE_INFINITY, at);
      bounds.add("<=", Double.POSITIVE_INFINITY, at);
    } else if (first == null) {
      throw in.fault(
          at, "expected a bound, such as x <= 8 or x free" + LpWords.nearestHeading(column.name));
    }
    column.set(bounds);
  }

  private void mark(Section section) {
    int at = in.position();
    boolean alone = words.firstOnLine;
    int known = model.columns.size();
    Column column = column();
    // A misspelt heading would turn the columns below it into the wrong kind.
    if (model.columns.size() > known && alone && words.firstOnLine) {
      String hint = LpWords.nearestHeading(column.name);
      if (!hint.isEmpty() && column.name.chars().allMatch(Character::isLetter)) {
        throw in.fault(at, Cursor.quote(column.name) + " is no column of this model" + hint);
      }
    }
    switch (section) {
      case BINARIES -> column.binary = true;
      case SEMIS -> column.semi = true;
      default -> column.integer = true;
    }
    if (section == Section.INTEGERS) {
      integers.putIfAbsent(column, at);
    }
  }

  private void set() {
    Sos set = setHeader();
    if (set == null) {
      throw words.expected("a set, such as s: S1:: x:1 y:2");
    }
    model.sets.add(set);
    while (!words.atHeading()) {
      Sos next = setHeader();
      if (next != null) {
        model.sets.add(next);
        set = next;
        continue;
      }
      int at = in.position();
      Column column = column();
      Double weight = words.take(":") ? words.bound() : null;
      if (weight == null) {
        throw words.expected("a colon and the member's weight");
      }
      set.members().add(new Member(column, weight, at));
    }
  }

  private @Nullable Sos setHeader() {
    return words.attempt(
        () -> {
          String name = words.label();
          int at = in.position();
          String type = words.atName() ? words.name().toUpperCase(Locale.ROOT) : "";
          if (!words.take("::")) {
            return null;
          }
          if (!type.equals("S1") && !type.equals("S2")) {
            throw in.fault(at, "the type of a set is S1 or S2");
          }
          return new Sos(name, type.charAt(1) - '0', new ArrayList<>());
        });
  }
}
