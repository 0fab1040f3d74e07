package org.gdp4j.transform.formulation;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.gdp4j.transform.regular.Group;
import org.gdp4j.transform.terms.Term;
import org.gdp4j.transform.terms.TermBounds;

/**
 * The family (3.29), of which Lee and Grossmann's (3.11) is the member with no steps. Each group
 * gets the convex hull of its terms m (Theorem 3.2), tied to the model's own binaries y as in
 * Theorem 3.5:
 *
 * <pre>
 *   x = Σ v_m          A_m v_m ≥ a_m w_m          x^L w_m ≤ v_m ≤ x^U w_m
 *   Σ w_m = 1          y_j = Σ { w_m : j is true in m }          w ≥ 0, continuous
 * </pre>
 *
 * Only the columns that a group uses are copied. In a term, the group's own Booleans are constants;
 * other Booleans and integer variables are copied as continuous. The LP relaxation is always valid.
 * The MILP is valid when {@link RecessionCones} says so.
 */
public final class HullWriter {
  private final Program program;
  private final Box box;
  private final TermBounds bounds;
  private final Milp.Builder milp;

  /** For each column, its copy in the term being written, or NONE where it is a constant. */
  private final int[] copyOf;

  /**
   * Prepares to add hulls to a MILP that starts with the program's columns.
   *
   * @param compact whether to leave out the copies and rows that a term's own bounds make needless,
   *     which keeps the relaxation as it is
   */
  public HullWriter(Program program, Box box, Milp.Builder milp, boolean compact) {
    this.program = program;
    this.box = box;
    bounds = new TermBounds(program, box, compact);
    this.milp = milp;
    copyOf = new int[program.columns()];
    Arrays.fill(copyOf, Program.NONE);
  }

  /** Adds the hull of one group, with its weights. */
  public void add(Group group, List<Term> terms, Budget budget) {
    write(new TermWeights(program, box, milp, false).add(group, terms), budget);
  }

  /** Adds the hull of a group that has its weights. */
  void write(WeightedGroup weighted, Budget budget) {
    Group group = weighted.group();
    List<Term> groupTerms = weighted.listed();
    int[] weights = weighted.weights().stream().mapToInt(w -> w).toArray();
    int[] foreign = group.foreignColumns(program);
    List<Row> shared = group.sharedRows(program);
    // The summands of x = Σ v_m, by column and then by term.
    int[][] parts = new int[foreign.length][weights.length];
    double[][] factors = new double[foreign.length][weights.length];
    bounds.enter(group);
    for (int m = 0; m < weights.length; m++) {
      budget.check();
      Term term = groupTerms.get(m);
      int weight = weights[m];
      String label = "@" + TermWeights.label(program, group, groupTerms, m);
      List<Row> needed = bounds.enterTerm(group, term, weighted.rows(m, shared), foreign);
      for (int k = 0; k < foreign.length; k++) {
        int column = foreign[k];
        boolean constant = bounds.isConstant(column);
        copyOf[column] =
            constant
                ? Program.NONE
                : addCopy(
                    milp,
                    () -> program.name(column) + label,
                    bounds.lower(column),
                    bounds.upper(column),
                    weight);
        parts[k][m] = constant ? weight : copyOf[column];
        factors[k][m] = constant ? bounds.lower(column) : 1;
      }
      for (Row row : needed) {
        write(row, weight, group.isPlain(program) ? "" : label);
      }
      bounds.leaveTerm(term, foreign);
    }
    bounds.leave(group);
    for (int k = 0; k < foreign.length; k++) {
      int column = foreign[k];
      copyOf[column] = Program.NONE;
      milp.add(column, 1);
      for (int m = 0; m < weights.length; m++) {
        milp.add(parts[k][m], -factors[k][m]);
      }
      milp.endRow(() -> group.name() + "." + program.name(column), 0, 0);
    }
  }

  /** Adds a column v with lower w ≤ v ≤ upper w, and returns it. */
  static int addCopy(
      Milp.Builder milp, Supplier<String> name, double lower, double upper, int weight) {
    int copy = milp.addColumn(name, Math.min(lower, 0), Math.max(upper, 0), 0, false);
    if (lower != 0 && lower != NEGATIVE_INFINITY) {
      milp.add(copy, 1)
          .add(weight, -lower)
          .endRow(() -> name.get() + ".lower", 0, POSITIVE_INFINITY);
    }
    if (upper != 0 && upper != POSITIVE_INFINITY) {
      milp.add(copy, 1)
          .add(weight, -upper)
          .endRow(() -> name.get() + ".upper", NEGATIVE_INFINITY, 0);
    }
    return copy;
  }

  private void write(Row row, int weight, String label) {
    if (row.lower() == row.upper()) {
      addTerms(row, row.upper(), weight).endRow(() -> row.name() + label, 0, 0);
      return;
    }
    boolean range = row.sides().size() == 2;
    if (row.lower() != NEGATIVE_INFINITY) {
      addTerms(row, row.lower(), weight)
          .endRow(() -> row.name() + label + (range ? ".lower" : ""), 0, POSITIVE_INFINITY);
    }
    if (row.upper() != POSITIVE_INFINITY) {
      addTerms(row, row.upper(), weight)
          .endRow(() -> row.name() + label + (range ? ".upper" : ""), NEGATIVE_INFINITY, 0);
    }
  }

  /** Adds a v - bound w, with the term's constants folded into w's coefficient. */
  private Milp.Builder addTerms(Row row, double bound, int weight) {
    double constant = -bound;
    double magnitude = Math.abs(bound);
    boolean anyCopy = false;
    for (int i = 0; i < row.size(); i++) {
      int column = row.column(i);
      if (copyOf[column] == Program.NONE) {
        constant += row.value(i) * bounds.lower(column);
        magnitude += Math.abs(row.value(i) * bounds.lower(column));
      } else {
        milp.add(copyOf[column], row.value(i));
        anyCopy = true;
      }
    }
    // What is left of 0.1 + 0.2 - 0.3 is rounding; alone in a row, it would forbid the term.
    double noise = Tolerances.DATA_ROUNDING * magnitude + (anyCopy ? 0 : Tolerances.LP_FEASIBILITY);
    return milp.add(weight, Math.abs(constant) <= noise ? 0 : constant);
  }
}
