package org.gdp4j.extension.conformance;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gdp4j.enumeration.Leaf;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Linear;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.indexed.Side;
import org.gdp4j.transform.spi.Strengthening.Keeps;

/** Checks what a strengthening gave against every leaf of the model, in exact arithmetic. */
final class ValidityCheck {
  private final Case given;
  private final Recorder.Recording recording;
  private final IndexedModel model;
  private final List<Side> sides;

  /** The number of the model's own columns. Those after them stand for subformulas. */
  private final int named;

  ValidityCheck(Case given, Recorder.Recording recording) {
    this.given = given;
    this.recording = recording;
    model = recording.original();
    sides = recording.rows().stream().flatMap(row -> row.sides().stream()).toList();
    named = given.model().names().size();
  }

  void check(Keeps keeps) {
    if (Case.exceeds(recording.lowerBound(), given.optimum(), given.objectiveNorm())) {
      fail(
          "The bound on the objective is too high: it is %s, but the minimised optimum is %s on %s",
          recording.lowerBound(), given.optimum(), given);
    }
    if (keeps == Keeps.EVERY_SOLUTION) {
      given.feasible().stream()
          .filter(leaf -> given.optimum(leaf) <= recording.cutoff())
          .map(this::belowCutoff)
          .forEach(this::checkKeptWhole);
    } else if (!given.feasible().isEmpty()
        && given.feasible().stream().noneMatch(this::keepsOptimum)) {
      fail(
          "No optimal solution is left after %s on %s",
          sides.stream().map(this::describe).toList(), given);
    }
  }

  private Leaf belowCutoff(Leaf leaf) {
    double charges = leaf.chosen().stream().mapToDouble(Disjunct::cost).sum();
    Linear objective = given.model().objective().expression().plus(charges).times(model.sign());
    return recording.cutoff() == POSITIVE_INFINITY
        ? leaf
        : leaf.with(objective.le(recording.cutoff()));
  }

  private void checkKeptWhole(Leaf leaf) {
    List<String> faults = new ArrayList<>();
    for (double[] point : completions(leaf)) {
      Optional<Side> cutting = sides.stream().filter(side -> cuts(side, leaf, point)).findFirst();
      if (cutting.isEmpty()) {
        return;
      }
      faults.add(describe(cutting.get()));
    }
    fail("A solution at %s is cut off by %s on %s", leaf.assignment(), faults, given);
  }

  private boolean keepsOptimum(Leaf leaf) {
    return isOptimal(given.optimum(leaf))
        && completions(leaf).stream().anyMatch(point -> keepsOptimum(leaf, point));
  }

  private boolean keepsOptimum(Leaf leaf, double[] point) {
    Leaf rest = leaf;
    for (Side side : sides) {
      if (side.limit() == NEGATIVE_INFINITY) {
        return false;
      }
      if (cuts(side, rest, point)) {
        // A tenth of the tolerance covers the rounding of the side's own numbers.
        double slack = Case.tolerance(side.limit(), side.row().norm()) / 10;
        rest = rest.with(form(side, point).le(side.limit() + slack));
      }
    }
    return isOptimal(rest.optimum());
  }

  private boolean isOptimal(double value) {
    return !Case.exceeds(value, given.optimum(), given.objectiveNorm());
  }

  private boolean cuts(Side side, Leaf leaf, double[] point) {
    return Case.exceeds(-leaf.least(form(side, point).times(-1)), side.limit(), side.row().norm());
  }

  /** Returns a side's terms in the model's variables, with the subformulas' values in a point. */
  private Linear form(Side side, double[] point) {
    Map<String, Double> terms = new LinkedHashMap<>();
    double constant = 0;
    for (int i = 0; i < side.row().size(); i++) {
      int column = side.row().column(i);
      if (column < named) {
        terms.put(given.model().names().get(column), side.value(i));
        constant -= side.value(i) * model.origin(column);
      } else {
        constant += side.value(i) * point[column];
      }
    }
    return Linear.of(terms, constant);
  }

  /**
   * Returns a leaf's Booleans with each setting of the subformulas that the logic's rows allow. A
   * solution is kept if it is kept with one of them.
   */
  private List<double[]> completions(Leaf leaf) {
    double[] start = new double[model.columns()];
    leaf.assignment().forEach((name, value) -> start[given.model().indexOf(name)] = (double) value);
    List<double[]> points = List.of(start);
    if (sides.stream().allMatch(side -> last(side.row()) < named)) {
      return points;
    }
    for (int column = named; column < model.columns(); column++) {
      int next = column;
      List<Row> decided = model.globalRows().stream().filter(row -> last(row) == next).toList();
      List<double[]> longer = new ArrayList<>();
      for (double[] point : points) {
        for (int value = 0; value <= 1; value++) {
          double[] copy = point.clone();
          copy[column] = value;
          if (decided.stream().noneMatch(row -> Case.exceeds(row.violation(copy), 0, row.norm()))) {
            longer.add(copy);
          }
        }
      }
      points = longer;
    }
    return points;
  }

  private static int last(Row row) {
    return row.columns().max().orElse(IndexedModel.NONE);
  }

  private String describe(Side side) {
    List<String> terms = new ArrayList<>();
    for (int i = 0; i < side.row().size(); i++) {
      int column = side.row().column(i);
      double origin = model.origin(column);
      String name = model.name(column);
      terms.add(side.value(i) + " " + (origin == 0 ? name : "(" + name + " - " + origin + ")"));
    }
    return side.name() + ": " + String.join(" + ", terms) + " <= " + side.limit();
  }
}
