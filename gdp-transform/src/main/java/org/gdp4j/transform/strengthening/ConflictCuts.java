package org.gdp4j.transform.strengthening;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.lp.ConflictSets;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.StrengtheningContext;

/**
 * The combinatorial Benders cuts of Codato and Fischetti (2006): of each of the {@link
 * ConflictSets}, one disjunct is false. That is the basic step between their disjunctions,
 * projected on the Booleans.
 */
public final class ConflictCuts implements Strengthening {
  private static final int PASSES = 8;

  @Override
  public String name() {
    return "conflict-cuts";
  }

  @Override
  public String about() {
    return "Cuts from sets of disjuncts that cannot hold together, where many share few variables.";
  }

  @Override
  public Keeps keeps() {
    return Keeps.EVERY_SOLUTION;
  }

  @Override
  public boolean isDeferred() {
    return true;
  }

  @Override
  public void strengthen(StrengtheningContext context) {
    context
        .solver()
        .flatMap(solver -> ConflictSets.of((Program) context.model(), context.bounds(), solver))
        .ifPresent(sets -> separateWith(sets, context));
  }

  private static void separateWith(ConflictSets sets, StrengtheningContext context) {
    Budget budget = new Budget(context.limits(), context::isCancelled);
    AtomicInteger cuts = new AtomicInteger();
    context.separateWith(
        point -> {
          if (context.workLeft() > 0) {
            sets.violated(point, PASSES, budget, context::reportWork)
                .forEach(set -> context.addRow(cut(set, "conflict" + cuts.incrementAndGet())));
          }
        });
  }

  private static Row cut(SortedSet<Integer> set, String name) {
    Map<Integer, Double> terms = new TreeMap<>();
    set.forEach(disjunct -> terms.put(disjunct, 1.0));
    return Row.of(name, terms, NEGATIVE_INFINITY, set.size() - 1);
  }
}
