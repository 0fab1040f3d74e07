package org.gdp4j.cuts;

import org.gdp4j.cuts.separation.SeparationRule;

/** Which LP finds the cuts of a round. */
public enum Separation {
  /**
   * Uses GROUPS on the small groups, and on the single disjunctions of the large ones, until the
   * bound tails off. It then uses OBJECTIVE.
   */
  AUTO,
  /** The cut-generating LP (5.8) of each group by itself: up to one cut for each. */
  GROUPS,
  /** The LP (5.7) of all groups and global rows together. Each group's part of it is a cut. */
  TOGETHER,
  /**
   * Sawaya and Grossmann (2005): one cut a round, from the nearest point of the whole hull
   * relaxation in the ∞-norm. It takes no {@link Normalisation}.
   */
  PROJECTION,
  /**
   * The LP (5.7) with α set to the objective. Each group's part is a cut, and together they give
   * the hull's bound. It takes about as long as computing that bound.
   */
  OBJECTIVE;

  SeparationRule rule() {
    return switch (this) {
      case AUTO -> SeparationRule.AUTO;
      case GROUPS -> SeparationRule.GROUPS;
      case TOGETHER -> SeparationRule.TOGETHER;
      case PROJECTION -> SeparationRule.PROJECTION;
      case OBJECTIVE -> SeparationRule.OBJECTIVE;
    };
  }
}
