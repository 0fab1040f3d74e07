package org.gdp4j.io.milp;

import java.util.ArrayList;
import org.gdp4j.io.milp.SolverModel.Member;
import org.gdp4j.io.milp.SolverModel.Sos;

/** The SOS section of an MPS file, for which nearly every solver has a layout of its own. */
final class MpsSets {
  private final MpsLine line;
  private final SolverModel model;

  /** The word after the open set's type, which lp_solve repeats before each member. */
  private String tag = "";

  MpsSets(MpsLine line, SolverModel model) {
    this.line = line;
    this.model = model;
  }

  void read() {
    String type = line.word(0);
    boolean member =
        line.size() == 2 && model.columns.containsKey(line.text(0)) && line.isNumber(1);
    if (type.matches("S[0-9]") && !(member && !model.sets.isEmpty()) && !isNamedMember()) {
      if (!type.equals("S1") && !type.equals("S2")) {
        throw line.fault(0, "the type of a set is S1 or S2");
      }
      // Some write a tag such as SOS before the name; a priority may follow it, and only guides a
      // search.
      int field = line.size() > 3 || (line.size() > 2 && line.word(1).equals("SOS")) ? 2 : 1;
      String name = field < line.size() ? line.text(field) : null;
      tag = line.size() > 1 ? line.text(1) : "";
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
        new Member(
            line.known(model.columns, field, "COLUMNS"), line.number(field + 1), line.at(field));
    model.sets.get(model.sets.size() - 1).members().add(read);
  }

  /** Returns whether the line is the open set's name or tag, a column and its weight. */
  private boolean isNamedMember() {
    return line.size() == 3
        && !model.sets.isEmpty()
        && (line.text(0).equals(tag)
            || line.text(0).equals(model.sets.get(model.sets.size() - 1).name()))
        && model.columns.containsKey(line.text(1));
  }
}
