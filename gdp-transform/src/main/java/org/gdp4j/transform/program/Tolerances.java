package org.gdp4j.transform.program;

/**
 * The tolerances that decide whether a row holds, a number is whole, or two values agree. The
 * thresholds that only steer one algorithm, such as a smallest pivot, stay with that algorithm.
 */
public final class Tolerances {
  /** A row or a bound that is missed by no more than this holds, as in the check of a solution. */
  public static final double FEASIBILITY = 1e-6;

  /** The same for one row of an LP, as solvers have it. */
  public static final double LP_FEASIBILITY = 1e-7;

  /** An LP's value is fractional if it is farther than this from a whole number. */
  public static final double FRACTIONAL = 1e-6;

  /** A bound this near to a whole number still admits that number. */
  public static final double INTEGRALITY = 1e-9;

  /** A smaller scaled violation, or distance from a whole number, gives no reason to branch. */
  public static final double BRANCHING = 1e-7;

  /** Two values of the objective agree if they differ by no more than this share of their size. */
  public static final double OBJECTIVE = 1e-6;

  /** The same for the bounds of two LPs, which solvers give more exactly than those of MILPs. */
  public static final double LP_OBJECTIVE = 1e-7;

  /** A point within this share of the columns' ranges from a hull counts as inside it. */
  public static final double INSIDE_HULL = 1e-9;

  /** A point must miss a cut by this much, so that a solver cannot overlook the cut. */
  public static final double CUT_VIOLATION = 3e-7;

  /**
   * Near 0, two values of the objective agree within this, in units of the largest cost if that is
   * below 1.
   */
  public static final double OBJECTIVE_NEAR_ZERO = 2e-6;

  /** A sum below this share of its terms' magnitudes is taken for rounding error. */
  public static final double SUM_ROUNDING = 1e-13;

  /** Decimals are rounded by this share when read: 3e-8 times 1.2e9 must count as reaching 36. */
  public static final double DATA_ROUNDING = 1e-15;

  /** A ray's entries below this share of its largest are taken for rounding error. */
  public static final double RAY_NOISE = 1e-7;

  /** A unit direction leaves a row if it moves out by this share of the smallest coefficient. */
  public static final double RECESSION = 1e-9;

  private Tolerances() {}
}
