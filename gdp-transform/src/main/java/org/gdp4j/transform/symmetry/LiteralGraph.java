package org.gdp4j.transform.symmetry;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.program.Box;
import org.gdp4j.transform.program.GuardedRow;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.program.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * A model as a coloured graph whose automorphisms are its symmetries, reflections included (Hojny,
 * 2024). Each column is counted from the centre of its declared bounds, and has two literals: 2 j
 * stands for column j, and 2 j + 1 for its negative. Each side of a row joins the literals that it
 * has a positive coefficient on.
 */
final class LiteralGraph {
  /**
   * The side Σ weight * literal ≤ limit.
   *
   * @param limit rounded, so it serves only to seek a symmetry
   * @param guard the literal of the disjunct that enforces it, or NONE
   */
  @SuppressWarnings("ArrayRecordComponent") // compared through its key
  record Edge(int[] literals, double[] weights, double limit, int guard, Side side) {}

  /** What a literal's image must share with it. The bounds are rounded likewise. */
  record Colour(int kind, double least, double most, double cost) {}

  private record Key(Map<Integer, Double> terms, BigDecimal limit, int guard) {}

  /** While a symmetry is sought, sums count as equal if they round to the same multiple of this. */
  private static final double GRAIN = 0x1p-16;

  final List<Edge> edges = new ArrayList<>();
  final List<Colour> colours = new ArrayList<>();

  /** The number of literals on all edges together. */
  final long entries;

  private final double[] centres;

  /** For each literal, its upper bound before the shift to its centre. */
  private final double[] uppers;

  private @Nullable Set<Key> keys;

  LiteralGraph(Program program) {
    Box declared = program.declared();
    centres = new double[program.columns()];
    uppers = new double[2 * centres.length];
    for (int j = 0; j < centres.length; j++) {
      boolean whole = program.isInteger(j);
      double lower =
          whole ? Math.ceil(declared.lower(j) - Tolerances.INTEGRALITY) : declared.lower(j);
      double upper =
          whole ? Math.floor(declared.upper(j) + Tolerances.INTEGRALITY) : declared.upper(j);
      centres[j] = j < program.variables() ? centre(lower, upper) : 0;
      int kind =
          (j < program.variables() ? 0 : j < program.model().names().size() ? 2 : 4)
              + (whole ? 1 : 0);
      uppers[2 * j] = upper;
      uppers[2 * j + 1] = -lower;
      double least = rough(lower - centres[j]);
      double most = rough(upper - centres[j]);
      colours.add(new Colour(kind, least, most, program.cost(j) + 0.0));
      colours.add(new Colour(kind, 0 - most, 0 - least, 0 - program.cost(j)));
    }
    for (GuardedRow row : GuardedRow.all(program)) {
      row.row().sides().forEach(side -> edges.add(edge(side, row.guard())));
    }
    entries = edges.stream().mapToLong(edge -> edge.literals.length + 1L).sum();
  }

  private static double centre(double lower, double upper) {
    if (Double.isInfinite(lower) || Double.isInfinite(upper)) {
      return Double.isFinite(lower) ? lower : Double.isFinite(upper) ? upper : 0;
    }
    double sum = lower + upper;
    return (sum == Math.rint(sum) ? sum : decimal(lower).add(decimal(upper)).doubleValue()) / 2;
  }

  private static double rough(double value) {
    return Math.rint(value / GRAIN) + 0.0;
  }

  /** Numbers are read as the decimals that they stand for, so that 0.1 + 0.2 matches 0.3. */
  private static BigDecimal decimal(double value) {
    return BigDecimal.valueOf(value);
  }

  private Edge edge(Side side, int guard) {
    Row row = side.row();
    int[] literals = new int[row.size()];
    double[] weights = new double[row.size()];
    double limit = side.limit();
    for (int i = 0; i < row.size(); i++) {
      literals[i] = 2 * row.column(i) + (side.value(i) > 0 ? 0 : 1);
      weights[i] = Math.abs(side.value(i));
      limit -= side.value(i) * centres[row.column(i)];
    }
    return new Edge(
        literals, weights, rough(limit), guard == Program.NONE ? guard : 2 * guard, side);
  }

  private BigDecimal exactLimit(Side side) {
    BigDecimal limit = decimal(side.limit());
    for (int i = 0; i < side.row().size(); i++) {
      double centre = centres[side.row().column(i)];
      limit =
          centre == 0 ? limit : limit.subtract(decimal(side.value(i)).multiply(decimal(centre)));
    }
    return limit.stripTrailingZeros();
  }

  private Optional<BigDecimal> exactUpper(int literal) {
    double centre = literal % 2 == 0 ? centres[literal / 2] : -centres[literal / 2];
    return Double.isInfinite(uppers[literal])
        ? Optional.empty()
        : Optional.of(decimal(uppers[literal]).subtract(decimal(centre)).stripTrailingZeros());
  }

  int literals() {
    return colours.size();
  }

  /** Returns by how much one column's centre lies above another's. */
  double offset(int column, int other) {
    return decimal(centres[column]).subtract(decimal(centres[other])).doubleValue();
  }

  /**
   * Returns whether a map of the literals takes the model to itself. This check alone makes a
   * symmetry valid, and it is exact; how it was found plays no part.
   */
  boolean isAutomorphism(int[] image) {
    BitSet reached = new BitSet();
    for (int literal = 0; literal < image.length; literal++) {
      reached.set(image[literal]);
      if (image[literal ^ 1] != (image[literal] ^ 1)
          || !colours.get(literal).equals(colours.get(image[literal]))
          || (image[literal] != literal
              && !exactUpper(literal).equals(exactUpper(image[literal])))) {
        return false;
      }
    }
    if (keys == null) {
      keys = edges.stream().map(edge -> key(edge, literal -> literal)).collect(Collectors.toSet());
    }
    Set<Key> known = keys;
    return reached.cardinality() == image.length
        && edges.stream()
            .filter(edge -> isMoved(edge, image))
            .allMatch(edge -> known.contains(key(edge, literal -> image[literal])));
  }

  private static boolean isMoved(Edge edge, int[] image) {
    boolean moved = edge.guard != Program.NONE && image[edge.guard] != edge.guard;
    for (int literal : edge.literals) {
      moved |= image[literal] != literal;
    }
    return moved;
  }

  private Key key(Edge edge, IntUnaryOperator image) {
    Map<Integer, Double> terms = new HashMap<>();
    for (int i = 0; i < edge.literals.length; i++) {
      terms.put(image.applyAsInt(edge.literals[i]), edge.weights[i]);
    }
    return new Key(
        terms,
        exactLimit(edge.side),
        edge.guard == Program.NONE ? edge.guard : image.applyAsInt(edge.guard));
  }
}
