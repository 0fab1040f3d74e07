package org.gdp4j.transform;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Linear;
import org.gdp4j.model.text.Text;
import org.gdp4j.transform.program.Tolerances;

/**
 * Balas's regular form (2.1), written out: an intersection of unions of polyhedra. Immutable. This
 * is the algebra on explicit rows, for small sets; {@link RegularForm} takes the same steps without
 * making the terms, and is what formulations are built from.
 *
 * <p>An operation whose result would have over a million rows throws {@link InvalidInputException}.
 */
public record DisjunctiveSet(List<DisjunctiveSet.Union> conjuncts) {
  private static final double MAX_ROWS = 1e6;

  /** The points that satisfy every row. */
  public record Polyhedron(List<Constraint> rows) {
    /** Copies the rows, each once. */
    public Polyhedron {
      rows = List.copyOf(new LinkedHashSet<>(rows));
    }

    private boolean contains(Map<String, Double> point) {
      for (Constraint row : rows) {
        Linear terms = row.terms();
        double sum =
            IntStream.range(0, terms.size())
                .mapToDouble(i -> terms.coefficient(i) * coordinate(point, terms.name(i)))
                .sum();
        if (!(sum >= row.lower() - Tolerances.FEASIBILITY
            && sum <= row.upper() + Tolerances.FEASIBILITY)) {
          return false;
        }
      }
      return true;
    }

    private List<Polyhedron> halfSpaces() {
      List<Constraint> sides = new ArrayList<>();
      for (Constraint row : rows) {
        if (Double.isFinite(row.lower())) {
          sides.add(new Constraint(row.name(), row.terms(), row.lower(), POSITIVE_INFINITY));
        }
        if (Double.isFinite(row.upper())) {
          sides.add(new Constraint(row.name(), row.terms(), NEGATIVE_INFINITY, row.upper()));
        }
      }
      return sides.stream().map(side -> new Polyhedron(List.of(side))).toList();
    }
  }

  /** The points that are in at least one term: (2.2). With one term it is improper. */
  public record Union(List<Polyhedron> terms) {
    /** Copies the terms. */
    public Union {
      terms = List.copyOf(terms);
    }

    private double rows() {
      return terms.stream().mapToDouble(term -> Math.max(1, term.rows.size())).sum();
    }

    /** (2.3). */
    private Union intersect(Union other) {
      checkSize(rows() * other.terms.size() + other.rows() * terms.size());
      List<Polyhedron> product = new ArrayList<>();
      for (Polyhedron p : terms) {
        for (Polyhedron q : other.terms) {
          product.add(new Polyhedron(Stream.concat(p.rows.stream(), q.rows.stream()).toList()));
        }
      }
      return new Union(product);
    }
  }

  /** Copies the conjuncts. */
  public DisjunctiveSet {
    conjuncts = List.copyOf(conjuncts);
  }

  static double coordinate(Map<String, Double> point, String name) {
    Double value = point.get(name);
    if (value == null) {
      throw new InvalidInputException("the point has no value for " + Text.quote(name));
    }
    return value;
  }

  static void checkSize(double rows) {
    if (rows > MAX_ROWS) {
      throw new InvalidInputException("written out, this form would have over a million rows");
    }
  }

  /** Returns whether a point is in the set, with each row held to 1e-6. */
  public boolean contains(Map<String, Double> point) {
    return conjuncts.stream()
        .allMatch(union -> union.terms.stream().anyMatch(term -> term.contains(point)));
  }

  /**
   * Returns the set with conjuncts r and s replaced, in r's place, by their DNF: (2.3) or (2.4).
   */
  public DisjunctiveSet basicStep(int r, int s) {
    if (r == s) {
      throw new InvalidInputException(
          "a basic step takes two different conjuncts, not " + r + " twice");
    }
    List<Union> next = new ArrayList<>(conjuncts);
    next.set(r, conjuncts.get(r).intersect(conjuncts.get(s)));
    next.remove(s);
    return new DisjunctiveSet(next);
  }

  /** Returns the set with the improper conjunct r moved into each of the others. */
  public DisjunctiveSet parallelStep(int r) {
    List<Union> others = new ArrayList<>(conjuncts);
    Union improper = others.remove(r);
    if (improper.terms.size() != 1) {
      throw new InvalidInputException(
          "a parallel step takes a conjunct of one term, and conjunct "
              + r
              + " has "
              + improper.terms.size());
    }
    checkSize(
        others.stream()
            .mapToDouble(union -> union.rows() + improper.rows() * union.terms.size())
            .sum());
    return others.isEmpty()
        ? this
        : new DisjunctiveSet(others.stream().map(union -> union.intersect(improper)).toList());
  }

  /** Returns whether this is one union of polyhedra: (1.1). */
  public boolean isDnf() {
    return conjuncts.size() == 1;
  }

  /** Returns the disjunctive normal form, by one basic step fewer than there are conjuncts. */
  public DisjunctiveSet dnf() {
    Union everything = new Union(List.of(new Polyhedron(List.of())));
    return new DisjunctiveSet(List.of(conjuncts.stream().reduce(everything, Union::intersect)));
  }

  /** Returns whether every polyhedron is a half-space: (1.2). */
  public boolean isCnf() {
    return conjuncts.stream()
        .flatMap(union -> union.terms.stream())
        .allMatch(term -> term.halfSpaces().size() == 1);
  }

  /**
   * Returns the conjunctive normal form: a conjunct for each way to take a half-space from each
   * term.
   */
  public DisjunctiveSet cnf() {
    List<Union> clauses = new ArrayList<>();
    double rows = 0;
    for (Union union : conjuncts) {
      List<List<Polyhedron>> sides = union.terms.stream().map(Polyhedron::halfSpaces).toList();
      if (sides.contains(List.of())) {
        continue; // a term that is the whole space
      }
      double count = sides.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
      rows += count * sides.size();
      checkSize(rows);
      for (int n = 0; n < count; n++) {
        List<Polyhedron> clause = new ArrayList<>();
        int rest = n;
        for (List<Polyhedron> term : sides) {
          clause.add(term.get(rest % term.size()));
          rest /= term.size();
        }
        clauses.add(new Union(clause));
      }
    }
    return new DisjunctiveSet(clauses);
  }
}
