package org.gdp4j.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gdp4j.model.Constraint;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Expression;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Linear;
import org.gdp4j.model.Variable;
import org.gdp4j.solver.Limits;
import org.gdp4j.transform.Fixtures;
import org.gdp4j.transform.Options;
import org.junit.jupiter.api.Test;

/** Models with many disjunctions, on which only one kind of group closes the gap. */
class CandidateKindsTest {
  private static final int COPIES = 16;

  private static void assertCloses(Gdp model, double optimum, String reason) {
    AtomicBoolean closed = new AtomicBoolean();
    AtomicInteger solved = new AtomicInteger();
    Exploration found =
        new Explorer(Fixtures.HIGHS)
            .withProgress(
                soFar -> {
                  closed.set(soFar.bound().orElse(0) > optimum - 1e-6);
                  solved.set(soFar.evaluated());
                })
            .explore(
                model,
                Options.DEFAULT
                    .withLimits(Limits.DEFAULT.withSeconds(600))
                    .withCancellation(() -> closed.get() || solved.get() > 10));
    assertThat(found.frontier().get(0).bound().orElseThrow()).isLessThan(0.9 * optimum);
    Point best = found.best().orElseThrow();
    assertThat(best.bound().orElseThrow()).isCloseTo(optimum, Fixtures.near(optimum));
    assertThat(best.joins()).extracting(Join::reason).anyMatch(one -> one.contains(reason));
    assertThat(Fixtures.bound(model, Options.DEFAULT.withSteps(best.steps())))
        .isCloseTo(optimum, Fixtures.near(optimum));
  }

  @Test
  void eachDisjunctionGetsTheRowsOfItsDistance() {
    Gdp.Builder model = Gdp.builder("distances");
    List<Variable> distances = new ArrayList<>();
    for (int n = 0; n < COPIES; n++) {
      Linear offset = model.continuous("a" + n, 0, 50).minus(model.continuous("b" + n, 0, 50));
      Variable distance = model.continuous("d" + n, 0, 50);
      model
          .require(distance.ge(offset).named("up" + n))
          .require(distance.plus(offset).ge(0).named("down" + n));
      model.exactlyOne(
          "apart" + n,
          Disjunct.of("right" + n, offset.ge(5)),
          Disjunct.of("left" + n, offset.le(-3)));
      distances.add(distance);
    }
    assertCloses(model.minimize(Linear.sum(distances)).build(), 3 * COPIES, "short rows");
  }

  /** One lot serves both periods of each product, which no period alone can tell. */
  @Test
  void periodsAreJoinedAlongTheirBalances() {
    Gdp.Builder model = Gdp.builder("lots");
    List<Linear> stocks = new ArrayList<>();
    for (int n = 0; n < COPIES; n++) {
      Expression before = Linear.of(0);
      for (int t = 0; t < 2; t++) {
        String name = n + "," + t;
        Variable lot = model.continuous("lot" + name, 0, 100);
        Variable stock = model.continuous("stock" + name, 0, 100);
        model.require(lot.plus(before).minus(stock).eq(10 * t).named("balance" + name));
        model.exactlyOne(
            "line" + name,
            Disjunct.of("runs" + name).withCost(5),
            Disjunct.of("rests" + name, lot.le(0)));
        stocks.add(stock.times(0.01));
        before = stock;
      }
    }
    assertCloses(model.minimize(Linear.sum(stocks)).build(), 5 * COPIES, "chain");
  }

  @Test
  void disjunctsThatCannotAllHoldShareAGroup() {
    Gdp.Builder model = Gdp.builder("conflict");
    Variable x = model.continuous("x", -1000, 1000);
    Variable y = model.continuous("y", -1000, 1000);
    List<Constraint> rows =
        new ArrayList<>(List.of(x.minus(y).ge(1), y.times(2).minus(x).ge(1), x.plus(y).le(0)));
    IntStream.range(0, 2 * COPIES).forEach(n -> rows.add(x.plus(y.times(0.01 * n)).le(900)));
    for (int n = 0; n < rows.size(); n++) {
      model.exactlyOne(
          "rule" + n, Disjunct.of("kept" + n, rows.get(n)), Disjunct.of("broken" + n).withCost(1));
    }
    assertCloses(model.build(), 1, "cannot all hold");
  }
}
