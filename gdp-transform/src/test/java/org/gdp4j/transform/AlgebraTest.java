package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.enumeration.RandomModels.Shape;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Solution;
import org.gdp4j.model.Variable;
import org.gdp4j.transform.RegularForm.Conjunct;
import org.gdp4j.transform.RegularForm.Kind;
import org.junit.jupiter.api.Test;

/** Sections 2 and 3.2: the disjunctive program, its regular forms, and the steps between them. */
class AlgebraTest {
  private static final DisjunctiveProgram NETWORK =
      DisjunctiveProgram.of(Fixtures.processNetwork());

  /** Returns points near the optimum, which are feasible and infeasible in every way. */
  private static List<Solution> around(Gdp model, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    List<Solution> points = new ArrayList<>();
    Fixtures.SOLVER
        .solve(model)
        .solution()
        .ifPresent(
            best -> {
              points.add(best);
              for (int n = 0; n < 20; n++) {
                double[] values = model.names().stream().mapToDouble(best::value).toArray();
                for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
                  int j = random.nextInt(values.length);
                  values[j] =
                      j < model.variables().size()
                          ? values[j] + random.nextInt(-2, 3)
                          : 1 - values[j];
                }
                points.add(new Solution(model, values));
              }
            });
    return points;
  }

  /** Proposition 2.2, and Corollary 2.3: every form is the same set. */
  @Test
  void solutionsAndPointsOfEveryFormCorrespond() {
    AtomicInteger feasible = new AtomicInteger();
    AtomicInteger infeasible = new AtomicInteger();
    Fixtures.forModels(
        Shape.BOUNDED,
        (seed, model) -> {
          DisjunctiveProgram program = DisjunctiveProgram.of(model);
          Steps steps = Steps.parse(RandomModels.steps(seed, model));
          List<DisjunctiveSet> sets =
              Stream.of(
                      program.base(),
                      program.leeGrossmann(),
                      program.base().apply(steps),
                      program.base().apply(steps).dnf(),
                      program.leeGrossmann().apply(steps).pruned(Options.DEFAULT, Fixtures.HIGHS))
                  .map(RegularForm::expand)
                  .toList();
          assertThat(sets.get(3).isDnf()).isTrue();
          for (Solution solution : around(model, seed)) {
            Map<String, Double> point = program.point(solution);
            boolean holds = solution.violations().isEmpty();
            assertThat(point.keySet()).containsExactlyElementsOf(program.coordinates());
            assertThat(program.solution(point)).hasToString(solution.toString());
            assertThat(sets)
                .as(() -> Fixtures.describe(model, steps + " " + solution))
                .allMatch(set -> set.contains(point) == holds);
            if (holds) {
              Linear objective = program.objective().expression();
              assertThat(
                      objective.constant()
                          + IntStream.range(0, objective.size())
                              .mapToDouble(
                                  i -> objective.coefficient(i) * point.get(objective.name(i)))
                              .sum())
                  .isCloseTo(solution.objective(), within(1e-9));
            }
            (holds ? feasible : infeasible).incrementAndGet();
          }
        });
    assertThat(List.of(feasible.get(), infeasible.get()))
        .allMatch(count -> count > Fixtures.MODELS);
  }

  @Test
  void aPointWithAFractionalLambdaOrAnotherCostIsOutside() {
    Map<String, Double> point =
        NETWORK.point(Fixtures.SOLVER.solve(NETWORK.model()).solution().orElseThrow());
    assertThat(point).containsEntry("c[unit1]", 6.0).containsEntry("c[unit2]", 0.0);
    for (Map<String, Double> change :
        List.of(Map.of("c[unit1]", 0.0), Map.of("Y11", 0.5, "Y21", 0.5))) {
      Map<String, Double> moved = new HashMap<>(point);
      moved.putAll(change);
      assertThat(NETWORK.base().expand().contains(moved)).isFalse();
    }
    assertThatThrownBy(() -> NETWORK.solution(Map.of()))
        .hasMessage("the point has no value for \"x1\"");
  }

  @Test
  void theProductIsCountedWithoutBeingListed() {
    Fixtures.forModels(
        Shape.BOUNDED,
        (seed, model) -> {
          RegularForm form =
              DisjunctiveProgram.of(model)
                  .leeGrossmann()
                  .apply(Steps.parse(RandomModels.steps(seed, model)));
          form.conjuncts()
              .forEach(
                  group ->
                      assertThat(group.terms())
                          .doesNotHaveDuplicates()
                          .hasSize(group.product().intValueExact()));
        });
    RegularForm huge = DisjunctiveProgram.of(Fixtures.oneMachine(20, 300)).leeGrossmann().dnf();
    assertThat(huge.conjuncts().get(0).product()).isEqualTo(BigInteger.TWO.pow(190));
    assertThat(huge.toString()).contains("178 more  (d), about 1.6e57 terms, too many to print");
    assertThatThrownBy(huge::expand).hasMessageContaining("more than 10000 terms");
  }

  /** Theorem 2.1. */
  @Test
  void oneStepFewerThanTheConjunctsReachesTheDnf() {
    DisjunctiveSet start = NETWORK.base().expand();
    DisjunctiveSet set = start.parallelStep(0);
    int steps = 1;
    for (; !set.isDnf(); steps++) {
      set = set.basicStep(set.conjuncts().size() - 1, 0);
    }
    assertThat(steps).isEqualTo(start.conjuncts().size() - 1);
    assertThat(unordered(set))
        .hasSize(8)
        .isEqualTo(unordered(start.dnf()))
        .isEqualTo(unordered(NETWORK.base().dnf().expand()));
    assertThatThrownBy(() -> start.parallelStep(start.conjuncts().size() - 1))
        .hasMessageContaining("has 2");
  }

  private static Set<Set<Constraint>> unordered(DisjunctiveSet dnf) {
    return dnf.conjuncts().get(0).terms().stream()
        .map(term -> Set.copyOf(term.rows()))
        .collect(Collectors.toSet());
  }

  @Test
  void theCnfIsTheSameSetInHalfSpaces() {
    DisjunctiveSet set = NETWORK.base().expand();
    DisjunctiveSet cnf = set.cnf();
    assertThat(set.isCnf()).isFalse();
    assertThat(cnf.isCnf()).isTrue();
    // Each unit has 6 half-spaces if built and 8 if not.
    assertThat(cnf.conjuncts()).filteredOn(union -> union.terms().size() == 2).hasSize(3 * 6 * 8);
    for (long seed = 0; seed < 20; seed++) {
      for (Solution solution : around(NETWORK.model(), seed)) {
        assertThat(cnf.contains(NETWORK.point(solution)))
            .isEqualTo(solution.violations().isEmpty());
      }
    }
    assertThatThrownBy(() -> set.dnf().cnf()).hasMessageContaining("over a million rows");
  }

  /** Remarks 2.1 to 2.3. */
  @Test
  void stepsMakeTheFourKindsOfDisjunction() {
    RegularForm base = NETWORK.base();
    assertThat(base.conjuncts()).extracting(Conjunct::kind).containsOnly(Kind.ORIGINAL);
    RegularForm proper = base.step("unit1", "unit2");
    assertThat(proper.conjuncts())
        .extracting(Conjunct::kind)
        .containsExactly(Kind.ORIGINAL, Kind.PRODUCT);
    RegularForm parallel = proper.parallelStep("mix");
    assertThat(parallel.conjuncts())
        .extracting(Conjunct::kind)
        .containsExactly(Kind.WITH_ROWS, Kind.PRODUCT_WITH_ROWS);
    assertThat(parallel.conjuncts())
        .allSatisfy(
            group -> assertThat(group.rows()).extracting(Constraint::name).containsExactly("mix"));
    assertThat(parallel.rows())
        .hasSize(base.rows().size() - 1)
        .noneMatch(row -> "mix".equals(row.name()));
    assertThat(parallel.steps()).hasToString("base(); unit1 & unit2; mix & each");
    assertThat(parallel.dnf().rows()).isEmpty();
  }

  /**
   * Proposition 3.4: 2 |I_x| parallel steps and 2 Σ |J_k| basic steps lead from (2.6) to (3.12).
   */
  @Test
  void boundByBoundTheBaseBecomesLeeAndGrossmann() {
    Gdp model = NETWORK.model();
    List<String> steps = new ArrayList<>();
    for (String side : List.of("lower(", "upper(")) {
      model.variables().forEach(x -> steps.add(side + x.name() + ") & each"));
      model
          .disjunctions()
          .forEach(d -> d.disjuncts().forEach(y -> steps.add(side + y.name() + ") & " + d.name())));
    }
    assertThat(steps).hasSize(2 * 7 + 2 * 6);
    RegularForm form = NETWORK.base();
    List<Double> bounds = new ArrayList<>();
    for (String step : steps) {
      assertThat(form.expand()).isNotEqualTo(NETWORK.leeGrossmann().expand());
      bounds.add(Fixtures.bound(model, Fixtures.PAPER.withSteps(form.steps())));
      form = form.apply(Steps.parse(step));
    }
    assertThat(form.expand()).isEqualTo(NETWORK.leeGrossmann().expand());
    assertThat(Reformulation.of(model, Fixtures.PAPER.withSteps(form.steps())).size())
        .isEqualTo(Reformulation.of(model, Fixtures.PAPER).size());
    Fixtures.assertRising(model, bounds.stream().mapToDouble(b -> b).toArray());
    assertThat(bounds.get(0)).isCloseTo(-49.5, within(1e-6));
    assertThat(bounds.get(bounds.size() - 1)).isCloseTo(-26, within(1e-6));
  }

  /** Theorem 3.3: without its bounds, a unit that is not built can still pass flow. */
  @Test
  void theBaseIsABoundButNoFormulation() {
    assertThatThrownBy(
            () ->
                Reformulation.of(
                    NETWORK.model(), Fixtures.PAPER.withSteps(Steps.BASE), Fixtures.HIGHS))
        .hasMessageContainingAll("Theorem 3.3", "step the bound into the group");
  }

  @Test
  void namesStayTextInBothNotations() {
    Gdp.Builder model = Gdp.builder("");
    Variable a = model.continuous("x1", 0, 1e-7);
    Variable b = model.integer("x[1]", 0, 1);
    Variable c = model.continuous("c[d]", 0, 1);
    model.exactlyOne(
        "d",
        Disjunct.of("50% \\input{x} $_^~#&", a.plus(b).le(c)).withCost(1),
        Disjunct.of("\033[2J"));
    RegularForm form = DisjunctiveProgram.of(model.build()).base();
    assertThat(form.toString())
        .contains(
            "min  c[d]'",
            "[\"50% \\\\input{x} $_^~#&\" = 1, x1 + x[1] - c[d] <= 0, c[d]' = 1]",
            "\"\\u001b[2J\" = 1")
        .doesNotContain("\033");
    assertThat(form.toLatex())
        .contains(
            "\\lambda_{\\text{50\\% \\textbackslash{}input\\{x\\} \\$\\_\\textasciicircum{}\\textasciitilde{}\\#\\&}}",
            "x_{1} + \\text{x[1]} - c_{\\text{d}} \\le 0",
            "1 \\cdot 10^{-7}",
            "\\text{x[1]} \\text{ integer}")
        .doesNotContain("\033");
  }
}
