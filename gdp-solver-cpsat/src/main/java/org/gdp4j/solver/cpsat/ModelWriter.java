package org.gdp4j.solver.cpsat;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.IntervalConstraintProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.LinearExpressionProto;
import com.google.ortools.sat.NoOverlap2DConstraintProto;
import com.google.ortools.sat.NoOverlapConstraintProto;
import com.google.ortools.sat.PartialVariableAssignment;
import java.util.BitSet;
import java.util.List;
import org.gdp4j.solver.cpsat.IntegerRow.Cardinality;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.nooverlap.NoOverlap;
import org.gdp4j.transform.nooverlap.NoOverlap.Interval;
import org.gdp4j.transform.nooverlap.Precedences;
import org.gdp4j.transform.nooverlap.Precedences.Arc;
import org.gdp4j.transform.nooverlap.Precedences.Span;
import org.jspecify.annotations.Nullable;

/**
 * Writes an {@link IntegerModel} as a {@link CpModelProto}, whose first variables are the columns.
 */
final class ModelWriter {
  /** Beyond any sum of terms, and still clear of overflow. */
  private static final long FAR = 1L << 60;

  private final IntegerModel model;
  private final BitSet omitted;
  private final Message body = new Message();
  private int variables;
  private int constraints;

  /** Writes the model, with or without the disjunctions that its global constraints replace. */
  ModelWriter(IntegerModel model, boolean keepsPairs) {
    omitted = keepsPairs ? new BitSet() : model.omitted;
    this.model = model;
    for (int j = 0; j < model.grid.columns(); j++) {
      variable(model.grid.lower(j), omitted.get(j) ? 0 : model.grid.upper(j));
    }
    model.rows.stream().filter(row -> keepsPairs || !model.isOmitted(row)).forEach(this::write);
    model.noOverlaps.forEach(this::write);
  }

  /**
   * Returns the model of one run.
   *
   * @param ceiling only solutions whose objective is below this are wanted
   * @param hint a point to start from, in which NaN says nothing
   */
  byte[] toBytes(long ceiling, double @Nullable [] hint) {
    Message whole = new Message().append(body.toBytes());
    IntegerObjective objective = model.objective;
    if (objective.columns.length > 0) {
      Message terms =
          new Message()
              .indices(CpObjectiveProto.VARS_FIELD_NUMBER, objective.columns)
              .numbers(CpObjectiveProto.COEFFS_FIELD_NUMBER, objective.coefficients)
              .real(CpObjectiveProto.OFFSET_FIELD_NUMBER, objective.offset());
      if (ceiling < FAR) {
        terms.numbers(CpObjectiveProto.DOMAIN_FIELD_NUMBER, -2 * FAR, ceiling - 1);
      }
      whole.message(CpModelProto.OBJECTIVE_FIELD_NUMBER, terms);
    }
    if (hint != null) {
      Message values = new Message();
      for (int j = 0; j < model.grid.columns(); j++) {
        if (!Double.isNaN(hint[j])) {
          values
              .number(PartialVariableAssignment.VARS_FIELD_NUMBER, j)
              .number(
                  PartialVariableAssignment.VALUES_FIELD_NUMBER,
                  omitted.get(j) ? 0 : model.grid.nearest(j, hint[j]));
        }
      }
      whole.message(CpModelProto.SOLUTION_HINT_FIELD_NUMBER, values);
    }
    return whole.toBytes();
  }

  private int variable(long lower, long upper) {
    body.message(
        CpModelProto.VARIABLES_FIELD_NUMBER,
        new Message().numbers(IntegerVariableProto.DOMAIN_FIELD_NUMBER, lower, upper));
    return variables++;
  }

  private int constraint(List<Integer> enforcement, int kind, Message content) {
    Message constraint = new Message();
    for (int literal : enforcement) {
      constraint.number(ConstraintProto.ENFORCEMENT_LITERAL_FIELD_NUMBER, literal);
    }
    body.message(CpModelProto.CONSTRAINTS_FIELD_NUMBER, constraint.message(kind, content));
    return constraints++;
  }

  private void write(IntegerRow row) {
    List<Integer> guard = row.guard == IndexedModel.NONE ? List.of() : List.of(row.guard);
    List<Cardinality> sides = row.cardinalities();
    if (row.isImpossible()) {
      constraint(guard, ConstraintProto.BOOL_OR_FIELD_NUMBER, new Message());
      return;
    }
    for (Cardinality side : sides) {
      boolean equation =
          sides.size() == 2 && sides.get(0).limit() + sides.get(1).limit() == row.columns.length;
      if (guard.isEmpty() && side.limit() == 1 && (equation || sides.size() == 1)) {
        int kind =
            equation
                ? ConstraintProto.EXACTLY_ONE_FIELD_NUMBER
                : ConstraintProto.AT_MOST_ONE_FIELD_NUMBER;
        constraint(guard, kind, literals(side, false));
        return;
      }
    }
    if (sides.size() == 1 && sides.get(0).isClause()) {
      constraint(guard, ConstraintProto.BOOL_OR_FIELD_NUMBER, literals(sides.get(0), true));
    } else {
      linear(
          guard,
          row.columns,
          row.coefficients,
          row.lower > row.least ? row.lower : Long.MIN_VALUE,
          row.upper < row.most ? row.upper : Long.MAX_VALUE);
    }
  }

  private static Message literals(Cardinality side, boolean negated) {
    Message literals = new Message();
    for (int literal : side.literals()) {
      literals.number(BoolArgumentProto.LITERALS_FIELD_NUMBER, negated ? ~literal : literal);
    }
    return literals;
  }

  private void linear(
      List<Integer> enforcement, int[] columns, long[] coefficients, long lower, long upper) {
    constraint(
        enforcement,
        ConstraintProto.LINEAR_FIELD_NUMBER,
        new Message()
            .indices(LinearConstraintProto.VARS_FIELD_NUMBER, columns)
            .numbers(LinearConstraintProto.COEFFS_FIELD_NUMBER, coefficients)
            .numbers(LinearConstraintProto.DOMAIN_FIELD_NUMBER, lower, upper));
  }

  private void write(NoOverlap noOverlap) {
    boolean rectangles = noOverlap.axes().size() == 2;
    int[] fields =
        rectangles
            ? new int[] {
              NoOverlap2DConstraintProto.X_INTERVALS_FIELD_NUMBER,
              NoOverlap2DConstraintProto.Y_INTERVALS_FIELD_NUMBER
            }
            : new int[] {NoOverlapConstraintProto.INTERVALS_FIELD_NUMBER};
    Message content = new Message();
    for (int axis = 0; axis < fields.length; axis++) {
      for (Interval interval : noOverlap.axes().get(axis)) {
        content.number(fields[axis], write(interval));
      }
    }
    constraint(
        List.of(),
        rectangles
            ? ConstraintProto.NO_OVERLAP_2D_FIELD_NUMBER
            : ConstraintProto.NO_OVERLAP_FIELD_NUMBER,
        content);
  }

  private int write(Interval interval) {
    List<Integer> presence =
        interval.presence() == Precedences.TRUE ? List.of() : List.of(interval.presence());
    Span span = interval.span();
    long before = (long) interval.before();
    long after = (long) interval.after();
    boolean fixed = interval.shortest() == interval.longest();
    Message size =
        fixed
            ? new Message()
                .number(LinearExpressionProto.OFFSET_FIELD_NUMBER, (long) interval.leastSize())
            : affine(duration(interval, presence), before + after);
    Message end =
        fixed
            ? affine(span.start(), (long) interval.shortest() + after)
            : affine(span.end(), after);
    return constraint(
        presence,
        ConstraintProto.INTERVAL_FIELD_NUMBER,
        new Message()
            .message(IntervalConstraintProto.START_FIELD_NUMBER, affine(span.start(), -before))
            .message(IntervalConstraintProto.END_FIELD_NUMBER, end)
            .message(IntervalConstraintProto.SIZE_FIELD_NUMBER, size));
  }

  /** Adds a variable for end - start, and repeats for it what the model says of that difference. */
  private int duration(Interval interval, List<Integer> presence) {
    Span span = interval.span();
    int duration = variable((long) interval.shortest(), (long) interval.longest());
    linear(presence, new int[] {span.end(), span.start(), duration}, new long[] {1, -1, -1}, 0, 0);
    for (int sign : presence.isEmpty() ? new int[] {1, -1} : new int[0]) {
      for (Arc arc : model.precedences.arcsAlong(sign > 0 ? span : span.reversed())) {
        linear(
            arc.conditions(),
            new int[] {duration},
            new long[] {sign},
            (long) arc.length(),
            Long.MAX_VALUE);
      }
    }
    return duration;
  }

  private static Message affine(int variable, long offset) {
    return new Message()
        .number(LinearExpressionProto.VARS_FIELD_NUMBER, variable)
        .number(LinearExpressionProto.COEFFS_FIELD_NUMBER, 1)
        .number(LinearExpressionProto.OFFSET_FIELD_NUMBER, offset);
  }
}
