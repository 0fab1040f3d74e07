package org.gdp4j.extension.conformance;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.Leaf;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/** A model with its exact answers, each of which is computed once. */
final class Case {
  /** A formulation is compared on up to this many leaves with solutions, and as many without. */
  private static final int SAMPLED_LEAVES = 5;

  private record Question(Leaf leaf, Linear form) {}

  private final String label;
  private final Gdp model;
  private final List<Leaf> feasible = new ArrayList<>();
  private final List<Leaf> empty = new ArrayList<>();
  private final Map<Leaf, Double> optima = new HashMap<>();
  private final Map<Question, Double> answers = new ConcurrentHashMap<>();

  Case(String label, Gdp model) {
    this.label = label;
    this.model = model;
    List<Leaf> leaves = new ArrayList<>(BruteForce.leaves(model));
    Collections.shuffle(leaves, new Random(1));
    for (Leaf leaf : leaves) {
      double optimum = leaf.optimum();
      optima.put(leaf, optimum);
      (optimum < POSITIVE_INFINITY ? feasible : empty).add(leaf);
    }
  }

  Gdp model() {
    return model;
  }

  /** Returns the leaves that have solutions. */
  List<Leaf> feasible() {
    return feasible;
  }

  /** Returns some leaves that have solutions, and some that the rows leave empty. */
  List<Leaf> sample() {
    List<Leaf> sample = new ArrayList<>(feasible.stream().limit(SAMPLED_LEAVES).toList());
    empty.stream().limit(SAMPLED_LEAVES).forEach(sample::add);
    return sample;
  }

  /** Returns whether solutions differ in their disjuncts, so that no presolve can decide all. */
  boolean hasChoice() {
    return feasible.stream().anyMatch(leaf -> !leaf.chosen().equals(feasible.get(0).chosen()));
  }

  /** Returns the optimum as a minimisation: infinity if infeasible, minus infinity if unbounded. */
  double optimum() {
    return feasible.stream().mapToDouble(this::optimum).min().orElse(POSITIVE_INFINITY);
  }

  double optimum(Leaf leaf) {
    return optima.getOrDefault(leaf, POSITIVE_INFINITY);
  }

  double least(Leaf leaf, Linear form) {
    return answers.computeIfAbsent(new Question(leaf, form), question -> leaf.least(form));
  }

  /**
   * Returns the directions in which to compare a leaf: both ways along each axis, along the normal
   * of each of its disjuncts' rows, and along one random vector.
   */
  List<Linear> directions(Leaf leaf) {
    if (optimum(leaf) == POSITIVE_INFINITY) {
      return List.of();
    }
    List<Linear> forms = new ArrayList<>();
    Map<String, Double> mixed = new LinkedHashMap<>();
    Random random = new Random(feasible.indexOf(leaf));
    for (Variable x : model.variables()) {
      if (x.type() == Variable.Type.CONTINUOUS) {
        forms.add(x.linear());
        mixed.put(x.name(), random.nextInt(9) - 4.0);
      }
    }
    forms.add(Linear.of(mixed, 0));
    leaf.chosen().forEach(d -> d.constraints().forEach(row -> forms.add(row.terms())));
    Set<Linear> directions = new LinkedHashSet<>();
    forms.forEach(form -> directions.addAll(List.of(form, form.times(-1))));
    return List.copyOf(directions);
  }

  /** Returns the unit in which two values of the objective are compared. */
  double objectiveNorm() {
    return norm(model.objective().expression());
  }

  /** Returns the size of a form's largest coefficient, or 1 if it has none. */
  static double norm(Linear form) {
    return IntStream.range(0, form.size())
        .mapToDouble(i -> Math.abs(form.coefficient(i)))
        .filter(size -> size > 0)
        .max()
        .orElse(1);
  }

  /**
   * Returns whether one value of a form is above another by more than solvers' tolerances explain.
   *
   * @param norm the size of the form's largest coefficient
   */
  static boolean exceeds(double value, double limit, double norm) {
    return Double.isFinite(limit) ? !(value <= limit + tolerance(limit, norm)) : !(value <= limit);
  }

  static double tolerance(double value, double norm) {
    return 1e-5 * norm + 1e-9 * Math.abs(value);
  }

  @Override
  public String toString() {
    return "%s\n  variables %s\n  objective %s\n  rows %s\n  disjunctions %s\n  logic %s"
        .formatted(
            label,
            model.variables(),
            model.objective(),
            model.constraints(),
            model.disjunctions(),
            model.logic());
  }
}
