package org.gdp4j.solver.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.gdp4j.enumeration.OrderingModels;
import org.gdp4j.enumeration.OtherUnits;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.enumeration.ScheduleModels;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.cpsat.GridModels.Flaw;
import org.gdp4j.solver.cpsat.GridModels.Structure;
import org.gdp4j.solver.cpsat.ResourceModels.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compares CP-SAT's claims with brute force. {@code -Dgdp.large=N} gives N / 16 models of each
 * kind, and {@code -Dgdp.firstSeed=S} where they begin.
 */
class BruteForceTest {
  private static final int MODELS = Integer.getInteger("gdp.large", 96) / 16;
  private static final long FIRST = Long.getLong("gdp.firstSeed", 0);

  private static List<Trial> check(int count, LongFunction<Gdp> models) {
    return LongStream.range(FIRST, FIRST + count).mapToObj(models).map(Trial::checked).toList();
  }

  @ParameterizedTest
  @EnumSource
  void provesEachStructureThatHasAGrid(Structure structure) {
    assertThat(check(2 * MODELS, seed -> GridModels.model(seed, structure, Flaw.NONE)))
        .allMatch(Trial::hasGrid)
        .anyMatch(trial -> !trial.bounds.isEmpty());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
  void claimsNothingFalseJustOutside(Flaw flaw) {
    Structure[] all = Structure.values();
    assertThat(
            check(4 * MODELS, seed -> GridModels.model(seed, all[(int) (seed % all.length)], flaw)))
        .anyMatch(trial -> !trial.hasGrid())
        .anyMatch(trial -> !trial.bounds.isEmpty());
  }

  @ParameterizedTest
  @EnumSource
  void globalConstraintsCutOffNoSolution(Style style) {
    assertThat(check(MODELS, seed -> ResourceModels.model(seed, style, 3, true)))
        .allMatch(Trial::hasGrid)
        .anyMatch(trial -> trial.integers != null && !trial.integers.noOverlaps.isEmpty());
  }

  @ParameterizedTest
  @EnumSource
  void agreesOnModelsOfEveryFeature(RandomModels.Shape shape) {
    assertThat(check(MODELS, seed -> RandomModels.model(seed, shape))).hasSize(MODELS);
  }

  @Test
  void agreesOnOrderings() {
    assertThat(check(2 * MODELS, OrderingModels::model)).anyMatch(Trial::hasGrid);
  }

  @Test
  void agreesInLongHorizons() {
    assertThat(
            check(
                MODELS,
                seed ->
                    ScheduleModels.model(
                        seed,
                        (long) Math.pow(10, 2 + (int) (seed % 9)),
                        (int) (seed % 3),
                        Variable.Type.CONTINUOUS)))
        .anyMatch(Trial::hasGrid);
  }

  @Test
  void agreesFarFromTheOrigin() {
    assertThat(
            check(
                MODELS,
                seed ->
                    OtherUnits.withOffsets(
                        ResourceModels.model(seed, Style.STARTS, 3, true), x -> 1_700_000_000)))
        .allMatch(Trial::hasGrid);
  }
}
