package org.gdp4j.solver.cpsat;

import com.google.ortools.sat.SatParameters;
import java.util.Arrays;
import java.util.List;
import org.gdp4j.transform.indexed.IndexedModel;
import org.gdp4j.transform.spi.Suitability;

/**
 * Chooses CP-SAT's settings from a model's structure, and says how well it should do. The choices
 * were measured on one thread, on shops, single machines, packings, layouts and flows.
 */
final class Tuning {
  /** The seconds that a unit of CP-SAT's deterministic time takes, without and with intervals. */
  private static final double SECONDS_PER_UNIT = 3;

  private static final double SECONDS_PER_SCHEDULING_UNIT = 5;

  /** A column with more steps than this is too wide to search value by value. */
  private static final long WIDE = 10_000;

  /** The workers that differ only in their LP, by linearization level. */
  private static final List<String> SUBSOLVERS = List.of("no_lp", "default_lp", "max_lp");

  /**
   * One way to search.
   *
   * @param linearization 0 for no LP, 1 for an LP of the global rows, 2 for one of everything
   * @param keepsPairs whether disjunctions stay beside the global constraints that replace them
   */
  record Strategy(int linearization, boolean keepsPairs) {}

  private final IntegerModel model;
  private final boolean hasIntervals;

  /** Whether the objective is a makespan, a width or a constant, which an LP seldom bounds well. */
  private final boolean bottleneck;

  private final long costedBooleans;

  Tuning(IntegerModel model) {
    this.model = model;
    hasIntervals = !model.noOverlaps.isEmpty();
    bottleneck = model.objective.columns.length <= 1;
    costedBooleans = Arrays.stream(model.objective.columns).filter(model.grid::isBoolean).count();
  }

  Suitability suitability() {
    int ordering = 0;
    int numeric = 0;
    int logical = 0;
    boolean guardedEquation = false;
    for (IntegerRow row : model.rows) {
      boolean guarded = row.guard != IndexedModel.NONE;
      if (!row.cardinalities().isEmpty() || row.isImpossible()) {
        logical++;
      } else if (model.precedences.isConditionalOrder(row.inDoubles)) {
        ordering++;
      } else if (guarded) {
        numeric++;
        guardedEquation |= row.lower == row.upper;
      }
    }
    if (ordering > numeric || (hasIntervals && 4 * ordering > numeric)) {
      boolean distances =
          model.objective.columns.length - costedBooleans > 1
              && model.noOverlaps.stream().anyMatch(one -> one.axes().size() == 2);
      return distances || hasOpposedWideCosts() ? Suitability.LOW : Suitability.HIGH;
    }
    if (model.grid.kind == Grid.Kind.COMPLETE) {
      return bottleneck && 2 * logical > model.rows.size() ? Suitability.HIGH : Suitability.MEDIUM;
    }
    // Fixed charges, and modes that set a flow, are what a MILP solver's cuts are made for.
    return guardedEquation || costedBooleans > 0 ? Suitability.LOW : Suitability.MEDIUM;
  }

  /**
   * Where costs pull wide columns both ways, moving a whole schedule may cost nothing, and CP-SAT
   * then tries each of its positions.
   */
  private boolean hasOpposedWideCosts() {
    boolean rising = false;
    boolean falling = false;
    for (int i = 0; i < model.objective.columns.length; i++) {
      int column = model.objective.columns[i];
      if (model.grid.upper(column) - model.grid.lower(column) > WIDE) {
        rising |= model.objective.coefficients[i] > 0;
        falling |= model.objective.coefficients[i] < 0;
      }
    }
    return rising && falling;
  }

  double secondsPerUnit() {
    return hasIntervals ? SECONDS_PER_SCHEDULING_UNIT : SECONDS_PER_UNIT;
  }

  /**
   * Each turn starts afresh, so taking the strategies in turn costs little and spreads the risk.
   */
  Strategy strategy(int turn) {
    List<Strategy> order;
    if (hasIntervals && bottleneck) {
      order = List.of(new Strategy(0, false), new Strategy(0, false), new Strategy(2, false));
    } else if (hasIntervals) {
      order = List.of(new Strategy(0, true), new Strategy(2, false));
    } else if (bottleneck) {
      order = List.of(new Strategy(1, true), new Strategy(2, true));
    } else {
      order = List.of(new Strategy(2, true), new Strategy(2, true), new Strategy(1, true));
    }
    return order.get(turn % order.size());
  }

  /** Returns the fields of {@link SatParameters} that steer the search. */
  Message parameters(int threads, int turn) {
    int level = strategy(turn).linearization;
    Message parameters =
        new Message()
            .number(SatParameters.NUM_WORKERS_FIELD_NUMBER, threads)
            .number(SatParameters.RANDOM_SEED_FIELD_NUMBER, 1 + turn);
    if (threads == 1) {
      return parameters.number(SatParameters.LINEARIZATION_LEVEL_FIELD_NUMBER, level);
    }
    // CP-SAT gives whole threads to the first of these, and the rest to its neighbourhood searches.
    for (String name :
        List.of(
            SUBSOLVERS.get(level),
            SUBSOLVERS.get((level + 2) % 3),
            SUBSOLVERS.get((level + 1) % 3),
            "quick_restart",
            "core",
            "reduced_costs",
            "pseudo_costs")) {
      parameters.text(SatParameters.SUBSOLVERS_FIELD_NUMBER, name);
    }
    return parameters;
  }
}
