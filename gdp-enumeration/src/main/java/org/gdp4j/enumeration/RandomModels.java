package org.gdp4j.enumeration;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.gdp4j.model.Bool;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Formula;
import org.gdp4j.model.Formula.Comparison;
import org.gdp4j.model.Formula.Connective;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Proposition;
import org.gdp4j.model.Variable;

/** Small seeded models that use every feature of the format. */
public final class RandomModels {
  public enum Shape {
    /** Every variable has both bounds. */
    BOUNDED,
    /** Many bounds are missing; some follow from the rows, and some models are unbounded. */
    OPEN,
    /** Bounds of 1e3 to 1e10 around an optimum near the origin. */
    WIDE,
    /** Decimal data, with each row and the objective in units from 1e-9 to 1e5. */
    SCALED
  }

  /** Every integer variable is confined to this range, by its bounds or by a row. */
  static final int INTEGER_REACH = 4;

  private static final int MAX_BOOLEANS = 12;

  private final Random random;
  private final Shape shape;
  private final List<String> variables = new ArrayList<>();
  private final List<String> booleans = new ArrayList<>();
  private final Map<String, Integer> centre = new HashMap<>();
  private int labels;

  /** The shape of a disjunction, drawn first so that rows can mention Booleans declared later. */
  private record Tree(List<String> names, List<List<Tree>> nested, boolean exclusive) {}

  private RandomModels(long seed, Shape shape) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L + shape.name().hashCode());
    this.shape = shape;
  }

  public static Gdp model(long seed, Shape shape) {
    return new RandomModels(seed, shape).model("random-" + seed);
  }

  /** Returns a steps text that uses, over many seeds, the whole grammar. */
  public static String steps(long seed, Gdp model) {
    Random random = new Random(~seed * 0x9E3779B97F4A7C15L);
    List<String> operands = new ArrayList<>(List.of("globals", "logic", "each", "d*"));
    disjunctions(model.disjunctions())
        .forEach(name -> operands.addAll(List.of(name, name, "copy(" + name + ")")));
    model.constraints().stream()
        .map(Constraint::name)
        .filter(Objects::nonNull)
        .forEach(operands::add);
    model.logic().stream().map(Proposition::name).filter(Objects::nonNull).forEach(operands::add);
    StringJoiner text = new StringJoiner("; ");
    for (int chains = 1 + random.nextInt(2); chains > 0; chains--) {
      Collections.shuffle(operands, random);
      text.add(String.join(" & ", operands.subList(0, 2 + random.nextInt(2))));
    }
    return random.nextInt(8) == 0 ? "dnf" : text.toString();
  }

  /** Returns the names of these disjunctions and of those nested in them. */
  public static List<String> disjunctions(List<Disjunction> disjunctions) {
    List<String> names = new ArrayList<>();
    for (Disjunction d : disjunctions) {
      names.add(d.name());
      d.disjuncts().forEach(disjunct -> names.addAll(disjunctions(disjunct.disjunctions())));
    }
    return names;
  }

  private Gdp model(String name) {
    Gdp.Builder model = Gdp.builder(name);
    for (int n = between(1, 3); n > 0; n--) {
      continuous(model);
    }
    for (int n = between(-1, 2); n > 0; n--) {
      integer(model);
    }
    for (int n = between(-1, 2); n > 0; n--) {
      booleans.add(model.bool("b" + n).name());
    }
    for (Tree tree : trees(between(1, 3), 0)) {
      model.add(disjunction(tree));
    }
    for (int n = between(0, 2); n > 0; n--) {
      model.require(chance(70) ? row(0).named("g" + n) : row(0));
    }
    for (int n = between(-1, 2); n > 0; n--) {
      model.require(proposition());
    }
    double unit = unit();
    Linear objective =
        terms(between(1, 4), unit).plus(chance(50) ? 0 : scaled(between(-9, 9), unit));
    if (shape == Shape.WIDE && chance(60)) {
      // Rows that keep the optimum near the origin without bounding the variables.
      model.require(objective.between(-between(20, 200), POSITIVE_INFINITY));
      return model.minimize(objective).build();
    }
    return (chance(50) ? model.maximize(objective) : model.minimize(objective)).build();
  }

  private void continuous(Gdp.Builder model) {
    int low = chance(50) ? 0 : between(-8, 3);
    int high = low + (chance(3) ? 0 : between(2, 12));
    double far = shape == Shape.WIDE ? Math.pow(10, between(3, 10)) : POSITIVE_INFINITY;
    boolean loose = shape == Shape.OPEN || shape == Shape.WIDE;
    declare(
        model.continuous(
            "x" + variables.size(),
            loose && chance(30) ? -far : low,
            loose && chance(70) ? far : high),
        between(low, high));
  }

  private void integer(Gdp.Builder model) {
    String name = "n" + variables.size();
    int low = between(-INTEGER_REACH, 0);
    int high = between(1, INTEGER_REACH - 1);
    if (chance(25)) {
      declare(
          model.add(new Variable(name, NEGATIVE_INFINITY, 5, Variable.Type.BINARY)), between(0, 1));
    } else if (shape == Shape.OPEN) {
      Variable n = model.integer(name, NEGATIVE_INFINITY, POSITIVE_INFINITY);
      model.require(n.times(2).between(2 * low - 1, 2 * high));
      declare(n, between(low, high));
    } else {
      declare(model.integer(name, low, high + (chance(20) ? 0.5 : 0)), between(low, high));
    }
  }

  private void declare(Variable variable, int typical) {
    variables.add(variable.name());
    centre.put(variable.name(), typical);
  }

  private List<Tree> trees(int count, int depth) {
    List<Tree> trees = new ArrayList<>();
    while (trees.size() < count && booleans.size() < MAX_BOOLEANS - 1) {
      int size =
          Math.min(
              MAX_BOOLEANS - booleans.size(), chance(12) ? 1 + 4 * between(0, 1) : between(2, 3));
      List<String> names =
          IntStream.range(0, size).mapToObj(j -> "Y" + (booleans.size() + j)).toList();
      booleans.addAll(names);
      List<List<Tree>> nested = new ArrayList<>();
      for (int j = 0; j < size; j++) {
        nested.add(depth < 2 && chance(15) ? trees(between(1, 2), depth + 1) : List.of());
      }
      trees.add(new Tree(names, nested, chance(size == 5 ? 40 : 75)));
    }
    return trees;
  }

  private Disjunction disjunction(Tree tree) {
    List<Disjunct> disjuncts = new ArrayList<>();
    for (int j = 0; j < tree.names.size(); j++) {
      disjuncts.add(
          new Disjunct(
              tree.names.get(j),
              chance(30) || shape == Shape.SCALED
                  ? 0
                  : between(-3, 8) * (shape == Shape.WIDE ? 10 : 1),
              IntStream.range(0, chance(12) ? 0 : between(1, 2)).mapToObj(i -> row(5)).toList(),
              tree.nested.get(j).stream().map(this::disjunction).toList(),
              chance(10) ? List.of(proposition()) : List.of()));
    }
    return new Disjunction("d" + labels++, disjuncts, tree.exclusive);
  }

  /** Returns a row that passes within {@code spread} of a typical point. */
  private Constraint row(int spread) {
    Linear terms = chance(2) ? Linear.of(0) : terms(between(1, 3), 1);
    int at = between(-spread, spread);
    for (int i = 0; i < terms.size(); i++) {
      at += (int) (terms.coefficient(i) * centre.getOrDefault(terms.name(i), 0));
    }
    int kind = between(0, 19);
    double lower = kind < 7 ? NEGATIVE_INFINITY : at - (kind >= 17 ? 0 : between(0, 2));
    double upper =
        kind >= 7 && kind < 14 ? POSITIVE_INFINITY : at + (kind >= 17 ? 0 : between(0, 2));
    if (spread > 0 && chance(2)) {
      lower = at + 1;
      upper = at;
    }
    double unit = unit();
    Map<String, Double> scaled = new LinkedHashMap<>();
    for (int i = 0; i < terms.size(); i++) {
      scaled.put(terms.name(i), scaled(terms.coefficient(i), unit));
    }
    return Linear.of(scaled, 0).between(scaled(lower, unit), scaled(upper, unit));
  }

  private double unit() {
    return shape == Shape.SCALED ? Double.parseDouble(between(1, 9) + "e" + between(-9, 4)) : 1;
  }

  /** Multiplies in decimal, as a person writing the model would. */
  private static double scaled(double value, double unit) {
    return Double.isInfinite(value)
        ? value
        : BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(unit)).doubleValue();
  }

  private Linear terms(int count, double unit) {
    Map<String, Double> terms = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      terms.put(pick(chance(15) ? booleans : variables), scaled(between(-4, 4), unit));
    }
    return Linear.of(terms, 0);
  }

  private Proposition proposition() {
    return new Proposition(chance(50) ? "p" + labels++ : null, formula(between(1, 3)));
  }

  private Formula formula(int depth) {
    if (depth == 0 || chance(10)) {
      return chance(6) ? new Formula.Truth(chance(60)) : new Bool(pick(booleans));
    }
    if (chance(25)) {
      List<Formula> operands = formulas(between(2, 4), depth);
      return new Formula.Count(
          pick(List.of(Comparison.values())), between(1, operands.size() - 1), operands);
    }
    Connective connective = pick(List.of(Connective.values()));
    int count =
        switch (connective) {
          case NOT -> 1;
          case AND, OR -> between(1, 3);
          case IMPLIES, IFF, XOR -> 2;
        };
    return new Formula.Compound(connective, formulas(count, depth));
  }

  private List<Formula> formulas(int count, int depth) {
    return IntStream.range(0, count).mapToObj(i -> formula(between(0, depth - 1))).toList();
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }
}
