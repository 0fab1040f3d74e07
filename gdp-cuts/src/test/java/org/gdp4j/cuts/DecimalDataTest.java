package org.gdp4j.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;
import org.gdp4j.transform.Fixtures;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Pruning;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bound that is derived in doubles must not cut off a point that the decimals allow. */
class DecimalDataTest {
  /** The largest x that the row allows is {@code most}, and disjunct a needs just that. */
  private static Gdp model(double y, double w, double sum, double most) {
    Gdp.Builder model = Gdp.builder("cancelling");
    Variable x = model.continuous("x", -Fixtures.INF, Fixtures.INF);
    Variable z = model.continuous("z", 0, 1);
    model.require(
        x.plus(model.continuous("y", y, Fixtures.INF))
            .plus(model.continuous("w", w, Fixtures.INF))
            .le(sum));
    model.exactlyOne(
        "d",
        Disjunct.of("a", x.ge(most), z.ge(1)).withCost(-3),
        Disjunct.of("b", x.between(-5, -1), z.le(0)));
    return model.minimize(z.minus(x)).build();
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0.2, 0.3, 0",
    "1e8, 0, 100000000.3, 0.3",
    "1e10, 0, 10000000000.3, 0.3",
    "0, 0, 0.6666666666666667, 0.6666666666666667"
  })
  void thePointAtTheDerivedBoundStays(double y, double w, double sum, double most) {
    Gdp model = model(y, w, sum, most);
    for (Pruning pruning : Pruning.values()) {
      Options options = Fixtures.EXACT.withPruning(pruning);
      HullRelaxation hull = HullRelaxation.of(model, options);
      assertThat(hull.prove(ExactRow.parse("a <= 0", model), Fixtures.HIGHS).implied()).isFalse();
      assertThat(hull.facets(List.of("a"), Fixtures.HIGHS).dimension()).isEqualTo(1);
      for (CuttingPlanes planes : Models.PLANES) {
        for (Constraint cut : planes.generate(model, options).rows()) {
          assertThat(BruteForce.solve(Models.minimizing(cut.terms(), model)).optimum())
              .isGreaterThanOrEqualTo(cut.lower());
        }
      }
    }
  }
}
