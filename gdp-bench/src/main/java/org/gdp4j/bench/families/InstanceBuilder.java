package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Expression;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Objective;
import org.gdp4j.model.Variable;

/** Collects the variables, rows and disjunctions of a model, and the groups of its plan. */
public final class InstanceBuilder {
  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> rows = new ArrayList<>();
  private final List<Disjunction> disjunctions = new ArrayList<>();
  private final List<Expression> costs = new ArrayList<>();
  private final List<List<String>> plan = new ArrayList<>();
  private Objective.Sense sense = Objective.Sense.MIN;

  static String name(String stem, int... indices) {
    return Arrays.stream(indices)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(",", stem + "[", "]"));
  }

  static Linear columnSum(Variable[][] matrix, int column) {
    return Linear.sum(Arrays.stream(matrix).map(row -> row[column]).toList());
  }

  void maximize() {
    sense = Objective.Sense.MAX;
  }

  /** Adds a continuous variable with a lower bound of 0. */
  Variable variable(String name, double upper, double cost) {
    return variable(name, 0, upper, cost);
  }

  Variable variable(String name, double lower, double upper, double cost) {
    Variable variable = new Variable(name, lower, upper, Variable.Type.CONTINUOUS);
    variables.add(variable);
    if (cost != 0) {
      costs.add(variable.times(cost));
    }
    return variable;
  }

  String row(String name, Constraint row) {
    rows.add(row.named(name));
    return name;
  }

  String exactlyOne(String name, Disjunct... disjuncts) {
    disjunctions.add(Disjunction.exactlyOne(name, disjuncts));
    return name;
  }

  /** Adds a group to the plan, unless it would take no step. */
  void group(List<String> names) {
    if (names.size() > 1) {
      plan.add(List.copyOf(names));
    }
  }

  public Instance build(String name) {
    return new Instance(
        name, variables, new Objective(sense, Linear.sum(costs)), rows, disjunctions, plan);
  }
}
