package org.gdp4j.solver;

import static java.lang.Double.POSITIVE_INFINITY;

/** How long and how exactly to solve. Immutable. */
public final class Limits {
  /** No time limit, a gap of 1e-4, one thread, and integers that are whole to within 1e-6. */
  public static final Limits DEFAULT = new Limits(POSITIVE_INFINITY, 1e-4, 1, 1e-6, false);

  private final double seconds;
  private final double gap;
  private final int threads;
  private final double integrality;
  private final boolean trustsPresolve;

  private Limits(
      double seconds, double gap, int threads, double integrality, boolean trustsPresolve) {
    if (!(seconds >= 0)) {
      throw new IllegalArgumentException("the time limit must be 0 or more, not " + seconds);
    }
    if (!(gap >= 0) || Double.isInfinite(gap)) {
      throw new IllegalArgumentException("the gap must be finite and 0 or more, not " + gap);
    }
    if (threads < 1) {
      throw new IllegalArgumentException("the number of threads must be 1 or more, not " + threads);
    }
    if (!(integrality >= 1e-9 && integrality <= 1e-6)) {
      throw new IllegalArgumentException(
          "the integrality tolerance must be from 1e-9 to 1e-6, not " + integrality);
    }
    this.integrality = integrality;
    this.seconds = seconds;
    this.gap = gap;
    this.threads = threads;
    this.trustsPresolve = trustsPresolve;
  }

  /** Returns a copy with this wall time, which may be infinite. */
  public Limits withSeconds(double seconds) {
    return new Limits(seconds, gap, threads, integrality, trustsPresolve);
  }

  /** Returns a copy that stops at this value of |objective - bound| / |objective|. */
  public Limits withGap(double gap) {
    return new Limits(seconds, gap, threads, integrality, trustsPresolve);
  }

  /** Returns a copy that may use this many threads. */
  public Limits withThreads(int threads) {
    return new Limits(seconds, gap, threads, integrality, trustsPresolve);
  }

  /** Returns a copy in which an integer column may miss a whole number by 1e-9 to 1e-6. */
  public Limits withIntegrality(double integrality) {
    return new Limits(seconds, gap, threads, integrality, trustsPresolve);
  }

  /**
   * Returns a copy that says whether the problem is of a kind on which a doubtful presolve has been
   * tested. A plugin that otherwise leaves its presolve off, as that of HiGHS 1.12 does, then uses
   * it.
   */
  public Limits withTrustedPresolve(boolean trustsPresolve) {
    return new Limits(seconds, gap, threads, integrality, trustsPresolve);
  }

  /** Returns the wall time in seconds. */
  public double seconds() {
    return seconds;
  }

  /** Returns the relative gap. */
  public double gap() {
    return gap;
  }

  /** Returns the most threads to use. */
  public int threads() {
    return threads;
  }

  /** Returns by how much an integer column may miss a whole number. */
  public double integrality() {
    return integrality;
  }

  /** Returns whether the solver may use a presolve that it otherwise leaves off. */
  public boolean trustsPresolve() {
    return trustsPresolve;
  }
}
