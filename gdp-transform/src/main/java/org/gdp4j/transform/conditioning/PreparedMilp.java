package org.gdp4j.transform.conditioning;

import java.util.stream.IntStream;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.program.Program;

/**
 * A MILP as a solver gets it: with its M's tightened, its columns scaled, and an integrality
 * tolerance that fits its {@linkplain CoefficientRange span}.
 *
 * <p>A solver takes a node whose binaries are whole within its tolerance for solved. If the M's let
 * that point break a row, it may drop the node and the optimum with it. On random schedules, HiGHS
 * 1.12 did so from where the tolerance times the span was about 1.
 */
public final class PreparedMilp {
  /** The tolerance times the span is kept below this, as far as the digits allow. */
  private static final double LEAK = 0.01;

  /** The tolerance is 10 to the power of minus some digits. More than these do not help. */
  private static final int MIN_DIGITS = 6;

  private static final int MAX_DIGITS = 8;

  /** Up to this span the usual tolerance will do, and the M's stay as they are. */
  private static final double ORDINARY_SPAN = 1e4;

  /** Above this span, the answer rests on the solver keeping to a tolerance tighter than usual. */
  private static final double WIDE_SPAN = 1e5;

  private final Program program;
  private final ScaledMilp scaled;
  private final double span;
  private final double tolerance;

  /** Prepares a MILP whose first columns are the program's. */
  public PreparedMilp(Milp milp, Program program) {
    this.program = program;
    CoefficientRange resolution = new CoefficientRange(milp, program);
    if (resolution.span() > ORDINARY_SPAN) {
      milp = CoefficientTightening.of(milp);
      resolution = new CoefficientRange(milp, program);
    }
    span = resolution.span();
    // Where no tolerance would be enough, a tight one only makes the simplex method cycle.
    double fitted = span <= Conditioning.MAX_SPAN ? span : 1;
    tolerance =
        1
            / Math.pow(
                10,
                Math.max(MIN_DIGITS, Math.min(MAX_DIGITS, Math.ceil(Math.log10(fitted / LEAK)))));
    scaled = new ScaledMilp(milp, resolution::step, fitted, tolerance);
  }

  /** Returns the problem for the solver. Its objective and its integer columns are unchanged. */
  public Milp milp() {
    return scaled.milp();
  }

  /** Returns the limits with the tolerance that this MILP needs, unless they ask for more. */
  public Limits fit(Limits limits) {
    return limits.withIntegrality(Math.min(limits.integrality(), tolerance));
  }

  /** Returns the solver's values in the program's units. */
  public double[] point(double[] values) {
    return scaled.unscaled(values);
  }

  /** Returns whether the solver's bound, or its "infeasible", can be taken. */
  public boolean isTrusted() {
    return span <= Conditioning.MAX_SPAN && Conditioning.isWellScaled(milp(), program);
  }

  /**
   * Returns whether a bound that is trusted is still less sure than most. HiGHS 1.12 finds invalid
   * cuts now and then, however well a MILP is scaled, and most often with general integers.
   */
  public boolean isBorderline() {
    Milp milp = milp();
    return span > WIDE_SPAN
        || IntStream.range(0, milp.columns())
            .anyMatch(j -> milp.isInteger(j) && Conditioning.range(milp, j) > 1);
  }
}
