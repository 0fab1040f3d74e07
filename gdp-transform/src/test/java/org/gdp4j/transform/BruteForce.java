package org.gdp4j.transform;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.gdp4j.transform.RandomModels.INTEGER_REACH;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.gdp4j.model.Bool;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Formula;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Objective;
import org.gdp4j.model.Proposition;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Status;

/**
 * The answer to a small model by enumeration, sharing nothing with the product but the model's
 * data. Each setting of the Booleans and integers leaves an LP, solved exactly by {@link ExactLp}.
 */
public final class BruteForce {
  public record Answer(Status status, double optimum) {
    /** Returns the optimum as a minimisation, infinite if there is none. */
    double least(Gdp model) {
      return status == Status.OPTIMAL
          ? Fixtures.sign(model) * optimum
          : status == Status.INFEASIBLE ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
    }
  }

  /** The last integer of a model without continuous variables may have more values than this. */
  private static final int MAX_LISTED = 20;

  private final Gdp model;
  private final int sign;
  private final List<Variable> continuous;
  private final List<Variable> integers;
  private final Map<String, Long> fixed = new HashMap<>();
  private double best = POSITIVE_INFINITY;

  private BruteForce(Gdp model) {
    this.model = model;
    sign = model.objective().sense() == Objective.Sense.MAX ? -1 : 1;
    continuous =
        model.variables().stream().filter(v -> v.type() == Variable.Type.CONTINUOUS).toList();
    integers =
        model.variables().stream().filter(v -> v.type() != Variable.Type.CONTINUOUS).toList();
  }

  public static Answer solve(Gdp model) {
    return solve(model, Map.of());
  }

  static Answer solve(Gdp model, Map<String, Boolean> given) {
    BruteForce search = new BruteForce(model);
    model.names().forEach(name -> search.fixed.put(name, 0L));
    search.eachSubset(
        model.booleans().stream().map(Bool::name).toList(),
        any -> true,
        () -> search.eachChoice(model.disjunctions(), () -> search.visit(given)));
    if (Double.isFinite(search.best)) {
      return new Answer(Status.OPTIMAL, search.sign * search.best);
    }
    return new Answer(search.best > 0 ? Status.INFEASIBLE : Status.UNBOUNDED, Double.NaN);
  }

  /** Makes each subset of some Booleans true in turn, if its size is allowed. */
  private void eachSubset(List<String> names, IntPredicate size, Runnable visit) {
    for (int bits = 0; bits < 1 << names.size(); bits++) {
      for (int i = 0; i < names.size(); i++) {
        fixed.put(names.get(i), (bits >> i) & 1L);
      }
      if (size.test(Integer.bitCount(bits))) {
        visit.run();
      }
    }
    names.forEach(name -> fixed.put(name, 0L));
  }

  private void eachChoice(List<Disjunction> open, Runnable visit) {
    if (open.isEmpty()) {
      visit.run();
      return;
    }
    Disjunction first = open.get(0);
    eachSubset(
        first.disjuncts().stream().map(Disjunct::name).toList(),
        size -> size == 1 || (size > 1 && !first.exclusive()),
        () -> {
          List<Disjunction> rest = new ArrayList<>(open.subList(1, open.size()));
          first.disjuncts().stream()
              .filter(d -> fixed.get(d.name()) == 1)
              .forEach(d -> rest.addAll(d.disjunctions()));
          eachChoice(rest, visit);
        });
  }

  private void visit(Map<String, Boolean> given) {
    List<Disjunct> chosen = new ArrayList<>();
    if (given.entrySet().stream().allMatch(g -> g.getValue() == (fixed.get(g.getKey()) == 1))
        && allows(model.disjunctions(), model.logic(), true, chosen)) {
      eachInteger(0, chosen);
    }
  }

  private boolean allows(
      List<Disjunction> disjunctions, List<Proposition> logic, boolean on, List<Disjunct> chosen) {
    for (Disjunction disjunction : disjunctions) {
      int count = 0;
      for (Disjunct d : disjunction.disjuncts()) {
        boolean isTrue = fixed.get(d.name()) == 1;
        if (isTrue) {
          count++;
          chosen.add(d);
        }
        if (!allows(d.disjunctions(), d.logic(), isTrue, chosen)) {
          return false;
        }
      }
      if (on ? count < 1 || (disjunction.exclusive() && count > 1) : count > 0) {
        return false;
      }
    }
    return !on || logic.stream().allMatch(p -> value(p.formula()) == 1);
  }

  private int value(Formula formula) {
    if (formula instanceof Formula.Count count) {
      int sum = count.operands().stream().mapToInt(this::value).sum();
      boolean enough = sum >= count.k() || count.comparison() == Formula.Comparison.AT_MOST;
      boolean few = sum <= count.k() || count.comparison() == Formula.Comparison.AT_LEAST;
      return enough && few ? 1 : 0;
    }
    if (formula instanceof Formula.Compound compound) {
      int[] v = compound.operands().stream().mapToInt(this::value).toArray();
      return switch (compound.connective()) {
        case NOT -> 1 - v[0];
        case AND -> Arrays.stream(v).min().orElse(1);
        case OR -> Arrays.stream(v).max().orElse(0);
        case IMPLIES -> (1 - v[0]) | v[1];
        case IFF -> 1 - (v[0] ^ v[1]);
        case XOR -> v[0] ^ v[1];
      };
    }
    return formula instanceof Bool bool
        ? fixed.get(bool.name()).intValue()
        : (((Formula.Truth) formula).value() ? 1 : 0);
  }

  private void eachInteger(int index, List<Disjunct> chosen) {
    if (index == integers.size()) {
      best = Math.min(best, leaf(chosen));
      return;
    }
    Variable n = integers.get(index);
    boolean binary = n.type() == Variable.Type.BINARY;
    double reach = Double.isFinite(n.upper() - n.lower()) ? POSITIVE_INFINITY : INTEGER_REACH;
    long least = (long) Math.ceil(Math.max(n.lower(), binary ? 0 : -reach));
    long most = (long) Math.floor(Math.min(n.upper(), binary ? 1 : reach));
    if (most - least > MAX_LISTED && index == integers.size() - 1 && continuous.isEmpty()) {
      ends(n, least, most, chosen);
      return;
    }
    for (long value = least; value <= most; value++) {
      fixed.put(n.name(), value);
      eachInteger(index + 1, chosen);
    }
  }

  /** With all else fixed, the rows leave the last integer a range, and one of its ends is best. */
  private void ends(Variable n, long least, long most, List<Disjunct> chosen) {
    fixed.put(n.name(), 0L);
    List<BigDecimal[]> atZero = sides(chosen);
    fixed.put(n.name(), 1L);
    List<BigDecimal[]> atOne = sides(chosen);
    for (int r = 0; r < atZero.size(); r++) {
      BigDecimal room = atZero.get(r)[0].negate();
      BigDecimal slope = atOne.get(r)[0].add(room);
      if (slope.signum() > 0) {
        most = Math.min(most, room.divide(slope, 0, RoundingMode.FLOOR).longValueExact());
      } else if (slope.signum() < 0) {
        least = Math.max(least, room.divide(slope, 0, RoundingMode.CEILING).longValueExact());
      }
    }
    for (long value : least <= most ? new long[] {least, most} : new long[0]) {
      fixed.put(n.name(), value);
      best = Math.min(best, leaf(chosen));
    }
  }

  /** Returns the forms that must be at most 0. */
  private List<BigDecimal[]> sides(List<Disjunct> chosen) {
    List<Constraint> rows = new ArrayList<>(model.constraints());
    continuous.forEach(x -> rows.add(x.between(x.lower(), x.upper())));
    chosen.forEach(d -> rows.addAll(d.constraints()));
    List<BigDecimal[]> sides = new ArrayList<>();
    for (Constraint row : rows) {
      if (Double.isFinite(row.upper())) {
        sides.add(affine(row.terms(), -row.upper(), 1));
      }
      if (Double.isFinite(row.lower())) {
        sides.add(affine(row.terms(), -row.lower(), -1));
      }
    }
    return sides;
  }

  private double leaf(List<Disjunct> chosen) {
    ExactLp lp = new ExactLp(continuous.size());
    sides(chosen).forEach(lp::requireAtMostZero);
    Linear objective = model.objective().expression();
    double charges = chosen.stream().mapToDouble(Disjunct::cost).sum();
    return lp.minimum(affine(objective, objective.constant(), sign)) + sign * charges;
  }

  /** Returns the continuous variables' coefficients and then the constant, times the factor. */
  private BigDecimal[] affine(Linear terms, double constant, int factor) {
    int last = continuous.size();
    BigDecimal[] form = new BigDecimal[last + 1];
    Arrays.fill(form, BigDecimal.ZERO);
    form[last] = BigDecimal.valueOf(factor * constant);
    List<String> names = continuous.stream().map(Variable::name).toList();
    for (int i = 0; i < terms.size(); i++) {
      BigDecimal a = BigDecimal.valueOf(factor * terms.coefficient(i));
      int column = names.indexOf(terms.name(i));
      if (column >= 0) {
        form[column] = a;
      } else {
        form[last] = form[last].add(a.multiply(BigDecimal.valueOf(fixed.get(terms.name(i)))));
      }
    }
    return form;
  }
}
