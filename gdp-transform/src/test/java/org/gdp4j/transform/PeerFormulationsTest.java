package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.RandomModels.Shape;
import org.gdp4j.model.Bool;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small models before and after each of the other formulations. */
class PeerFormulationsTest {
  private final Gdp.Builder model = Gdp.builder("test");
  private final Variable x = model.continuous("x", 0, 10);
  private final Variable y = model.continuous("y", 0, 10);

  private List<String> rows(Options options) {
    return Fixtures.rows(Reformulation.of(model.build(), options, Fixtures.HIGHS).milp());
  }

  @Test
  void multipleBigMHasAnMForEachOtherDisjunct() {
    model.exactlyOne(
        "d",
        Disjunct.of("a", x.plus(y).le(4)),
        Disjunct.of("b", x.plus(y.times(2)).le(6)),
        Disjunct.of("c", x.le(1), y.le(1)),
        Disjunct.of("never", x.plus(y).ge(30)));
    assertThat(rows(Fixtures.PAPER.withMethod(Method.MBIGM)))
        .containsExactly(
            "d: a + b + c + never = 1",
            "a.1: x + y - 2 b + 2 c <= 4",
            "b.1: x + 2 y - 2 a + 3 c <= 6",
            "c.1: x - 3 a - 5 b <= 1",
            "c.2: y - 3 a - 2 b <= 1",
            "never.1: x + y + 30 a + 30 b + 30 c >= 30",
            "never.empty: never <= 0");
    assertThatThrownBy(
            () -> Reformulation.of(model.build(), Fixtures.PAPER.withMethod(Method.MBIGM)))
        .hasMessageContaining("pass a solver");
  }

  @Test
  void pSplitCopiesSumsAndSharesTheirMultiples() {
    Variable z = model.continuous("z", 1, 2);
    model.exactlyOne(
        "d",
        Disjunct.of("a", x.plus(y).plus(z).le(4)),
        Disjunct.of("b", x.plus(y).times(2).ge(30)));
    assertThat(rows(Fixtures.PAPER.withMethod(Method.PSPLIT)))
        .containsExactly(
            "d: a + b = 1",
            "d.sum1@a.upper: d.sum1@a - 20 a <= 0",
            "d.sum2@a.lower: d.sum2@a - a >= 0",
            "d.sum2@a.upper: d.sum2@a - 2 a <= 0",
            "a.1: d.sum1@a + d.sum2@a - 4 a <= 0",
            "d.sum1@b.upper: d.sum1@b - 20 b <= 0",
            "b.1: 2 d.sum1@b - 30 b >= 0",
            "d.sum1.lower: x + y - d.sum1@a - d.sum1@b >= 0",
            "d.sum1.upper: x + y - d.sum1@a + 20 a - d.sum1@b + 20 b <= 20",
            "d.sum2.lower: z - d.sum2@a + a >= 1",
            "d.sum2.upper: z - d.sum2@a + 2 a <= 2");
    assertThat(rows(Fixtures.PAPER.withMethod(Method.PSPLIT).withParts("d", List.of(List.of("x")))))
        .contains("d.sum2.lower: y + z - d.sum2@a + a >= 1");
  }

  @Test
  void pSplitRunsFromBigMToTheHull() {
    Options split = Fixtures.PAPER.withMethod(Method.PSPLIT);
    assertThat(Fixtures.bound(Fixtures.processNetwork(), split.withParts(1)))
        .isCloseTo(-62, within(1e-6));
    assertThat(Fixtures.bound(Fixtures.processNetwork(), split.withParts(2)))
        .isCloseTo(-26, within(1e-6));
  }

  @Test
  void indicatorRowsNeedNoBoundsButASolverThatHasThem() {
    Variable free = model.continuous("free", -Fixtures.INF, Fixtures.INF);
    model
        .exactlyOne(
            "d",
            Disjunct.of("a", free.between(1, 2), x.plus(new Bool("a")).eq(3)),
            Disjunct.of("b", free.ge(5)),
            Disjunct.of("c", new Bool("c").le(0)))
        .minimize(free);
    Options options = Fixtures.PAPER.withMethod(Method.INDICATOR);
    assertThat(rows(options))
        .containsExactly(
            "d: a + b + c = 1",
            "a -> a.1.lower: free >= 1",
            "a -> a.1.upper: free <= 2",
            "a -> a.2: x = 2",
            "b -> b.1: free >= 5",
            "c.1: c <= 0");
    Fixtures.assertOptimum(Fixtures.WITH_INDICATORS.solve(model.build(), options), 1);
    assertThatThrownBy(() -> Fixtures.SOLVER.solve(model.build(), options))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("highs has no indicator rows");
  }

  @Test
  void hybridCopiesOnlyWhatTheStepsName() {
    model.exactlyOne("d", Disjunct.of("a", x.le(1)), Disjunct.of("b", x.ge(5)));
    model.exactlyOne("e", Disjunct.of("p", y.le(2)), Disjunct.of("q", y.ge(7)));
    for (Options options :
        List.of(
            Fixtures.PAPER.withMethod(Method.HYBRID).withSteps("d"),
            Fixtures.PAPER.withMethod(Method.BIGM).withMethod("d", Method.HULL),
            Fixtures.PAPER.withMethod("e", Method.BIGM))) {
      assertThat(rows(options))
          .contains("p.1: y + 8 p <= 10", "q.1: y - 7 q >= 0")
          .anyMatch(row -> row.contains("x@"))
          .noneMatch(row -> row.contains("y@"));
    }
    assertThatThrownBy(() -> rows(Fixtures.PAPER.withSteps("d & e").withMethod("e", Method.BIGM)))
        .hasMessageContaining("a step names disjunction \"e\"");
    assertThatThrownBy(() -> rows(Fixtures.PAPER.withMethod("ee", Method.BIGM)))
        .hasMessageContaining("no disjunction is named \"ee\"; did you mean \"e\"?");
    assertThatThrownBy(() -> Fixtures.PAPER.withMethod("e", Method.BRANCH))
        .hasMessageContaining("for a whole model");
  }

  /** Theorems 3.3 and 3.5. */
  @ParameterizedTest
  @CsvSource({"DISJUNCTS, NONE, 6", "TERMS, NONE, 8", "DISJUNCTS, LOGIC, 6", "TERMS, LOGIC, 3"})
  void aBinaryForEachTermOrForEachDisjunct(Encoding encoding, Pruning pruning, int binaries) {
    Result result =
        Fixtures.SOLVER.solve(
            Fixtures.processNetwork(),
            Fixtures.EXACT.withSteps("unit*").withEncoding(encoding).withPruning(pruning));
    Fixtures.assertOptimum(result, -21.6);
    assertThat(result.size().orElseThrow().binaries()).isEqualTo(binaries);
  }

  @Test
  void aFixedBooleanIsAsGoodAsAProposition() {
    Fixtures.forModels(
        Shape.BOUNDED,
        (seed, random) -> {
          List<String> booleans =
              random.names().subList(random.variables().size(), random.names().size());
          Bool bool = new Bool(booleans.get((int) (seed % booleans.size())));
          boolean value = seed % 5 < 2;
          double optimum = BruteForce.solve(random, Map.of(bool.name(), value)).least(random);
          Method method = List.of(Method.values()).get((int) (seed % Method.values().length));
          Options options =
              Fixtures.EXACT
                  .withFixed(bool.name(), value)
                  .withPruning(List.of(Pruning.values()).get((int) (seed % 3)));
          Result result = Fixtures.solverFor(method).solve(random, options.withMethod(method));
          assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
          double found =
              result
                  .solution()
                  .map(s -> Fixtures.sign(random) * s.objective())
                  .orElse(Fixtures.INF);
          Fixtures.assertRising(
              random, Fixtures.bound(random, options.withMaxTerms(1)), optimum, found, optimum);
        });
    assertThatThrownBy(() -> rows(Fixtures.PAPER.withFixed("x", true)))
        .hasMessageContaining("\"x\" is a variable");
  }

  @Test
  void eachDisjunctionNumbersItsOwnSums() {
    Milp milp =
        Reformulation.of(Fixtures.processNetwork(), Fixtures.PAPER.withMethod(Method.PSPLIT))
            .milp();
    assertThat(IntStream.range(0, milp.rows()).mapToObj(milp::rowName))
        .contains("unit1.sum1.lower", "unit2.sum1.lower", "unit3.sum1.lower");
  }
}
