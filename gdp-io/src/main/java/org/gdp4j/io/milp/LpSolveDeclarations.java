package org.gdp4j.io.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gdp4j.io.milp.SolverModel.Column;
import org.gdp4j.io.milp.SolverModel.Member;
import org.gdp4j.io.milp.SolverModel.Sos;
import org.gdp4j.io.text.Cursor;
import org.gdp4j.model.text.Text;

/** The int, bin, sec, free and sos statements that end a file in lp_solve's LP format. */
final class LpSolveDeclarations {
  /** The type of the sets under "sos", which each give their own. */
  private static final int STATED = 0;

  private static final int NO_SETS = -1;

  private final Cursor in;
  private final LpSolveWords words;
  private final SolverModel model;
  private int setType = NO_SETS;

  LpSolveDeclarations(LpSolveWords words, SolverModel model) {
    in = words.in;
    this.words = words;
    this.model = model;
  }

  /** Reads a declaration up to its semicolon, and returns whether one was next. */
  boolean read() {
    if (words.takeKeyword("int")) {
      list(column -> column.integer = true);
    } else if (words.takeKeyword("bin") || words.takeKeyword("binary")) {
      list(column -> redefine(column, "bin", 0, 1).integer = true);
    } else if (words.takeKeyword("sec")) {
      list(column -> column.semi = true);
    } else if (words.takeKeyword("free")) {
      list(column -> redefine(column, "free", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    } else if (setHeading() || setType != NO_SETS) {
      set();
    } else {
      return false;
    }
    return true;
  }

  private void list(Consumer<Column> declare) {
    setType = NO_SETS;
    do {
      int at = in.position();
      String name = words.listedName(false);
      if (model.columns.containsKey(name)) {
        declare.accept(model.mention(name, at));
      } else {
        model.notes.add(
            Notes.Kind.IGNORED,
            at,
            Cursor.quote(name)
                + " is declared but used nowhere, so it is ignored, as in lp_solve"
                + (model.notes.has(Notes.Kind.IGNORED)
                    ? ""
                    : Text.suggest(name, model.columns.keySet())));
      }
    } while (words.take(",") || words.atName());
  }

  private Column redefine(Column column, String keyword, double lower, double upper) {
    if ((column.hasLower && column.lower != lower) || (column.hasUpper && column.upper != upper)) {
      model.notes.add(
          Notes.Kind.FREE,
          in.position(),
          "%s replaces the earlier bounds of %s, as in lp_solve"
              .formatted(keyword, Cursor.quote(column.name)));
    }
    column.lower = lower;
    column.upper = upper;
    column.hasLower = true;
    column.hasUpper = true;
    return column;
  }

  private boolean setHeading() {
    for (int type = STATED; type <= 2; type++) {
      if (words.takeKeyword(type == STATED ? "sos" : "sos" + type)) {
        setType = type;
        return true;
      }
    }
    return false;
  }

  private void set() {
    int start = in.position();
    String name = words.label();
    if (name != null && !words.atName()) {
      // That colon came before the first member's weight.
      in.moveTo(start);
      name = null;
    }
    List<Member> members = members();
    int at = in.position();
    double type = setType;
    if ("<=".equals(words.relation())) {
      // Under sos1 and sos2 the number, like the one after a colon, only guides a search.
      double number = weight();
      type = setType == STATED ? number : type;
      if (words.take(":")) {
        weight();
      }
    } else {
      in.moveTo(at);
    }
    if (type != 1 && type != 2) {
      throw in.fault(at, "under sos, a set ends with its type, which must be <= 1 or <= 2");
    }
    model.sets.add(new Sos(name, (int) type, members));
  }

  private List<Member> members() {
    List<Member> members = new ArrayList<>();
    double weight = 0;
    do {
      int at = in.position();
      String name = words.listedName(true);
      if (!model.columns.containsKey(name)) {
        throw in.fault(
            at,
            Cursor.quote(name)
                + " is no column of this model"
                + Text.suggest(name, model.columns.keySet()));
      }
      if (words.take(":")) {
        weight = weight();
      } else if (++weight != members.size() + 1) {
        model.notes.add(
            Notes.Kind.WEIGHT,
            at,
            "%s has no weight, and gets one more than the member before it, as lp_solve writes sets; lp_solve reads its position instead"
                .formatted(Cursor.quote(name)));
      }
      members.add(new Member(model.mention(name, at), weight, at));
    } while (words.take(",") || words.atName());
    return members;
  }

  private double weight() {
    int sign = words.signs() < 0 ? -1 : 1;
    Double value = words.number(true);
    if (value == null) {
      throw words.expected("a number");
    }
    return sign * value;
  }
}
