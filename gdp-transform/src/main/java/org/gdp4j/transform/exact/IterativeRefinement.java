package org.gdp4j.transform.exact;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.program.Budget;
import org.gdp4j.transform.program.Program;

/**
 * Solves a {@link DecimalLp} exactly by iterative refinement (Gleixner, Steffy and Wolter, 2016).
 * The solver is given the exact errors of the solution so far, magnified, as a warm LP; each round
 * gains some digits. Fractions are guessed from those digits, and count only once they are feasible
 * and complementary in exact arithmetic.
 */
public final class IterativeRefinement implements AutoCloseable {
  private static final int MAX_ROUNDS = 400;

  /** The rounds in a row that may gain no digit. */
  private static final int MAX_STALLS = 20;

  private static final int DOUBLE_DIGITS = 16;

  /** A magnified bound or cost is cut down to this, where it is as good as infinite. */
  private static final double FAR = 1e8;

  /** After each failure of the solver that limit falls by this factor, down to this. */
  private static final double NEAR = 100;

  /** The share of the digits that seem right which a guess relies on. */
  private static final double TRUSTED = 0.75;

  /** What a round counts as for each row, and a word of the simplex method, in {@link #work}. */
  private static final long STEPS_A_ROW = 8000;

  private static final long STEPS_A_PIVOTED_WORD = 10;

  /** An optimal solution and its multipliers. */
  public record Optimum(RationalVector primal, RationalVector dual) {}

  private record Errors(BigDecimal primal, BigDecimal dual) {
    boolean areNone() {
      return primal.signum() == 0 && dual.signum() == 0;
    }
  }

  private final DecimalLp lp;
  private final Solver solver;
  private final Budget budget;
  private Instance instance;
  private double far;
  private long work;

  /** Takes over an LP, of which only the bounds may change from now on. */
  public IterativeRefinement(DecimalLp lp, Solver solver, Budget budget) {
    lp.addSlacks();
    this.lp = lp;
    this.solver = solver;
    this.budget = budget;
    instance = solver.load(lp.rounded());
  }

  /** Returns the work so far, in steps of about one machine word each. */
  public long work() {
    return work;
  }

  /**
   * Returns the optimum of an LP that is known to have one.
   *
   * @throws SolverException if neither refinement nor pivoting finds it
   */
  public Optimum optimum(Map<Integer, BigDecimal> objective) {
    return find(objective).orElseThrow(IterativeRefinement::unsettled);
  }

  /** Returns the optimum; nothing if there is none, or neither refinement nor pivoting finds it. */
  public Optional<Optimum> find(Map<Integer, BigDecimal> objective) {
    return minimize(objective).or(() -> byPivoting(objective));
  }

  Optional<Optimum> byPivoting(Map<Integer, BigDecimal> objective) {
    RationalSimplex simplex = new RationalSimplex(lp, budget);
    Optional<Optimum> found = simplex.minimize(objective);
    work += STEPS_A_PIVOTED_WORD * simplex.work();
    return found.filter(optimum -> isOptimal(dense(objective), optimum.primal, optimum.dual));
  }

  private BigDecimal[] dense(Map<Integer, BigDecimal> objective) {
    BigDecimal[] costs = DecimalLp.zeros(lp.columns());
    objective.forEach((j, cost) -> costs[j] = cost);
    return costs;
  }

  /** Returns the optimum; nothing if there is none, or if the solver could not find it. */
  public Optional<Optimum> minimize(Map<Integer, BigDecimal> objective) {
    BigDecimal[] costs = dense(objective);
    BigDecimal[] x = DecimalLp.zeros(lp.columns());
    BigDecimal[] y = DecimalLp.zeros(lp.rows());
    BigDecimal[] misses = DecimalLp.zeros(lp.rows());
    BigDecimal[] reduced = costs;
    far = FAR;
    int primalDigits = 0;
    int dualDigits = 0;
    int best = Integer.MIN_VALUE;
    for (int round = 0, stalls = 0; round < MAX_ROUNDS && stalls < MAX_STALLS; round++) {
      work += STEPS_A_ROW * (lp.rows() + 20L) * (1 + Math.max(0, best) / 50);
      pose(x, misses, primalDigits);
      instance.setObjective(Arrays.stream(reduced).mapToDouble(magnifier(dualDigits)).toArray(), 0);
      Status status = budget.solve(instance).status();
      if (status != Status.OPTIMAL) {
        if (far <= NEAR || (round == 0 && status != Status.UNKNOWN)) {
          break;
        }
        // The failure may be numerical, so try again without a warm start and with smaller numbers.
        far /= NEAR;
        instance.close();
        instance = solver.load(lp.rounded());
        continue;
      }
      boolean primalStrode = correct(x, instance.values(), primalDigits);
      boolean dualStrode = correct(y, instance.duals(), dualDigits);
      misses = lp.activities(x);
      reduced = lp.reducedCosts(costs, BigDecimal.ONE, y);
      Errors errors = errors(x, BigDecimal.ONE, misses, reduced);
      int right = digits(errors.primal.max(errors.dual), DOUBLE_DIGITS);
      Optional<Optimum> found = guess(costs, x, y, right);
      if (found.isPresent()) {
        return found;
      }
      if (errors.areNone()) {
        return Optional.of(
            new Optimum(
                new RationalVector(x, BigDecimal.ONE), new RationalVector(y, BigDecimal.ONE)));
      }
      stalls = right > best ? 0 : stalls + 1;
      best = Math.max(best, right);
      // A long step means that a capped bound or cost stopped a pivot early, so let that pivot
      // finish.
      primalDigits = primalStrode ? 0 : Math.max(0, digits(errors.primal, 0));
      dualDigits = dualStrode ? 0 : Math.max(0, digits(errors.dual, 0));
    }
    return Optional.empty();
  }

  private static SolverException unsettled() {
    return new SolverException(
        "the solver's answers are too inexact for an exact one to be found from them; rescale the"
            + " model so that its coefficients and bounds are nearer to 1");
  }

  /** Returns the number of zeros after an error's decimal point. */
  private static int digits(BigDecimal error, int ifNone) {
    return error.signum() == 0 ? ifNone : error.scale() - error.precision();
  }

  private ToDoubleFunction<BigDecimal> magnifier(int digits) {
    double most = digits == 0 ? Program.INFINITE / 10 : far;
    return value -> Math.max(-most, Math.min(most, value.scaleByPowerOfTen(digits).doubleValue()));
  }

  private void pose(BigDecimal[] x, BigDecimal[] misses, int digits) {
    ToDoubleFunction<BigDecimal> magnified = magnifier(digits);
    for (int j = 0; j < x.length; j++) {
      BigDecimal lower = lp.lower(j);
      BigDecimal upper = lp.upper(j);
      instance.setColumnBounds(
          j,
          lower == null ? NEGATIVE_INFINITY : magnified.applyAsDouble(lower.subtract(x[j])),
          upper == null ? POSITIVE_INFINITY : magnified.applyAsDouble(upper.subtract(x[j])));
    }
    for (int r = 0; r < misses.length; r++) {
      double side = magnified.applyAsDouble(misses[r].negate());
      instance.setRowBounds(r, side, side);
    }
  }

  /** Adds magnified steps, and returns whether one was so long that it may have been cut short. */
  private boolean correct(BigDecimal[] values, double[] steps, int digits) {
    for (int i = 0; i < values.length; i++) {
      if (steps[i] != 0) {
        values[i] = values[i].add(BigDecimal.valueOf(steps[i]).scaleByPowerOfTen(-digits));
      }
    }
    return digits > 0 && Arrays.stream(steps).anyMatch(step -> Math.abs(step) > far / 10);
  }

  /** Returns how far x / denominator and some reduced costs are from optimal. */
  private Errors errors(
      BigDecimal[] x, BigDecimal denominator, BigDecimal[] misses, BigDecimal[] reduced) {
    BigDecimal primal =
        Arrays.stream(misses).map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
    BigDecimal dual = BigDecimal.ZERO;
    for (int j = 0; j < x.length; j++) {
      BigDecimal lower = lp.lower(j);
      BigDecimal upper = lp.upper(j);
      BigDecimal above = lower == null ? null : x[j].subtract(lower.multiply(denominator));
      BigDecimal below = upper == null ? null : upper.multiply(denominator).subtract(x[j]);
      primal = above == null ? primal : primal.max(above.negate());
      primal = below == null ? primal : primal.max(below.negate());
      // Either the reduced cost or the room to its bound must be 0, and the smaller is to blame.
      BigDecimal room = reduced[j].signum() > 0 ? above : below;
      if (room == null || reduced[j].abs().compareTo(room) < 0) {
        dual = dual.max(reduced[j].abs());
      } else {
        primal = primal.max(room);
      }
    }
    return new Errors(primal, dual);
  }

  private Optional<Optimum> guess(BigDecimal[] costs, BigDecimal[] x, BigDecimal[] y, int right) {
    int trusted = (int) (TRUSTED * right);
    BigDecimal error = BigDecimal.ONE.scaleByPowerOfTen(-trusted);
    BigDecimal most = BigDecimal.ONE.scaleByPowerOfTen(trusted);
    return RationalVector.near(x, error, most)
        .flatMap(
            primal -> RationalVector.near(y, error, most).map(dual -> new Optimum(primal, dual)))
        .filter(guess -> isOptimal(costs, guess.primal, guess.dual));
  }

  private boolean isOptimal(BigDecimal[] costs, RationalVector primal, RationalVector dual) {
    return errors(
            primal.numerators(),
            primal.denominator(),
            lp.activities(primal.numerators()),
            lp.reducedCosts(costs, dual.denominator(), dual.numerators()))
        .areNone();
  }

  @Override
  public void close() {
    instance.close();
  }
}
