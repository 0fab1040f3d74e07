package org.gdp4j.io.milp;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.gdp4j.io.milp.LpWords.Comparison;
import org.gdp4j.io.milp.SolverModel.Column;
import org.gdp4j.io.text.Bounds;
import org.gdp4j.io.text.Cursor;
import org.gdp4j.model.text.Text;
import org.jspecify.annotations.Nullable;

/** The Bounds section of an LP file, and the bounds that each writer leaves unsaid. */
final class LpBounds {
  private final Cursor in;
  private final LpWords words;
  private final Dialect dialect;
  private final Notes notes;
  private final Supplier<Column> nextColumn;

  /** The columns listed under Integers, and where. */
  private final Map<Column, Integer> integers = new LinkedHashMap<>();

  /** The columns that have had a line with only an upper bound, and where. */
  private final Map<Column, Integer> upperOnly = new LinkedHashMap<>();

  private @Nullable Column previous;

  LpBounds(LpWords words, Dialect dialect, Notes notes, Supplier<Column> nextColumn) {
    in = words.in;
    this.words = words;
    this.dialect = dialect;
    this.notes = notes;
    this.nextColumn = nextColumn;
  }

  /** Reads one line of the section. */
  void read() {
    int at = in.position();
    Bounds bounds = new Bounds(in);
    Comparison first = words.attempt(words::leadingBound);
    if (first != null) {
      bounds.add(first.relation(), first.value(), at);
    }
    Column column = nextColumn.get();
    String relation = first != null && words.firstOnLine ? null : words.relation();
    if (relation != null) {
      int valueAt = in.position();
      bounds.add(relation, words.rightSide(), valueAt);
    } else if (first == null && words.takeWord("free")) {
      bounds.add(">=", Double.NEGATIVE_INFINITY, at);
      if (Double.isInfinite(column.upper) || !keepsUpper(column, at)) {
        bounds.add("<=", Double.POSITIVE_INFINITY, at);
      }
    } else if (first == null) {
      throw in.fault(
          at, "expected a bound, such as x <= 8 or x free" + LpWords.nearestHeading(column.name));
    }
    column.set(bounds);
    if (!bounds.hasLower) {
      upperOnly.put(column, at);
    }
    previous = bounds.hasLower ? null : column;
  }

  /**
   * Decides whether an upper bound outlasts a later "free". CBC writes (-inf, u] as just that pair
   * of lines, so the pair is a signature by itself.
   */
  private boolean keepsUpper(Column column, int at) {
    String facts =
        "%s is declared free after its upper bound of %s"
            .formatted(Cursor.quote(column.name), Text.number(column.upper));
    boolean keeps =
        dialect == Dialect.COIN
            || dialect == Dialect.GUROBI
            || (dialect != Dialect.CPLEX && column == previous);
    if (!keeps && dialect != Dialect.CPLEX) {
      throw in.fault(
          at, facts + ", and solvers differ on whether that holds; give its bounds on one line");
    }
    notes.add(
        Notes.Kind.FREE,
        at,
        facts
            + (keeps
                ? ", which is kept, as in CBC, Gurobi and SCIP; CPLEX and HiGHS drop it"
                : ", which is dropped, as in CPLEX and HiGHS; CBC, Gurobi and SCIP keep it"));
    return keeps;
  }

  void listedUnderIntegers(Column column, int at) {
    integers.putIfAbsent(column, at);
  }

  /** Applies the writer's defaults, once the whole file is read. */
  void finish() {
    upperOnly.forEach(
        (column, at) -> {
          if (!column.hasLower) {
            defaultLower(column, at);
          }
        });
    integers.forEach(
        (column, at) -> {
          if (!column.hasUpper) {
            defaultUpper(column, at);
          }
        });
  }

  private void defaultLower(Column column, int at) {
    if (dialect == Dialect.OR_TOOLS && !column.binary) {
      column.lower = Double.NEGATIVE_INFINITY;
      notes.add(
          Notes.Kind.LOWER_BOUND,
          at,
          "%s is read as having no lower bound, since OR-Tools writes every finite one; solvers take 0"
              .formatted(Cursor.quote(column.name)));
    } else if (column.upper < 0) {
      notes.add(
          Notes.Kind.LOWER_BOUND,
          at,
          "%s has a negative upper bound, and its lower bound is 0 unless stated; for none, put -inf <= before it"
              .formatted(Cursor.quote(column.name)));
    }
  }

  private void defaultUpper(Column column, int at) {
    String name = Cursor.quote(column.name);
    if (dialect != Dialect.COIN) {
      throw in.fault(
          at,
          "under Integers, CPLEX bounds %s by 1 and other solvers do not; give it an upper bound, or list it under Generals or Binaries"
              .formatted(name));
    }
    notes.add(
        Notes.Kind.INTEGER,
        at,
        name + " under Integers has no upper bound, as CBC means it; CPLEX bounds it by 1");
  }
}
