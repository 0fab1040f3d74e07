package org.gdp4j.transform;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.gdp4j.solver.Milp;
import org.gdp4j.transform.exact.Divisibility;
import org.junit.jupiter.api.Test;

/** The GCD test against the points that it rules out. */
class DivisibilityTest {
  /** Returns x = a m, y = b n and x + y = total, with x and y continuous. */
  private static Milp packs(double a, double b, double total, boolean wholeN) {
    Milp.Builder milp = Milp.builder("packs");
    for (boolean integer : new boolean[] {false, false, true, wholeN}) {
      milp.addColumn(() -> "", NEGATIVE_INFINITY, POSITIVE_INFINITY, 0, integer);
    }
    milp.add(0, 1).add(2, -a).endRow(() -> "", 0, 0);
    milp.add(0, 1).add(1, 1).endRow(() -> "", total, total);
    milp.add(1, 1).add(3, -b).endRow(() -> "", 0, 0);
    return milp.build();
  }

  @Test
  void itRefutesExactlyTheTotalsThatTheDivisorMisses() {
    for (int total = -13; total <= 13; total++) {
      assertThat(Divisibility.refutes(packs(18, -30, total, true))).isEqualTo(total % 6 != 0);
      assertThat(Divisibility.refutes(packs(18, -30, total, false))).isFalse();
    }
    assertThat(Divisibility.refutes(packs(2, 0.5, 7, true))).isFalse();
  }

  @Test
  void itNeverRefutesEquationsThatHoldAtAPoint() {
    Random random = new Random(1);
    int refutedNeighbours = 0;
    for (int n = 0; n < 2_000; n++) {
      long seed = random.nextLong();
      assertThat(Divisibility.refutes(planted(seed, 0))).as("seed " + seed).isFalse();
      refutedNeighbours += Divisibility.refutes(planted(seed, 1)) ? 1 : 0;
    }
    assertThat(refutedNeighbours).isGreaterThan(200);
  }

  /** Returns equations that hold at a point, with the first one's side then moved. */
  private static Milp planted(long seed, int moved) {
    Random random = new Random(seed);
    Milp.Builder milp = Milp.builder("planted");
    double[] point = new double[5];
    for (int j = 0; j < point.length; j++) {
      boolean integer = random.nextInt(3) > 0;
      point[j] = (random.nextInt(19) - 9) / (integer ? 1.0 : 4.0);
      double reach = random.nextInt(5) == 0 ? 0 : 50;
      milp.addColumn(() -> "", point[j] - reach, point[j] + reach, 0, integer);
    }
    for (int r = 0, rows = 1 + random.nextInt(4); r < rows; r++) {
      double side = r == 0 ? moved : 0;
      for (int j = 0; j < point.length; j++) {
        int value = random.nextBoolean() ? 0 : random.nextInt(13) - 6;
        milp.add(j, value);
        side += value * point[j];
      }
      milp.endRow(() -> "", side, side);
    }
    return milp.build();
  }
}
