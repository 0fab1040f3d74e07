package org.gdp4j.transform.cdcl;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalLong;
import org.gdp4j.model.Solution;
import org.gdp4j.transform.program.Program;
import org.jspecify.annotations.Nullable;

/**
 * VSIDS branching (Moskewicz and others, 2001) with solution-guided phases: the next Boolean is the
 * one most involved in recent conflicts, and it gets its value in the best solution.
 */
final class Vsids {
  private static final double DECAY = 0.95;

  /** The weight with which the activities of an edge's two variables add to that of its guard. */
  private static final double ENDS = 0.3;

  /** A penalty that ranks the Booleans with no activity after all others, whatever their times. */
  private static final double LAST = -1e10;

  private static final double LARGEST = 1e100;

  private final Program program;
  private final Trail trail;
  private final double[] activity;

  /** One edge that each Boolean guards, if any. */
  private final DifferenceLogicModel.@Nullable Edge[] edges;

  private double bump = 1;
  private @Nullable BitSet best;

  Vsids(DifferenceLogicModel model, Trail trail) {
    program = model.program;
    this.trail = trail;
    activity = new double[model.least.length / 2];
    edges = new DifferenceLogicModel.Edge[activity.length];
    model.edges.stream()
        .filter(edge -> edge.from() % 2 == 0)
        .forEach(edge -> edges[edge.guard()] = edge);
  }

  void involve(int variable) {
    activity[variable] += bump;
  }

  /** Makes all conflicts so far count for less than the next. */
  void age() {
    bump /= DECAY;
    if (bump > LARGEST) {
      Arrays.setAll(activity, v -> activity[v] / LARGEST);
      bump /= LARGEST;
    }
  }

  void follow(Solution solution) {
    BitSet values = new BitSet();
    program.booleans().filter(j -> solution.isTrue(program.name(j))).forEach(values::set);
    best = values;
  }

  /** Returns nothing once every Boolean is set. Until there are conflicts, early tasks go first. */
  OptionalLong next() {
    int[] least = trail.least;
    int chosen = Program.NONE;
    double most = NEGATIVE_INFINITY;
    for (int j = program.variables(); j < program.columns(); j++) {
      if (least[2 * j] + least[2 * j + 1] < 0) {
        DifferenceLogicModel.Edge edge = edges[j];
        double score = activity[j];
        if (edge != null) {
          score += ENDS * (activity[edge.from() / 2] + activity[edge.to() / 2]);
          score = score > 0 ? score : LAST - least[edge.from()] - edge.length();
        }
        if (score > most) {
          most = score;
          chosen = j;
        }
      }
    }
    if (chosen == Program.NONE) {
      return OptionalLong.empty();
    }
    long literal = Literal.isTrue(chosen);
    return OptionalLong.of(best == null || best.get(chosen) ? literal : Literal.not(literal));
  }
}
