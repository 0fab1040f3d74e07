package org.gdp4j.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;
import org.gdp4j.transform.indexed.Row;
import org.gdp4j.transform.spi.Strengthening;
import org.gdp4j.transform.spi.Strengthening.Keeps;
import org.gdp4j.transform.spi.StrengtheningContext;
import org.junit.jupiter.api.Test;

/** When a strengthening is called, and which of its cuts are kept. */
class DeferredStrengtheningTest {
  private static final Gdp MODEL = Fixtures.oneMachine(3, 50);
  private static final Options AUTO =
      Fixtures.EXACT
          .withMethod(Method.AUTO)
          .without("unary-resource-rows")
          .without("unary-resource-cuts")
          .without("conflict-cuts")
          .without("optimality-bounds")
          .without("hull");

  private record Added(boolean isDeferred, Consumer<StrengtheningContext> work)
      implements Strengthening {
    @Override
    public String name() {
      return "added";
    }

    @Override
    public String about() {
      return "A test's own.";
    }

    @Override
    public Keeps keeps() {
      return Keeps.EVERY_SOLUTION;
    }

    @Override
    public void strengthen(StrengtheningContext context) {
      work.accept(context);
    }
  }

  private static GdpSolver with(boolean deferred, Consumer<StrengtheningContext> work) {
    return new GdpSolver(Fixtures.HIGHS, Extensions.builtIn().with(new Added(deferred, work)));
  }

  @Test
  void anEasySolveNeverCallsItAndAReformulationDoes() {
    List<Double> cutoffs = new ArrayList<>();
    GdpSolver solver = with(true, context -> cutoffs.add(context.cutoff()));
    Fixtures.assertOptimum(solver.solve(MODEL, AUTO), 4);
    assertThat(cutoffs).isEmpty();
    solver.reformulate(MODEL, AUTO);
    solver.reformulate(MODEL, AUTO.withKeep(Keeps.AN_OPTIMUM));
    assertThat(cutoffs).containsExactly(Fixtures.INF, 4.0);
  }

  @Test
  void itsWorkIsCountedDown() {
    List<Double> left = new ArrayList<>();
    with(
            true,
            context -> {
              left.add(context.workLeft());
              context.reportWork(0.25);
              left.add(context.workLeft());
            })
        .reformulate(MODEL, AUTO);
    assertThat(left.get(0) - left.get(1)).isEqualTo(0.25);
  }

  private static Row sumOfStarts(String name, double least) {
    return Row.of(name, Map.of(0, 1.0, 1, 1.0, 2, 1.0), least, Fixtures.INF);
  }

  @Test
  void aCutThatAnotherMakesIdleIsDropped() {
    GdpSolver solver =
        with(
            false,
            context ->
                context.separateWith(
                    point -> {
                      context.addRow(sumOfStarts("weak", 2));
                      context.addRow(sumOfStarts("strong", 4));
                    }));
    assertThat(Fixtures.rows(solver.reformulate(MODEL, AUTO).milp()))
        .anyMatch(row -> row.contains("strong"))
        .noneMatch(row -> row.contains("weak"));
  }

  @Test
  void cutsThatMoveThePointAndNotTheBoundAreDropped() {
    Gdp.Builder builder = Gdp.builder("flat");
    Variable x = builder.continuous("x", 0, 9);
    Variable y = builder.continuous("y", 0, 9);
    builder.exactlyOne(
        "side", Disjunct.of("wide", x.minus(y).ge(4)), Disjunct.of("tall", y.minus(x).ge(4)));
    Variable z = builder.continuous("z", 0, 9);
    Gdp model = builder.require(z.ge(1)).minimize(z.plus(x.plus(y).times(1e-6))).build();
    // Each disjunct needs x + y ≥ 4, but the objective hardly depends on that.
    Row cut = Row.of("flat", Map.of(0, 1.0, 1, 1.0), 4, Fixtures.INF);
    List<Double> violations = new ArrayList<>();
    GdpSolver solver =
        with(
            false,
            context ->
                context.separateWith(
                    point -> {
                      violations.add(cut.violation(point));
                      context.addRow(cut);
                    }));
    assertThat(Fixtures.rows(solver.reformulate(model, AUTO).milp()))
        .noneMatch(row -> row.contains("flat"));
    assertThat(violations).anyMatch(violation -> violation > 0.1);
  }
}
