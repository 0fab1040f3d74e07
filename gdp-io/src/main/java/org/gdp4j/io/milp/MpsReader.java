package org.gdp4j.io.milp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gdp4j.io.milp.SolverModel.Column;
import org.gdp4j.io.milp.SolverModel.Indicator;
import org.gdp4j.io.milp.SolverModel.Member;
import org.gdp4j.io.milp.SolverModel.Sos;
import org.gdp4j.io.text.Bounds;
import org.gdp4j.io.text.Cursor;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads free and fixed MPS, with the sections that CPLEX, Gurobi, SCIP and HiGHS add. */
public final class MpsReader {
  private static final List<String> SECTIONS =
      List.of(
          "NAME OBJSENSE OBJSENS OBJNAME ROWS USERCUTS LAZYCONS COLUMNS RHS RANGES BOUNDS SOS SETS INDICATORS ENDATA"
              .split(" ", -1));
  private static final Set<String> QUADRATIC =
      Set.of("QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION");
  private static final Set<String> UNSUPPORTED =
      Set.of("GENCONS", "PWLOBJ", "PWLNAM", "PWLCON", "PWL", "SCENARIOS", "REFROW");

  /** Headings that may have more on their line. */
  private static final Set<String> WITH_TEXT =
      Set.of("NAME", "OBJSENSE", "OBJSENS", "OBJNAME", "LAZYCONS");

  private static final class Row {
    final char type;
    final int at;
    final Map<String, Double> terms = new LinkedHashMap<>();
    @Nullable Double side;
    @Nullable Double range;
    @Nullable Indicator indicator;

    Row(char type, int at) {
      this.type = type;
      this.at = at;
    }
  }

  private final MpsLine line;
  private final boolean fixed;
  private final SolverModel model = new SolverModel();
  private final MpsBounds bounds;
  private final Map<String, Row> rows = new LinkedHashMap<>();

  /** By section, the name of its one set of values. */
  private final Map<String, String> setNames = new HashMap<>();

  private String section = "";
  private @Nullable String objective;
  private int objectiveAt;
  private boolean hasSense;
  private boolean integers;

  private MpsReader(String text, String source, boolean fixed) {
    this.line = new MpsLine(new Cursor(text, source));
    this.fixed = fixed;
    bounds = new MpsBounds(line, model);
  }

  /** Reads a model; {@code source} names the text in messages. */
  public static Gdp read(String text, String source) {
    // Only names with spaces need the fixed format, and they break the free one.
    MpsReader free = new MpsReader(text, source, false);
    try {
      return free.file();
    } catch (InvalidInputException asFree) {
      MpsReader fixed = new MpsReader(text, source, true);
      try {
        return fixed.file();
      } catch (InvalidInputException asFixed) {
        throw fixed.line.end() > free.line.end() ? asFixed : asFree;
      }
    }
  }

  private Gdp file() {
    while (!section.equals("ENDATA")) {
      if (!line.next()) {
        throw line.fault(0, "the file ends without ENDATA; is it cut short?");
      }
      if (!heading()) {
        entry();
      }
    }
    // CPLEX can put a quadratic part after ENDATA.
    if (line.next()) {
      heading();
      throw line.fault(0, "there is more text after ENDATA; a file holds one model");
    }
    if (line.saysMaximize >= 0 && !hasSense) {
      throw line.in.fault(
          line.saysMaximize,
          "this comment says to maximise, but without OBJSENSE solvers minimise; add OBJSENSE MAX or OBJSENSE MIN after NAME");
    }
    if (objective != null && (!rows.containsKey(objective) || rows.get(objective).type != 'N')) {
      throw line.in.fault(objectiveAt, Cursor.quote(objective) + " is no row of type N");
    }
    bounds.finish();
    rows.forEach(this::finish);
    return Disjunctive.of(model, line.in);
  }

  private boolean heading() {
    if (line.isIndented() && line.size() > 1 && !section.isEmpty() && !section.equals("NAME")) {
      return false;
    }
    String word = line.word(0);
    if ((QUADRATIC.contains(word) && line.size() <= 4)
        || (UNSUPPORTED.contains(word) && line.size() <= 2)) {
      String why = QUADRATIC.contains(word) ? " is quadratic, so nonlinear, and" : "";
      throw line.fault(0, SolverModel.unsupported("the section " + word + why));
    }
    boolean textMayFollow =
        WITH_TEXT.contains(word) && (line.size() == 2 || (word.equals("NAME") && rows.isEmpty()));
    if (!SECTIONS.contains(word) || (line.size() > 1 && !textMayFollow)) {
      return false;
    }
    section = word;
    if (line.size() > 1) {
      switch (word) {
        case "NAME" -> model.name = line.rest(1).replaceFirst("(?<=\\S)\\s++FREE$", "");
        case "LAZYCONS" -> line.number(1);
        default -> setting(1);
      }
    }
    return true;
  }

  private void entry() {
    if (section.startsWith("OBJ")) {
      setting(0);
      return;
    }
    if (section.isEmpty() || section.equals("NAME") || (line.size() == 1 && !line.isIndented())) {
      String hint = Text.suggest(line.word(0), SECTIONS);
      throw line.fault(
          0,
          Cursor.quote(line.text(0))
              + " is no section of an MPS file"
              + (hint.isEmpty() ? ", such as ROWS" : hint));
    }
    if (fixed) {
      line.splitFixed();
    }
    switch (section) {
      case "COLUMNS" -> column();
      case "RHS", "RANGES" -> sides();
      case "BOUNDS" -> {
        int field = bounds.columnField();
        checkOneSet(field == 2 ? line.text(1) : "");
        bounds.read(known(model.columns, field, "COLUMNS"));
      }
      case "SOS", "SETS" -> set();
      case "INDICATORS" -> indicator();
      default -> row();
    }
  }

  private void setting(int field) {
    if (section.equals("OBJNAME")) {
      objective = line.rest(field);
      objectiveAt = line.at(field);
      return;
    }
    if (hasSense || !line.rest(field).matches("(?i)M(AX|IN)(IMI[SZ]E)?")) {
      throw line.fault(field, "OBJSENSE takes one MAX or MIN, and then comes ROWS");
    }
    hasSense = true;
    model.maximize = line.word(field).startsWith("MAX");
  }

  private void row() {
    String type = line.word(0);
    if (type.equals("N") && line.size() == 6) {
      throw line.fault(2, SolverModel.unsupported("one of several objectives, with its priority,"));
    }
    dropComment(2);
    line.expect(line.size() == 2, "a type and a row's name");
    if (!List.of("N", "L", "G", "E").contains(type)) {
      throw line.fault(0, Cursor.quote(line.text(0)) + " is no type of row; use N, L, G or E");
    }
    if (rows.putIfAbsent(line.text(1), new Row(type.charAt(0), line.at(1))) != null) {
      throw line.fault(1, "there is already a row " + Cursor.quote(line.text(1)));
    }
    if (objective == null && type.equals("N")) {
      objective = line.text(1);
    }
  }

  /** A dollar starts a comment where the name of a row could. */
  private void dropComment(int field) {
    if (field < line.size()
        && line.text(field).startsWith("$")
        && !rows.containsKey(line.text(field))) {
      line.truncate(field);
    }
  }

  private void column() {
    for (int field = 1; field < line.size() - 1 && field < 3; field++) {
      if (line.text(field).startsWith("'") && line.word(field).equals("'MARKER'")) {
        String kind = line.word(field + 1);
        integers = kind.equals("'INTORG'");
        if (!integers && !kind.equals("'INTEND'")) {
          throw line.fault(
              field + 1, "a marker is 'INTORG' or 'INTEND'; sets go in an SOS section");
        }
        return;
      }
    }
    dropComment(3);
    dropComment(5);
    line.expect(
        line.size() == 3 || line.size() == 5, "a column, then one or two rows with their values");
    Column column = model.column(line.text(0));
    column.integer |= integers;
    for (int field = 1; field < line.size(); field += 2) {
      if (known(rows, field, "ROWS").terms.put(column.name, line.number(field + 1)) != null) {
        throw repeated(field);
      }
    }
  }

  private void sides() {
    dropComment(3);
    dropComment(5);
    line.expect(
        line.size() >= 2 && line.size() <= 5, "a set, then one or two rows with their values");
    checkOneSet(line.size() % 2 == 1 ? line.text(0) : "");
    for (int field = line.size() % 2; field < line.size(); field += 2) {
      Row row = known(rows, field, "ROWS");
      if ((section.equals("RHS") ? row.side : row.range) != null) {
        throw repeated(field);
      }
      if (section.equals("RHS")) {
        row.side = row.type == 'N' ? line.number(field + 1) : line.bound(field + 1);
      } else if (row.type == 'N') {
        throw line.fault(field, "a row of type N can have no range");
      } else {
        row.range = line.bound(field + 1);
      }
    }
  }

  private InvalidInputException repeated(int field) {
    return line.fault(
        field,
        "this value for "
            + Cursor.quote(line.text(field))
            + " is its second, and solvers differ on which holds; keep one");
  }

  private void checkOneSet(String name) {
    String first = setNames.putIfAbsent(section, name);
    if (first != null && !first.equals(name)) {
      throw line.fault(
          0,
          "%s has the sets %s and %s, and solvers differ on whether the second counts; give them one name, or delete one"
              .formatted(section, Cursor.quote(first), Cursor.quote(name)));
    }
  }

  private void set() {
    String type = line.word(0);
    boolean member =
        line.size() == 2 && model.columns.containsKey(line.text(0)) && line.isNumber(1);
    if (type.matches("S[0-9]") && !(member && !model.sets.isEmpty()) && !isNamedMember()) {
      if (!type.equals("S1") && !type.equals("S2")) {
        throw line.fault(0, "the type of a set is S1 or S2");
      }
      // Some write SOS before the name; a priority may follow it, and only guides a search.
      int field = line.size() > 2 && line.word(1).equals("SOS") ? 2 : 1;
      String name = field < line.size() ? line.text(field) : null;
      model.sets.add(new Sos(name, type.charAt(1) - '0', new ArrayList<>()));
      return;
    }
    if (model.sets.isEmpty()) {
      throw line.fault(0, "a set starts with S1 or S2 and its name");
    }
    if (!line.isNumber(line.size() - 1) || line.size() == 1) {
      line.splitAtColon();
    }
    line.expect(line.size() == 2 || isNamedMember(), "a column and its weight");
    int field = line.size() - 2;
    Member read =
        new Member(known(model.columns, field, "COLUMNS"), line.number(field + 1), line.at(field));
    model.sets.get(model.sets.size() - 1).members().add(read);
  }

  /** Returns whether the line is the open set's name, a column and its weight. */
  private boolean isNamedMember() {
    return line.size() == 3
        && !model.sets.isEmpty()
        && line.text(0).equals(model.sets.get(model.sets.size() - 1).name())
        && model.columns.containsKey(line.text(1));
  }

  private void indicator() {
    line.expect(line.size() == 4, "IF, a row, a column, and 0 or 1");
    if (!line.word(0).equals("IF")) {
      throw line.fault(
          0, SolverModel.unsupported("an indicator other than IF needs a strict inequality, and"));
    }
    Row row = known(rows, 1, "ROWS");
    double value = line.number(3);
    if (value != 0 && value != 1) {
      throw line.fault(3, "an indicator is compared with 0 or 1");
    }
    if (row.indicator != null || row.type == 'N') {
      throw line.fault(1, "this row is of type N, or already has an indicator");
    }
    row.indicator = new Indicator(known(model.columns, 2, "COLUMNS"), value == 1, line.at(2));
  }

  private <T> T known(Map<String, T> declared, int field, String where) {
    String name = line.text(field);
    T found = declared.get(name);
    if (found == null) {
      throw line.fault(
          field,
          Cursor.quote(name) + " is not in " + where + Text.suggest(name, declared.keySet()));
    }
    return found;
  }

  private void finish(String name, Row row) {
    double side = row.side == null ? 0 : row.side;
    if (name.equals(objective)) {
      row.terms.forEach(
          (column, cost) -> {
            if (cost != 0) {
              model.costs.put(column, cost);
            }
          });
      model.constant = -side;
      return;
    }
    Bounds sides = new Bounds(line.in);
    if (row.range != null) {
      if (Double.isInfinite(side)) {
        throw line.in.fault(row.at, "this row has a range, so its right side must be finite");
      }
      boolean above = row.type == 'G' || (row.type == 'E' && row.range > 0);
      double width = SolverModel.noneIfHuge(Math.abs(row.range), 1);
      sides.add(above ? ">=" : "<=", side, row.at);
      sides.add(above ? "<=" : ">=", line.in.add(side, above ? width : -width, row.at), row.at);
    } else if (row.type != 'N') {
      sides.add(List.of("<=", ">=", "=").get("LGE".indexOf(row.type)), side, row.at);
    }
    model.addRow(name, row.terms, sides, row.indicator);
    row.terms.clear();
  }
}
