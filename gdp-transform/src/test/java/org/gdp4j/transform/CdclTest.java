package org.gdp4j.transform;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Disjunction;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.Test;

/** The search with learning, on models too large to enumerate, against branching over LPs. */
class CdclTest {
  /**
   * Arcs of either sign make positive cycles, and the wide horizon makes creeping round them
   * hopeless.
   */
  private static Gdp model(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Gdp.Builder model = Gdp.builder("differences-" + seed);
    double horizon = seed % 3 == 0 ? 1e7 : 25 + random.nextInt(25);
    Variable end = model.continuous("end", 0, POSITIVE_INFINITY);
    List<Variable> t = new ArrayList<>();
    for (int n = 0; n < 7; n++) {
      t.add(
          seed % 5 == 0
              ? model.integer("t" + n, 0, horizon)
              : model.continuous("t" + n, -0.5, horizon));
      model.require(end.ge(t.get(n).plus(random.nextInt(5))));
    }
    List<Disjunct> all = new ArrayList<>();
    for (int d = 0; d < 22; d++) {
      List<Disjunct> ways = new ArrayList<>();
      for (int k = 2 + random.nextInt(2); k > 0; k--) {
        Disjunct way = Disjunct.of("y" + d + "," + k);
        for (int rows = 1 + random.nextInt(4) / 3; rows > 0; rows--) {
          Collections.shuffle(t, random);
          way = way.with(t.get(0).ge(t.get(1).plus(random.nextInt(12) - 2)));
        }
        if (!all.isEmpty() && random.nextInt(12) == 0) {
          way =
              way.with(
                  Disjunction.exactlyOne(
                      "in" + d + "," + k,
                      Disjunct.of("early" + d + "," + k, t.get(0).le(9)),
                      Disjunct.of("late" + d + "," + k, t.get(0).ge(15))));
        }
        ways.add(way);
      }
      all.addAll(ways);
      model.add(new Disjunction("d" + d, ways, random.nextInt(5) > 0));
    }
    for (int n = 0; n < 3; n++) {
      model.require(
          all.get(random.nextInt(all.size())).implies(all.get(random.nextInt(all.size()))));
    }
    return model.minimize(end).build();
  }

  @Test
  void itAgreesWithBranchingOverLps() {
    List<Result> results =
        LongStream.range(0, Fixtures.MODELS)
            .parallel()
            .mapToObj(
                seed -> {
                  Gdp model = model(seed);
                  Result ours = Fixtures.SOLVER.solve(model, Fixtures.EXACT);
                  Result theirs =
                      Fixtures.SOLVER.solve(model, Fixtures.EXACT.withMethod(Method.BRANCH));
                  assertThat(ours.status()).as("seed " + seed).isEqualTo(theirs.status());
                  assertThat(ours.objective().orElse(0))
                      .as("seed " + seed)
                      .isCloseTo(theirs.objective().orElse(0), within(1e-4));
                  return ours;
                })
            .filter(result -> result.notes().toString().contains("learning"))
            .toList();
    assertThat(results)
        .filteredOn(r -> r.status() == Status.OPTIMAL)
        .hasSizeGreaterThan(Fixtures.MODELS / 3);
    assertThat(results)
        .filteredOn(r -> r.status() == Status.INFEASIBLE)
        .hasSizeGreaterThan(Fixtures.MODELS / 50);
  }

  @Test
  void aGapLeavesAValidBound() {
    for (long seed = 0; seed < 30; seed++) {
      Result exact = Fixtures.SOLVER.solve(model(seed), Fixtures.EXACT);
      Result rough =
          Fixtures.SOLVER.solve(
              model(seed), Options.DEFAULT.withLimits(Limits.DEFAULT.withGap(0.3)));
      assertThat(rough.status()).isEqualTo(exact.status());
      assertThat(rough.bound().orElse(0)).isLessThanOrEqualTo(exact.objective().orElse(0));
      assertThat(rough.gap().orElse(0)).isLessThan(0.3 + 1e-5);
    }
  }

  /** Clauses need exponentially many steps to see that 14 jobs do not fit in 13 slots. */
  @Test
  void withOneThreadTheMilpStillGetsItsTurn() {
    Gdp.Builder model = Gdp.builder("slots");
    Variable last = model.continuous("last", 0, 14);
    Disjunct[][] in = new Disjunct[14][14];
    for (int job = 0; job < 14; job++) {
      String name = "job" + job;
      Arrays.setAll(in[job], slot -> Disjunct.of(name + "@" + slot, last.ge(slot + 1)));
      model.exactlyOne(name, in[job]);
    }
    IntStream.range(0, 14)
        .forEach(
            slot ->
                model.require(Linear.sum(Arrays.stream(in).map(job -> job[slot]).toList()).le(1)));
    Fixtures.assertOptimum(Fixtures.SOLVER.solve(model.minimize(last).build()), 14);
  }

  @Test
  void aLongChainIsLeftToTheMilp() {
    Gdp.Builder model = Gdp.builder("chain");
    List<Variable> x =
        IntStream.range(0, 3000).mapToObj(n -> model.continuous("x" + n, 0, 50_000)).toList();
    IntStream.range(1, x.size()).forEach(n -> model.require(x.get(n).ge(x.get(n - 1).plus(1))));
    model.exactlyOne(
        "start", Disjunct.of("early", x.get(0).ge(2)), Disjunct.of("late", x.get(0).ge(5)));
    Result result = Fixtures.SOLVER.solve(model.minimize(x.get(2999)).build());
    Fixtures.assertOptimum(result, 3001);
    assertThat(result.method()).isEqualTo(Method.HULL);
  }
}
