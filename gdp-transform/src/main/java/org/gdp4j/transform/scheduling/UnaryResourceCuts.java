package org.gdp4j.transform.scheduling;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;

/**
 * Separates the closed-form rows of a {@link UnaryResource}'s subsets. Where release dates or tails
 * differ, the row of all tasks together rests on the least of them, and a subset's is tighter.
 */
public final class UnaryResourceCuts implements Strengthening {
  @Override
  public String name() {
    return "unary-resource-cuts";
  }

  @Override
  public String about() {
    return "Cuts from the tasks of one machine that are released late, or have long tails.";
  }

  @Override
  public Keeps keeps() {
    return Keeps.EVERY_SOLUTION;
  }

  /** Only a MILP gains from these, and most schedules are solved by another search. */
  @Override
  public boolean isDeferred() {
    return true;
  }

  @Override
  public void strengthen(StrengtheningContext context) {
    List<UnaryResource> resources = UnaryResources.of(context).all();
    AtomicInteger sets = new AtomicInteger();
    if (!resources.isEmpty()) {
      context.separateWith(
          point -> {
            for (UnaryResource resource : resources) {
              resource
                  .cuts(context.model(), "subset" + sets.incrementAndGet(), point)
                  .forEach(context::addRow);
            }
          });
    }
  }
}
