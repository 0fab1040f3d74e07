package org.gdp4j.cuts.separation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.gdp4j.cuts.relaxation.ExactRegularForm;
import org.gdp4j.model.Disjunct;
import org.gdp4j.model.Gdp;
import org.gdp4j.model.Variable;
import org.gdp4j.transform.Fixtures;
import org.gdp4j.transform.program.Program;
import org.junit.jupiter.api.Test;

/** A cut is valid whatever multipliers a solver claims. */
class SafeCutTest {
  private static final List<Integer> COLUMNS = List.of(0, 1, 2, 3);

  private static Optional<Cut> cut(double upper, double[] beta, Random random) {
    Gdp.Builder model = Gdp.builder("two rows");
    Variable x = model.continuous("x", 0, upper);
    Variable y = model.continuous("y", 0, upper);
    model.exactlyOne(
        "d",
        Disjunct.of("a", x.times(0.1).plus(y.times(0.3)).ge(0.7)),
        Disjunct.of("b", x.times(3).minus(y).ge(6)));
    ExactRegularForm form =
        new ExactRegularForm(
            new Program(model.build(), Map.of()),
            Fixtures.PAPER,
            null,
            ExactRegularForm.budget(Fixtures.PAPER));
    List<SafeCut.Support> supports =
        form.union(form.groups().get(0)).polyhedra().stream()
            .map(term -> new SafeCut.Support(term, new double[] {random.nextDouble(-1, 3)}))
            .toList();
    return new SafeCut(COLUMNS, supports, new ColumnRanges(form.program(), form.box()))
        .derive(beta, true);
  }

  @Test
  void anyMultipliersGiveACutThatKeepsEachVertexAndRay() {
    Random random = new Random(1);
    for (int n = 0; n < 200; n++) {
      Cut cut = cut(Fixtures.INF, random.doubles(4, -2, 2).toArray(), random).orElseThrow();
      for (double[] vertex : new double[][] {{7, 0, 1, 0}, {0, 7 / 3.0, 1, 0}, {2, 0, 0, 1}}) {
        assertThat(cut.slack(vertex, 1)).isNotNegative();
      }
      for (double[] ray : new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}}) {
        assertThat(cut.slack(ray, 0)).isNotNegative();
      }
    }
  }

  @Test
  void aBadlyScaledCutIsDiscarded() {
    assertThat(cut(1e6, new double[] {1e-6, 0, 1e3, 0}, new Random(1))).isPresent();
    assertThat(cut(1e6, new double[] {1e-8, 0, 1e3, 0}, new Random(1))).isEmpty();
  }
}
