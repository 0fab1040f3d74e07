package org.gdp4j.cuts.relaxation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.gdp4j.transform.exact.DecimalLp;
import org.gdp4j.transform.exact.RationalVector;
import org.gdp4j.transform.program.Program;
import org.jspecify.annotations.Nullable;

/**
 * Writes Balas's extended formulation of the convex hull of a union of polyhedra into an exact LP.
 * Every constant is a multiple of one column t:
 *
 * <pre>  z = Σ v_m,   A_m v_m ≥ a_m w_m,   Σ w_m = t,   w ≥ 0.</pre>
 *
 * With t = 1 the z are the points of the hull, and with t = 0 its directions. This is the dual of
 * (5.7): the multipliers of the three kinds of row are β, θ and β₀.
 */
public final class LiftedHullWriter {
  /** Where a polyhedron's rows are in the LP, in the order of {@link Polyhedron#rows}. */
  public record Placed(Polyhedron polyhedron, int firstRow) {
    /** Returns the multipliers of the rows as the model has them. */
    public double[] multipliers(double[] duals) {
      List<Halfspace> rows = polyhedron.rows();
      double[] multipliers = new double[rows.size()];
      Arrays.setAll(multipliers, r -> duals[firstRow + r] * rows.get(r).scale());
      return multipliers;
    }

    /** Returns the numerators of those multipliers, given exact duals. */
    public BigDecimal[] multipliers(RationalVector duals) {
      List<Halfspace> rows = polyhedron.rows();
      BigDecimal[] multipliers = new BigDecimal[rows.size()];
      Arrays.setAll(
          multipliers,
          r -> duals.numerator(firstRow + r).multiply(new BigDecimal(rows.get(r).scale())));
      return multipliers;
    }
  }

  /**
   * The positions of a hull's rows in the LP.
   *
   * @param ties for each of its columns, the row z = Σ v, or NONE
   */
  public record Hull(List<Integer> ties, int weightRow, List<Placed> terms) {}

  private final DecimalLp lp;
  private final int t;
  private final IntUnaryOperator z;
  private final int relief;

  /**
   * Prepares to write.
   *
   * @param z the LP's column for each of the program's, or NONE for one to project out
   * @param relief a column that is the slack of every row of a term, or NONE
   */
  public LiftedHullWriter(DecimalLp lp, int t, IntUnaryOperator z, int relief) {
    this.lp = lp;
    this.t = t;
    this.z = z;
    this.relief = relief;
  }

  /** Requires z to lie in a polyhedron, all of whose columns the LP has. */
  public Placed require(Polyhedron polyhedron) {
    int[] columns = new int[polyhedron.size()];
    Arrays.setAll(columns, k -> z.applyAsInt(polyhedron.column(k)));
    return write(polyhedron, columns, t, Program.NONE);
  }

  /**
   * Requires z to lie in the hull of some terms.
   *
   * @param slack is called with each column before its row z = Σ v is closed, and with NONE before
   *     the weights' row is, so that it can add slacks to them
   */
  public Hull require(List<Integer> columns, List<Polyhedron> terms, IntConsumer slack) {
    int[] weights = new int[terms.size()];
    int[][] copies = new int[terms.size()][columns.size()];
    List<Placed> placed = new ArrayList<>();
    for (int m = 0; m < weights.length; m++) {
      Polyhedron term = terms.get(m);
      weights[m] = lp.addColumn(BigDecimal.ZERO, null);
      Arrays.setAll(
          copies[m], k -> term.fixed(k) == null ? lp.addColumn(null, null) : Program.NONE);
      placed.add(write(term, copies[m], weights[m], relief));
    }
    List<Integer> ties = new ArrayList<>();
    for (int k = 0; k < columns.size(); k++) {
      int column = z.applyAsInt(columns.get(k));
      if (column == Program.NONE) {
        ties.add(Program.NONE);
        continue;
      }
      for (int m = 0; m < weights.length; m++) {
        BigDecimal fixed = terms.get(m).fixed(k);
        lp.add(
            fixed == null ? copies[m][k] : weights[m],
            (fixed == null ? BigDecimal.ONE : fixed).negate());
      }
      slack.accept(columns.get(k));
      ties.add(lp.add(column, 1).endRow(true));
    }
    Arrays.stream(weights).forEach(weight -> lp.add(weight, 1));
    slack.accept(Program.NONE);
    return new Hull(ties, lp.add(t, -1).endRow(true), placed);
  }

  /** Writes a polyhedron over these columns of the LP. NONE stands for a column that is fixed. */
  private Placed write(Polyhedron polyhedron, int[] columns, int weight, int missedBy) {
    for (int k = 0; k < columns.length; k++) {
      if (columns[k] != Program.NONE) {
        lp.setBounds(
            columns[k],
            bound(polyhedron.bound(k, 1), columns[k], weight),
            bound(polyhedron.bound(k, -1), columns[k], weight));
      }
    }
    int[] misses =
        polyhedron.rows().stream()
            .mapToInt(row -> row.isEquality() ? eitherWay(missedBy) : missedBy)
            .toArray();
    int first = lp.rows();
    for (int r = 0; r < misses.length; r++) {
      Halfspace row = polyhedron.rows().get(r);
      UnaryOperator<BigDecimal> scaled =
          row.scale() == 1 ? value -> value : new BigDecimal(row.scale())::multiply;
      BigDecimal constant = row.bound().negate();
      for (int i = 0; i < row.size(); i++) {
        int k = polyhedron.position(row.column(i));
        if (columns[k] == Program.NONE) {
          constant =
              constant.add(row.value(i).multiply(Objects.requireNonNull(polyhedron.fixed(k))));
        } else {
          lp.add(columns[k], scaled.apply(row.value(i)));
        }
      }
      if (misses[r] != Program.NONE) {
        lp.add(misses[r], 1);
      }
      lp.add(weight, scaled.apply(constant)).endRow(row.isEquality());
    }
    return new Placed(polyhedron, first);
  }

  /**
   * Returns 0 for a bound of 0, which the LP's column can carry itself. Any other bound is
   * multiplied by the weight and written as a row, and then the result is null.
   */
  private @Nullable BigDecimal bound(@Nullable Halfspace bound, int column, int weight) {
    if (bound == null || bound.bound().signum() == 0) {
      return bound == null ? null : BigDecimal.ZERO;
    }
    lp.add(column, bound.value(0)).add(weight, bound.bound().negate()).endRow(false);
    return null;
  }

  /** Returns a new free column whose absolute value is at most the given column. */
  private int eitherWay(int size) {
    if (size == Program.NONE) {
      return Program.NONE;
    }
    int miss = lp.addColumn(null, null);
    lp.add(size, 1).add(miss, 1).endRow(false);
    lp.add(size, 1).add(miss, -1).endRow(false);
    return miss;
  }
}
