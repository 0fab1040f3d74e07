package org.gdp4j.enumeration;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.gdp4j.enumeration.RandomModels.INTEGER_REACH;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.gdp4j.model.Bool;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Formula;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Objective;
import org.gdp4j.model.Proposition;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a small model by enumeration, sharing nothing with the product but the model's
 * data. Each setting of the Booleans and integers is a {@link Leaf}, whose LP is solved exactly.
 */
public final class BruteForce {
  public record Answer(Status status, double optimum) {
    /** Returns the optimum as a minimisation, infinite if there is none. */
    public double least(Gdp model) {
      return status == Status.OPTIMAL
          ? sign(model) * optimum
          : status == Status.INFEASIBLE ? POSITIVE_INFINITY : NEGATIVE_INFINITY;
    }
  }

  /** The last integer of a model without continuous variables may have more values than this. */
  private static final int MAX_LISTED = 20;

  private final Gdp model;
  private final List<Variable> continuous;
  private final List<Variable> integers;
  private final Map<String, Long> fixed = new HashMap<>();
  private double best = POSITIVE_INFINITY;

  /** Where to put every leaf, if they are wanted in place of the best value. */
  private final @Nullable List<Leaf> listed;

  private BruteForce(Gdp model, @Nullable List<Leaf> listed) {
    this.model = model;
    this.listed = listed;
    continuous =
        model.variables().stream().filter(v -> v.type() == Variable.Type.CONTINUOUS).toList();
    integers =
        model.variables().stream().filter(v -> v.type() != Variable.Type.CONTINUOUS).toList();
  }

  public static Answer solve(Gdp model) {
    return solve(model, Map.of());
  }

  public static Answer solve(Gdp model, Map<String, Boolean> given) {
    BruteForce search = new BruteForce(model, null);
    search.run(given);
    if (Double.isFinite(search.best)) {
      return new Answer(Status.OPTIMAL, sign(model) * search.best);
    }
    return new Answer(search.best > 0 ? Status.INFEASIBLE : Status.UNBOUNDED, Double.NaN);
  }

  /** Returns a leaf for each setting of the Booleans and integers that the logic allows. */
  public static List<Leaf> leaves(Gdp model) {
    List<Leaf> leaves = new ArrayList<>();
    new BruteForce(model, leaves).run(Map.of());
    return leaves;
  }

  /** Returns 1 if the objective is minimised, and -1 if it is maximised. */
  public static int sign(Gdp model) {
    return model.objective().sense() == Objective.Sense.MAX ? -1 : 1;
  }

  private void run(Map<String, Boolean> given) {
    model.names().forEach(name -> fixed.put(name, 0L));
    eachSubset(
        model.booleans().stream().map(Bool::name).toList(),
        any -> true,
        () -> eachChoice(model.disjunctions(), () -> visit(given)));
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
              .filter(d -> fixedValue(d.name()) == 1)
              .forEach(d -> rest.addAll(d.disjunctions()));
          eachChoice(rest, visit);
        });
  }

  private void visit(Map<String, Boolean> given) {
    List<Disjunct> chosen = new ArrayList<>();
    if (given.entrySet().stream().allMatch(g -> g.getValue() == (fixedValue(g.getKey()) == 1))
        && allows(model.disjunctions(), model.logic(), true, chosen)) {
      eachInteger(0, chosen);
    }
  }

  private boolean allows(
      List<Disjunction> disjunctions, List<Proposition> logic, boolean on, List<Disjunct> chosen) {
    for (Disjunction disjunction : disjunctions) {
      int count = 0;
      for (Disjunct d : disjunction.disjuncts()) {
        boolean isTrue = fixedValue(d.name()) == 1;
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
        ? fixedValue(bool.name())
        : (((Formula.Truth) formula).value() ? 1 : 0);
  }

  private void eachInteger(int index, List<Disjunct> chosen) {
    if (index == integers.size()) {
      if (listed == null) {
        best = Math.min(best, leaf(chosen).optimum());
      } else {
        listed.add(new Leaf(model, continuous, new LinkedHashMap<>(fixed), chosen, List.of()));
      }
      return;
    }
    Variable n = integers.get(index);
    boolean binary = n.type() == Variable.Type.BINARY;
    double reach = Double.isFinite(n.upper() - n.lower()) ? POSITIVE_INFINITY : INTEGER_REACH;
    long least = (long) Math.ceil(Math.max(n.lower(), binary ? 0 : -reach));
    long most = (long) Math.floor(Math.min(n.upper(), binary ? 1 : reach));
    if (listed == null
        && most - least > MAX_LISTED
        && index == integers.size() - 1
        && continuous.isEmpty()) {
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
    List<BigDecimal[]> atZero = leaf(chosen).sides();
    fixed.put(n.name(), 1L);
    List<BigDecimal[]> atOne = leaf(chosen).sides();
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
      best = Math.min(best, leaf(chosen).optimum());
    }
  }

  /** Returns the leaf of the present values. It changes with them. */
  private Leaf leaf(List<Disjunct> chosen) {
    return new Leaf(model, continuous, fixed, chosen, List.of());
  }

  private int fixedValue(String name) {
    return Objects.requireNonNull(fixed.get(name)).intValue();
  }
}
