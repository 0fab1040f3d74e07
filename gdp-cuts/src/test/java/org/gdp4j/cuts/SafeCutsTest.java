package org.gdp4j.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.OtherUnits;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.Fixtures;
import org.gdp4j.transform.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No cut removes a feasible point: exact enumeration says so, with no tolerance. */
class SafeCutsTest {
  /** Enumeration is slow, so this many of a model's cuts are tried, spread over the rounds. */
  private static final int TRIED = Integer.getInteger("gdp.cuts", 3);

  @ParameterizedTest
  @CsvSource({"BOUNDED, false", "BOUNDED, true", "OPEN, false", "WIDE, false", "SCALED, false"})
  void noCutExcludesAFeasiblePoint(RandomModels.Shape shape, boolean otherUnits) {
    AtomicInteger tried = new AtomicInteger();
    Fixtures.forModels(
        shape,
        (seed, plain) -> {
          Gdp model = otherUnits ? OtherUnits.of(plain, seed) : plain;
          Set<Constraint> seen = new LinkedHashSet<>();
          Options options = Models.options(seed, model).withMaxTerms(seed % 7 < 2 ? 2 : 200);
          Models.PLANES
              .get((int) (seed % Models.PLANES.size()))
              .withRounds(10)
              .withProgress(soFar -> soFar.rows().forEach(row -> seen.add(row.named("cut"))))
              .generate(model, options);
          List<Constraint> cuts = new ArrayList<>(seen);
          Collections.shuffle(cuts, new Random(seed));
          for (Constraint cut : cuts.subList(0, Math.min(TRIED, cuts.size()))) {
            tried.incrementAndGet();
            BruteForce.Answer least = BruteForce.solve(Models.minimizing(cut.terms(), model));
            if (least.status() != Status.INFEASIBLE) {
              assertThat(least.optimum())
                  .as(() -> Fixtures.describe(model, cut))
                  .isGreaterThanOrEqualTo(cut.lower());
            }
          }
        });
    assertThat(tried.get()).isGreaterThan(Fixtures.MODELS / 5);
  }

  @Test
  void aFreeVariableGetsOnlyACutThatIsExact() {
    Gdp.Builder builder = Gdp.builder("slabs");
    Variable x = builder.continuous("x", -Fixtures.INF, Fixtures.INF);
    Variable y = builder.continuous("y", -Fixtures.INF, Fixtures.INF);
    Linear sum = x.times(0.1).plus(y.times(0.3));
    builder.exactlyOne(
        "side",
        Disjunct.of("a", sum.ge(0.7)).withCost(1),
        Disjunct.of("b", sum.ge(0.2)).withCost(2));
    Cuts cuts = Models.PLANES.get(0).generate(builder.minimize(sum).build(), Fixtures.PAPER);
    assertThat(cuts.bound().orElseThrow()).isCloseTo(1.7, Fixtures.near(1.7));
    assertThat(cuts.rows()).isNotEmpty();
    for (Constraint cut : cuts.rows()) {
      Map<String, BigDecimal> terms = ExactRow.of(cut).terms();
      assertThat(terms.get("y"))
          .isEqualByComparingTo(terms.get("x").multiply(BigDecimal.valueOf(3)));
    }
  }
}
