package org.gdp4j.transform.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Statement;
import org.gdp4j.transform.regular.Group;

/** The bounds that hold inside one term at a time, as a hull writes it. */
public final class TermBounds {
  private final Program program;
  private final Box outer;
  private final Box box;
  private final boolean compact;

  public TermBounds(Program program, Box outer, boolean compact) {
    this.program = program;
    this.outer = outer;
    this.box = outer.copy();
    this.compact = compact;
  }

  /** Makes a group's own Booleans false, ready for its terms. */
  public void enter(Group group) {
    group.disjuncts().forEach(j -> box.set(j, 0, 0));
  }

  public void leave(Group group) {
    group.disjuncts().forEach(this::reset);
  }

  /** Sets the bounds to a term's, and returns those of its rows that the bounds do not imply. */
  public List<Row> enterTerm(Group group, Term term, List<Row> rows, int[] foreign) {
    term.chosen().forEach(j -> box.set(j, 1, 1));
    for (int j : foreign) {
      box.set(j, group.lower(program, outer, j), group.upper(program, outer, j));
    }
    for (int s : group.statements()) {
      program.statements().get(s).gates().forEach(this::decide);
    }
    List<Row> needed = new ArrayList<>();
    for (Row row : rows) {
      if (!(compact && becomesBound(row))) {
        needed.add(row);
      }
    }
    needed.removeIf(
        row ->
            (compact || row.columns().allMatch(this::isLogicalConstant))
                && row.sides().stream().allMatch(side -> side.excess(box) <= 0));
    return needed;
  }

  public void leaveTerm(Term term, int[] foreign) {
    term.chosen().forEach(j -> box.set(j, 0, 0));
    Arrays.stream(foreign).forEach(this::reset);
  }

  private void reset(int column) {
    box.set(column, outer.lower(column), outer.upper(column));
  }

  /** Fixes a gate whose value the term decides; relaxed, a count's gate could take a wrong one. */
  private void decide(Statement.Gate gate) {
    int column = gate.column();
    for (int value = 0; value <= 1 && !outer.isFixed(column); value++) {
      box.set(column, value, value);
      boolean impossible =
          gate.definition().stream()
              .flatMap(row -> row.sides().stream())
              .anyMatch(side -> side.isBrokenThroughout(box));
      if (impossible) {
        box.set(column, 1 - value, 1 - value);
        return;
      }
    }
    reset(column);
  }

  /** Turns a row on one variable into that variable's bounds, unless they would cross. */
  private boolean becomesBound(Row row) {
    if (row.size() != 1 || row.column(0) >= program.variables()) {
      return false;
    }
    int column = row.column(0);
    double a = row.value(0);
    double lower = Math.max(box.lower(column), (a > 0 ? row.lower() : row.upper()) / a);
    double upper = Math.min(box.upper(column), (a > 0 ? row.upper() : row.lower()) / a);
    boolean usable = lower <= upper && isWritable(lower) && isWritable(upper);
    if (usable) {
      box.set(column, lower, upper);
    }
    return usable;
  }

  private static boolean isWritable(double bound) {
    return Double.isInfinite(bound) || Math.abs(bound) < Program.INFINITE;
  }

  private boolean isLogicalConstant(int column) {
    return column >= program.variables() && box.isFixed(column);
  }

  /** Returns whether a column needs no copy in this term. */
  public boolean isConstant(int column) {
    return compact ? box.isFixed(column) : isLogicalConstant(column);
  }

  public double lower(int column) {
    return box.lower(column);
  }

  public double upper(int column) {
    return box.upper(column);
  }
}
