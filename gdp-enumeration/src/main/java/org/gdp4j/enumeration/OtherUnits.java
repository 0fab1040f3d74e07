package org.gdp4j.enumeration;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Objective;
import org.gdp4j.model.Variable;

/** The same model with its variables in other units, or counted from another origin. */
public final class OtherUnits {
  private final Map<String, Integer> exponents = new HashMap<>();

  private final Map<String, Long> offsets = new HashMap<>();

  private OtherUnits() {}

  /** Gives each continuous variable units of its own, so that magnitudes mix in a row. */
  public static Gdp of(Gdp model, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    OtherUnits change = new OtherUnits();
    for (Variable x : model.variables()) {
      // Only its bounds can show that a variable is tiny, so one without them is never made so.
      int least = Double.isFinite(x.upper() - x.lower()) ? -7 : 0;
      change.exponents.put(
          x.name(), x.type() == Variable.Type.CONTINUOUS ? random.nextInt(least, 9) : 0);
    }
    return change.rescale(model);
  }

  /** Adds an offset to each variable. The objective's constant makes up for that. */
  public static Gdp withOffsets(Gdp model, ToLongFunction<Variable> offset) {
    OtherUnits change = new OtherUnits();
    model.variables().forEach(x -> change.offsets.put(x.name(), offset.applyAsLong(x)));
    return change.rescale(model);
  }

  private Gdp rescale(Gdp model) {
    Gdp.Builder copy = Gdp.builder(model.name());
    for (Variable x : model.variables()) {
      int exponent = exponents.getOrDefault(x.name(), 0);
      copy.add(
          new Variable(
              x.name(),
              moved(shifted(x.lower(), exponent), x.linear()),
              moved(shifted(x.upper(), exponent), x.linear()),
              x.type()));
    }
    model.booleans().forEach(b -> copy.bool(b.name()));
    model.constraints().forEach(row -> copy.require(rescale(row)));
    model.disjunctions().forEach(d -> copy.add(rescale(d)));
    model.logic().forEach(copy::require);
    Linear given = model.objective().expression();
    Linear objective =
        rescale(given).minus(given.constant()).minus(moved(-given.constant(), given));
    return (model.objective().sense() == Objective.Sense.MAX
            ? copy.maximize(objective)
            : copy.minimize(objective))
        .build();
  }

  private Disjunction rescale(Disjunction disjunction) {
    List<Disjunct> disjuncts = new ArrayList<>();
    for (Disjunct d : disjunction.disjuncts()) {
      disjuncts.add(
          new Disjunct(
              d.name(),
              d.cost(),
              d.constraints().stream().map(this::rescale).toList(),
              d.disjunctions().stream().map(this::rescale).toList(),
              d.logic()));
    }
    return new Disjunction(disjunction.name(), disjuncts, disjunction.exclusive());
  }

  private Constraint rescale(Constraint row) {
    return new Constraint(
        row.name(),
        rescale(row.terms()),
        moved(row.lower(), row.terms()),
        moved(row.upper(), row.terms()));
  }

  /** Returns a value plus what the offsets add to some terms. */
  private double moved(double value, Linear terms) {
    if (Double.isInfinite(value)) {
      return value;
    }
    BigDecimal sum = BigDecimal.valueOf(value);
    for (int i = 0; i < terms.size(); i++) {
      BigDecimal offset = BigDecimal.valueOf(offsets.getOrDefault(terms.name(i), 0L));
      sum = sum.add(offset.multiply(BigDecimal.valueOf(terms.coefficient(i))));
    }
    return sum.doubleValue();
  }

  private Linear rescale(Linear terms) {
    Map<String, Double> scaled = new LinkedHashMap<>();
    for (int i = 0; i < terms.size(); i++) {
      scaled.put(
          terms.name(i), shifted(terms.coefficient(i), -exponents.getOrDefault(terms.name(i), 0)));
    }
    return Linear.of(scaled, terms.constant());
  }

  private static double shifted(double value, int exponent) {
    return Double.isInfinite(value)
        ? value
        : BigDecimal.valueOf(value).scaleByPowerOfTen(exponent).doubleValue();
  }
}
