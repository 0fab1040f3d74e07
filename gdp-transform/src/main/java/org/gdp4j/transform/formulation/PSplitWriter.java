package org.gdp4j.transform.formulation;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.DirectedRounding;
import org.gdp4j.transform.indexed.IndexedDisjunction;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.spi.Conjunct;
import org.gdp4j.transform.spi.FormulationContext;

/** Writes the rows of {@link PSplit} for one disjunction. */
final class PSplitWriter {

  /** Σ value column, scaled so that its largest value is 1. */
  private record Sum(List<Integer> columns, List<Double> values) {}

  /** A sum's name, its range, and its copy in each disjunct. */
  private record Alpha(String name, double lower, double upper, Map<Integer, Integer> copies) {}

  private record Piece(Sum sum, double factor) {}

  private final IndexedModel program;
  private final Bounds box;
  private final Milp.Builder milp;
  private final FormulationContext context;
  private final Map<Sum, Alpha> alphas = new LinkedHashMap<>();
  private int named;

  PSplitWriter(FormulationContext context) {
    this.context = context;
    program = context.model();
    box = context.bounds();
    milp = context.milp();
  }

  void add(IndexedDisjunction disjunction, List<Conjunct.Term> terms, IntUnaryOperator partOf) {
    for (Conjunct.Term term : terms) {
      term.rows().forEach(row -> write(disjunction, row, term.indicator(), partOf));
      if (!disjunction.exclusive()) {
        tie();
      }
    }
    tie();
  }

  private void write(
      IndexedDisjunction disjunction, Row row, int disjunct, IntUnaryOperator partOf) {
    List<Side> sides = row.sides().stream().filter(side -> side.excess(box) > 0).toList();
    if (sides.isEmpty()) {
      return;
    }
    List<Piece> pieces = pieces(row, partOf);
    if (!pieces.stream()
        .allMatch(p -> Math.max(reach(p.sum, 1), reach(p.sum, -1)) < Program.INFINITE)) {
      sides.forEach(side -> BigM.write(side, disjunct, context));
      return;
    }
    int[] copies =
        pieces.stream().mapToInt(piece -> copy(disjunction, piece.sum, disjunct)).toArray();
    for (Side side : sides) {
      for (int s = 0; s < copies.length; s++) {
        milp.add(copies[s], pieces.get(s).factor);
      }
      side.endRow(milp.add(disjunct, -side.sign() * side.limit()), 0);
    }
  }

  private static List<Piece> pieces(Row row, IntUnaryOperator partOf) {
    Map<Integer, Map<Integer, Double>> parts = new TreeMap<>();
    for (int i = 0; i < row.size(); i++) {
      parts
          .computeIfAbsent(partOf.applyAsInt(row.column(i)), s -> new TreeMap<>())
          .put(row.column(i), row.value(i));
    }
    List<Piece> pieces = new ArrayList<>();
    for (Map<Integer, Double> part : parts.values()) {
      double factor = Collections.max(part.values(), Comparator.comparingDouble(Math::abs));
      pieces.add(
          new Piece(
              new Sum(
                  List.copyOf(part.keySet()), part.values().stream().map(a -> a / factor).toList()),
              factor));
    }
    return pieces;
  }

  /** Returns the most of a sum, or with the sign -1 of its negative, within the box. */
  private double reach(Sum sum, int sign) {
    double most = 0;
    for (int i = 0; i < sum.columns.size(); i++) {
      double a = sign * sum.values.get(i);
      int j = sum.columns.get(i);
      most =
          DirectedRounding.addUp(
              most, DirectedRounding.timesUp(a, a > 0 ? box.upper(j) : box.lower(j)));
    }
    return most;
  }

  private int copy(IndexedDisjunction disjunction, Sum sum, int disjunct) {
    Alpha alpha =
        alphas.computeIfAbsent(
            sum,
            s ->
                new Alpha(
                    disjunction.name() + ".sum" + ++named,
                    -reach(s, -1),
                    reach(s, 1),
                    new LinkedHashMap<>()));
    return alpha.copies.computeIfAbsent(
        disjunct,
        j ->
            HullWriter.addCopy(
                milp, () -> alpha.name + "@" + program.name(j), alpha.lower, alpha.upper, j));
  }

  /** Writes, for each sum so far, that what its copies leave of it is within its range. */
  private void tie() {
    alphas.forEach(
        (sum, alpha) -> {
          addRest(sum, alpha, alpha.lower)
              .endRow(() -> alpha.name + ".lower", alpha.lower, POSITIVE_INFINITY);
          addRest(sum, alpha, alpha.upper)
              .endRow(() -> alpha.name + ".upper", NEGATIVE_INFINITY, alpha.upper);
        });
    alphas.clear();
  }

  private Milp.Builder addRest(Sum sum, Alpha alpha, double bound) {
    for (int i = 0; i < sum.columns.size(); i++) {
      milp.add(sum.columns.get(i), sum.values.get(i));
    }
    alpha.copies.forEach((disjunct, copy) -> milp.add(copy, -1).add(disjunct, bound));
    return milp;
  }
}
