package org.gdp4j.io.milp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import org.gdp4j.solver.Milp;

/**
 * Writes CPLEX's LP format, keeping to what readers agree on: a range is two rows, and the
 * objective's constant is the cost of a column fixed at 1.
 */
public final class LpWriter {
  private static final int WRAP = 100;
  private static final String IF = " = 1 ->";

  private final Milp problem;
  private final AsciiOut out;
  private final FileNames columns;
  private final FileNames rows;
  private final int one;
  private int lineLength;

  private LpWriter(Milp problem, AsciiOut out) {
    this.problem = problem;
    this.out = out;
    columns = new FileNames(problem.columns(), problem::columnName);
    rows = new FileNames(problem.rows(), problem::rowName);
    one = columns.add("constant");
  }

  /** Writes the problem. */
  public static void write(Milp problem, OutputStream stream) throws IOException {
    AsciiOut out = new AsciiOut(stream);
    new LpWriter(problem, out).file();
    out.flush();
  }

  private void file() throws IOException {
    out.write("\\ " + FileNames.legal(problem.name()) + ", written by gdp4j\n");
    columns.writeLegend(out, "\\", "column");
    rows.writeLegend(out, "\\", "row");
    objective();
    line("Subject To");
    for (int r = 0; r < problem.rows(); r++) {
      row(r);
    }
    line("Bounds");
    for (int j = 0; j < problem.columns(); j++) {
      bounds(columns.get(j), problem.lower(j), problem.upper(j));
    }
    if (needsOne()) {
      bounds(one, 1, 1);
    }
    integers("Binaries", true);
    integers("Generals", false);
    line("End");
  }

  private boolean needsOne() {
    return problem.constant() != 0 || problem.columns() == 0;
  }

  private void objective() throws IOException {
    BitSet inRows = new BitSet();
    for (int r = 0; r < problem.rows(); r++) {
      if (problem.indicator(r).isEmpty()
          && (problem.rowLower(r) != NEGATIVE_INFINITY
              || problem.rowUpper(r) != POSITIVE_INFINITY)) {
        for (int e = problem.rowStart(r); e < problem.rowStart(r + 1); e++) {
          inRows.set(problem.entryColumn(e));
        }
      }
    }
    line(problem.maximize() ? "Maximize" : "Minimize");
    label(rows.add("objective"));
    for (int j = 0; j < problem.columns(); j++) {
      // Some readers know a column only from the objective or a row, and want one term at least.
      if (problem.cost(j) != 0 || !inRows.get(j) || j == 0) {
        term(problem.cost(j), columns.get(j));
      }
    }
    if (needsOne()) {
      term(problem.constant(), one);
    }
    line("");
  }

  private void row(int r) throws IOException {
    double lower = problem.rowLower(r);
    double upper = problem.rowUpper(r);
    if (lower == upper) {
      row(r, rows.get(r), "=", upper);
      return;
    }
    boolean hasLower = lower != NEGATIVE_INFINITY;
    if (hasLower) {
      row(r, rows.get(r), ">=", lower);
    }
    if (upper != POSITIVE_INFINITY) {
      row(r, hasLower ? rows.add(rows.text(rows.get(r)) + ".upper") : rows.get(r), "<=", upper);
    }
  }

  private void row(int r, int name, String relation, double bound) throws IOException {
    label(name);
    if (problem.indicator(r).isPresent()) {
      int indicator = columns.get(problem.indicator(r).getAsInt());
      startWord(columns.length(indicator) + IF.length());
      columns.write(indicator, out);
      out.write(IF);
    }
    if (problem.rowStart(r) == problem.rowStart(r + 1)) {
      term(0, problem.columns() == 0 ? one : columns.get(0));
    }
    for (int e = problem.rowStart(r); e < problem.rowStart(r + 1); e++) {
      term(problem.entryValue(e), columns.get(problem.entryColumn(e)));
    }
    compare(relation, bound);
  }

  private void bounds(int name, double lower, double upper) throws IOException {
    if (lower == 0 && upper == POSITIVE_INFINITY) {
      return;
    }
    if (lower != upper && upper != POSITIVE_INFINITY) {
      out.write(' ');
      if (lower == NEGATIVE_INFINITY) {
        out.write("-inf");
      } else {
        out.number(lower);
      }
      out.write(" <=");
    }
    out.write(' ');
    columns.write(name, out);
    if (upper != POSITIVE_INFINITY) {
      compare(lower == upper ? "=" : "<=", upper);
    } else if (lower == NEGATIVE_INFINITY) {
      line(" free");
    } else {
      compare(">=", lower);
    }
  }

  private void compare(String relation, double bound) throws IOException {
    out.write(' ');
    out.write(relation);
    out.write(' ');
    out.number(bound);
    line("");
  }

  /** Some readers reset the bounds of a column under Binaries, so a fixed one is a general. */
  private void integers(String heading, boolean binary) throws IOException {
    boolean any = false;
    for (int j = 0; j < problem.columns(); j++) {
      if (problem.isInteger(j) && binary == (problem.lower(j) == 0 && problem.upper(j) == 1)) {
        if (!any) {
          line(heading);
          any = true;
        }
        out.write(' ');
        columns.write(columns.get(j), out);
        line("");
      }
    }
  }

  private void label(int name) throws IOException {
    startWord(rows.length(name) + 1);
    rows.write(name, out);
    out.write(':');
  }

  private void term(double coefficient, int name) throws IOException {
    double size = Math.abs(coefficient);
    startWord(2 + (size == 1 ? 0 : out.digits(size).length + 1) + columns.length(name));
    out.write(coefficient < 0 ? '-' : '+');
    out.write(' ');
    if (size != 1) {
      out.number(size);
      out.write(' ');
    }
    columns.write(name, out);
  }

  private void startWord(int length) throws IOException {
    if (lineLength > 0 && lineLength + length > WRAP) {
      line("");
    }
    out.write(' ');
    lineLength += 1 + length;
  }

  private void line(String end) throws IOException {
    out.write(end);
    out.write('\n');
    lineLength = 0;
  }
}
