package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gdp4j.transform.Fixtures.PAPER;
import static org.gdp4j.transform.Fixtures.assertRising;
import static org.gdp4j.transform.Fixtures.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import org.gdp4j.enumeration.BruteForce;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.enumeration.RandomModels.Shape;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Instance;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Outcome;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Section 4 on seeded random models: how the LP bounds are ordered. */
class RelaxationsTest {

  private static Options stepped(long seed, Gdp model) {
    return PAPER.withSteps(RandomModels.steps(seed, model));
  }

  /** Theorem 4.2 and Corollary 4.3. */
  @Test
  void noStepLoosensTheBound() {
    AtomicInteger gains = new AtomicInteger();
    Fixtures.forModels(
        Shape.BOUNDED,
        (seed, model) -> {
          List<Steps> chain =
              new ArrayList<>(
                  List.of(Steps.BASE, Steps.parse("base(); upper(*) & each"), Steps.NONE));
          chain.addAll(Steps.parse(RandomModels.steps(seed, model) + "; dnf").prefixes(model));
          double[] bounds =
              DoubleStream.concat(
                      chain.stream().mapToDouble(steps -> bound(model, PAPER.withSteps(steps))),
                      DoubleStream.of(BruteForce.solve(model).least(model)))
                  .toArray();
          assertRising(model, bounds);
          gains.addAndGet(bounds[bounds.length - 2] > bounds[2] + 1e-3 ? 1 : 0);
        });
    assertThat(gains.get()).isGreaterThan(Fixtures.MODELS / 10);
  }

  @Test
  void dnfReachesTheOptimum() {
    int seen = 0;
    for (long seed = 0; seed < 4L * Fixtures.MODELS; seed++) {
      Gdp model = RandomModels.model(seed, Shape.BOUNDED);
      if (model.booleans().isEmpty()
          && model.variables().stream().allMatch(x -> x.type() == Variable.Type.CONTINUOUS)) {
        double optimum = BruteForce.solve(model).least(model);
        assertRising(model, optimum, bound(model, PAPER.withSteps("dnf")), optimum);
        seen++;
      }
    }
    assertThat(seen).isGreaterThan(Fixtures.MODELS / 2);
  }

  /** Proposition 4.1 is about sets, so big-M's rows are maximised over the hull relaxation. */
  @Test
  void theHullLiesInsideBigM() {
    Fixtures.forModels(
        Shape.BOUNDED,
        (seed, model) -> {
          Milp bigM = Reformulation.of(model, PAPER.withMethod(Method.BIGM)).milp();
          Milp hull = Reformulation.of(model, PAPER).milp();
          try (Instance lp = Fixtures.HIGHS.load(hull.relaxed())) {
            for (int r = 0; r < bigM.rows(); r++) {
              for (int sign : new int[] {-1, 1}) {
                double[] costs = new double[hull.columns()];
                for (int e = bigM.rowStart(r); e < bigM.rowStart(r + 1); e++) {
                  costs[bigM.entryColumn(e)] = sign * bigM.entryValue(e);
                }
                lp.setObjective(costs, 0);
                Outcome outcome = lp.solve();
                if (outcome.status() != Status.INFEASIBLE) {
                  assertThat(sign * outcome.objective())
                      .as(Fixtures.describe(model, bigM.rowName(r)))
                      .isBetween(bigM.rowLower(r) - 1e-6, bigM.rowUpper(r) + 1e-6);
                }
              }
            }
          }
        });
  }

  @Test
  void theOrderOfStepsInsideAGroupIsImmaterial() {
    Fixtures.forModels(
        Shape.BOUNDED,
        (seed, model) -> {
          String steps = RandomModels.steps(seed, model);
          StringJoiner shuffled = new StringJoiner("; ");
          for (String chain : steps.split("; ", -1)) {
            List<String> operands = Arrays.asList(chain.split(" & ", -1));
            Collections.rotate(operands, 1);
            shuffled.add(String.join(" & ", operands));
          }
          double bound = bound(model, PAPER.withSteps(steps));
          assertRising(model, bound, bound(model, PAPER.withSteps(shuffled.toString())), bound);
          List<String> names = RandomModels.disjunctions(model.disjunctions());
          Steps pairwise = Steps.NONE;
          for (int k = names.size() - 1; k >= 0; k--) {
            pairwise = pairwise.then(Steps.join(names.get(k), names.get(0)));
          }
          double together = bound(model, PAPER.withSteps("d*"));
          assertRising(model, together, bound(model, PAPER.withSteps(pairwise)), together);
        });
  }

  @Test
  void pruningOnlyTightens() {
    Fixtures.forModels(
        Shape.BOUNDED,
        (seed, model) ->
            assertRising(
                model,
                bound(model, stepped(seed, model)),
                bound(model, stepped(seed, model).withPruning(Pruning.LOGIC)),
                bound(model, stepped(seed, model).withPruning(Pruning.FULL)),
                BruteForce.solve(model).least(model)));
  }

  @Test
  void theOtherFormulationsLieBelowTheirHull() {
    Fixtures.forModels(
        Shape.BOUNDED,
        (seed, model) -> {
          double hull = bound(model, PAPER);
          double bigM = bound(model, PAPER.withMethod(Method.BIGM));
          Options split = PAPER.withMethod(Method.PSPLIT);
          assertRising(model, bound(model, PAPER.withMethod(Method.INDICATOR)), bigM, hull);
          assertRising(
              model,
              bound(model, PAPER.withMethod(Method.MBIGM)),
              bound(model, PAPER.withSteps("d*")));
          assertRising(
              model,
              bound(model, split.withParts(1)),
              bound(model, split.withParts(2)),
              bound(model, split.withParts(4)),
              hull);
          double full = bound(model, stepped(seed, model));
          assertRising(
              model,
              bigM,
              bound(model, stepped(seed, model).withMethod(Method.HYBRID)),
              full,
              bound(model, stepped(seed, model).withEncoding(Encoding.TERMS)),
              full);
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"OPEN", "WIDE"})
  void noBoundPassesTheOptimum(Shape shape) {
    Fixtures.forModels(
        shape,
        (seed, model) -> {
          double optimum = BruteForce.solve(model).least(model);
          Options pruned = stepped(seed, model).withPruning(Pruning.FULL);
          for (Options options : List.of(PAPER, pruned, pruned.withMaxTerms(1))) {
            assertRising(model, bound(model, options), optimum);
          }
        });
  }
}
