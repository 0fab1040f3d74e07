package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Expression;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/**
 * A linear classifier with the hard-margin loss: the least 1-norm of the weights, plus a fixed cost
 * for each point that lacks a margin of 1. The plan joins the points four at a time with the rows
 * of the norm.
 */
final class HardMarginClassifier {
  private static final int MAX_WEIGHT = 50;
  private static final int OUTLIER_COST = 5;
  private static final int GROUP = 4;

  /** Each feature is normal with a deviation of 1, and its mean is this times the label. */
  private static final double SEPARATION = 0.45;

  private HardMarginClassifier() {}

  static InstanceBuilder generate(int points, int features, Random random) {
    InstanceBuilder builder = new InstanceBuilder();
    Variable bias = builder.variable("b", -MAX_WEIGHT, MAX_WEIGHT, 0);
    List<Variable> weights = new ArrayList<>();
    List<String> norm = new ArrayList<>();
    for (int f = 0; f < features; f++) {
      Variable weight = builder.variable(InstanceBuilder.name("w", f), -MAX_WEIGHT, MAX_WEIGHT, 0);
      Variable size = builder.variable(InstanceBuilder.name("abs", f), MAX_WEIGHT, 1);
      weights.add(weight);
      for (int sign : new int[] {1, -1}) {
        norm.add(
            builder.row(
                InstanceBuilder.name("norm", f, sign), size.plus(weight.times(sign)).ge(0)));
      }
    }
    List<String> group = new ArrayList<>();
    for (int p = 0; p < points; p++) {
      int label = random.nextBoolean() ? 1 : -1;
      List<Expression> score = new ArrayList<>();
      for (Variable weight : weights) {
        score.add(weight.times(InstanceFamily.normal(random, label * SEPARATION, 1, 2)));
      }
      score.add(bias);
      group.add(
          builder.exactlyOne(
              InstanceBuilder.name("point", p),
              Disjunct.of(InstanceBuilder.name("right", p), Linear.sum(score).times(label).ge(1)),
              Disjunct.of(InstanceBuilder.name("outlier", p)).withCost(OUTLIER_COST)));
      if (group.size() == GROUP || p == points - 1) {
        group.addAll(norm);
        builder.group(group);
        group.clear();
      }
    }
    return builder;
  }
}
