package org.gdp4j.solver.cpsat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One connected block of hyperplanes, scaled to entries of ±1 with at most two in each row
 * (differences) or at most two in each column (flows).
 *
 * <p>If signs can be chosen so that each such pair is 1 and -1, the matrix is totally unimodular
 * (Heller and Tompkins), and every vertex lies on the grid of the right sides (Hoffman and
 * Kruskal). Otherwise it is the incidence matrix of a bidirected graph. Twice the inverse of any
 * basis is then whole, so half that step will do. No entry of such an inverse exceeds 1, which
 * bounds a vertex.
 */
final class IncidenceMatrix {
  private final Hyperplanes hyperplanes;
  private final List<Integer> columns = new ArrayList<>();

  /** Each entry times its column's scale is, but for its sign, its row's scale. */
  private final Map<Integer, Rational> columnScales = new HashMap<>();

  private final Map<Form, Rational> rowScales = new LinkedHashMap<>();

  /** Collects and scales the block of a column. */
  IncidenceMatrix(Hyperplanes hyperplanes, int start) throws NoGridException {
    this.hyperplanes = hyperplanes;
    columns.add(start);
    columnScales.put(start, Rational.ONE);
    for (int next = 0; next < columns.size(); next++) {
      int column = columns.get(next);
      for (Form row : hyperplanes.formsOf(column)) {
        if (!rowScales.containsKey(row)) {
          scale(row, row.coefficientOf(column).times(scaleOf(column)).abs());
        }
      }
    }
  }

  private void scale(Form row, Rational scale) throws NoGridException {
    rowScales.put(row, scale);
    for (int i = 0; i < row.size(); i++) {
      Rational needed = scale.over(row.coefficient(i)).abs();
      Rational known = columnScales.putIfAbsent(row.column(i), needed);
      if (known == null) {
        columns.add(row.column(i));
      } else if (!known.equals(needed)) {
        throw NoGridException.structure(
            "no choice of units makes the coefficients 1 or -1 in both "
                + source(row)
                + " and the rows that share its variables");
      }
    }
  }

  private Rational scaleOf(int column) {
    return Objects.requireNonNull(columnScales.get(column));
  }

  private String source(Form row) {
    return hyperplanes.levelsOf(row).get(0).source();
  }

  /** Gives the block's columns their steps. */
  void addTo(Lattice lattice) throws NoGridException {
    boolean unimodular = isBalanced();
    Rational step = Rational.ZERO;
    List<Double> sides = new ArrayList<>();
    for (Map.Entry<Form, Rational> row : rowScales.entrySet()) {
      Level level = Level.covering(hyperplanes.levelsOf(row.getKey())).over(row.getValue());
      step = step.gcd(level.step());
      sides.add(level.magnitude());
    }
    sides.sort(Comparator.reverseOrder());
    double magnitude = 0;
    for (double side : sides.subList(0, Math.min(sides.size(), columns.size()))) {
      // In a bidirected graph, a column at its bound can count in two rows with the same sign.
      magnitude += unimodular ? side : 2 * side;
    }
    step = unimodular ? step : step.times(Rational.of(1, 2));
    for (int column : columns) {
      lattice.set(column, step.times(scaleOf(column)), magnitude * scaleOf(column).value());
    }
  }

  /** Returns whether signs exist that make each pair of entries 1 and -1. */
  private boolean isBalanced() throws NoGridException {
    List<Form> rows = new ArrayList<>(rowScales.keySet());
    rows.removeIf(row -> row.size() == 1);
    Form longRow = rows.stream().filter(row -> row.size() > 2).findFirst().orElse(null);
    SignedGraph graph = new SignedGraph();
    if (longRow == null) {
      for (Form row : rows) {
        graph.join(row.column(0), row.column(1), row.coefficient(1).numerator() > 0);
      }
      return graph.isBalanced();
    }
    Map<Integer, List<Integer>> rowsOf = new HashMap<>();
    for (int r = 0; r < rows.size(); r++) {
      Form row = rows.get(r);
      for (int i = 0; i < row.size(); i++) {
        List<Integer> earlier = rowsOf.computeIfAbsent(row.column(i), j -> new ArrayList<>(2));
        if (earlier.size() == 2) {
          throw NoGridException.structure(
              source(longRow) + " and the rows around it are neither differences nor a flow");
        }
        for (int other : earlier) {
          boolean positive = rows.get(other).coefficientOf(row.column(i)).numerator() > 0;
          graph.join(other, r, positive == (row.coefficient(i).numerator() > 0));
        }
        earlier.add(r);
      }
    }
    return graph.isBalanced();
  }

  /** A connected graph in which each edge asks for equal or for opposite signs at its ends. */
  private static final class SignedGraph {
    private record Edge(int to, boolean opposite) {}

    private final Map<Integer, List<Edge>> edges = new HashMap<>();

    void join(int a, int b, boolean opposite) {
      edges.computeIfAbsent(a, j -> new ArrayList<>()).add(new Edge(b, opposite));
      edges.computeIfAbsent(b, j -> new ArrayList<>()).add(new Edge(a, opposite));
    }

    boolean isBalanced() {
      Map<Integer, Boolean> signs = new HashMap<>();
      Deque<Edge> reached = new ArrayDeque<>();
      edges.keySet().stream().findFirst().ifPresent(root -> reached.push(new Edge(root, false)));
      while (!reached.isEmpty()) {
        // Here an edge is a whole path from the root.
        Edge path = reached.pop();
        Boolean known = signs.putIfAbsent(path.to, path.opposite);
        if (known == null) {
          for (Edge edge : edges.getOrDefault(path.to, List.of())) {
            reached.push(new Edge(edge.to, path.opposite != edge.opposite));
          }
        } else if (known != path.opposite) {
          return false;
        }
      }
      return true;
    }
  }
}
