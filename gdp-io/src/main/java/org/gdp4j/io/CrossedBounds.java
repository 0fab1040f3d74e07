package org.gdp4j.io;

import java.util.ArrayList;
import java.util.List;
import org.gdp4j.io.text.Cursor;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;
import org.gdp4j.model.text.Text;

/**
 * Names the variables and global rows whose own bounds leave them no value. Such a model is legal,
 * but a bare "infeasible" would hide what is nearly always a slip.
 */
final class CrossedBounds {
  private static final int NAMED = 10;

  private final List<String> notes = new ArrayList<>();
  private int count;

  private CrossedBounds() {}

  static List<String> of(Gdp model) {
    CrossedBounds found = new CrossedBounds();
    model.variables().forEach(found::check);
    for (int i = 0; i < model.constraints().size(); i++) {
      Constraint row = model.constraints().get(i);
      if (row.lower() > row.upper()) {
        String name = row.name();
        String subject = "row " + (name == null ? Integer.toString(i + 1) : Cursor.quote(name));
        found.crossed(subject, row.lower(), row.upper());
      }
    }
    if (found.count > NAMED) {
      found.notes.add("bounds cross in " + (found.count - NAMED) + " more places");
    }
    return found.notes;
  }

  private void check(Variable variable) {
    boolean binary = variable.type() == Variable.Type.BINARY;
    double lower = binary ? Math.max(0, variable.lower()) : variable.lower();
    double upper = binary ? Math.min(1, variable.upper()) : variable.upper();
    if (lower > upper) {
      crossed(Cursor.quote(variable.name()), lower, upper);
    }
  }

  private void crossed(String subject, double lower, double upper) {
    if (++count <= NAMED) {
      notes.add(
          "the lower bound of %s, %s, is above its upper bound, %s, so the model is infeasible"
              .formatted(subject, Text.number(lower), Text.number(upper)));
    }
  }
}
