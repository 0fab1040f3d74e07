package org.gdp4j.bench;

import org.gdp4j.bench.families.Instance;
import org.gdp4j.model.Gdp;
import org.gdp4j.transform.Steps;

/** A model of a family, with the steps that someone who knows the family would take. Immutable. */
public final class Problem {
  private final Instance instance;

  Problem(Instance instance) {
    this.instance = instance;
  }

  /** Returns the model. */
  public Gdp model() {
    return instance.model();
  }

  /** Returns the family's plan for this model. */
  public Steps plan() {
    return instance.plan();
  }

  /** Returns the same problem with meaningless names, and with every list in another order. */
  public Problem shuffled(long seed) {
    return new Problem(instance.shuffled(seed));
  }
}
