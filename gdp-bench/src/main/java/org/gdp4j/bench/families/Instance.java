package org.gdp4j.bench.families;

import java.util.List;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Objective;
import org.gdp4j.model.Variable;
import org.gdp4j.transform.Steps;

/** A model with its plan: the groups of names that its family joins by basic steps. Immutable. */
public final class Instance {
  private final Gdp model;
  private final List<List<String>> plan;

  Instance(
      String name,
      List<Variable> variables,
      Objective objective,
      List<Constraint> rows,
      List<Disjunction> disjunctions,
      List<List<String>> plan) {
    Gdp.Builder builder = Gdp.builder(name);
    switch (objective.sense()) {
      case MIN -> builder.minimize(objective.expression());
      case MAX -> builder.maximize(objective.expression());
    }
    variables.forEach(builder::add);
    rows.forEach(builder::require);
    disjunctions.forEach(builder::add);
    model = builder.build();
    this.plan = List.copyOf(plan);
  }

  /** Returns the model. */
  public Gdp model() {
    return model;
  }

  /** Returns the family's plan for this model. */
  public Steps plan() {
    return plan.stream()
        .map(group -> Steps.join(group.toArray(String[]::new)))
        .reduce(Steps.NONE, Steps::then);
  }

  /** Returns the same problem with meaningless names, and with every list in another order. */
  public Instance shuffled(long seed) {
    return new InstanceShuffler(model, seed).apply(plan);
  }
}
