package org.gdp4j.transform.scheduling;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gdp4j.transform.indexed.Bounds;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.spi.Context;

/**
 * Finds a model's {@link UnaryResource}s from its coefficients: the maximal cliques of {@link
 * DisjunctiveGraph}.
 */
public final class UnaryResources {
  /** There can be exponentially many cliques, so the search ends after this many steps. */
  private static final int MAX_STEPS = 20_000;

  /**
   * No further cliques are kept once they have this many pairs, beyond a few for each disjunction.
   */
  private static final int MAX_PAIRS = 2_000;

  private final IndexedModel model;
  private final Bounds bounds;
  private final Runnable checkLimits;
  private final Tails tails;
  private final DisjunctiveGraph pairs;
  private final List<UnaryResource> found = new ArrayList<>();
  private long pairsLeft;
  private int steps;

  public UnaryResources(IndexedModel model, Bounds bounds, Runnable checkLimits) {
    this.checkLimits = checkLimits;
    this.model = model;
    this.bounds = bounds;
    tails = new Tails(model);
    pairs = new DisjunctiveGraph(model, bounds, tails.direction, checkLimits);
    pairsLeft = MAX_PAIRS + 2L * model.disjunctions().size();
    extend(new BitSet(), pairs.variables(), new BitSet());
    found.sort(
        Comparator.comparingDouble(UnaryResource::end)
            .thenComparingDouble(UnaryResource::length)
            .reversed());
  }

  static UnaryResources of(Context context) {
    return new UnaryResources(context.model(), context.bounds(), context::checkLimits);
  }

  /** Bron and Kerbosch's search, with a pivot. */
  private void extend(BitSet clique, BitSet open, BitSet closed) {
    checkLimits.run();
    if (open.isEmpty()) {
      int size = clique.cardinality();
      if (closed.isEmpty() && size > 2) {
        found.add(UnaryResource.of(clique.stream().toArray(), pairs, tails, bounds));
        pairsLeft -= size * (size - 1L) / 2;
      }
      return;
    }
    BitSet branches = (BitSet) open.clone();
    branches.andNot(
        pairs.neighbours(
            IntStream.concat(open.stream(), closed.stream())
                .boxed()
                .max(Comparator.comparingInt(j -> near(j, open).cardinality()))
                .orElseThrow()));
    for (int j = branches.nextSetBit(0);
        j >= 0 && pairsLeft > 0 && steps++ < MAX_STEPS;
        j = branches.nextSetBit(j + 1)) {
      clique.set(j);
      extend(clique, near(j, open), near(j, closed));
      clique.clear(j);
      open.clear(j);
      closed.set(j);
    }
  }

  private BitSet near(int variable, BitSet among) {
    BitSet near = (BitSet) among.clone();
    near.and(pairs.neighbours(variable));
    return near;
  }

  /** Returns the resources, the one with the latest end first. */
  public List<UnaryResource> all() {
    return Collections.unmodifiableList(found);
  }

  /** Returns a bound on the objective as a minimisation, given an {@link UnaryResource#end}. */
  public double bound(double end) {
    Bounds within =
        new Bounds() {
          @Override
          public double lower(int j) {
            boolean moves = j == tails.sink && tails.direction > 0;
            return moves ? Math.max(end, bounds.lower(j)) : bounds.lower(j);
          }

          @Override
          public double upper(int j) {
            boolean moves = j == tails.sink && tails.direction < 0;
            return moves ? Math.min(-end, bounds.upper(j)) : bounds.upper(j);
          }
        };
    return model.sign() * model.objectiveBound(within);
  }

  /** Returns the best such bound of any set of tasks. */
  public double bound() {
    return bound(
        found.stream().mapToDouble(UnaryResource::latestEnd).max().orElse(NEGATIVE_INFINITY));
  }
}
