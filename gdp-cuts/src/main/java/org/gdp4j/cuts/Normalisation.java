package org.gdp4j.cuts;

import org.gdp4j.cuts.separation.NormalisationRule;

/**
 * What keeps a cut-generating LP bounded, and so decides which violated cut is the best. In the
 * norms, each coefficient is weighted by the range of its variable.
 */
public enum Normalisation {
  /**
   * As SUM, with α₀ limited too once the origin is moved inside the hull (Corollary 5.4). That
   * favours a cut where the line from there to the point leaves the hull.
   */
  POLAR,
  /** The multipliers θ and the coefficients add up to 1 in size. */
  STANDARD,
  /** The coefficients add up to 1 in size: the cut from the nearest point in the ∞-norm. */
  SUM,
  /** The largest coefficient is 1 in size: the cut from the nearest point in the 1-norm. */
  MAX;

  NormalisationRule rule() {
    return switch (this) {
      case POLAR -> NormalisationRule.POLAR;
      case STANDARD -> NormalisationRule.STANDARD;
      case SUM -> NormalisationRule.SUM;
      case MAX -> NormalisationRule.MAX;
    };
  }
}
