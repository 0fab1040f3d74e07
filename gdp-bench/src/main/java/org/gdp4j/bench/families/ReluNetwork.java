package org.gdp4j.bench.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Expression;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;

/**
 * The largest output of a random ReLU network over inputs from -1 to 1, with the bounds of interval
 * arithmetic. The plan joins each neuron's disjunction with the row of its weighted sum.
 */
final class ReluNetwork {
  /** Interval bounds grow by a factor with each layer, and soon pass what solvers can handle. */
  static final int MAX_LAYERS = 10;

  private static final int DECIMALS = 3;

  /** Widens the bounds, so that rounding them cuts off no input. */
  private static final double MARGIN = 0.01;

  private ReluNetwork() {}

  static InstanceBuilder generate(int inputs, int width, int layers, Random random) {
    InstanceBuilder builder = new InstanceBuilder();
    builder.maximize();
    List<Variable> previous = new ArrayList<>();
    for (int i = 0; i < inputs; i++) {
      previous.add(builder.variable(InstanceBuilder.name("x", i), -1, 1, 0));
    }
    for (int layer = 0; layer < layers; layer++) {
      List<Variable> outputs = new ArrayList<>();
      for (int neuron = 0; neuron < width; neuron++) {
        double gain = layer == layers - 1 ? InstanceFamily.normal(random, 0, 1, DECIMALS) : 0;
        outputs.add(addNeuron(builder, layer, neuron, previous, gain, random));
      }
      previous = outputs;
    }
    return builder;
  }

  /** Returns the neuron's output, whose coefficient in the objective is the gain. */
  private static Variable addNeuron(
      InstanceBuilder builder,
      int layer,
      int neuron,
      List<Variable> inputs,
      double gain,
      Random random) {
    double bias = InstanceFamily.normal(random, 0, 0.2, DECIMALS);
    double least = bias;
    double most = bias;
    List<Expression> sum = new ArrayList<>();
    for (Variable input : inputs) {
      double weight = InstanceFamily.normal(random, 0, 1.4 / Math.sqrt(inputs.size()), DECIMALS);
      least += Math.min(weight * input.lower(), weight * input.upper());
      most += Math.max(weight * input.lower(), weight * input.upper());
      sum.add(input.times(weight));
    }
    Variable z =
        builder.variable(
            InstanceBuilder.name("z", layer, neuron),
            InstanceFamily.rounded(least - MARGIN, DECIMALS),
            InstanceFamily.rounded(most + MARGIN, DECIMALS),
            0);
    Variable h =
        builder.variable(InstanceBuilder.name("h", layer, neuron), Math.max(0, z.upper()), gain);
    builder.group(
        List.of(
            builder.exactlyOne(
                InstanceBuilder.name("relu", layer, neuron),
                Disjunct.of(InstanceBuilder.name("on", layer, neuron), h.eq(z), z.ge(0)),
                Disjunct.of(InstanceBuilder.name("off", layer, neuron), h.eq(0), z.le(0))),
            builder.row(
                InstanceBuilder.name("sum", layer, neuron), Linear.sum(sum).minus(z).eq(-bias))));
    return h;
  }
}
