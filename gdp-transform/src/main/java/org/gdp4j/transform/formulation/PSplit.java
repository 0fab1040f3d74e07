package org.gdp4j.transform.formulation;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.gdp4j.transform.extension.BaseContext;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.regular.Group;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.Formulation;
import org.gdp4j.transform.spi.FormulationContext;

/**
 * Kronqvist, Misener and Tsay's P-split. A disjunction's variables are split into parts, each row
 * becomes a row on its sums α over those parts, and the hull is taken of that smaller disjunction:
 *
 * <pre>
 *   Σ ν_j ≤ b y_j      L y_j ≤ ν_j ≤ U y_j      L (1 - Σ y_j) ≤ α - Σ ν_j ≤ U (1 - Σ y_j)
 * </pre>
 *
 * [L, U] is α's range in the box, and a sum has copies ν only in the disjuncts that use it. Sums
 * that are multiples of each other are one α, so a part for each variable gives the hull. A row
 * with an unbounded sum is left to big-M, and the disjuncts of an inclusive disjunction share
 * nothing.
 */
public final class PSplit implements Formulation {
  public static final String NAME = "psplit";
  public static final int DEFAULT_PARTS = 2;

  private final BiFunction<Program, IndexedDisjunction, IntUnaryOperator> parts;

  public PSplit() {
    this((program, disjunction) -> evenParts(program, disjunction, DEFAULT_PARTS));
  }

  /** {@code parts} gives, for a disjunction, the part that each column of its rows is in. */
  public PSplit(BiFunction<Program, IndexedDisjunction, IntUnaryOperator> parts) {
    this.parts = parts;
  }

  /** Divides a disjunction's columns evenly, in the model's order. */
  public static IntUnaryOperator evenParts(
      Program program, IndexedDisjunction disjunction, int count) {
    int[] columns = Group.of(disjunction).foreignColumns(program);
    return j ->
        (int)
            ((long) Math.max(0, Arrays.binarySearch(columns, j))
                * count
                / Math.max(1, columns.length));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String about() {
    return "P-split: the hull of each row's sums over parts of the variables.";
  }

  @Override
  public Consumer<Conjunct> writer(FormulationContext context) {
    Program program = BaseContext.of(context).model();
    return conjunct -> {
      IndexedDisjunction disjunction = program.disjunctionOf(conjunct.terms().get(0).indicator());
      new PSplitWriter(context)
          .add(disjunction, conjunct.terms(), parts.apply(program, disjunction));
    };
  }
}
