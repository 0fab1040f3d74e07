package org.gdp4j.transform;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.OtherUnits;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.enumeration.ScheduleModels;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Solution;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Status;

/** Small seeded models whose answers depend on the last digits of large numbers. */
public final class LargeNumberModels {
  public enum Shape {
    /** Ordinary models with 1e4 to 1e12 added to their variables, as with dates in seconds. */
    OFFSET,
    /** Tasks of 1 to 99 ticks in a horizon of 1e4 to 1e10 ticks, of 0.001 to 1,000 each. */
    HORIZON,
    /** Whole times in such a horizon, counts of up to 1e9, or coefficients of up to 1e9. */
    INTEGERS
  }

  /** A model, and one with the same answer that can be enumerated. */
  public record Case(Gdp model, Gdp twin) {
    public BruteForce.Answer answer() {
      return BruteForce.solve(twin);
    }
  }

  private final long seed;
  private final Random random;

  private LargeNumberModels(long seed, Shape shape) {
    this.seed = seed;
    random = new Random(seed * 0x9E3779B97F4A7C15L + shape.name().hashCode());
  }

  public static Case of(long seed, Shape shape) {
    LargeNumberModels models = new LargeNumberModels(seed, shape);
    return switch (shape) {
      case OFFSET -> models.offset();
      case HORIZON -> models.horizon();
      case INTEGERS -> models.random.nextInt(3) == 0 ? models.wholeTimes() : models.packs();
    };
  }

  /** An answer that is left open must still have a true bound, and no solution beyond the best. */
  public static boolean isRight(Gdp model, BruteForce.Answer answer, Result result) {
    if (result.limit().isEmpty() && result.status() != answer.status()) {
      return false;
    }
    int sign = Fixtures.sign(model);
    double least = answer.least(model);
    double error = 1e-5 + result.solution().map(LargeNumberModels::rounding).orElse(0.0);
    double value = sign * result.objective().orElse(sign * Fixtures.INF);
    double bound = sign * result.bound().orElse(-sign * Fixtures.INF);
    return bound <= least + error
        && value >= least - error
        && (result.status() != Status.OPTIMAL || value <= least + error + 1e-6 * Math.abs(least));
  }

  /** Returns what is lost when a solution's values are held as doubles. */
  private static double rounding(Solution solution) {
    Linear terms = solution.model().objective().expression();
    return 8
        * Math.ulp(
            IntStream.range(0, terms.size())
                .mapToDouble(i -> Math.abs(terms.coefficient(i) * solution.value(terms.name(i))))
                .sum());
  }

  private Case offset() {
    int kind = random.nextInt(5);
    Gdp twin =
        switch (kind) {
          case 0 -> RandomModels.model(seed, RandomModels.Shape.BOUNDED);
          case 1 -> RandomModels.model(seed, RandomModels.Shape.OPEN);
          case 2 -> ScheduleModels.model(seed, large(3, 7), 1, Variable.Type.CONTINUOUS);
          default -> ScheduleModels.model(seed, 600, random.nextInt(2), Variable.Type.CONTINUOUS);
        };
    long common = (random.nextInt(5) == 0 ? -1 : 1) * large(4, 12);
    boolean separate = random.nextInt(kind < 2 ? 2 : 8) == 0;
    return new Case(
        OtherUnits.withOffsets(
            twin,
            x ->
                x.type() == Variable.Type.BINARY
                    ? 0
                    : separate ? random.nextInt(-1, 2) * large(4, 10) : common),
        twin);
  }

  private Case horizon() {
    int decimals = random.nextInt(4) == 0 ? random.nextInt(-3, 4) : random.nextInt(4);
    // Half of the horizons are near 1e6, where an M times a solver's tolerance is about a task.
    long ticks =
        random.nextBoolean()
            ? large(4, 10)
            : large(5 + Math.max(0, decimals), 7 + Math.max(0, decimals));
    Gdp model = ScheduleModels.model(seed, ticks, decimals, Variable.Type.CONTINUOUS);
    return new Case(model, model);
  }

  private Case wholeTimes() {
    long horizon = large(4, 10);
    return new Case(
        ScheduleModels.model(seed, horizon, 0, Variable.Type.INTEGER),
        ScheduleModels.model(seed, horizon, 0, Variable.Type.CONTINUOUS));
  }

  /**
   * Returns a model of whole packs, whose rows pass within a few units of one point. Either the
   * packs are large, or there are very many of the last kind.
   */
  private Case packs() {
    Gdp.Builder model = Gdp.builder("packs-" + seed);
    boolean many = random.nextBoolean();
    List<Variable> counts = new ArrayList<>();
    List<Long> point = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      long most = many && i == 2 ? large(4, 9) : random.nextInt(1, 7);
      counts.add(model.integer("n" + i, 0, (double) most));
      point.add(random.nextLong(most + 1));
    }
    long size = many ? 200 : large(4, 9);
    for (int d = random.nextInt(1, 3); d > 0; d--) {
      List<Disjunct> ways = new ArrayList<>();
      for (int k = random.nextInt(2, 4); k > 0; k--) {
        ways.add(Disjunct.of("y" + d + k, row(counts, point, size)).withCost(random.nextInt(12)));
      }
      model.add(new Disjunction("d" + d, ways, random.nextInt(5) > 0));
    }
    if (random.nextInt(3) == 0) {
      model.require(row(counts, point, size));
    }
    List<Linear> costs = new ArrayList<>();
    for (int i = 0; i < counts.size(); i++) {
      costs.add(counts.get(i).minus((double) point.get(i)).times(random.nextInt(-9, 10)));
    }
    Gdp built = model.minimize(Linear.sum(costs)).build();
    return new Case(built, built);
  }

  private Constraint row(List<Variable> counts, List<Long> point, long size) {
    List<Linear> parts = new ArrayList<>();
    long at = random.nextInt(3) == 0 ? random.nextInt(-2, 3) : 0;
    // Sizes that nearly agree make the points that nearly fit many.
    boolean alike = random.nextBoolean();
    for (int i = 0; i < counts.size(); i++) {
      long a = alike ? size + random.nextInt(-3, 4) : random.nextLong(-size / 4, size);
      parts.add(counts.get(i).times((double) a));
      at += a * point.get(i);
    }
    int sense = random.nextInt(3);
    return Linear.sum(parts)
        .between(
            sense == 0 ? NEGATIVE_INFINITY : (double) at,
            sense == 1 ? POSITIVE_INFINITY : (double) at);
  }

  /** Returns a number between two powers of ten, uniform in its logarithm, and round or not. */
  private long large(int least, int most) {
    double digits = random.nextDouble(least, most);
    return Math.round(Math.pow(10, random.nextInt(3) == 0 ? Math.rint(digits) : digits));
  }
}
