package org.gdp4j.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gdp4j.model.Bool;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Formula;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Proposition;
import org.gdp4j.model.Variable;

/**
 * Seeded models with every shape that a model may have, and names and numbers that tempt a reader.
 */
final class AwkwardModels {
  private static final List<String> PIECES =
      List.of(
          ("x|y|e|e5|E20|var|VAR|Min|s.t.|inf|nan|and|not|true|cost|in|of|at|least|all|any|model|version|"
                  + "subject|to|inclusive|end|rows|name|[1]|[a,b]|[a, b]|[|]|in[|(|)|{|}|1|.|_|'| |\n|\r|\t|\"|\\|#|//|"
                  + ":|;|,|-|+|<=|≤|−|\u00A0|\u200B|\u2028|\uFEFF|\0|“|”|Δ|流量|é|e\u0301|İ|²|₁|😀|𝑥")
              .split("\\|", -1));
  private static final double[] NUMBERS = {
    0, 1, -1, 2, 0.1, -0.3, 1 / 3.0, 1e5, 1e20, -2.5e-7, 3e25, Double.MAX_VALUE, Double.MIN_VALUE
  };

  private final Random random;
  private final Set<String> taken = new HashSet<>();
  private final List<String> values = new ArrayList<>();
  private final List<String> booleans = new ArrayList<>();

  private AwkwardModels(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  static Gdp model(long seed) {
    return new AwkwardModels(seed).model();
  }

  private Gdp model() {
    Gdp.Builder model = Gdp.builder(random.nextBoolean() ? "" : name());
    some(
            4,
            () ->
                new Variable(declare(), bound(-1), bound(1), pick(List.of(Variable.Type.values()))))
        .forEach(model::add);
    model.bool(bool());
    some(3, this::disjunction).forEach(model::add);
    some(4, this::row).forEach(model::require);
    some(4, this::proposition).forEach(model::require);
    Linear objective = sum().plus(number());
    return (random.nextBoolean() ? model.maximize(objective) : model.minimize(objective)).build();
  }

  private Disjunction disjunction() {
    List<Disjunct> disjuncts = new ArrayList<>(some(3, this::disjunct));
    disjuncts.add(disjunct());
    return new Disjunction(name(), disjuncts, random.nextBoolean());
  }

  private Disjunct disjunct() {
    return new Disjunct(
        bool(),
        number(),
        some(3, this::row),
        some(booleans.size() < 8 ? 2 : 1, this::disjunction),
        some(2, this::proposition));
  }

  private Constraint row() {
    return new Constraint(random.nextBoolean() ? null : name(), sum(), bound(-1), bound(1));
  }

  private Linear sum() {
    Map<String, Double> terms = new LinkedHashMap<>();
    some(8, () -> pick(values)).forEach(name -> terms.put(name, number()));
    return Linear.of(terms, 0);
  }

  private Proposition proposition() {
    return new Proposition(random.nextBoolean() ? null : name(), formula(3));
  }

  private Formula formula(int depth) {
    Supplier<Formula> part = () -> formula(depth - 1);
    return switch (random.nextInt(depth == 0 ? 3 : 9)) {
      case 0 -> new Formula.Truth(random.nextBoolean());
      case 1, 2 -> new Bool(pick(booleans));
      case 3 -> part.get().not();
      case 4, 5 ->
          new Formula.Compound(
              pick(List.of(Formula.Connective.AND, Formula.Connective.OR)), some(4, part));
      case 6, 7 ->
          new Formula.Compound(
              pick(
                  List.of(
                      Formula.Connective.IMPLIES, Formula.Connective.IFF, Formula.Connective.XOR)),
              List.of(part.get(), part.get()));
      default ->
          new Formula.Count(
              pick(List.of(Formula.Comparison.values())), random.nextInt(5) - 1, some(4, part));
    };
  }

  private String bool() {
    booleans.add(declare());
    return booleans.get(booleans.size() - 1);
  }

  private String declare() {
    values.add(name());
    return values.get(values.size() - 1);
  }

  private String name() {
    StringBuilder name = new StringBuilder(pick(PIECES));
    while (random.nextInt(3) == 0 || !taken.add(name.toString())) {
      name.append(pick(PIECES));
    }
    return name.toString();
  }

  private double number() {
    return random.nextInt(4) == 0 ? random.nextGaussian() : NUMBERS[random.nextInt(NUMBERS.length)];
  }

  private double bound(int side) {
    return random.nextBoolean() ? side * Double.POSITIVE_INFINITY : number();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private <T> List<T> some(int below, Supplier<T> item) {
    return Stream.generate(item).limit(random.nextInt(below)).toList();
  }
}
