package org.gdp4j.io.milp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gdp4j.io.milp.SolverModel.Column;
import org.gdp4j.io.text.Bounds;
import org.gdp4j.io.text.Cursor;

/**
 * The BOUNDS section of an MPS file. What solvers read differently is refused, unless the writer's
 * meaning is plain.
 */
final class MpsBounds {
  private static final List<String> WITH_VALUE = List.of("UP", "LO", "FX", "LI", "UI", "SC", "SI");
  private static final List<String> WITHOUT = List.of("FR", "MI", "PL", "BV");

  private final MpsLine line;
  private final SolverModel model;
  private final Dialect dialect;
  private final Map<Column, Integer> negative = new LinkedHashMap<>();

  MpsBounds(MpsLine line, SolverModel model, Dialect dialect) {
    this.dialect = dialect;
    this.line = line;
    this.model = model;
  }

  /** Returns the field of the column's name: 2, or 1 if the set has no name. */
  int columnField() {
    String type = line.word(0);
    boolean valued = WITH_VALUE.contains(type);
    if (!valued && !WITHOUT.contains(type)) {
      throw line.fault(
          0,
          "%s is no type of bound; use one of %s, %s"
              .formatted(
                  Cursor.quote(line.text(0)),
                  String.join(", ", WITH_VALUE),
                  String.join(", ", WITHOUT)));
    }
    line.expect(
        line.size() >= (valued ? 3 : 2) && line.size() <= 4, "a type, a set, a column and a value");
    if (line.size() != 3) {
      return line.size() / 2;
    }
    if (isOpenSemi()) {
      return 2;
    }
    if (valued
        && !model.columns.containsKey(line.text(1))
        && model.columns.containsKey(line.text(2))) {
      throw line.fault(3, "this bound needs a value; for none, write 1e30");
    }
    return valued || (line.isNumber(2) && !model.columns.containsKey(line.text(2))) ? 1 : 2;
  }

  /** lp_solve leaves the value out where a semicontinuous column has no upper bound. */
  private boolean isOpenSemi() {
    return dialect == Dialect.LP_SOLVE && line.size() == 3 && line.word(0).matches("S[CI]");
  }

  /** OR-Tools and lp_solve leave a column that is in no row out of COLUMNS, yet bound it. */
  private Column column(int field) {
    return dialect == Dialect.OR_TOOLS || dialect == Dialect.LP_SOLVE || dialect == Dialect.COIN
        ? model.column(line.text(field))
        : line.known(model.columns, field, "COLUMNS");
  }

  void read(int columnField) {
    Column column = column(columnField);
    String type = line.word(0);
    int last = line.size() - 1;
    double value =
        isOpenSemi() ? Double.POSITIVE_INFINITY : WITH_VALUE.contains(type) ? line.bound(last) : 0;
    Bounds bounds = new Bounds(line.in);
    int at = line.at(last);
    switch (type) {
      case "LO", "LI" -> bounds.add(">=", value, at);
      case "FX" -> bounds.add("=", value, at);
      case "MI" -> bounds.add(">=", Double.NEGATIVE_INFINITY, at);
      case "PL" -> bounds.add("<=", Double.POSITIVE_INFINITY, at);
      case "FR", "BV" -> {
        bounds.add(">=", type.equals("BV") ? 0 : Double.NEGATIVE_INFINITY, at);
        bounds.add("<=", type.equals("BV") ? 1 : Double.POSITIVE_INFINITY, at);
      }
      default -> bounds.add("<=", value, at);
    }
    if (!conflicts(column, bounds)) {
      column.set(bounds);
    } else if (type.equals("BV") ? isWithinUnit(column) : column.binary && isWithinUnit(bounds)) {
      // Gurobi writes a fixed binary as FX and then BV.
      bounds.lower = Math.max(bounds.lower, column.lower);
      bounds.upper = Math.min(bounds.upper, column.upper);
      column.set(bounds);
      model.notes.add(
          Notes.Kind.BINARY,
          line.at(0),
          Cursor.quote(column.name)
              + " is binary and has a tighter bound; both hold, though some solvers drop one");
    } else {
      throw line.fault(
          0,
          Cursor.quote(column.name)
              + " already has another bound on this side, and solvers differ on which holds; keep one");
    }
    column.binary |= type.equals("BV");
    column.integer |= List.of("LI", "UI", "SI", "BV").contains(type);
    column.semi |= type.equals("SC") || type.equals("SI");
    if (value < 0) {
      negative.putIfAbsent(column, at);
    }
  }

  private static boolean conflicts(Column column, Bounds bounds) {
    return (column.hasLower
            && bounds.hasLower
            && column.lower != SolverModel.noneIfHuge(bounds.lower, -1))
        || (column.hasUpper
            && bounds.hasUpper
            && column.upper != SolverModel.noneIfHuge(bounds.upper, 1));
  }

  private static boolean isWithinUnit(Column column) {
    return column.lower >= 0 && (!column.hasUpper || column.upper <= 1);
  }

  private static boolean isWithinUnit(Bounds bounds) {
    return (!bounds.hasLower || bounds.lower >= 0) && (!bounds.hasUpper || bounds.upper <= 1);
  }

  /** Applies the defaults, once all bounds are read. */
  void finish() {
    negative.forEach(
        (column, at) -> {
          if (!column.hasLower) {
            throw line.in.fault(
                at,
                "%s has a negative upper bound and no lower one, which is -inf to CPLEX and 0 to HiGHS and SCIP; add an MI or LO bound"
                    .formatted(Cursor.quote(column.name)));
          }
        });
    for (Column column : model.columns.values()) {
      if (column.integer && !column.hasLower && !column.hasUpper && dialect != Dialect.LP_SOLVE) {
        column.binary = true;
        model.notes.add(
            Notes.Kind.INTEGER,
            column.at,
            "the integer %s has no bounds, so it is read as binary, though lp_solve leaves it unbounded; for that, add a PL bound"
                .formatted(Cursor.quote(column.name)));
      }
    }
  }
}
