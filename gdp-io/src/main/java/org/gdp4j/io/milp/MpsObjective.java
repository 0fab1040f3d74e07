package org.gdp4j.io.milp;

import java.util.Map;
import org.gdp4j.model.text.Text;

/**
 * The sense and the constant of an MPS file's objective. The original format has neither, so each
 * writer has a convention of its own.
 */
final class MpsObjective {
  private final MpsLine line;
  private final SolverModel model;
  private final Dialect dialect;
  private boolean hasSense;

  MpsObjective(MpsLine line, SolverModel model, Dialect dialect) {
    this.line = line;
    this.model = model;
    this.dialect = dialect;
  }

  /** Reads the value of OBJSENSE. */
  void readSense(int field) {
    if (hasSense || !line.rest(field).matches("(?i)M(AX|IN)(IMI[SZ]E)?")) {
      throw line.fault(field, "OBJSENSE takes one MAX or MIN, and then comes ROWS");
    }
    hasSense = true;
    model.maximize = line.word(field).startsWith("MAX");
  }

  /** Sets the objective from its row, which is declared at {@code at}, once the file is read. */
  void finish(Map<String, Double> costs, double side, int at) {
    boolean negated = !hasSense && line.wasMaximize >= 0;
    if (!hasSense) {
      inferSense(at);
    }
    costs.forEach(
        (column, cost) -> {
          if (cost != 0) {
            model.costs.put(column, negated ? -cost : cost);
          }
        });
    // lp_solve writes the constant of the minimisation that it holds, whatever the file's sense.
    boolean asWritten =
        dialect == Dialect.GLPK || (dialect == Dialect.LP_SOLVE && line.wasMaximize < 0);
    model.constant = asWritten ? side : -side;
    if (side != 0 && (asWritten || dialect == Dialect.UNKNOWN)) {
      model.notes.add(
          Notes.Kind.CONSTANT,
          at,
          "the objective's right side is read as the constant %s, as %s; %s the opposite sign"
              .formatted(
                  Text.number(model.constant),
                  asWritten ? dialect.writer + " means it" : "most solvers read it",
                  asWritten ? "most solvers give it" : "GLPK and lp_solve give it"));
    }
  }

  private void inferSense(int at) {
    if (line.wasMaximize >= 0) {
      model.maximize = true;
      model.notes.add(
          Notes.Kind.SENSE,
          line.wasMaximize,
          "lp_solve negated the costs of this maximisation, and that is undone; other solvers minimise them as written");
    } else if (line.saysMaximize >= 0) {
      model.maximize = true;
      model.notes.add(
          Notes.Kind.SENSE,
          line.saysMaximize,
          "the objective is maximised, as PuLP's comment *SENSE says; solvers that skip comments minimise it");
    } else if (dialect == Dialect.GLPK || dialect == Dialect.COIN) {
      model.notes.add(
          Notes.Kind.SENSE,
          at,
          "%s writes no sense into an MPS file, so the costs are minimised; to maximise them, add OBJSENSE MAX after NAME"
              .formatted(dialect.writer));
    }
  }
}
