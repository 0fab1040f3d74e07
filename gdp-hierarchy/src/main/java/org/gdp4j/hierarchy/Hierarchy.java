package org.gdp4j.hierarchy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Objective;
import org.gdp4j.model.text.Text;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Limits;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Result;
import org.gdp4j.transform.Steps;
import org.gdp4j.transform.program.Tolerances;

/**
 * Corollary 4.3 for one model and one sequence of steps: the hull relaxation of (2.6), that of Lee
 * and Grossmann, and one more after each basic step, each at least as tight as the one before.
 * Big-M is listed first, for comparison. If the steps start from {@link Steps#BASE}, Lee and
 * Grossmann's hull is also there only for comparison. Immutable.
 */
public final class Hierarchy {
  private static final List<String> FIRST = List.of("bigm", "base", "hull");

  private final List<Level> levels;
  private final int unreached;
  private final int sign;
  private final OptionalDouble optimum;

  private Hierarchy(List<Level> levels, int unreached, int sign, OptionalDouble optimum) {
    this.levels = List.copyOf(levels);
    this.unreached = unreached;
    this.sign = sign;
    this.optimum = optimum;
  }

  /** Computes every level for the options' steps. */
  public static Hierarchy of(Gdp model, Options options, GdpSolver solver) {
    return of(model, options, solver, soFar -> {});
  }

  /**
   * Computes every level for the options' steps. Their time limit is for all levels together; the
   * level that it stops keeps the bound proved so far, and is the last.
   *
   * @param progress hears the hierarchy before the first level and after each
   * @throws InvalidInputException if the steps are wrong
   */
  public static Hierarchy of(
      Gdp model, Options options, GdpSolver solver, Consumer<Hierarchy> progress) {
    long began = System.nanoTime();
    int sign = model.objective().sense() == Objective.Sense.MAX ? -1 : 1;
    List<Steps> prefixes = Steps.parse(options.steps()).prefixes(model);
    int count = FIRST.size() + prefixes.size();
    List<Level> levels = new ArrayList<>();
    Limits limits = options.limits();
    for (int n = 0; ; n++) {
      Hierarchy soFar = new Hierarchy(levels, count - n, sign, OptionalDouble.empty());
      progress.accept(soFar);
      if (n == count || (n > 0 && isStopped(levels.get(n - 1)))) {
        return soFar;
      }
      Steps steps =
          n >= FIRST.size() ? prefixes.get(n - FIRST.size()) : n == 1 ? Steps.BASE : Steps.NONE;
      String name = n >= FIRST.size() ? steps.lastChain().toString() : FIRST.get(n);
      Options own =
          options
              .textbook(n == 0 ? Method.BIGM : Method.HULL)
              .withSteps(steps)
              .withLimits(
                  limits.withSeconds(
                      Math.max(0, limits.seconds() - (System.nanoTime() - began) / 1e9)));
      try {
        levels.add(new Level(name, steps, Optional.of(solver.bound(model, own)), ""));
      } catch (InvalidInputException noM) {
        if (n > 0) {
          throw noM;
        }
        levels.add(new Level(name, steps, Optional.empty(), String.valueOf(noM.getMessage())));
      }
    }
  }

  private static boolean isStopped(Level level) {
    return level.result().flatMap(Result::limit).filter(why -> why != Limit.NUMERICS).isPresent();
  }

  /** Returns {@code bigm}, {@code base}, {@code hull}, then a level for each step. */
  public List<Level> levels() {
    return levels;
  }

  /** Returns how many levels are missing from the end, because the work was stopped. */
  public int unreached() {
    return unreached;
  }

  /**
   * Returns the same levels with the model's optimum known.
   *
   * @throws InvalidInputException if a level's bound shows that it is not the optimum
   */
  public Hierarchy withOptimum(double optimum) {
    if (!Double.isFinite(optimum)) {
      throw new InvalidInputException("the optimum must be finite, not " + optimum);
    }
    for (Level level : levels) {
      if (sign * (level.bound().orElse(optimum) - optimum)
          > 10 * Tolerances.OBJECTIVE * Math.max(1, Math.abs(optimum))) {
        throw new InvalidInputException(
            "the optimum cannot be %s: level %s proves the bound %s"
                .formatted(
                    Text.number(optimum),
                    Text.quote(level.name()),
                    Text.number(level.bound().getAsDouble())));
      }
    }
    return new Hierarchy(levels, unreached, sign, OptionalDouble.of(optimum));
  }

  /** Returns the optimum, if it was given. */
  public OptionalDouble optimum() {
    return optimum;
  }

  /**
   * Returns the share, from 0 to 1, of the gap between the weakest level's bound and the optimum
   * that a level closes.
   */
  public OptionalDouble gapClosed(Level level) {
    if (optimum.isEmpty() || level.bound().isEmpty()) {
      return OptionalDouble.empty();
    }
    double widest =
        levels.stream().filter(l -> l.bound().isPresent()).mapToDouble(this::gap).max().orElse(0);
    return OptionalDouble.of(gap(level) == 0 ? 1 : 1 - gap(level) / widest);
  }

  private double gap(Level level) {
    double gap = sign * (optimum.orElseThrow() - level.bound().orElseThrow());
    return gap <= Tolerances.OBJECTIVE * Math.max(1, Math.abs(optimum.orElseThrow())) ? 0 : gap;
  }
}
