package org.gdp4j.extension.conformance;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gdp4j.enumeration.OrderingModels;
import org.gdp4j.enumeration.OtherUnits;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.enumeration.RandomModels.Shape;
import org.gdp4j.enumeration.ScheduleModels;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;

/** The kinds of seeded model on which the suites run. */
enum Family {
  /** Every variable has both bounds. */
  BOUNDED(0),
  /** Bounded, with a disjunction inside a disjunct. */
  NESTED(1000),
  /** Bounded, with a disjunction of which several disjuncts may be true. */
  INCLUSIVE(2000),
  /** Bounded, with a Boolean in a disjunct's row. */
  BOOLEANS_IN_ROWS(3000),
  /** Bounded, with an integer variable in a disjunct's row. */
  INTEGERS_IN_ROWS(4000),
  /** Decimal data, with rows in units from 1e-9 to 1e5. */
  SCALED(5000),
  /** Many bounds are missing. */
  OPEN(6000),
  /** Bounds of up to 1e10. */
  WIDE(7000),
  /** Tasks that must be put in order. */
  ORDERING(8000),
  /** Tasks with time windows, on one machine or a choice of two. */
  SCHEDULE(9000),
  /** Bounded models and schedules whose variables lie far enough from 0 for a solve to shift. */
  FAR(10000);

  /** The percentage of the usual number of models to run. */
  private static final int PERCENT = Integer.getInteger("gdp.models", 100);

  private static final long OFFSET = 3_000_000;

  /** Enumeration costs more than the checks, so the suites of one JVM share it. */
  private static final Map<String, Case> ENUMERATED = new ConcurrentHashMap<>();

  /**
   * Families that share a generator start apart, so that they do not repeat each other's models.
   */
  private final long firstSeed;

  Family(long firstSeed) {
    this.firstSeed = firstSeed;
  }

  /** Returns the first cases of this family: the given number, or more if that is asked for. */
  List<Case> cases(int usual) {
    return LongStream.iterate(firstSeed, seed -> seed + 1)
        .filter(seed -> belongs(model(seed)))
        .limit(Math.max(usual, (long) usual * PERCENT / 100))
        .mapToObj(
            seed ->
                ENUMERATED.computeIfAbsent(
                    "model %d of the family %s".formatted(seed, name().toLowerCase(Locale.ROOT)),
                    label -> new Case(label, model(seed))))
        .toList();
  }

  private Gdp model(long seed) {
    return switch (this) {
      case BOUNDED, NESTED, INCLUSIVE, BOOLEANS_IN_ROWS, INTEGERS_IN_ROWS ->
          RandomModels.model(seed, Shape.BOUNDED);
      case SCALED -> RandomModels.model(seed, Shape.SCALED);
      case OPEN -> RandomModels.model(seed, Shape.OPEN);
      case WIDE -> RandomModels.model(seed, Shape.WIDE);
      case ORDERING -> OrderingModels.model(seed);
      case SCHEDULE -> ScheduleModels.model(seed, 600, (int) (seed % 2), Variable.Type.CONTINUOUS);
      case FAR ->
          OtherUnits.withOffsets(
              (seed % 4 == 0 ? SCHEDULE : BOUNDED).model(seed),
              x -> x.type() == Variable.Type.BINARY ? 0 : seed % 3 == 0 ? -OFFSET : OFFSET);
    };
  }

  private boolean belongs(Gdp model) {
    return switch (this) {
      case NESTED -> disjuncts(model.disjunctions()).anyMatch(d -> !d.disjunctions().isEmpty());
      case INCLUSIVE ->
          model.disjunctions().stream().anyMatch(d -> !d.exclusive() && d.disjuncts().size() > 1);
      case BOOLEANS_IN_ROWS -> hasInRow(model, column -> column >= model.variables().size());
      case INTEGERS_IN_ROWS ->
          hasInRow(
              model,
              column ->
                  column < model.variables().size()
                      && model.variables().get(column).type() == Variable.Type.INTEGER);
      default -> true;
    };
  }

  private static boolean hasInRow(Gdp model, IntPredicate column) {
    return disjuncts(model.disjunctions())
        .flatMap(d -> d.constraints().stream())
        .map(Constraint::terms)
        .flatMapToInt(a -> IntStream.range(0, a.size()).map(i -> model.indexOf(a.name(i))))
        .anyMatch(column);
  }

  private static Stream<Disjunct> disjuncts(List<Disjunction> disjunctions) {
    return disjunctions.stream()
        .flatMap(disjunction -> disjunction.disjuncts().stream())
        .flatMap(d -> Stream.concat(Stream.of(d), disjuncts(d.disjunctions())));
  }
}
