package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Objective;
import org.gdp4j.model.Variable;

/** Renames and reorders a family's model, to show that nothing depends on names or order. */
public final class InstanceShuffler {
  private final Gdp model;
  private final Random random;
  private final Map<String, String> names = new HashMap<>();

  InstanceShuffler(Gdp model, long seed) {
    this.model = model;
    random = new Random(~seed * 0x9E3779B97F4A7C15L);
    List<String> all = new ArrayList<>(model.names());
    model.constraints().forEach(row -> all.add(Objects.requireNonNull(row.name())));
    model.disjunctions().forEach(disjunction -> all.add(disjunction.name()));
    mixed(all, name -> name).forEach(name -> names.put(name, "n" + names.size()));
  }

  Instance apply(List<List<String>> plan) {
    return new Instance(
        model.name() + "-shuffled",
        mixed(model.variables(), v -> new Variable(name(v.name()), v.lower(), v.upper(), v.type())),
        new Objective(model.objective().sense(), terms(model.objective().expression())),
        mixed(model.constraints(), this::row),
        mixed(
            model.disjunctions(),
            d -> new Disjunction(name(d.name()), mixed(d.disjuncts(), this::disjunct), true)),
        plan.stream().map(group -> group.stream().map(this::name).toList()).toList());
  }

  private String name(String old) {
    return Objects.requireNonNull(names.get(old));
  }

  private Disjunct disjunct(Disjunct old) {
    return new Disjunct(
        name(old.name()), old.cost(), mixed(old.constraints(), this::row), List.of(), List.of());
  }

  private Constraint row(Constraint old) {
    String name = old.name();
    return new Constraint(
        name == null ? null : name(name), terms(old.terms()), old.lower(), old.upper());
  }

  private Linear terms(Linear old) {
    Map<String, Double> terms = new LinkedHashMap<>();
    mixed(IntStream.range(0, old.size()).boxed().toList(), i -> i)
        .forEach(i -> terms.put(name(old.name(i)), old.coefficient(i)));
    return Linear.of(terms, old.constant());
  }

  private <T> List<T> mixed(List<T> items, UnaryOperator<T> change) {
    List<T> mixed = new ArrayList<>();
    items.forEach(item -> mixed.add(change.apply(item)));
    Collections.shuffle(mixed, random);
    return mixed;
  }
}
