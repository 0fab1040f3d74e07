package org.gdp4j.extension.conformance;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.fail;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gdp4j.enumeration.Leaf;
import org.gdp4j.model.Linear;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Monitor;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Solver;

/**
 * Compares a MILP with its model's exact enumeration. The MILP goes straight to the solver, since a
 * solve by gdp4j would repair a false one.
 */
final class MilpComparison {
  /** An M of 1e5 times the usual tolerance for integers would admit false solutions. */
  private static final Limits EXACT = Limits.DEFAULT.withGap(0).withIntegrality(1e-9);

  /** A minimised objective over the MILP's columns, whose costs are to be divided by its norm. */
  private record Costs(List<Double> values, double constant, double norm) {
    double[] scaled() {
      return values.stream().mapToDouble(cost -> cost / norm).toArray();
    }
  }

  private final Case given;
  private final Milp milp;
  private final IntToDoubleFunction origin;
  private final Solver solver;
  private final String how;

  /**
   * Prepares a comparison.
   *
   * @param origin what must be added to each of the model's columns to get its variable
   * @param how the options that gave the MILP, for messages
   */
  MilpComparison(Case given, Milp milp, IntToDoubleFunction origin, Solver solver, String how) {
    this.given = given;
    this.milp = milp;
    this.origin = origin;
    this.solver = solver;
    this.how = how;
  }

  /** Compares some leaves in many directions, and then the optimum with nothing fixed. */
  void check() {
    checkLeaves();
    Costs objective = objective();
    double found = least(Map.of(), List.of(objective))[0];
    compare("the minimised objective", found, given.optimum(), objective.norm);
  }

  /** Compares only the leaves, where no tolerance for integers is multiplied by a large M. */
  void checkLeaves() {
    Costs objective = objective();
    for (Leaf leaf : given.sample()) {
      Map<Integer, Double> fixed = new HashMap<>();
      leaf.assignment()
          .forEach(
              (name, value) -> {
                int column = given.model().indexOf(name);
                fixed.put(column, value - origin.applyAsDouble(column));
              });
      String where = " at " + leaf.assignment();
      double found = least(fixed, List.of(objective))[0];
      compare("the minimised objective" + where, found, given.optimum(leaf), objective.norm);
      List<Linear> directions = given.directions(leaf);
      double[] least = least(fixed, directions.stream().map(this::costs).toList());
      for (int k = 0; k < least.length; k++) {
        Linear form = directions.get(k);
        compare(form + where, least[k], given.least(leaf, form), Case.norm(form));
      }
    }
  }

  private void compare(String what, double found, double exact, double norm) {
    boolean tooHigh = Case.exceeds(found, exact, norm);
    if (tooHigh || Case.exceeds(exact, found, norm)) {
      fail(
          "The MILP %s: the least value of %s is %s, but should be %s. This is with %s on %s",
          tooHigh ? "cuts off a solution" : "admits a false solution",
          what,
          found,
          exact,
          how,
          given);
    }
  }

  private Costs objective() {
    int sign = milp.maximize() ? -1 : 1;
    return new Costs(
        IntStream.range(0, milp.columns()).mapToObj(j -> sign * milp.cost(j)).toList(),
        sign * milp.constant(),
        given.objectiveNorm());
  }

  private Costs costs(Linear form) {
    double[] values = new double[milp.columns()];
    double constant = 0;
    for (int i = 0; i < form.size(); i++) {
      int column = given.model().indexOf(form.name(i));
      values[column] = form.coefficient(i);
      constant += form.coefficient(i) * origin.applyAsDouble(column);
    }
    return new Costs(Arrays.stream(values).boxed().toList(), constant, Case.norm(form));
  }

  /** Returns the least value of each objective, with some columns fixed. */
  private double[] least(Map<Integer, Double> fixed, List<Costs> objectives) {
    if (objectives.isEmpty()
        || fixed.entrySet().stream().anyMatch(at -> !admits(at.getKey(), at.getValue()))) {
      return objectives.stream().mapToDouble(costs -> POSITIVE_INFINITY).toArray();
    }
    Milp first = restricted(fixed, objectives.get(0));
    try (Instance shared = solver.load(first)) {
      double[] least = new double[objectives.size()];
      for (int k = 0; k < least.length; k++) {
        Costs costs = objectives.get(k);
        if (k == 0) {
          least[k] = solve(shared, costs);
        } else if (first.indicators() == 0) {
          shared.setObjective(costs.scaled(), 0);
          least[k] = solve(shared, costs);
        } else {
          // The stand-in for a solver with indicator rows takes no new objective.
          try (Instance own = solver.load(restricted(fixed, costs))) {
            least[k] = solve(own, costs);
          }
        }
      }
      return least;
    }
  }

  private boolean admits(int column, double value) {
    return !Case.exceeds(value, milp.upper(column), 1)
        && !Case.exceeds(milp.lower(column), value, 1);
  }

  private double solve(Instance instance, Costs costs) {
    Outcome outcome = instance.solve(EXACT, Monitor.NONE);
    return switch (outcome.status()) {
      case OPTIMAL -> outcome.objective() * costs.norm + costs.constant;
      case INFEASIBLE -> POSITIVE_INFINITY;
      case UNBOUNDED -> NEGATIVE_INFINITY;
      case FEASIBLE, UNKNOWN ->
          throw new AssertionError(
              "The solver cannot solve the MILP, and answers %s. This is with %s on %s"
                  .formatted(outcome, how, given));
    };
  }

  /** Returns the MILP with some columns fixed. It is an LP unless it has integers of its own. */
  private Milp restricted(Map<Integer, Double> fixed, Costs costs) {
    Milp.Builder copy = Milp.builder(milp.name());
    double[] scaled = costs.scaled();
    for (int j = 0; j < milp.columns(); j++) {
      int column = j;
      copy.addColumn(
          () -> milp.columnName(column),
          fixed.getOrDefault(j, milp.lower(j)),
          fixed.getOrDefault(j, milp.upper(j)),
          scaled[j],
          milp.isInteger(j) && !fixed.containsKey(j));
    }
    for (int r = 0; r < milp.rows(); r++) {
      int row = r;
      OptionalInt indicator = milp.indicator(r);
      if (indicator.stream().anyMatch(y -> fixed.getOrDefault(y, 1.0) == 0)) {
        continue;
      }
      for (int e = milp.rowStart(r); e < milp.rowStart(r + 1); e++) {
        copy.add(milp.entryColumn(e), milp.entryValue(e));
      }
      if (indicator.stream().allMatch(fixed::containsKey)) {
        copy.endRow(() -> milp.rowName(row), milp.rowLower(r), milp.rowUpper(r));
      } else {
        copy.endIndicatorRow(
            () -> milp.rowName(row), milp.rowLower(r), milp.rowUpper(r), indicator.getAsInt());
      }
    }
    return copy.build();
  }
}
