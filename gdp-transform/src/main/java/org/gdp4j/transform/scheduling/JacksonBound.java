package org.gdp4j.transform.scheduling;

import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;

/** Jackson's one-machine bound: the latest that any subset of a {@link UnaryResource} can end. */
public final class JacksonBound implements Strengthening {
  @Override
  public String name() {
    return "jackson-bound";
  }

  @Override
  public String about() {
    return "Jackson's one-machine bound on the objective, from tasks that must not overlap.";
  }

  @Override
  public Keeps keeps() {
    return Keeps.EVERY_SOLUTION;
  }

  @Override
  public void strengthen(StrengtheningContext context) {
    context.raiseLowerBound(UnaryResources.of(context).bound());
  }
}
