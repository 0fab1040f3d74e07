package org.gdp4j.cuts.separation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gdp4j.solver.Limits;
import org.gdp4j.solver.Milp;
import org.gdp4j.solver.Status;
import org.gdp4j.transform.Fixtures;
import org.gdp4j.transform.program.Budget;
import org.junit.jupiter.api.Test;

class MasterLpTest {
  @Test
  void cutsThatStaySlackAreDroppedAndTheBoundIsKept() {
    Milp.Builder milp = Milp.builder("x");
    milp.addColumn(() -> "x", 0, 1000, 1, false);
    try (MasterLp lp =
        new MasterLp(milp.build(), Fixtures.HIGHS, new Budget(Limits.DEFAULT, () -> false))) {
      for (int least = 1; least <= 500; least++) {
        lp.add(List.of(new Cut(new int[] {0}, new double[] {1}, least, 1)));
        assertThat(lp.solve()).isEqualTo(Status.OPTIMAL);
        assertThat(lp.bound()).isEqualTo(least);
        assertThat(lp.binding()).hasSize(1);
      }
      assertThat(lp.all()).hasSizeBetween(10, 120);
    }
  }
}
