package org.gdp4j.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.model.Bool;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.transform.Fixtures;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.program.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FacetsTest {
  private static List<String> text(List<Facets.Facet> rows) {
    return rows.stream().map(facet -> facet.row().toString()).toList();
  }

  @Test
  void eachFacetOfTheProcessNetworkHasItsOrigin() {
    Facets facets =
        HullRelaxation.of(Fixtures.processNetwork(), Fixtures.PAPER).facets(Fixtures.HIGHS);
    assertThat(facets.dimension()).isEqualTo(5);
    Map<String, List<Origin>> origins = new HashMap<>();
    facets.facets().forEach(facet -> origins.put(facet.row().toString(), facet.origins()));
    assertThat(origins)
        .hasSize(9)
        .containsEntry("x2 - 8 Y11 <= 0", List.of(new Origin(Origin.Kind.GROUP, "unit1")))
        .containsEntry("Y21 + Y22 >= 1", List.of(new Origin(Origin.Kind.LOGIC, "logic3")));
    assertThat(origins.get("x4 >= 0")).contains(new Origin(Origin.Kind.BOUND, "lower(x4)"));
  }

  @Test
  void aFacetOfOneGroupCanBeRedundantInTheWhole() {
    Facets.Group unit =
        HullRelaxation.of(Fixtures.processNetwork(), Fixtures.PAPER)
            .facets(Fixtures.HIGHS)
            .groups()
            .get(2);
    assertThat(unit.facets()).map(ExactRow::toString).containsExactly("x7 - 9 Y13 <= 0");
    assertThat(unit.redundant()).map(ExactRow::toString).containsExactly("x6 >= 0", "Y23 >= 0");
  }

  @Test
  void aProjectionNamesNoOrigin() {
    Facets facets =
        HullRelaxation.of(Models.twoBoxes("x", "y"), Fixtures.PAPER)
            .facets(List.of("x", "y"), Fixtures.HIGHS);
    assertThat(text(facets.facets()))
        .containsExactlyInAnyOrder(
            "x >= 0", "y >= 0", "x <= 4", "y <= 3", "2 x - 3 y >= -3", "2 x - 3 y <= 2");
    assertThat(facets.facets()).allMatch(facet -> facet.origins().isEmpty());
  }

  @Test
  void aDerivedBoundIsTheFractionThatItStandsFor() {
    Gdp.Builder model = Gdp.builder("thirds");
    Variable x = model.continuous("x", 0, Fixtures.INF);
    model.require(x.times(0.3).le(1));
    model.exactlyOne("d", Disjunct.of("on"), Disjunct.of("off", x.le(0)));
    assertThat(
            text(HullRelaxation.of(model.build(), Options.DEFAULT).facets(Fixtures.HIGHS).facets()))
        .contains("3 x - 10 on <= 0");
  }

  /** This covers nesting, inclusive disjunctions, gates, missing bounds and pruning. */
  @ParameterizedTest
  @EnumSource(names = {"BOUNDED", "OPEN"})
  void anLpOverTheFacetsHasTheBoundOfTheHull(RandomModels.Shape shape) {
    AtomicInteger compared = new AtomicInteger();
    Fixtures.forModels(
        shape,
        (seed, model) -> {
          if (model.names().size() > 12) {
            return;
          }
          compared.incrementAndGet();
          Options options = Models.options(seed, model);
          Facets facets = HullRelaxation.of(model, options).facets(Fixtures.HIGHS);
          Gdp.Builder lp = Gdp.builder("facets");
          model.names().forEach(name -> lp.continuous(name, -Fixtures.INF, Fixtures.INF));
          Stream.concat(facets.equalities().stream(), facets.facets().stream())
              .forEach(facet -> lp.require(Models.rounded(facet.row())));
          Random random = new Random(seed);
          for (int n = 0; n < 3; n++) {
            Linear sum = Models.randomSum(model, random);
            double hull = Fixtures.bound(Models.minimizing(sum, model), options);
            assertThat(Fixtures.bound(lp.minimize(sum).build(), Fixtures.PAPER))
                .as(() -> Fixtures.describe(model, seed + " " + sum))
                .isCloseTo(
                    hull, within(Double.isFinite(hull) ? 1e-5 * Math.max(1, Math.abs(hull)) : 0));
          }
        });
    assertThat(compared.get()).isGreaterThan(Fixtures.MODELS / 5);
  }

  @Test
  void pastItsSizeItRefuses() {
    Gdp large = Fixtures.oneMachine(8, 100);
    assertThatThrownBy(() -> HullRelaxation.of(large, Fixtures.PAPER).facets(Fixtures.HIGHS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("64 variables and Booleans", "at most 60", "--over");
    assertThat(
            text(
                HullRelaxation.of(large, Fixtures.PAPER)
                    .facets(List.of("t0"), Fixtures.HIGHS)
                    .facets()))
        .containsExactlyInAnyOrder("t0 >= 0", "t0 <= 100");
    assertThatThrownBy(
            () ->
                HullRelaxation.of(large, Fixtures.PAPER.withSteps("apart[0,*] & apart[2,*]"))
                    .facets(List.of("t0"), Fixtures.HIGHS))
        .hasMessageContaining("at most 2000");
  }

  @Test
  void aGroupWithASubformulaStillGivesItsFacets() {
    Gdp.Builder model = Gdp.builder("gates");
    Variable x = model.continuous("x", 0, 4);
    List<Bool> b = Stream.of("p", "q", "r", "s").map(model::bool).toList();
    Disjunct on = Disjunct.of("on", x.ge(2));
    model.exactlyOne("d", on, Disjunct.of("off", x.le(1)));
    model.require(on.xor(b.get(0).xor(b.get(1))).or(b.get(2).xor(b.get(3))));
    Gdp built = model.build();
    assertThat(new Program(built, Map.of()).columns()).isGreaterThan(built.names().size());
    Facets facets =
        HullRelaxation.of(built, Fixtures.PAPER.withSteps("dnf")).facets(Fixtures.HIGHS);
    assertThat(facets.facets()).isNotEmpty().allMatch(facet -> !facet.origins().isEmpty());
    assertThat(facets.groups().get(0).redundant()).isEmpty();
  }
}
