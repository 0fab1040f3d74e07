package org.gdp4j.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MilpTest {
  private final Milp.Builder builder = Milp.builder("test");
  private final int x = builder.addColumn(() -> "x", 0, 1, 1, true);
  private final int y = builder.addColumn(() -> "y", 0, 5, 0, false);

  @Test
  void repeatedEntriesAreSummedAndZerosDropped() {
    builder.add(x, 2).add(y, 1).add(x, -2).add(y, 3).endRow(() -> "first", 0, 4);
    builder.add(x, 7).endRow(() -> "second", 1, 1);
    Milp milp = builder.build();
    assertThat(IntStream.rangeClosed(0, 2).map(milp::rowStart)).containsExactly(0, 1, 2);
    assertThat(IntStream.range(0, 2).map(milp::entryColumn)).containsExactly(y, x);
    assertThat(IntStream.range(0, 2).mapToDouble(milp::entryValue)).containsExactly(4.0, 7.0);
  }

  @Test
  void itGrowsAndLeavesEarlierBuildsAlone() {
    Milp small = builder.build();
    for (int i = 0; i < 100; i++) {
      String name = "n" + i;
      builder.add(builder.addColumn(() -> name, 0, i, i, true), i + 1).endRow(() -> name, -i, i);
    }
    Milp large = builder.build();
    assertThat(List.of(small.columns(), small.integers(), small.rows())).containsExactly(2, 1, 0);
    assertThat(List.of(large.upper(101), large.entryValue(99), large.rowLower(99)))
        .containsExactly(99.0, 100.0, -99.0);
    assertThat(large.rowName(99)).isEqualTo("n99");
    assertThat(large.relaxed().integers()).isZero();
  }

  @Test
  void anOrderedSetSurvivesScalingAndEditingButNotRelaxing() {
    Milp.OrderedSet set = new Milp.OrderedSet(1, List.of(y, x));
    Milp milp = builder.addOrderedSet(set).build();
    EditedProblem edited = new EditedProblem(milp);
    edited.setObjective(new double[2], 1);
    assertThat(edited.problem().orderedSets()).containsExactly(set);
    assertThat(milp.scaled(2, new double[0]).orderedSets()).containsExactly(set);
    assertThat(milp.relaxed().orderedSets()).isEmpty();
  }

  @Test
  void anOrderedSetHasAWidthOfOneOrTwoAndDistinctColumns() {
    assertThatThrownBy(() -> new Milp.OrderedSet(3, List.of(x, y))).hasMessageContaining("not 3");
    assertThatThrownBy(() -> new Milp.OrderedSet(1, List.of(x, x))).hasMessageContaining("repeats");
    assertThatThrownBy(() -> builder.addOrderedSet(new Milp.OrderedSet(1, List.of(x, 2))))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void nonsenseIsRejected() {
    assertThatThrownBy(() -> builder.add(x, Double.NaN)).hasMessageContaining("finite");
    assertThatThrownBy(() -> builder.add(2, 1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> builder.endRow(() -> "r", 2, 1)).hasMessageContaining("between");
    assertThatThrownBy(builder.add(x, 1)::build).hasMessageContaining("endRow");
  }

  @Test
  void anIndicatorRowHasOneSideAndABinaryAndIsFreeInTheRelaxation() {
    assertThatThrownBy(() -> builder.endIndicatorRow(() -> "range", 1, 2, x))
        .hasMessageContaining("one bound");
    builder.add(y, 1).endIndicatorRow(() -> "on", 2, 2, x);
    Milp milp = builder.build();
    assertThat(milp.indicator(0)).hasValue(x);
    assertThat(milp.relaxed().indicators()).isZero();
    assertThat(List.of(milp.relaxed().rowLower(0), milp.relaxed().rowUpper(0), milp.rowLower(0)))
        .containsExactly(NEGATIVE_INFINITY, POSITIVE_INFINITY, 2.0);
    assertThatThrownBy(builder.setInteger(x, false)::build)
        .hasMessageContaining("an indicator must be");
  }
}
