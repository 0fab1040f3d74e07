package org.gdp4j.cuts.facets;

import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Refusal;

/** The limits on one enumeration. They count work and not time, so a refusal is repeatable. */
public final class EnumerationLimits {
  /** The most dimensions in which facets are sought. */
  public static final int MAX_NAMES = 60;

  /** The most terms of all groups together. */
  public static final int MAX_TERMS = 2000;

  /** The most vertices, or facets, at any stage. */
  private static final int MAX_RAYS = 50_000;

  /** The most candidate rows, including the groups' facets, that are tested for redundancy. */
  private static final int MAX_ROWS = 10_000;

  /** The most steps, each about one operation on a machine word. They take a few seconds. */
  private static final long MAX_STEPS = 4_000_000_000L;

  private final Budget budget;
  private final String remedy;
  private long steps;

  public EnumerationLimits(Budget budget, String remedy) {
    this.budget = budget;
    this.remedy = remedy;
  }

  Budget budget() {
    return budget;
  }

  void checkRows(int rows) {
    if (rows > MAX_ROWS) {
      throw new Refusal("the groups have more than " + MAX_ROWS + " facets", remedy);
    }
  }

  void spend(long more) {
    steps += more;
    budget.check();
    if (steps > MAX_STEPS) {
      throw new Refusal("the relaxation has too many vertices and facets to list", remedy);
    }
  }

  void checkRays(int rays) {
    if (rays > MAX_RAYS) {
      throw new Refusal(
          "listing the facets takes more than " + MAX_RAYS + " vertices or facets at once", remedy);
    }
  }
}
