package org.gdp4j.io.milp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.gdp4j.solver.Milp;
import org.jspecify.annotations.Nullable;

/**
 * Writes free MPS, with OBJSENSE for a maximisation. As in the LP file, the objective's constant is
 * the cost of a column fixed at 1, because readers disagree on the sign of the objective's RHS.
 */
public final class MpsWriter {
  private final Milp problem;
  private final AsciiOut out;
  private final FileNames columns;
  private final FileNames rows;
  private final int objective;
  private final @Nullable Integer one;

  private MpsWriter(Milp problem, AsciiOut out) {
    this.problem = problem;
    this.out = out;
    columns = new FileNames(problem.columns(), problem::columnName);
    rows = new FileNames(problem.rows(), problem::rowName);
    objective = rows.add("objective");
    one = problem.constant() != 0 || problem.columns() == 0 ? columns.add("constant") : null;
  }

  /** Writes the problem. */
  public static void write(Milp problem, OutputStream stream) throws IOException {
    AsciiOut out = new AsciiOut(stream);
    new MpsWriter(problem, out).file();
    out.flush();
  }

  private void file() throws IOException {
    columns.writeLegend(out, "*", "column");
    rows.writeLegend(out, "*", "row");
    // FREE after the name is how CBC learns that the fields are not in fixed positions.
    out.write("NAME " + FileNames.legal(problem.name()) + " FREE\n");
    if (problem.maximize()) {
      out.write("OBJSENSE\n    MAX\n");
    }
    out.write("ROWS\n N " + rows.text(objective) + "\n");
    for (int r = 0; r < problem.rows(); r++) {
      out.write(' ');
      out.write(type(r));
      field(rows, rows.get(r));
      out.write('\n');
    }
    columns();
    rightHandSides();
    out.write("BOUNDS\n");
    for (int j = 0; j < problem.columns(); j++) {
      bounds(j);
    }
    if (one != null) {
      bound("FX BND", one, 1);
    }
    indicators();
    out.write("ENDATA\n");
  }

  private void indicators() throws IOException {
    out.write(problem.indicators() > 0 ? "INDICATORS\n" : "");
    for (int r = 0; r < problem.rows(); r++) {
      if (problem.indicator(r).isPresent()) {
        bound("IF " + rows.text(rows.get(r)), columns.get(problem.indicator(r).getAsInt()), 1);
      }
    }
  }

  /** A range hangs from its bound of smaller size, which a sum with a huge width would blur. */
  private char type(int r) {
    double lower = problem.rowLower(r);
    double upper = problem.rowUpper(r);
    if (lower == upper) {
      return 'E';
    }
    if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      return 'N';
    }
    return Math.abs(lower) <= Math.abs(upper) ? 'G' : 'L';
  }

  private void columns() throws IOException {
    int[] start = new int[problem.columns() + 1];
    IntStream.range(0, problem.nonzeros()).forEach(e -> start[problem.entryColumn(e) + 1]++);
    Arrays.parallelPrefix(start, Integer::sum);
    int[] next = start.clone();
    int[] row = new int[problem.nonzeros()];
    double[] value = new double[problem.nonzeros()];
    for (int r = 0; r < problem.rows(); r++) {
      for (int e = problem.rowStart(r); e < problem.rowStart(r + 1); e++) {
        int at = next[problem.entryColumn(e)]++;
        row[at] = r;
        value[at] = problem.entryValue(e);
      }
    }
    out.write("COLUMNS\n");
    for (int j = 0; j < problem.columns(); j++) {
      if (problem.isInteger(j) && (j == 0 || !problem.isInteger(j - 1))) {
        out.write(" MARKER 'MARKER' 'INTORG'\n");
      }
      if (problem.cost(j) != 0 || start[j] == start[j + 1]) {
        entry(columns.get(j), objective, problem.cost(j));
      }
      for (int at = start[j]; at < start[j + 1]; at++) {
        entry(columns.get(j), rows.get(row[at]), value[at]);
      }
      if (problem.isInteger(j) && (j + 1 == problem.columns() || !problem.isInteger(j + 1))) {
        out.write(" MARKER 'MARKER' 'INTEND'\n");
      }
    }
    if (one != null) {
      entry(one, objective, problem.constant());
    }
  }

  private void rightHandSides() throws IOException {
    out.write("RHS\n");
    for (int r = 0; r < problem.rows(); r++) {
      double side = type(r) == 'L' ? problem.rowUpper(r) : problem.rowLower(r);
      if (side != 0 && type(r) != 'N') {
        side("RHS", rows.get(r), side);
      }
    }
    String heading = "RANGES\n";
    for (int r = 0; r < problem.rows(); r++) {
      double width = problem.rowUpper(r) - problem.rowLower(r);
      if (width > 0 && Double.isFinite(width)) {
        out.write(heading);
        heading = "";
        side("RANGES", rows.get(r), width);
      }
    }
  }

  /** Readers differ on an integer's default upper bound, so an integer always states it. */
  private void bounds(int j) throws IOException {
    int name = columns.get(j);
    double lower = problem.lower(j);
    double upper = problem.upper(j);
    if (lower == upper) {
      bound("FX BND", name, upper);
      return;
    }
    if (lower == NEGATIVE_INFINITY) {
      out.write((upper == POSITIVE_INFINITY ? " FR" : " MI") + " BND " + columns.text(name) + "\n");
    } else if (lower != 0) {
      bound("LO BND", name, lower);
    }
    if (upper != POSITIVE_INFINITY) {
      bound("UP BND", name, upper);
    } else if (problem.isInteger(j) && lower != NEGATIVE_INFINITY) {
      out.write(" PL BND " + columns.text(name) + "\n");
    }
  }

  private void entry(int column, int row, double value) throws IOException {
    field(columns, column);
    field(rows, row);
    end(value);
  }

  private void side(String set, int row, double value) throws IOException {
    out.write(' ');
    out.write(set);
    field(rows, row);
    end(value);
  }

  private void bound(String start, int column, double value) throws IOException {
    out.write(' ');
    out.write(start);
    field(columns, column);
    end(value);
  }

  private void field(FileNames names, int name) throws IOException {
    out.write(' ');
    names.write(name, out);
  }

  private void end(double value) throws IOException {
    out.write(' ');
    out.number(value);
    out.write('\n');
  }
}
