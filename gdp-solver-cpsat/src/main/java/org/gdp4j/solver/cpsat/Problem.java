package org.gdp4j.solver.cpsat;

import java.util.List;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.presolve.Propagator;
import org.gdp4j.transform.presolve.PruningLevel;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.GuardedRow;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.spi.Context;

/**
 * A model with all its rows in one list.
 *
 * @param declared the bounds that are part of the model, and so shape its vertices
 * @param implied bounds that every optimal solution meets, which need not lie on any grid
 * @param checkLimits throws when the work must stop
 */
record Problem(
    IndexedModel model,
    Bounds declared,
    Bounds implied,
    List<GuardedRow> rows,
    Runnable checkLimits) {

  static Problem of(Context context) {
    Program model = (Program) context.model();
    return new Problem(
        model,
        model.declared(),
        implied(model, context.bounds()),
        GuardedRow.all(model),
        context::checkLimits);
  }

  /** Presolve derives bounds only for the variables in disjunctions, and CP-SAT needs them all. */
  private static Bounds implied(Program model, Bounds given) {
    Box box = model.declared();
    boolean open = false;
    for (int j = 0; j < model.columns(); j++) {
      box.set(j, given.lower(j), given.upper(j));
      open |= Double.isInfinite(given.upper(j) - given.lower(j));
    }
    if (!open) {
      return given;
    }
    Propagator propagator = new Propagator(model, box, PruningLevel.FULL);
    return propagator.propagate() ? propagator.box() : given;
  }

  /** Returns whether a column is continuous. That of a subformula is whole when its inputs are. */
  boolean isContinuous(int column) {
    return column < model.variables() && !model.isInteger(column);
  }

  /** Returns whether a row with this guard can be in force. */
  boolean isLive(int guard) {
    return guard == IndexedModel.NONE || implied.upper(guard) > 0;
  }

  /** Returns the largest absolute value that the implied bounds allow. */
  double magnitude(int column) {
    return Math.max(Math.abs(implied.lower(column)), Math.abs(implied.upper(column)));
  }
}
