package org.gdp4j.transform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gdp4j.enumeration.RandomModels;
import org.gdp4j.io.MilpFiles;
import org.gdp4j.io.ModelFiles;
import org.gdp4j.model.Gdp;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Models that were LP and MPS files keep their optimum. */
class ThroughFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"BOUNDED", "OPEN"})
  void indicatorRowsBecomeDisjunctionsAgain(RandomModels.Shape shape) {
    Fixtures.forModels(
        shape,
        (seed, model) -> {
          Result direct = Fixtures.SOLVER.solve(model, Fixtures.EXACT);
          Options options =
              Fixtures.EXACT
                  .withMethod(Method.INDICATOR)
                  .withPruning(List.of(Pruning.values()).get((int) (seed % 3)));
          Milp milp = Reformulation.of(model, options, Fixtures.HIGHS).milp();
          for (String format : List.of(".lp", ".mps")) {
            Path file = folder.resolve(seed + format);
            MilpFiles.write(milp, file);
            Result back = Fixtures.SOLVER.solve(ModelFiles.read(file), Fixtures.EXACT);
            assertThat(back.status())
                .as(Fixtures.describe(model, format))
                .isEqualTo(direct.status());
            if (direct.status() == Status.OPTIMAL) {
              Fixtures.assertOptimum(back, direct.objective().orElseThrow());
            }
          }
        });
  }

  /** Sets above 16 members take another form. */
  @ParameterizedTest
  @CsvSource({"1, 3", "2, 3", "1, 16", "2, 16", "1, 17", "2, 17", "2, 40"})
  void anOrderedSetAllowsJustItsWindows(int width, int size) {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed * 100L + size);
      int[] gain = random.ints(size, -20, 20).toArray();
      List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
      Collections.shuffle(order, random);
      StringBuilder objective = new StringBuilder();
      StringBuilder bounds = new StringBuilder();
      StringBuilder members = new StringBuilder();
      for (int i : order) {
        objective.append(" + " + gain[i] + " x" + i);
        bounds.append(" -1 <= x" + i + " <= 2\n");
        members.append(" x" + i + ":" + (i - 2.5));
      }
      int best =
          IntStream.rangeClosed(0, size - width)
              .map(
                  first ->
                      Arrays.stream(gain, first, first + width).map(g -> Math.max(-g, 2 * g)).sum())
              .max()
              .orElseThrow();
      String file =
          "max\n%s\nbounds\n%ssos\nS%s::%s\nend".formatted(objective, bounds, width, members);
      Gdp model = ModelFiles.read(new ByteArrayInputStream(file.getBytes(UTF_8)), "set");
      Fixtures.assertOptimum(Fixtures.SOLVER.solve(model, Fixtures.EXACT), best);
    }
  }

  /** Each solver wrote both files of its model, and found this optimum. */
  @ParameterizedTest
  @CsvSource({"cplex, -9", "scip, 8", "highs, 14"})
  void aSolversOwnFilesGiveItsOptimum(String solver, double optimum) {
    for (String format : List.of(".lp", ".mps")) {
      Path file = Fixtures.ROOT.resolve("gdp-io/src/test/resources/samples/" + solver + format);
      Fixtures.assertOptimum(Fixtures.SOLVER.solve(ModelFiles.read(file), Fixtures.EXACT), optimum);
    }
  }
}
