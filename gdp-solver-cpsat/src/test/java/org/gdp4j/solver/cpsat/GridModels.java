package org.gdp4j.solver.cpsat;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/** Small seeded models with each structure that has a grid, and with one flaw that may spoil it. */
final class GridModels {
  enum Structure {
    DIFFERENCES,
    /** Sums of two as well as differences, so that odd cycles have half-integral optima. */
    ODD_CYCLES,
    FLOWS,
    /** Flows in which some arcs leave, or enter, both their ends. */
    BIDIRECTED_FLOWS,
    /** Differences with slacks, absolute values and piecewise linear costs. */
    SLACKS,
    /** Differences with a duration that a disjunction or an integer fixes. */
    DISCRETE
  }

  enum Flaw {
    NONE,
    COEFFICIENT_TWO,
    THIRD_ENTRY,
    SIDE_OFF_GRID,
    MISSING_BOUNDS
  }

  private static final int SIZE = 4;

  private final Random random;
  private final Flaw flaw;
  private final Gdp.Builder model;
  private final double divisor;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Linear> costs = new ArrayList<>();
  private final List<Disjunct> disjuncts = new ArrayList<>();

  private GridModels(long seed, Structure structure, Flaw flaw) {
    String name = structure + "-" + flaw + "-" + seed;
    random = new Random(name.hashCode() * 0x9E3779B97F4A7C15L);
    this.flaw = flaw;
    model = Gdp.builder(name);
    divisor = new double[] {1, 1, 4, 10}[random.nextInt(4)];
  }

  static Gdp model(long seed, Structure structure, Flaw flaw) {
    return new GridModels(seed, structure, flaw).build(structure);
  }

  private Gdp build(Structure structure) {
    boolean flows = structure == Structure.FLOWS || structure == Structure.BIDIRECTED_FLOWS;
    for (int j = 0; j < (flows ? 2 * SIZE : SIZE); j++) {
      variable(number(-3, 1), number(4, 12));
    }
    List<Linear> forms =
        flows ? nodes(structure == Structure.FLOWS) : pairs(structure == Structure.ODD_CYCLES);
    // The first three pairs are a cycle, and equations around it make fractional optima common.
    boolean cycle =
        structure != Structure.DIFFERENCES && structure != Structure.FLOWS && chance(50);
    if (!cycle) {
      Collections.shuffle(forms, random);
    }
    if (flaw == Flaw.COEFFICIENT_TWO) {
      Linear form = forms.get(0);
      forms.set(0, form.plus(Linear.of(Map.of(form.name(0), form.coefficient(0)), 0)));
    } else if (flaw == Flaw.THIRD_ENTRY) {
      forms.set(0, forms.get(0).plus(pick(variables)));
    }
    if (structure == Structure.SLACKS) {
      addSlacks(forms);
    } else if (structure == Structure.DISCRETE) {
      addDiscrete(forms);
    }
    boolean equations = cycle && (flows || structure == Structure.ODD_CYCLES);
    for (Linear form : forms.subList(0, flows ? SIZE : 3)) {
      model.require(equations ? form.eq(number(2, 5)) : row(form));
    }
    for (int k = 0; k < 3; k++) {
      Linear other = chance(50) ? pick(forms) : variables.get(random.nextInt(SIZE)).linear();
      choose(chance(80), List.of(row(pick(forms))), List.of(row(pick(forms)), row(other)));
    }
    if (chance(40)) {
      model.require(pick(disjuncts).implies(pick(disjuncts).or(pick(disjuncts).not())));
    }
    Linear cost = Linear.sum(costs).plus(random.nextInt(9));
    return (chance(50) ? model.minimize(cost) : model.maximize(cost.times(-1))).build();
  }

  private List<Linear> pairs(boolean sums) {
    List<Linear> forms = new ArrayList<>();
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < i; j++) {
        forms.add(variables.get(i).plus(variables.get(j).times(sums && chance(70) ? 1 : -1)));
      }
    }
    return forms;
  }

  private List<Linear> nodes(boolean directed) {
    List<Linear> nodes = new ArrayList<>(Collections.nCopies(SIZE, Linear.of(0)));
    for (int j = 0; j < variables.size(); j++) {
      int from = j % SIZE;
      int to = (from + 1 + random.nextInt(SIZE - 1)) % SIZE;
      nodes.set(from, nodes.get(from).plus(variables.get(j)));
      nodes.set(to, nodes.get(to).plus(variables.get(j).times(directed || chance(40) ? -1 : 1)));
    }
    return nodes;
  }

  private void addSlacks(List<Linear> forms) {
    Variable distance = variable(0, number(5, 30));
    Linear form = pick(forms);
    model.require(distance.minus(form.times(1 + random.nextInt(3))).ge(number(-4, 2)));
    model.require(distance.plus(form.times(1 + random.nextInt(2))).ge(number(-4, 2)));
    Variable price = variable(0, number(10, 40));
    Variable amount = variables.get(0);
    double knee = number(1, 4);
    choose(
        chance(70),
        List.of(amount.le(knee), price.minus(amount.times(3)).eq(number(0, 3))),
        List.of(amount.ge(knee), price.minus(amount.times(7)).ge(number(-9, 3))));
    model.require(row(pick(forms).plus(variable(0, number(1, 5)).times(1 + random.nextInt(3)))));
  }

  private void addDiscrete(List<Linear> forms) {
    Variable duration = variable(0, 20);
    Variable batches = model.integer("batches", 0, 2);
    Constraint last = chance(50) ? duration.le(0) : duration.minus(batches.times(1.5)).eq(0);
    // With an inequality in one disjunct the duration is no longer discrete, which is a flaw.
    Constraint first =
        flaw == Flaw.THIRD_ENTRY ? duration.le(number(1, 5)) : duration.eq(number(1, 5));
    choose(true, List.of(first), List.of(last));
    forms.set(1, forms.get(1).plus(duration));
    forms.set(2, forms.get(2).minus(duration.times(2)));
    forms.set(3, forms.get(3).plus(batches.times(0.2)));
  }

  private Variable variable(double lower, double upper) {
    boolean open = flaw == Flaw.MISSING_BOUNDS;
    Variable variable =
        model.continuous(
            "x" + variables.size(),
            open && chance(25) ? NEGATIVE_INFINITY : lower,
            open && chance(60) ? POSITIVE_INFINITY : upper);
    variables.add(variable);
    double cost = open && chance(80) ? random.nextInt(4) : random.nextInt(11) - 5;
    costs.add(variable.times(chance(10) ? cost * Math.PI : cost));
    return variable;
  }

  private void choose(boolean exclusive, List<Constraint> first, List<Constraint> second) {
    List<Disjunct> both = new ArrayList<>();
    for (List<Constraint> rows : List.of(first, second)) {
      both.add(
          Disjunct.of("y" + (disjuncts.size() + both.size()), rows.toArray(Constraint[]::new))
              .withCost(chance(50) ? number(-3, 9) : 0));
    }
    model.add(new Disjunction("d" + disjuncts.size(), both, exclusive));
    disjuncts.addAll(both);
  }

  private Constraint row(Linear form) {
    double side = number(-2, 7);
    if (flaw == Flaw.SIDE_OFF_GRID && chance(25)) {
      side += pick(List.of(1 / 3.0, 0.001, Math.sqrt(2), 0.0123456));
    }
    int factor = pick(List.of(1, 1, 1, -1, 2, -4));
    Linear scaled = form.times(factor);
    return chance(10)
        ? scaled.eq(factor * side)
        : chance(50) ? scaled.le(factor * side) : scaled.ge(factor * side);
  }

  private double number(int least, int most) {
    return (least + random.nextInt(most - least + 1)) / divisor;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }
}
