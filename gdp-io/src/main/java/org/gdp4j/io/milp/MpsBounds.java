package org.gdp4j.io.milp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gdp4j.io.milp.SolverModel.Column;
import org.gdp4j.io.text.Bounds;
import org.gdp4j.io.text.Cursor;

/** The BOUNDS section of an MPS file. Where solvers read it differently, it is refused. */
final class MpsBounds {
  private static final List<String> WITH_VALUE = List.of("UP", "LO", "FX", "LI", "UI", "SC", "SI");
  private static final List<String> WITHOUT = List.of("FR", "MI", "PL", "BV");

  private final MpsLine line;
  private final SolverModel model;
  private final Map<Column, Integer> negative = new LinkedHashMap<>();

  MpsBounds(MpsLine line, SolverModel model) {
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
    if (valued
        && !model.columns.containsKey(line.text(1))
        && model.columns.containsKey(line.text(2))) {
      throw line.fault(3, "this bound needs a value; for none, write 1e30");
    }
    return valued || (line.isNumber(2) && !model.columns.containsKey(line.text(2))) ? 1 : 2;
  }

  void read(Column column) {
    String type = line.word(0);
    int last = line.size() - 1;
    double value = WITH_VALUE.contains(type) ? line.bound(last) : 0;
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
    if ((column.hasLower
            && bounds.hasLower
            && column.lower != SolverModel.noneIfHuge(bounds.lower, -1))
        || (column.hasUpper
            && bounds.hasUpper
            && column.upper != SolverModel.noneIfHuge(bounds.upper, 1))) {
      throw line.fault(
          0,
          Cursor.quote(column.name)
              + " already has another bound on this side, and solvers differ on which holds; keep one");
    }
    column.set(bounds);
    column.integer |= List.of("LI", "UI", "SI", "BV").contains(type);
    column.semi |= type.equals("SC") || type.equals("SI");
    if (value < 0) {
      negative.putIfAbsent(column, at);
    }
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
      column.binary = column.integer && !column.hasLower && !column.hasUpper;
    }
  }
}
