package org.gdp4j.enumeration;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/**
 * The polyhedron that is left of a model once its Booleans and integers are set. It may be empty.
 * The model's solutions are the union of its leaves.
 */
public final class Leaf {
  private final Gdp model;
  private final List<Variable> continuous;
  private final Map<String, Long> fixed;
  private final List<Disjunct> chosen;
  private final List<Constraint> added;

  Leaf(
      Gdp model,
      List<Variable> continuous,
      Map<String, Long> fixed,
      List<Disjunct> chosen,
      List<Constraint> added) {
    this.model = model;
    this.continuous = continuous;
    this.fixed = fixed;
    this.chosen = chosen;
    this.added = added;
  }

  /** Returns the values of the Booleans and integers, in the model's order. */
  public Map<String, Long> assignment() {
    Map<String, Long> values = new LinkedHashMap<>();
    model.names().forEach(name -> values.put(name, value(name)));
    continuous.forEach(x -> values.remove(x.name()));
    return values;
  }

  /** Returns the disjuncts that are true. */
  public List<Disjunct> chosen() {
    return chosen;
  }

  /** Returns the part of this leaf in which one more row holds. */
  public Leaf with(Constraint row) {
    List<Constraint> more = new ArrayList<>(added);
    more.add(row);
    return new Leaf(model, continuous, fixed, chosen, more);
  }

  public boolean isEmpty() {
    return least(Linear.of(0)) == POSITIVE_INFINITY;
  }

  /** Returns the least value of a form: infinity if empty, and minus infinity if unbounded. */
  public double least(Linear form) {
    ExactLp lp = new ExactLp(continuous.size());
    sides().forEach(lp::requireAtMostZero);
    return lp.minimum(affine(form, form.constant(), 1));
  }

  /** Returns the best objective as a minimisation, with the disjuncts' fixed charges. */
  public double optimum() {
    int sign = BruteForce.sign(model);
    return least(model.objective().expression().times(sign))
        + sign * chosen.stream().mapToDouble(Disjunct::cost).sum();
  }

  /** Returns the forms that must be at most 0. */
  List<BigDecimal[]> sides() {
    List<Constraint> rows = new ArrayList<>(model.constraints());
    continuous.forEach(x -> rows.add(x.between(x.lower(), x.upper())));
    chosen.forEach(d -> rows.addAll(d.constraints()));
    rows.addAll(added);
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
        form[last] = form[last].add(a.multiply(BigDecimal.valueOf(value(terms.name(i)))));
      }
    }
    return form;
  }

  private long value(String name) {
    return Objects.requireNonNull(fixed.get(name), name);
  }
}
