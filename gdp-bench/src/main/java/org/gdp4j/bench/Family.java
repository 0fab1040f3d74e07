package org.gdp4j.bench;

import org.gdp4j.bench.families.InstanceFamily;
import org.gdp4j.model.InvalidInputException;

/** A kind of model. A size and a seed give the same one on every machine and in every release. */
public enum Family {
  /** Rectangles in a strip of width 10, as short as can be. The size is their number. */
  STRIP(InstanceFamily.STRIP),

  /** Jobs that each visit every machine, with the least makespan. The size is jobs x machines. */
  JOBSHOP(InstanceFamily.JOBSHOP),

  /** Processes to build and to run, stage by stage. The size is stages x processes x periods. */
  NETWORK(InstanceFamily.NETWORK),

  /** Unit commitment with ramps, starts and three modes. The size is units x periods. */
  UNITS(InstanceFamily.UNITS),

  /**
   * Points in the plane, with the least 1-norm distance to their centres. The size is points x
   * clusters.
   */
  CLUSTER(InstanceFamily.CLUSTER);

  private final InstanceFamily generator;

  Family(InstanceFamily generator) {
    this.generator = generator;
  }

  /**
   * Returns a model and its plan.
   *
   * @param size such as {@code "8x5"}
   * @throws InvalidInputException if the size does not fit the family
   */
  public Problem generate(String size, long seed) {
    return new Problem(generator.generate(size, seed));
  }

  /**
   * Returns a size as it stands in a model's name, such as {@code 8x5}, and makes no model.
   *
   * @throws InvalidInputException if the size does not fit the family
   */
  public String checkedSize(String size) {
    return generator.checkedSize(size);
  }
}
