package org.gdp4j.transform.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.spi.BranchingRule;
import org.gdp4j.transform.spi.Context;
import org.gdp4j.transform.spi.Node;
import org.gdp4j.transform.spi.Split;

/**
 * Branches on the disjunction that the LP's point is farthest from satisfying. Each distance is
 * weighted by a pseudocost: how much the bound rose for each unit of it, the last times that this
 * disjunction was split.
 */
public final class MostViolatedBranching implements BranchingRule {
  @Override
  public String name() {
    return "most-violated";
  }

  @Override
  public String about() {
    return "Branches on the disjunction whose nearest disjunct is farthest from the LP's point, weighted by past gains.";
  }

  @Override
  public Function<Node, Optional<Split>> start(Context context) {
    return new Pseudocosts(context.model())::split;
  }

  private static final class Pseudocosts {
    private final IndexedModel model;

    /** By the first disjunct of each disjunction, and last for all together. */
    private final double[] gains;

    private final double[] distances;
    private int lastSplit = IndexedModel.NONE;
    private double lastDistance;
    private double lastBound;
    private int lastDepth;

    Pseudocosts(IndexedModel model) {
      this.model = model;
      gains = new double[model.columns() + 1];
      distances = new double[gains.length];
    }

    Optional<Split> split(Node node) {
      learn(node);
      Map.Entry<Integer, Double> worst =
          SolvedNode.fitOf(node).misfits().entrySet().stream()
              .max(
                  Comparator.comparingDouble(misfit -> misfit.getValue() * weight(misfit.getKey())))
              .orElse(null);
      lastSplit = worst == null ? IndexedModel.NONE : worst.getKey();
      lastDistance = worst == null ? 0 : worst.getValue();
      lastBound = node.lowerBound();
      lastDepth = node.depth();
      return Optional.ofNullable(worst).map(misfit -> Split.on(misfit.getKey()));
    }

    /** A node one level below the last, with its disjunct true, is taken for that one's child. */
    private void learn(Node node) {
      double gain = node.lowerBound() - lastBound;
      if (lastSplit != IndexedModel.NONE
          && node.depth() == lastDepth + 1
          && node.bounds().lower(lastSplit) == 1
          && gain >= 0
          && gain < POSITIVE_INFINITY) {
        for (int place : new int[] {place(lastSplit), model.columns()}) {
          gains[place] += gain;
          distances[place] += lastDistance;
        }
      }
    }

    private int place(int disjunct) {
      return model.disjunctionOf(disjunct).disjuncts().get(0);
    }

    /** A disjunction starts from the mean of all, which counts as one split of this distance. */
    private double weight(int disjunct) {
      int all = model.columns();
      if (gains[all] == 0) {
        return 1;
      }
      double prior = lastDistance > 0 ? lastDistance : 1;
      int own = place(disjunct);
      return (gains[own] + prior * gains[all] / distances[all]) / (distances[own] + prior);
    }
  }
}
