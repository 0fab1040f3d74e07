package org.gdp4j.solver.cplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.gdp4j.cuts.CuttingPlanes;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.hierarchy.Exploration;
import org.gdp4j.hierarchy.Explorer;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.InvalidInputException;
import org.gdp4j.solver.Limit;
import org.gdp4j.solver.Missing;
import org.gdp4j.solver.Solver;
import org.gdp4j.solver.SolverException;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.Fixtures;
import org.gdp4j.transform.GdpSolver;
import org.gdp4j.transform.LargeNumberModels;
import org.gdp4j.transform.Method;
import org.gdp4j.transform.Options;
import org.gdp4j.transform.Pruning;
import org.gdp4j.transform.Result;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The framework on real CPLEX, against HiGHS and against exact enumeration. */
class AgreementTest {
  private static final Path CASES = Fixtures.ROOT.resolve("../shared/cases");

  private final Solver cplex = CallableTest.cplex();
  private final GdpSolver solver = new GdpSolver(cplex);

  @TestFactory
  List<DynamicTest> eachSharedCaseAgreesWithHighs() throws IOException {
    assumeTrue(Files.isDirectory(CASES), "the reference cases are not in ../shared/cases");
    List<DynamicTest> tests = new ArrayList<>();
    for (JsonNode entry : new ObjectMapper().readTree(CASES.resolve("expected.json").toFile())) {
      String file = entry.get("file").asText();
      if (file.matches("(paper|edge|small)/.*")) {
        tests.add(
            DynamicTest.dynamicTest(
                file, () -> agree(ModelFiles.read(CASES.resolve(file)), entry)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private void agree(Gdp model, JsonNode entry) {
    Result highs = Fixtures.SOLVER.solve(model, Fixtures.EXACT);
    for (Pruning pruning : Pruning.values()) {
      solveEachWay(model, pruning, highs.status(), highs.objective().orElse(0));
    }
    entry
        .path("steps")
        .properties()
        .forEach(
            steps -> {
              double listed = steps.getValue().asDouble();
              Options options = Fixtures.PAPER.withSteps(steps.getKey());
              // One term at a time keeps every LP within the Community Edition's size.
              assertThat(solver.bound(model, options.withMaxTerms(2)).bound().orElseThrow())
                  .as(steps.getKey())
                  .isCloseTo(listed, Fixtures.near(listed));
              assertThat(
                      new CuttingPlanes(cplex)
                          .generate(model, options.withMaxTerms(2))
                          .bound()
                          .orElseThrow())
                  .as("cuts of " + steps.getKey())
                  .isCloseTo(listed, within(1e-5 * Math.max(1, Math.abs(listed))));
            });
  }

  private void solveEachWay(Gdp model, Pruning pruning, Status status, double optimum) {
    for (Method method : Method.values()) {
      Options options = Fixtures.EXACT.withMethod(method).withPruning(pruning);
      Result result;
      try {
        result = solver.solve(model, options);
      } catch (InvalidInputException refusal) {
        assertThatThrownBy(() -> Fixtures.SOLVER.solve(model, options))
            .hasMessage(refusal.getMessage());
        continue;
      }
      String what = Fixtures.describe(model, method + " " + pruning);
      assertThat(result.status()).as(what).isEqualTo(status);
      if (status == Status.OPTIMAL) {
        assertThat(result.objective().orElseThrow())
            .as(what)
            .isCloseTo(optimum, within(1e-5 * Math.max(1, Math.abs(optimum))));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(RandomModels.Shape.class)
  void everyMethodAgreesWithBruteForce(RandomModels.Shape shape) {
    AtomicInteger tooLarge = new AtomicInteger();
    LongStream.range(0, Fixtures.MODELS / 4)
        .parallel()
        .forEach(
            seed -> {
              Gdp model = RandomModels.model(seed, shape);
              BruteForce.Answer answer = BruteForce.solve(model);
              try {
                solveEachWay(
                    model,
                    List.of(Pruning.values()).get((int) (seed % 3)),
                    answer.status(),
                    answer.optimum());
              } catch (SolverException e) {
                assertThat(e.missing()).as(e.getMessage()).contains(Missing.LICENCE);
                tooLarge.incrementAndGet();
              }
            });
    assertThat(tooLarge.get()).isLessThanOrEqualTo(Fixtures.MODELS / 200);
  }

  @ParameterizedTest
  @EnumSource(LargeNumberModels.Shape.class)
  void largeNumbersAgreeWithBruteForce(LargeNumberModels.Shape shape) {
    for (long seed = 0; seed < Fixtures.MODELS / 10; seed++) {
      LargeNumberModels.Case given = LargeNumberModels.of(seed, shape);
      BruteForce.Answer answer = given.answer();
      for (Method method : List.of(Method.AUTO, Method.INDICATOR)) {
        Result result = solver.solve(given.model(), Fixtures.EXACT.withMethod(method));
        assertThat(result.status()).isEqualTo(answer.status());
        assertThat(LargeNumberModels.isRight(given.model(), answer, result))
            .as(method + " " + seed)
            .isTrue();
      }
    }
  }

  @Test
  void cutsAndTheExplorerCloseTheProcessNetwork() {
    Gdp model = Fixtures.processNetwork();
    assertThat(
            new CuttingPlanes(cplex)
                .generate(model, Fixtures.PAPER.withSteps("unit* & mix"))
                .bound()
                .orElseThrow())
        .isCloseTo(-21.6, within(1e-4));
    assertThat(
            new Explorer(cplex)
                .explore(model, Options.DEFAULT)
                .best()
                .orElseThrow()
                .bound()
                .orElseThrow())
        .isCloseTo(-21.6, Fixtures.near(-21.6));
  }

  @Test
  void aSizeLimitLeavesTheExplorerItsBestSoFar() {
    Gdp model = Fixtures.oneMachine(6, 100);
    Exploration found = new Explorer(cplex).explore(model, Options.DEFAULT);
    assumeTrue(found.limit().equals(Optional.of(Limit.SOLVER)), "this CPLEX has no size limit");
    assertThat(found.best().orElseThrow().bound().orElseThrow())
        .isGreaterThan(Fixtures.bound(model, Options.DEFAULT.withMethod(Method.HULL)));
    assertThat(found.notes()).singleElement().asString().contains("Community Edition");
  }
}
